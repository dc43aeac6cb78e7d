import { unique } from '../../../base/collections';
import { distance, ORIGIN, type Point } from '../../../base/geometry';
import { LIMITS } from '../../../base/limits';
import { someOf } from '../../../base/words';
import { checkCount } from '../../../input/checks';
import type { Entry } from '../../../input/entry';
import { quote } from '../../../input/text';
import { scaleFor } from '../../../project/import/placement';
import { type Report } from '../../../project/import/report';
import type { ImportedMap } from './jobs';
import { mapOf, type Lane, type Waypoint } from './waypoints';

/** A route graph as Nav2's route server loads it: points are nodes, and lines directed edges. */
export interface RouteGraph {
  readonly name: string;
  /** In metres, with y upwards. */
  readonly nodes: readonly Waypoint[];
  readonly edges: readonly Lane[];
  readonly frames: readonly string[];
  /** The edges with an end that is no node, in words. */
  readonly dangling: readonly string[];
  readonly otherFeatures: number;
  /** The features that have a cost, operations or metadata. */
  readonly annotated: number;
}

/** From the origin of the drawing. */
const FARTHEST = 100_000;

export function readRouteGraph(root: Entry): RouteGraph {
  const list = root.at('features');
  checkCount(list.path, list.length, LIMITS.building.features, 'features');
  const features = list.items();
  const ofType = (pattern: RegExp): Entry[] =>
    features.filter((feature) => pattern.test(feature.at('geometry').at('type').text()));
  const [points, lines] = [ofType(/^Point$/i), ofType(/^(Multi)?LineString$/i)];
  if (points.length === 0) list.refuse('no feature is a Point, so the graph has no nodes');
  checkCount(list.path, points.length, LIMITS.map.rooms, 'nodes');
  const indexes = indexesOf(points);
  const ends = lines.map((line) => ['startid', 'endid'].map((key) => indexes.get(idOf(line, key))));
  const isAnnotated = (feature: Entry): boolean =>
    ['cost', 'operations', 'metadata'].some((key) => !property(feature, key).isEmpty);
  return {
    name: root.at('name').text(),
    nodes: points.map(nodeOf),
    edges: ends.flatMap(([from, to]) =>
      from === undefined || to === undefined ? [] : { from, to, isTwoWay: false },
    ),
    frames: unique(points.map(frameOf)),
    dangling: lines
      .filter((_, index) => ends[index].includes(undefined))
      .map((line) => `${idOf(line, 'startid')} → ${idOf(line, 'endid')}`),
    otherFeatures: features.length - points.length - lines.length,
    annotated: [...points, ...lines].filter(isAnnotated).length,
  };
}

/** The drawing shows the point (x, y) from `origin` at (x, −y) × `scale`. */
export function mapOfRoutes(
  { name, nodes, edges, frames, dangling, otherFeatures, annotated }: RouteGraph,
  report: Report,
): ImportedMap & { scale: number; origin: Point } {
  const scale = scaleFor(nodes);
  // Surveyed coordinates run to millions of metres, where the canvas would lose precision.
  const origin = distance(ORIGIN, nodes[0]) * scale > FARTHEST ? nodes[0] : ORIGIN;
  const waypoints = nodes.map((node) => ({
    ...node,
    x: (node.x - origin.x) * scale,
    y: (origin.y - node.y) * scale,
  }));
  const map = mapOf({ name, waypoints, lanes: edges, laneNoun: 'edge' }, report);
  const lost = `with an end that is no node: ${someOf(dangling)}`;
  report.omit(dangling.length, `edge ${lost}`, `edges ${lost}`);
  report.omit(
    otherFeatures,
    'feature that is no point or line',
    'features that are no points or lines',
  );
  if (annotated > 0) report.leftOut.push('Costs, operations and metadata');
  if (frames.length > 1) {
    report.notes.push(`The nodes lie in the frames ${someOf(frames.map(quote))}, drawn as one`);
  }
  return { ...map, scale, origin };
}

function property(feature: Entry, key: string): Entry {
  return feature.at('properties').at(key);
}

function idOf(feature: Entry, key: string): number {
  const id = property(feature, key);
  return Number.isInteger(id.number()) && id.number() >= 0 ? id.number() : id.mustBe('a node’s id');
}

function indexesOf(points: readonly Entry[]): Map<number, number> {
  const indexes = new Map<number, number>();
  points.forEach((point, index) => {
    const id = idOf(point, 'id');
    if (indexes.has(id)) property(point, 'id').refuse(`an earlier node has the id ${id} too`);
    indexes.set(id, index);
  });
  return indexes;
}

function frameOf(point: Entry): string {
  return property(point, 'frame').text() || 'map';
}

function nodeOf(point: Entry): Waypoint {
  const coordinates = point.at('geometry').at('coordinates');
  const names = [property(point, 'name'), property(point, 'metadata').at('name')];
  const place = { x: coordinates.at(0).number(), y: coordinates.at(1).number() };
  return {
    ...place,
    pose: { ...place, map: frameOf(point) },
    name: names.find((name) => !name.isEmpty && !name.isList && !name.isRecord)?.text() ?? '',
    fallback: `n${idOf(point, 'id')}`,
  };
}
