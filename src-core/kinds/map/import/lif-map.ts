import { groupBy, unique } from '../../../base/collections';
import { InputError } from '../../../base/errors';
import { boundsOf, plus, type Point } from '../../../base/geometry';
import { LIMITS } from '../../../base/limits';
import { counted, someOf } from '../../../base/words';
import { checkCount } from '../../../input/checks';
import { quote } from '../../../input/text';
import { scaleFor } from '../../../project/import/placement';
import type { Report } from '../../../project/import/report';
import type { FloorPlan } from '../schema';
import { Backdrop } from './backdrop';
import { chosen, nameAmong, type MapChoices } from './choices';
import type { ImportedMap, Use } from './jobs';
import type { Layout, Lif, LifEdge, LifNode, Properties, Track } from './lif';
import { addCaptions, offsetsFor } from './side-by-side';
import { mapOf, type Waypoint } from './waypoints';

const CAPTION_OPACITY = 0.7;

const USES = new Map<string, Use>([
  ['pick', 'pick'],
  ['drop', 'drop'],
  ['startCharging', 'charge'],
]);

/** For a file that names no vehicle type. */
const UNRESTRICTED: Properties = {
  actions: [],
  allowsLoaded: true,
  allowsUnloaded: true,
  namesLoads: false,
};

/** As it is for the chosen vehicle type. */
type Usable<T extends Track> = T & Properties;

export function mapOfLif(lif: Lif, choices: MapChoices, report: Report): ImportedMap {
  const type = vehicleTypeOf(lif, choices.vehicleType, report);
  const ids = lif.layouts.map(({ id }) => id);
  const wanted = chosen('layout', ids, choices.levels, report);
  const layouts = lif.layouts.filter(({ id }) => wanted.has(id));
  const levels = layouts
    .map(({ id, name, nodes }) => ({ name: name || id, nodes: usableBy(type, nodes) }))
    .filter(({ nodes }) => nodes.length > 0);
  const nodes = levels.flatMap((level) => level.nodes);
  if (nodes.length === 0) {
    throw InputError.at(
      [],
      `the chosen layouts have no node${type ? ` for the vehicle type ${quote(type)}` : ''}`,
    );
  }
  checkCount([], nodes.length, LIMITS.map.rooms, 'nodes');
  const indexes = new Map(nodes.map(({ id }, index) => [id, index]));
  const edges = usableBy(
    type,
    layouts.flatMap((layout) => layout.edges),
  )
    .filter(({ from, to }) => indexes.has(from) && indexes.has(to))
    .filter(({ allowsLoaded, allowsUnloaded }) => allowsLoaded || allowsUnloaded);

  const { places, floorPlan } = drawn(levels);
  const describe = describer(layouts, edges);
  const waypoints = nodes.map((node, index) => ({ ...describe(node, index), ...places[index] }));
  const lanes = edges.map(({ from, to }) => ({
    from: indexes.get(from)!,
    to: indexes.get(to)!,
    isTwoWay: false,
  }));
  const { project, offers } = mapOf({ name: lif.name, waypoints, lanes, laneNoun: 'edge' }, report);
  reportOmissions(lif, layouts, nodes.length, edges.length, report);
  reportRestrictions(nodes, edges, report);
  return { project: floorPlan ? { ...project, floorPlan } : project, offers };
}

/** Each node's place in the drawing, and a floor plan with the layouts' names. */
function drawn(levels: readonly { name: string; nodes: readonly Point[] }[]): {
  places: Point[];
  floorPlan?: FloorPlan;
} {
  const flipped = levels.map(({ nodes }) => nodes.map(({ x, y }) => ({ x, y: -y })));
  const offsets = offsetsFor(flipped.map(boundsOf));
  const placed = flipped.map((points, index) => points.map((point) => plus(point, offsets[index])));
  const scale = scaleFor(placed.flat());
  const backdrop = new Backdrop();
  const captions = levels.map(({ name }, index) => ({ name, extent: boundsOf(placed[index]) }));
  addCaptions(backdrop, captions, scale);
  return {
    places: placed.flat().map(({ x, y }) => ({ x: x * scale, y: y * scale })),
    floorPlan: backdrop.floorPlan(CAPTION_OPACITY),
  };
}

function vehicleTypeOf(
  { vehicleTypes }: Lif,
  wanted: string | undefined,
  report: Report,
): string | undefined {
  const type =
    wanted === undefined ? vehicleTypes.at(0) : nameAmong('vehicle type', vehicleTypes, wanted);
  const others = vehicleTypes.filter((other) => other !== type).map(quote);
  if (type === undefined) report.notes.push('The file names no vehicle type, so all of it is used');
  else if (others.length > 0) {
    report.notes.push(`The map is for the vehicle type ${quote(type)}, not ${someOf(others)}`);
  }
  return type;
}

