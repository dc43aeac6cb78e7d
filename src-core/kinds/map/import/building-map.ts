import { groupBy, sum, unique } from '../../../base/collections';
import { InputError } from '../../../base/errors';
import { boundsOf, plus, type Box, type Point } from '../../../base/geometry';
import { LIMITS } from '../../../base/limits';
import { someOf } from '../../../base/words';
import { checkCount } from '../../../input/checks';
import { quote } from '../../../input/text';
import { scaleFor } from '../../../project/import/placement';
import { type Report } from '../../../project/import/report';
import { Backdrop } from './backdrop';
import { graphsOf, type Building, type BuildingLevel } from './building';
import { chosen, type MapChoices } from './choices';
import type { ImportedMap } from './jobs';
import { framesOf, liftFinder, poseOf } from './level-frames';
import type { Picture } from './pictures';
import { addCaptions, offsetsFor } from './side-by-side';
import { mapOf, type Lane, type Waypoint } from './waypoints';

const OPACITY = 0.7;

/** A level with the lanes that were chosen. */
interface Storey {
  readonly level: BuildingLevel;
  readonly lanes: readonly Lane[];
  /** The indexes of the vertices on those lanes. */
  readonly used: readonly number[];
  readonly picture?: Picture;
  /** From the level's units to metres on the sheet that all levels share. */
  readonly place: (point: Point) => Point;
  readonly extent: Box;
}

interface Stop extends Waypoint {
  readonly level: BuildingLevel;
  readonly lift?: string;
}

export function mapOfBuilding(
  building: Building,
  choices: MapChoices,
  pictureOf: (path: string) => Picture | undefined,
  report: Report,
): ImportedMap {
  const storeys = arranged(chosenStoreys(building, choices, pictureOf, report));
  const stops = stopsOf(building, storeys);
  const scale = scaleFor(stops);
  const waypoints = stops.map((stop) => ({ ...stop, x: stop.x * scale, y: stop.y * scale }));
  const lanes = [...lanesOf(storeys), ...liftLanes(building, stops, report)];
  const { project, offers } = mapOf(
    { name: building.name, waypoints, lanes, laneNoun: 'lane' },
    report,
  );
  reportFrames(building, stops, report);
  reportUnused(storeys, report);
  report.leftOut.push(...(building.leftOut ?? []));
  const floorPlan = backdropOf(storeys, scale).floorPlan(OPACITY);
  return { project: floorPlan ? { ...project, floorPlan } : project, offers };
}

function chosenStoreys(
  building: Building,
  choices: MapChoices,
  pictureOf: (path: string) => Picture | undefined,
  report: Report,
): Storey[] {
  const names = building.levels.map(({ name }) => name);
  const levels = chosen('level', names, choices.levels, report);
  const graphs = chosen('graph', graphsOf(building), choices.graphs, report);
  const frames = framesOf(building);
  const storeys = building.levels
    .filter(({ name }) => levels.has(name))
    .flatMap((level): Storey[] => {
      const lanes = level.lanes.filter((lane) => lane.graphs.some((graph) => graphs.has(graph)));
      if (lanes.length === 0) {
        report.leftOut.push(`The level ${quote(level.name)}, which has no lane to import`);
        return [];
      }
      const used = unique(lanes.flatMap(({ from, to }) => [from, to])).sort((a, b) => a - b);
      const picture = building.metresPerUnit === undefined ? pictureOf(level.drawing) : undefined;
      const { metresPerUnit } = frames.get(level)!;
      const place = ({ x, y }: Point): Point => ({ x: x * metresPerUnit, y: y * metresPerUnit });
      const shown = [
        ...used.map((index) => level.vertices[index]),
        ...[...level.walls, ...level.floors].flat(),
        ...(picture
          ? [
              { x: 0, y: 0 },
              { x: picture.width, y: picture.height },
            ]
          : []),
      ];
      return [{ level, lanes, used, picture, place, extent: boundsOf(shown.map(place)) }];
    });
  if (storeys.length === 0) {
    const among =
      choices.levels || choices.graphs ? 'the chosen levels and graphs have' : 'the building has';
    throw InputError.at([], `${among} no lanes, and only waypoints on a lane become rooms`);
  }
  checkCount([], sum(storeys.map(({ used }) => used.length)), LIMITS.map.rooms, 'waypoints');
  return storeys;
}

function arranged(storeys: readonly Storey[]): Storey[] {
  const offsets = offsetsFor(storeys.map(({ extent }) => extent));
  return storeys.map((storey, index) => ({
    ...storey,
    extent: { ...storey.extent, ...plus(storey.extent, offsets[index]) },
    place: (point) => plus(storey.place(point), offsets[index]),
  }));
}

