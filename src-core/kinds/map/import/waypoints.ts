import { groupBy, obtain } from '../../../base/collections';
import type { Point } from '../../../base/geometry';
import { components } from '../../../base/graph';
import { LIMITS } from '../../../base/limits';
import { counted } from '../../../base/words';
import { checkCount } from '../../../input/checks';
import { displayName } from '../../../project/fields';
import { idsFor, labelled, type Nameable } from '../../../project/import/ids';
import { boxesFor } from '../../../project/import/placement';
import type { Report } from '../../../project/import/report';
import type { Door, MapProject } from '../schema';

/** Its position is in the drawing. */
export interface Waypoint extends Point, Nameable {
  /** A charger or the like, where a robot would start. */
  readonly isHome?: boolean;
}

/** Between waypoints, by their indexes. */
export interface Lane {
  readonly from: number;
  readonly to: number;
  readonly isTwoWay: boolean;
  readonly label?: string;
}

export interface WaypointGraph {
  readonly name: string;
  readonly waypoints: readonly Waypoint[];
  readonly lanes: readonly Lane[];
  /** What the source calls a lane. */
  readonly laneNoun: string;
}

export function mapOf(graph: WaypointGraph, report: Report): MapProject {
  const { name, waypoints } = graph;
  const lanes = mergedLanes(graph, report);
  checkCount([], lanes.length, LIMITS.map.doors, 'doors');
  const ids = idsFor(waypoints, 'w');
  const { boxes, moved } = boxesFor(waypoints);
  if (moved > 0) {
    report.notes.push(`${counted(moved, 'room')} would have overlapped another, and moved aside`);
  }
  const rooms = ids.map((id, index) => ({
    ...labelled(id, waypoints[index].name),
    ...boxes[index],
  }));
  const doors = lanes.map(({ from, to, isTwoWay, label }): Door => {
    return {
      from: ids[from],
      to: ids[to],
      ...(!isTwoWay && { oneWay: true }),
      ...(label && { label }),
    };
  });
  const header = { format: 'leeway', version: 2, kind: 'map', name } as const;
  if (rooms.length === 0) return { ...header, rooms, doors };
  const { start, apart } = startOf(waypoints, lanes);
  report.notes.push(`The robot starts in ${displayName(rooms[start])}, and has no tour yet`);
  if (apart > 0) {
    report.notes.push(`${counted(apart, 'room')} cannot be reached from there, or not left again`);
  }
  return { ...header, start: ids[start], rooms, doors };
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
): { start: number; apart: number } {
  const successors = waypoints.map((): number[] => []);
  for (const { from, to, isTwoWay } of lanes) {
    successors[from].push(to);
    if (isTwoWay) successors[to].push(from);
  }
  const partOf = components(successors);
  const parts = [...groupBy(waypoints.keys(), (index) => partOf[index]).values()];
  const largest = parts.reduce((best, part) => (part.length > best.length ? part : best));
  const start = largest.find((index) => waypoints[index].isHome) ?? largest[0];
  return { start, apart: waypoints.length - largest.length };
}
