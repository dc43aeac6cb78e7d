import { obtain, sum, unique } from '../../../base/collections';
import { distance, type Point } from '../../../base/geometry';
import { LIMITS } from '../../../base/limits';
import { checkCount } from '../../../input/checks';
import type { Entry } from '../../../input/entry';
import { quote } from '../../../input/text';
import type { Use } from './jobs';
import { checkDoorCount, doorAcross, type WallDoor } from './wall-doors';
import type { Lane } from './waypoints';

const METRES_PER_DEGREE = 111_320;
/** Web Mercator's first tile has 256 pixels round the equator. */
const METRES_PER_TILE_PIXEL = (360 * METRES_PER_DEGREE) / 256;

/** An Open-RMF building. Positions are in each level's own units, with y downwards. */
export interface Building {
  readonly name: string;
  /** From the lowest up. */
  readonly levels: readonly BuildingLevel[];
  readonly lifts: readonly Lift[];
  readonly referenceLevel: BuildingLevel;
  /** Of all levels. Pixels have none, and are measured level by level. */
  readonly metresPerUnit?: number;
  /** Its units count from the first vertex, and not from the origin of the robots' frame. */
  readonly isGeographic?: boolean;
  /** The names that some navigation graphs have, by their numbers. */
  readonly graphNames: ReadonlyMap<string, string>;
  /** What the file holds and this does not, in words. */
  readonly leftOut?: readonly string[];
}

export interface BuildingLane extends Lane {
  readonly graphs: readonly string[];
}

export interface BuildingLevel {
  readonly name: string;
  readonly elevation: number;
  readonly vertices: readonly Vertex[];
  readonly lanes: readonly BuildingLane[];
  readonly doors: readonly WallDoor[];
  readonly walls: readonly (readonly Point[])[];
  readonly floors: readonly (readonly Point[])[];
  /** Points by which levels are laid over each other, by name. */
  readonly fiducials: ReadonlyMap<string, Point>;
  /** Metres for each unit, by the level's own measurements. */
  readonly measuredScale?: number;
  /** The path of the picture that the level was traced from. */
  readonly drawing: string;
  readonly counts: Readonly<Record<'models' | 'humanLanes', number>>;
}

export interface Vertex extends Point {
  readonly name: string;
  /** The lift in whose cabin it says that it lies. */
  readonly lift: string;
  readonly isHome: boolean;
  readonly uses: readonly Use[];
}

export interface Lift {
  readonly name: string;
  /** The names of the levels at which it has a door. */
  readonly stops: ReadonlySet<string>;
  /** The centre is in the units of `level`, and the sizes in metres. */
  readonly cabin?: Point & { level: string; width: number; depth: number; yaw: number };
}

type Projection = (x: Entry, y: Entry) => Point;

export function readBuilding(root: Entry): Building {
  const [levelEntries, liftEntries] = [root.at('levels').fields(), root.at('lifts').fields()];
  if (levelEntries.length === 0) root.at('levels').refuse('the building has no levels');
  checkCount(['levels'], levelEntries.length, LIMITS.building.levels, 'levels');
  checkCount(['lifts'], liftEntries.length, LIMITS.building.lifts, 'lifts');
  const { project, ...units } = coordinatesOf(root);
  const levels = levelEntries.map(([name, entry]) => readLevel(name, entry, project));
  const referenceName = root.at('reference_level_name').text();
  const graphs = root.at('graphs').isRecord ? root.at('graphs').fields() : [];
  return {
    name: root.at('building_name').text() || root.at('name').text(),
    levels: levels.toSorted((one, other) => one.elevation - other.elevation),
    lifts: liftEntries.map(([name, entry]) => readLift(name, entry, project)),
    referenceLevel: levels.find(({ name }) => name === referenceName) ?? levels[0],
    ...units,
    graphNames: new Map(graphs.map(([number, graph]) => [number, graph.at('name').text()])),
  };
}

export function graphsOf({ levels }: Building): string[] {
  const graphs = unique(
    levels.flatMap(({ lanes }) => unique(lanes.map(({ graphs }) => graphs)).flat()),
  );
  return graphs.sort((one, other) => one.localeCompare(other, 'en', { numeric: true }));
}

function coordinatesOf(
  root: Entry,
): { project: Projection } & Pick<Building, 'metresPerUnit' | 'isGeographic'> {
  const downwards: Projection = (x, y) => ({ x: x.number(), y: y.number() });
  const system = root.at('coordinate_system');
  // The navigation graphs that RMF generates from a building are in metres, and do not say so.
  const isGenerated = root
    .at('levels')
    .fields()
    .some(([, level]) => level.at('vertices').at(0).at(2).isRecord);
  switch (system.text().toLowerCase() || (isGenerated ? 'cartesian_meters' : 'reference_image')) {
    case 'reference_image':
      return { project: downwards };
    case 'web_mercator':
      return { project: tileProjection(), metresPerUnit: 1, isGeographic: true };
    case 'cartesian_meters':
      return { project: (x, y) => ({ x: x.number(), y: -y.number() }), metresPerUnit: 1 };
    case 'wgs84':
      return { project: localProjection(), metresPerUnit: 1, isGeographic: true };
    default:
      return system.mustBe('reference_image, cartesian_meters, wgs84 or web_mercator');
  }
}