function usableBy<T extends Track>(type: string | undefined, tracks: readonly T[]): Usable<T>[] {
  return tracks.flatMap((track) => {
    const properties = type === undefined ? UNRESTRICTED : track.properties.get(type);
    return properties ? [{ ...track, ...properties }] : [];
  });
}

function describer(
  layouts: readonly Layout[],
  edges: readonly Usable<LifEdge>[],
): (node: Usable<LifNode>, index: number) => Omit<Waypoint, 'x' | 'y'> {
  const stops = layouts
    .flatMap(({ stations }) => stations)
    .flatMap(({ id, name, nodes }) =>
      nodes.map((node) => ({ id, name, node, isOnly: nodes.length === 1 })),
    );
  const stationsAt = groupBy(stops, ({ node }) => node);
  // Of several edges between two nodes, the last one in this order is driven.
  const exits = groupBy(edges.toReversed().sort(restrictedFirst), ({ from }) => from);
  return ({ id, name, x, y, map, theta, actions }, index) => {
    const [station] = stationsAt.get(id) ?? [];
    const uses = unique(actions.flatMap(({ type }) => USES.get(type) ?? []));
    const leaving = (exits.get(id) ?? []).map((edge) => [edge.to, edge.id]);
    const pose = { x, y, ...(map && { map }), ...(theta !== undefined && { theta }), node: id };
    return {
      name: id,
      fallback: `n${index}`,
      label: (station?.isOnly && station.name) || name || (station && `${station.name} (${id})`),
      pose: leaving.length > 0 ? { ...pose, edges: Object.fromEntries(leaving) } : pose,
      uses: station && uses.length === 0 ? ['visit'] : uses,
      station: station?.id,
      isHome: uses.includes('charge'),
    };
  };
}

function isRestricted({ allowsLoaded, allowsUnloaded, namesLoads }: Properties): boolean {
  return !allowsLoaded || !allowsUnloaded || namesLoads;
}

function restrictedFirst(one: Properties, other: Properties): number {
  return Number(isRestricted(other)) - Number(isRestricted(one));
}

function reportOmissions(
  lif: Lif,
  layouts: readonly Layout[],
  keptNodes: number,
  keptEdges: number,
  report: Report,
): void {
  const known = new Set(lif.layouts.flatMap(({ nodes }) => nodes.map(({ id }) => id)));
  const edges = layouts.flatMap((layout) => layout.edges);
  const dangling = edges.filter(({ from, to }) => !known.has(from) || !known.has(to));
  const astray = layouts
    .flatMap(({ stations }) => stations)
    .filter(({ nodes }) => !nodes.some((node) => known.has(node)));
  const omit = (count: number, noun: string, why: string): void =>
    report.omit(count, `${noun} ${why}`, `${noun}s ${why}`);
  const nodeCount = layouts.flatMap(({ nodes }) => nodes).length;
  omit(nodeCount - keptNodes, 'node', 'that this vehicle type may not use');
  const barred = edges.length - dangling.length - keptEdges;
  omit(barred, 'edge', 'that this vehicle type may not use, or to a layout that was not chosen');
  omit(
    dangling.length,
    'edge',
    `with an end that is no node: ${someOf(dangling.map((e) => e.id))}`,
  );
  omit(astray.length, 'station', `at no node: ${someOf(astray.map(({ name }) => name))}`);
  report.leftOut.push('Trajectories, speed and height limits, rotations, and actions’ parameters');
}

/** What the file demands, and a controller will not know of. */
function reportRestrictions(
  nodes: readonly Usable<LifNode>[],
  edges: readonly Usable<LifEdge>[],
  report: Report,
): void {
  const restricted = edges.filter(isRestricted).map(({ id }) => id);
  if (restricted.length > 0) {
    const count = counted(restricted.length, 'edge');
    report.notes.push(
      `The robot may take any door with or without a load, though the file restricts the load on ${count}: ${someOf(restricted)}`,
    );
  }
  const required = [...nodes, ...edges].flatMap(({ id, actions }) =>
    actions.filter(({ isRequired }) => isRequired).map(({ type }) => `${type} at ${id}`),
  );
  if (required.length > 0) {
    const count = counted(required.length, 'action');
    report.notes.push(`The file requires ${count} that no order will ask for: ${someOf(required)}`);
  }
}
