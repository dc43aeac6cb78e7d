// The plan when lockouts put the target out of reach. It feeds the loads by rank, each by the
// controller's route or else by a short way round. It is safe, but need not be the best.
import { otherEnd, passesFrom } from './graph';
import type { Sequencer } from './memory';
import { breaksRule, noteKeptRules } from './rules';
import { NONE } from './site';
import { addLoad, hasRoom, isFed, isSafe, survey } from './survey';

/** Routes that one search tries, which bounds the time of a scan. */
const MOST_TRIES = 8;

/** Turns the surveyed target in `trial` into the surveyed plan. */
export function repairPlan(s: Sequencer): void {
  for (let node = 0; node < s.site.nodeCount; node++) {
    s.plannedArrival[node] = NONE;
    if (s.isIntact[node]) s.plannedArrival[node] = s.arrival[node];
  }
  for (let edge = 0; edge < s.site.switchCount; edge++) {
    s.trial[edge] = s.isSwitchLocked[edge] && s.position[edge];
  }
  survey(s);
  noteKeptRules(s);
  for (let rank = 0; rank < s.site.rankCount; rank++) feedRank(s, rank);
  for (let edge = 0; edge < s.site.switchCount; edge++) {
    if (s.target[edge] && s.position[edge] && !s.trial[edge]) leaveClosedIfIdle(s, edge);
  }
}

function feedRank(s: Sequencer, rank: number): void {
  for (let k = s.site.firstOfRank[rank]; k < s.site.firstOfRank[rank + 1]; k++) {
    if (isOwed(s, s.site.rankedLoads[k])) followTarget(s, s.site.rankedLoads[k]);
  }
  if (!s.site.mayReroute) return;
  for (let k = s.site.firstOfRank[rank]; k < s.site.firstOfRank[rank + 1]; k++) {
    if (isOwed(s, s.site.rankedLoads[k])) reroute(s, s.site.rankedLoads[k], false);
    if (isOwed(s, s.site.rankedLoads[k])) reroute(s, s.site.rankedLoads[k], true);
  }
}

/** The controller would feed the load, and nothing reaches it yet. */
function isOwed(s: Sequencer, load: number): boolean {
  return s.plannedArrival[load] !== NONE && s.source[load] === NONE;
}

function followTarget(s: Sequencer, load: number): void {
  let node = load;
  s.routeLength = 0;
  for (let k = 0; k < s.site.nodeCount; k++) {
    if (s.source[node] !== NONE) {
      if (isFed(s, node)) tryToFeed(s, load, node);
      return;
    }
    const edge = s.plannedArrival[node];
    if (!isUsable(s, edge)) return;
    addToRoute(s, edge);
    node = otherEnd(s, edge, node);
  }
}

/** Searches from the load, against the flow of power, for the nearest nodes that are fed. */
function reroute(s: Sequencer, load: number, fromStandby: boolean): void {
  for (let node = 0; node < s.site.nodeCount; node++) s.toward[node] = NONE;
  s.frontier[0] = load;
  s.frontierLength = 1;
  s.triesLeft = MOST_TRIES;
  for (let head = 0; head < s.site.nodeCount; head++) {
    if (head >= s.frontierLength) return;
    const node = s.frontier[head];
    for (let k = s.site.firstIncident[node]; k < s.site.firstIncident[node + 1]; k++) {
      if (s.source[load] !== NONE || s.triesLeft === 0) return;
      searchAlong(s, load, node, s.site.incident[k], fromStandby);
    }
  }
}

function searchAlong(
  s: Sequencer,
  load: number,
  node: number,
  edge: number,
  fromStandby: boolean,
): void {
  const next = otherEnd(s, edge, node);
  if (!passesFrom(s, edge, next) || !isUsable(s, edge) || s.isBarred[next]) return;
  if (s.source[next] === NONE) {
    if (s.toward[next] !== NONE) return;
    s.toward[next] = edge;
    s.frontier[s.frontierLength] = next;
    s.frontierLength += 1;
  } else if (isFed(s, next) && s.site.isStandby[s.source[next]] === fromStandby) {
    s.triesLeft -= 1;
    s.routeLength = 0;
    addToRoute(s, edge);
    addWayToLoad(s, node);
    tryToFeed(s, load, next);
  }
}

function addWayToLoad(s: Sequencer, start: number): void {
  let node = start;
  for (let k = 0; k < s.site.nodeCount; k++) {
    if (s.toward[node] === NONE) return;
    addToRoute(s, s.toward[node]);
    node = otherEnd(s, s.toward[node], node);
  }
}

function isUsable(s: Sequencer, edge: number): boolean {
  if (s.isEdgeBarred[edge]) return false;
  if (s.trial[edge]) return true;
  return !s.isSwitchLocked[edge];
}

function addToRoute(s: Sequencer, edge: number): void {
  if (s.trial[edge]) return;
  s.route[s.routeLength] = edge;
  s.routeLength += 1;
}

/** The route leads from a fed node to the load. Most are settled without a survey. */
function tryToFeed(s: Sequencer, load: number, fedNode: number): void {
  if (!hasRoom(s, fedNode, s.site.demand[load])) return;
  const edge = s.route[0];
  const isOwnSwitch = s.routeLength === 1 && otherEnd(s, edge, load) === fedNode;
  const isOnlyEdge = s.site.firstIncident[load + 1] === s.site.firstIncident[load] + 1;
  if (!isOwnSwitch || !isOnlyEdge || s.site.ruleCount > 0) tryRoute(s, load);
  else if (isSafe(s, fedNode) && s.site.demand[load] <= s.site.rating[edge]) addLoad(s, load, edge);
}

/** Keeps the route if all is safe at the node with it. */
function tryRoute(s: Sequencer, node: number): void {
  for (let k = 0; k < s.routeLength; k++) s.trial[s.route[k]] = true;
  survey(s);
  const breaks = breaksRule(s);
  if (breaks || !isSafe(s, node)) {
    for (let k = 0; k < s.routeLength; k++) s.trial[s.route[k]] = false;
    survey(s);
  }
  noteKeptRules(s);
}

/** Spares a needless move of a switch that no fed load depends on. */
function leaveClosedIfIdle(s: Sequencer, edge: number): void {
  const start = s.site.edgeFrom[edge];
  const end = s.site.edgeTo[edge];
  if (isAtRestingSupply(s, start) || isAtRestingSupply(s, end)) return;
  s.routeLength = 0;
  addToRoute(s, edge);
  if (s.source[start] !== NONE) tryRoute(s, start);
  else tryRoute(s, end);
}

function isAtRestingSupply(s: Sequencer, node: number): boolean {
  const supply = s.site.tiedTo[node];
  if (supply === NONE) return false;
  return s.isOut[supply] || s.site.isStandby[supply];
}
