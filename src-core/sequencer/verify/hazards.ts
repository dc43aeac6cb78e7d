// What is dangerous about a position, by the graph searches of the model checker. They share no
// code with the sequencer's own.
import { sum } from '../../base/collections';
import { barredBy, type Marks } from '../../specification/network/cut-off';
import { spreadFrom, UNREACHED, type Spread } from '../../specification/network/power-flow';
import {
  feedsOf,
  nodesOfType,
  otherEnd,
  passesFrom,
  type FaultSet,
  type Position,
  type Topology,
} from '../../specification/network/topology';

/** Each is a measure that no closing may raise, under the words for having done so. */
const HAZARDS = {
  loops: 'joins two supplies or closes a loop',
  faultsFed: 'feeds a fault',
  overload: 'overloads a supply or a branch',
  onStopped: 'connects a standby supply that is not ready',
  extraFeeds: 'gives a load two feeds',
};

type Hazards = Record<keyof typeof HAZARDS, number>;

/** Who reaches what, from all supplies. */
export interface Reach extends Spread {
  /** By node: its supply, or `UNREACHED`. */
  readonly sources: Int32Array;
  /** By node: 1 if it is reached with nothing barred on the way. */
  readonly intact: Uint8Array;
}

export function reachOf(topology: Topology, position: Position, barred: Marks): Reach {
  const { order, arrivals } = spreadFrom(topology, position, nodesOfType(topology, 'supply'));
  const sources = new Int32Array(topology.nodes.length).fill(UNREACHED);
  const intact = new Uint8Array(topology.nodes.length);
  for (const node of order) {
    const edge = arrivals[node];
    const parent = edge < 0 ? undefined : otherEnd(topology.edges[edge], node);
    sources[node] = parent === undefined ? node : sources[parent];
    const isWayClear = parent === undefined || (intact[parent] && !barred.edges[edge]);
    intact[node] = Number(isWayClear && !barred.nodes[node]);
  }
  return { order, arrivals, sources, intact };
}

/** Why closing the edges is dangerous, if it is. `stopped` are the standby supplies not ready. */
export function dangerOfClosing(
  topology: Topology,
  before: Position,
  closing: readonly number[],
  faults: FaultSet,
  stopped: readonly number[],
): string | undefined {
  const isAtFault = (edge: number): boolean =>
    faults.some((fault) => {
      const { type, index } = topology.fallible[fault];
      return type === 'edge' ? index === edge : topology.incident[index].includes(edge);
    });
  if (closing.some(isAtFault)) return 'is at a fault';
  const after = before.slice();
  for (const edge of closing) after[edge] = 1;
  const barred = barredBy(topology, faults);
  const [was, is] = [before, after].map((one) => hazardsOf(topology, one, barred, stopped));
  const risen = (Object.keys(HAZARDS) as (keyof Hazards)[]).find((key) => is[key] > was[key]);
  return risen && HAZARDS[risen];
}

function hazardsOf(
  topology: Topology,
  position: Position,
  barred: Marks,
  stopped: readonly number[],
): Hazards {
  const { nodes, edges } = topology;
  const { order, arrivals, sources } = reachOf(topology, position, barred);
  const hazards = { loops: 0, faultsFed: 0, overload: 0, onStopped: 0, extraFeeds: 0 };
  edges.forEach((edge, index) => {
    if (!position[index] || arrivals[edge.from] === index || arrivals[edge.to] === index) return;
    const feeds = (end: number): boolean =>
      sources[end] !== UNREACHED && passesFrom(topology, edge, end);
    if (feeds(edge.from) || feeds(edge.to)) hazards.loops++;
  });
  const demands = nodes.map(({ demand }) => demand);
  for (const node of order.toReversed()) {
    const edge = arrivals[node];
    const limit = edge < 0 ? nodes[node].capacity : edges[edge].rating;
    hazards.overload += Math.max(0, demands[node] - limit);
    if (edge < 0) continue;
    demands[otherEnd(edges[edge], node)] += demands[node];
    hazards.faultsFed += barred.nodes[node] + barred.edges[edge];
    hazards.onStopped += Number(stopped.includes(sources[node]));
  }
  for (const load of nodesOfType(topology, 'load')) {
    const feeds = sum(feedsOf(topology, load).map((edge) => position[edge]));
    hazards.extraFeeds += Math.max(0, feeds - 1);
  }
  return hazards;
}