/** Metres east and south of the first point that it is given. A site is small enough to be flat. */
function localProjection(): Projection {
  let first: Point | undefined;
  return (longitude, latitude) => {
    const point = { x: longitude.number(), y: latitude.number() };
    if (Math.abs(point.y) > 90) latitude.mustBe('a latitude, from -90 to 90');
    first ??= point;
    const east = ((point.x - first.x + 540) % 360) - 180;
    return {
      x: east * METRES_PER_DEGREE * Math.cos((first.y * Math.PI) / 180),
      y: (first.y - point.y) * METRES_PER_DEGREE,
    };
  };
}

/** The same from Web Mercator, which stretches all lengths away from the equator. */
function tileProjection(): Projection {
  let first: Point | undefined;
  return (x, y) => {
    const point = { x: x.number(), y: y.number() };
    first ??= point;
    const metres = METRES_PER_TILE_PIXEL / Math.cosh(Math.PI * (1 - first.y / 128));
    return { x: (point.x - first.x) * metres, y: (point.y - first.y) * metres };
  };
}

function readLevel(name: string, level: Entry, project: Projection): BuildingLevel {
  const list = (key: string): Entry[] => level.at(key).items();
  const vertices = list('vertices').map((vertex) => readVertex(vertex, project));
  const indexOf = (entry: Entry): number => {
    if (vertices[entry.number()]) return entry.number();
    return entry.refuse(`the level ${quote(name)} has no vertex ${entry.number()}`);
  };
  // Walls and floors only adorn the drawing, so a faulty one is no reason to refuse the file.
  const cornersOf = (indexes: Entry[]): Vertex[] =>
    indexes.flatMap((i) => vertices[+i.text()] ?? []);
  const endsOf = (edge: Entry): Vertex[] => cornersOf([edge.at(0), edge.at(1)]);
  const scales = list('measurements')
    .map((edge) => [parameter(edge.at(2), 'distance').number(0), endsOf(edge)] as const)
    .map(([metres, ends]) => (ends.length === 2 ? metres / distance(ends[0], ends[1]) : 0))
    .filter(isPlausibleScale);
  checkDoorCount(level.at('doors'), level.at('doors').length);
  const doors = list('doors').map((door) => ({
    name: parameter(door.at(2), 'name').text(),
    ends: endsOf(door),
  }));
  // A generated graph has no doors in its levels, and names them in its lanes.
  const namedDoors = new Map<string, { name: string }>();
  const readLane = (lane: Entry): BuildingLane => {
    const [from, to] = [indexOf(lane.at(0)), indexOf(lane.at(1))];
    const name = parameter(lane.at(2), 'door_name').text();
    return {
      from,
      to,
      isTwoWay: ['bidirectional', 'is_bidirectional'].some((k) => parameter(lane.at(2), k).truth()),
      graphs: [String(parameter(lane.at(2), 'graph_idx').number(0))],
      door:
        doorAcross(doors, vertices[from], vertices[to]) ??
        (name ? obtain(namedDoors, name, () => ({ name })) : undefined),
    };
  };
  return {
    name,
    elevation: level.at('elevation').number(0),
    vertices,
    lanes: list('lanes').map(readLane),
    doors,
    walls: list('walls')
      .map(endsOf)
      .filter((ends) => ends.length === 2),
    floors: list('floors').map((floor) => cornersOf(floor.at('vertices').items())),
    fiducials: new Map(list('fiducials').map((f) => [f.at(2).text(), project(f.at(0), f.at(1))])),
    measuredScale: scales.length > 0 ? sum(scales) / scales.length : undefined,
    drawing: level.at('drawing').at('filename').text(),
    counts: {
      models: level.at('models').length,
      humanLanes: level.at('human_lanes').length,
    },
  };
}

export function isPlausibleScale(scale: number): boolean {
  return scale > 1e-6 && scale < 1e6;
}

/** [x, y, z, name, parameters] in a building, and [x, y, parameters] in a generated graph. */
function readVertex(vertex: Entry, project: Projection): Vertex {
  const isGenerated = vertex.at(2).isRecord;
  const parameters = vertex.at(isGenerated ? 2 : 4);
  const isCharger = parameter(parameters, 'is_charger').truth();
  const names = (key: string): boolean => parameter(parameters, key).text() !== '';
  const uses: Use[] = [];
  if (isCharger) uses.push('charge');
  if (names('pickup_dispenser')) uses.push('pick');
  if (names('dropoff_ingestor')) uses.push('drop');
  return {
    ...project(vertex.at(0), vertex.at(1)),
    name: (isGenerated ? parameters.at('name') : vertex.at(3)).text(),
    lift: parameter(parameters, isGenerated ? 'lift' : 'lift_cabin').text(),
    isHome: isCharger || names('spawn_robot_name'),
    uses,
  };
}

/** A building gives each parameter as [type, value]. */
function parameter(parameters: Entry, name: string): Entry {
  const entry = parameters.at(name);
  return entry.isList ? entry.at(1) : entry;
}

function readLift(name: string, lift: Entry, project: Projection): Lift {
  const doors = lift.at('level_doors').fields();
  const stops = new Set(doors.filter(([, names]) => !names.isEmpty).map(([level]) => level));
  if (lift.at('x').isMissing) return { name, stops };
  const [width, depth, yaw] = ['width', 'depth', 'yaw'].map((key) => lift.at(key).number(0));
  const level = lift.at('reference_floor_name').text();
  const centre = project(lift.at('x'), lift.at('y'));
  return { name, stops, cabin: { ...centre, level, width, depth, yaw } };
}
