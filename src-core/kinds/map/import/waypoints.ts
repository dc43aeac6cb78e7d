import { groupBy, obtain } from '../../../base/collections';
import type { Point } from '../../../base/geometry';
import { components } from '../../../base/graph';
import { LIMITS } from '../../../base/limits';
import { counted, someOf } from '../../../base/words';
import { checkCount } from '../../../input/checks';
import { displayName } from '../../../project/fields';
import { idsFor, labelled, type Nameable } from '../../../project/import/ids';
import { boxesFor } from '../../../project/import/placement';
import type { Report } from '../../../project/import/report';
import type { Door, Pose } from '../schema';
import { offersAt, reportOutOfReach, type ImportedMap, type Use } from './jobs';

/** Its position is in the drawing. */
export interface Waypoint extends Point, Nameable {
  /** A charger or the like, where a robot would start. */
  readonly isHome?: boolean;
  readonly pose?: Pose;
  readonly uses?: readonly Use[];
  readonly station?: string;
  /** If it is not to be the name, from which the id is made. */
  readonly label?: string;
}

/** Between waypoints, by their indexes. */
export interface Lane {
  readonly from: number;
  readonly to: number;
  readonly isTwoWay: boolean;
  readonly label?: string;
  /** A door in a wall that it passes. Lanes through the same door have the same object. */
  readonly door?: { readonly name: string };
}

export interface WaypointGraph {
  readonly name: string;
  readonly waypoints: readonly Waypoint[];
  readonly lanes: readonly Lane[];
  /** What the source calls a lane. */
  readonly laneNoun: string;
}

export function mapOf(graph: WaypointGraph, report: Report): ImportedMap {
  const { name, waypoints } = graph;
  const lanes = mergedLanes(graph, report);
  checkCount([], lanes.length, LIMITS.map.doors, 'doors');
  const ids = idsFor(waypoints, 'w');
  const { boxes, moved } = boxesFor(waypoints);
  if (moved > 0) {
    report.notes.push(`${counted(moved, 'room')} would have overlapped another, and moved aside`);
  }
  const rooms = waypoints.map(({ name, label, pose }, index) => ({
    ...labelled(ids[index], label || name),
    ...boxes[index],
    ...(pose && { pose }),
  }));
  const doors = doorsOf(lanes, ids, report);
  const header = { format: 'leeway', version: 2, kind: 'map', name } as const;
  if (rooms.length === 0) return { project: { ...header, rooms, doors }, offers: [] };
  const { start, reach } = startOf(waypoints, lanes);
  const apart = rooms.length - reach.size;
  report.notes.push(`The robot starts in ${displayName(rooms[start])}, and has no tour yet`);
  if (apart > 0) {
    report.notes.push(`${counted(apart, 'room')} cannot be reached from there, or not left again`);
  }
  const stations = waypoints
    .map(({ uses = [], station }, index) => ({
      room: rooms[index],
      uses,
      station,
      isInReach: reach.has(index),
    }))
    .filter(({ uses }) => uses.length > 0);
  const offers = offersAt(
    stations.filter(({ isInReach }) => isInReach),
    report,
  );
  reportOutOfReach(
    stations.filter(({ isInReach }) => !isInReach),
    report,
  );
  return { project: { ...header, start: ids[start], rooms, doors }, offers };
}

function doorsOf(lanes: readonly Lane[], roomIds: readonly string[], report: Report): Door[] {
  const closing = lanes.filter(({ door }) => door);
  const ids = idsFor(
    closing.map(({ door }) => ({ name: door!.name, fallback: 'door' })),
    'd',
  );
  const idOf = new Map(closing.map((lane, index) => [lane, ids[index]]));
  const shared = [...groupBy(closing, ({ door }) => door).values()]
    .filter((through) => through.length > 1)
    .map((through) => through.map((lane) => idOf.get(lane)).join(' = '));
  if (shared.length > 0) {
    report.notes.push(`Each lane through a door has an input of its own: ${someOf(shared)}`);
  }
  return lanes.map((lane) => {
    const { from, to, isTwoWay, label, door } = lane;
    return {
      from: roomIds[from],
      to: roomIds[to],
      ...(!isTwoWay && { oneWay: true }),
      ...(label && { label }),
      ...(door && { ...labelled(idOf.get(lane)!, door.name), closes: 'briefly' as const }),
    };
  });
}

/** One lane for each pair of waypoints. Two that run against each other make a two-way one. */
function mergedLanes({ lanes, laneNoun }: WaypointGraph, report: Report): Lane[] {
  const merged = new Map<string, { -readonly [Key in keyof Lane]: Lane[Key] }>();
  const between = lanes.filter(({ from, to }) => from !== to);
  let repeats = 0;
  for (const lane of between) {
    const [pair, size] = [[lane.from, lane.to].sort().join(), merged.size];
    const first = obtain(merged, pair, () => ({ ...lane }));
    if (merged.size > size) continue;
    first.door ??= lane.door;
    if (first.isTwoWay || (first.from === lane.from && !lane.isTwoWay)) repeats++;
    else first.isTwoWay = true;
  }
  report.omit(repeats, `repeated ${laneNoun}`);
  const loops = lanes.length - between.length;
  report.omit(
    loops,
    `${laneNoun} that ends where it starts`,
    `${laneNoun}s that end where they start`,
  );
  return [...merged.values()];
}

/** In the largest part within which every room reaches every other, and at home if it has one. */
function startOf(
  waypoints: readonly Waypoint[],
  lanes: readonly Lane[],
): { start: number; reach: Set<number> } {
  const successors = waypoints.map((): number[] => []);
  for (const { from, to, isTwoWay } of lanes) {
    successors[from].push(to);
    if (isTwoWay) successors[to].push(from);
  }
  const partOf = components(successors);
  const parts = [...groupBy(waypoints.keys(), (index) => partOf[index]).values()];
  const largest = parts.reduce((best, part) => (part.length > best.length ? part : best));
  const start = largest.find((index) => waypoints[index].isHome) ?? largest[0];
  return { start, reach: new Set(largest) };
}