/** Ids do not depend on what was chosen: a vertex without a name is known by its index. */
function stopsOf(building: Building, storeys: readonly Storey[]): Stop[] {
  const frames = framesOf(building);
  const liftAt = liftFinder(building, frames);
  const prefixOf = (level: BuildingLevel): string => {
    if (building.levels.length === 1) return '';
    const isFit = /^[A-Za-z][A-Za-z0-9]{0,7}$/.test(level.name);
    return isFit ? level.name : `L${building.levels.indexOf(level) + 1}`;
  };
  return storeys.flatMap(({ level, used, place }) =>
    used.map((index) => {
      const vertex = level.vertices[index];
      const lift = liftAt(vertex, level);
      const name = vertex.name || (lift === undefined ? '' : `${lift} ${level.name}`);
      const fallback = `${prefixOf(level)}w${index}`;
      const pose = poseOf(vertex, level, building, frames.get(level)!);
      return { ...vertex, ...place(vertex), name, fallback, pose, level, lift };
    }),
  );
}

function lanesOf(storeys: readonly Storey[]): Lane[] {
  let count = 0;
  return storeys.flatMap(({ lanes, used }) => {
    const numbers = new Map(used.map((index) => [index, count++]));
    return lanes.map((lane) => ({
      ...lane,
      from: numbers.get(lane.from)!,
      to: numbers.get(lane.to)!,
    }));
  });
}

/** A lift joins its cabin on each level to its cabin on the next one up. */
function liftLanes({ lifts }: Building, stops: readonly Stop[], report: Report): Lane[] {
  const inCabins = [...stops.keys()].filter((index) => stops[index].lift !== undefined);
  const lanes = [...groupBy(inCabins, (index) => stops[index].lift)].flatMap(([label, indexes]) => {
    const floors = [...groupBy(indexes, (index) => stops[index].level).values()];
    // Each fleet's graph may have a waypoint of its own in the cabin.
    return floors.slice(1).flatMap((upper, floor) => {
      const [[first, ...others], [above]] = [floors[floor], upper];
      const pairs = [...upper.map((to) => [first, to]), ...others.map((from) => [from, above])];
      return pairs.map(([from, to]) => ({ from, to, isTwoWay: true, label }));
    });
  });
  const joining = new Set(lanes.map(({ label }) => label));
  const idle = lifts.map(({ name }) => name).filter((name) => !joining.has(name));
  const why = `without a lane into the cabin on two imported levels: ${someOf(idle)}`;
  report.omit(idle.length, `lift ${why}`, `lifts ${why}`);
  return lanes;
}

function reportFrames({ isGeographic }: Building, stops: readonly Stop[], report: Report): void {
  const unmeasured = unique(stops.filter(({ pose }) => !pose).map(({ level }) => level.name));
  if (unmeasured.length > 0) {
    report.leftOut.push(`The poses on ${someOf(unmeasured)}, since no measurement gives the scale`);
  }
  if (isGeographic) {
    report.notes.push(
      'Poses are metres east and north of the first vertex; for the robots’ own frame, import the graph that RMF generates',
    );
  }
}

function reportUnused(storeys: readonly Storey[], report: Report): void {
  const names = storeys.flatMap(({ level, used }) => {
    const onLanes = new Set(used);
    return level.vertices.flatMap(({ name }, index) => (name && !onLanes.has(index) ? name : []));
  });
  const why = `on no imported lane: ${someOf(unique(names))}`;
  report.omit(names.length, `named vertex ${why}`, `named vertices ${why}`);
  const total = (key: keyof BuildingLevel['counts']): number =>
    sum(storeys.map((s) => s.level.counts[key]));
  report.omit(total('humanLanes'), 'lane for people', 'lanes for people');
  const passed = new Set(storeys.flatMap(({ lanes }) => lanes.map(({ door }) => door)));
  const idle = storeys.flatMap(({ level }) => level.doors).filter((door) => !passed.has(door));
  report.omit(
    idle.length,
    'door that no imported lane waits for',
    'doors that no imported lane waits for',
  );
  report.omit(
    total('models'),
    'model of furniture or the like',
    'models of furniture and the like',
  );
  report.leftOut.push('Speed limits, headings, docks and mutex groups');
}

function backdropOf(storeys: readonly Storey[], scale: number): Backdrop {
  const backdrop = new Backdrop();
  for (const { level, picture, place } of storeys) {
    const drawn = (point: Point): Point => ({
      x: place(point).x * scale,
      y: place(point).y * scale,
    });
    if (picture) backdrop.picture(picture, drawn);
    else {
      for (const corners of level.floors) backdrop.floor(corners.map(drawn));
      backdrop.walls(level.walls.map((ends) => ends.map(drawn)));
    }
  }
  const captions = storeys.map(({ level, extent }) => ({ name: level.name, extent }));
  addCaptions(backdrop, captions, scale);
  return backdrop;
}
