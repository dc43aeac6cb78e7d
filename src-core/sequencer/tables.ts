// From a network to the constant tables of its sequencer.
import { commonDivisor, range, sum } from '../base/collections';
import { components } from '../base/graph';
import { signalsOf, type Formula } from '../logic/ltl/formula';
import { liveSignal } from '../specification/network/network';
import { spreadFrom } from '../specification/network/power-flow';
import {
  nodesOfType,
  otherEnd,
  passesFrom,
  positionOf,
  type Topology,
} from '../specification/network/topology';
import { NONE, type Site } from './definition/site';
import { gateTablesOf } from './gates';
import type { Timing } from './timing';

export interface SiteFacts extends Timing {
  /** As `switchesFirst` orders it. */
  readonly topology: Topology;
  /** The nodes of the loads, most important first. */
  readonly ranks: readonly (readonly number[])[];
  readonly critical: readonly number[];
  /** For each written hard rule what it asks of every step, or undefined if it asks more. */
  readonly rules: readonly (readonly Formula[] | undefined)[];
  readonly controller: { readonly states: number; readonly initial: number };
}

/** The same network, with the switches before the fixed branches. */
export function switchesFirst({ nodes, edges, incident, fallible }: Topology): Topology {
  const isFixed = (edge: number): number => Number(edges[edge].output === undefined);
  const order = range(edges.length).sort((one, other) => isFixed(one) - isFixed(other));
  const renumbered = new Map(order.map((edge, index) => [edge, index]));
  return {
    nodes,
    edges: order.map((edge) => edges[edge]),
    incident: incident.map((own) => own.map((edge) => renumbered.get(edge)!)),
    fallible: fallible.map((element) =>
      element.type === 'edge' ? { ...element, index: renumbered.get(element.index)! } : element,
    ),
  };
}

export function siteOf(facts: SiteFacts): Site {
  const { topology, timing, supplies, controller } = facts;
  const { nodes, edges, incident, fallible } = topology;
  const ranks = withoutFollowers(topology, facts.ranks);
  const critical = new Set(facts.critical);
  const faultOf = (supply: number): number =>
    fallible.findIndex(({ type, index }) => type === 'node' && index === supply);
  const causes = [...fallible, ...supplies.map((_, index) => ({ type: 'node', index }))];
  return {
    supplyCount: supplies.length,
    firstLoad: nodes.length - nodesOfType(topology, 'load').length,
    nodeCount: nodes.length,
    switchCount: edges.filter(({ output }) => output !== undefined).length,
    edgeCount: edges.length,
    faultCount: fallible.length,
    causeCount: causes.length,
    rankCount: ranks.length,
    initialState: controller.initial,
    ...timing,
    // The model's answer must come after the command.
    switchTime: Math.max(1, timing.switchTime),
    turnTime: controller.states > 1 ? timing.turnTime : 0,
    edgeFrom: edges.map(({ from }) => from),
    edgeTo: edges.map(({ to }) => to),
    isOneWay: edges.map(({ isOneWay }) => isOneWay),
    firstIncident: startsOf(incident),
    incident: incident.flat(),
    isCritical: nodes.map((_, node) => critical.has(node)),
    firstOfRank: startsOf(ranks),
    rankedLoads: ranks.flat(),
    isStandby: supplies.map((_, supply) => nodes[supply].isStandby),
    supplyFault: supplies.map((_, supply) => faultOf(supply)),
    startTime: supplies.map(({ startTime }) => Math.max(1, startTime)),
    startTimeout: supplies.map(({ startTimeout }) => startTimeout),
    coolDown: supplies.map(({ coolDown }) => coolDown),
    causeNode: causes.map(({ type, index }) => (type === 'node' ? index : NONE)),
    causeEdge: causes.map(({ type, index }) => (type === 'edge' ? index : NONE)),
    ...amountTables(topology),
    ...tieTables(topology),
    ...ruleTables(facts),
  };
}

/** Loads that no switch parts are fed together, so the sequencer need only try the first of them. */
function withoutFollowers(topology: Topology, ranks: SiteFacts['ranks']): number[][] {
  const { nodes, edges, incident } = topology;
  const fixedFrom = (node: number): number[] =>
    incident[node]
      .filter((edge) => !edges[edge].output && passesFrom(topology, edges[edge], node))
      .map((edge) => otherEnd(edges[edge], node));
  const sections = components(nodes.map((_, node) => fixedFrom(node)));
  const taken = new Set<number>();
  const isFirst = (load: number): boolean => {
    const feeder = incident[load].length === 1 ? otherEnd(edges[incident[load][0]], load) : NONE;
    const [edge] = incident[load].map((index) => edges[index]);
    if (feeder === NONE || edge.output || !passesFrom(topology, edge, feeder)) return true;
    return !taken.has(sections[feeder]) && Boolean(taken.add(sections[feeder]));
  };
  return ranks.map((loads) => loads.filter(isFirst));
}

function startsOf(lists: readonly (readonly unknown[])[]): number[] {
  let start = 0;
  return [0, ...lists.map(({ length }) => (start += length))];
}

/** A limit is rounded down to the unit of the demands, which changes no comparison. */
function amountTables(topology: Topology): Pick<Site, 'demand' | 'capacity' | 'rating'> {
  const { nodes, edges } = topology;
  const unit = commonDivisor(nodes.map(({ demand }) => demand));
  const demand = nodes.map((node) => node.demand / unit);
  const total = sum(demand);
  const limitOf = (amount: number): number => Math.min(total, Math.floor(amount / unit));
  return {
    demand,
    capacity: nodesOfType(topology, 'supply').map((supply) => limitOf(nodes[supply].capacity)),
    rating: edges.map(({ rating }) => limitOf(rating)),
  };
}

function tieTables(topology: Topology): Pick<Site, 'tiedTo' | 'hasFixedLoad'> {
  const allOpen = positionOf(topology, new Set());
  const tiedTo = topology.nodes.map(() => NONE);
  const hasFixedLoad = nodesOfType(topology, 'supply').map((supply) => {
    const { order } = spreadFrom(topology, allOpen, [supply]);
    for (const node of order) tiedTo[node] = supply;
    return order.some((node) => topology.nodes[node].type === 'load');
  });
  return { tiedTo, hasFixedLoad };
}

function ruleTables({
  topology: { nodes, edges, fallible },
  rules,
}: SiteFacts): ReturnType<typeof gateTablesOf> & Pick<Site, 'mayReroute'> {
  const names = [
    ...fallible.map(({ input }) => input),
    ...edges.flatMap(({ output }) => output ?? []),
    ...nodes.map(({ id }) => liveSignal(id)),
  ];
  const signals = new Map(names.map((name, index) => [name, index]));
  const testable = rules.filter(
    (conditions): conditions is Formula[] =>
      conditions !== undefined && [...signalsOf(conditions)].every((name) => signals.has(name)),
  );
  return {
    ...gateTablesOf(testable.flat(), signals, names.length),
    mayReroute: testable.length === rules.length,
  };
}
