// What one position of the switches connects, by breadth-first search from all supplies.
import { enqueue, otherEnd, passesFrom } from './graph';
import type { Sequencer } from './memory';
import { NONE } from './site';

/** Of the position in `trial`. Faulty supplies spread too, since they may return at any time. */
export function survey(s: Sequencer): void {
  s.queued = 0;
  for (let node = 0; node < s.site.nodeCount; node++) {
    s.source[node] = NONE;
    s.arrival[node] = NONE;
    s.isIntact[node] = false;
    s.carried[node] = s.site.demand[node];
    s.loadsBehind[node] = 0;
  }
  for (let supply = 0; supply < s.site.supplyCount; supply++) {
    s.source[supply] = supply;
    s.isIntact[supply] = !s.isBarred[supply];
    s.isUnsafe[supply] = false;
    enqueue(s, supply);
  }
  for (let head = 0; head < s.site.nodeCount; head++) {
    if (head < s.queued) spreadFrom(s, s.queue[head]);
  }
  for (let k = 0; k < s.queued; k++) addUp(s, s.queue[s.queued - 1 - k]);
}

export function surveyPositions(s: Sequencer): void {
  for (let edge = 0; edge < s.site.switchCount; edge++) s.trial[edge] = s.position[edge];
  survey(s);
}

/** Whether the survey reached the node from a supply that may be used. */
export function isFed(s: Sequencer, node: number): boolean {
  if (!s.isIntact[node]) return false;
  return !s.isOut[s.source[node]];
}

/** Whether the survey reached the node from a supply that gives power now. */
export function hasPower(s: Sequencer, node: number): boolean {
  if (!s.isIntact[node]) return false;
  return s.isUp[s.source[node]];
}

export function isSafe(s: Sequencer, node: number): boolean {
  if (s.source[node] === NONE) return true;
  return !s.isUnsafe[s.source[node]];
}

/** Whether all on the way to a reached node can carry so much more. */
export function hasRoom(s: Sequencer, start: number, demand: number): boolean {
  let node = start;
  for (let k = 0; k < s.site.nodeCount; k++) {
    const edge = s.arrival[node];
    if (edge === NONE) return s.carried[node] + demand <= s.site.capacity[node];
    if (s.carried[node] + demand > s.site.rating[edge]) return false;
    node = otherEnd(s, edge, node);
  }
  return false;
}

/** Closes the load's only switch, from an intact node, and brings the survey up to date. */
export function addLoad(s: Sequencer, load: number, edge: number): void {
  let node = otherEnd(s, edge, load);
  s.trial[edge] = true;
  s.source[load] = s.source[node];
  s.arrival[load] = edge;
  s.isIntact[load] = true;
  s.loadsBehind[load] = 1;
  for (let k = 0; k < s.site.nodeCount; k++) {
    s.carried[node] += s.site.demand[load];
    s.loadsBehind[node] += 1;
    if (s.arrival[node] === NONE) return;
    node = otherEnd(s, s.arrival[node], node);
  }
}

function spreadFrom(s: Sequencer, node: number): void {
  for (let k = s.site.firstIncident[node]; k < s.site.firstIncident[node + 1]; k++) {
    const edge = s.site.incident[k];
    if (s.trial[edge] && edge !== s.arrival[node]) {
      if (passesFrom(s, edge, node)) reach(s, node, edge);
      else if (node >= s.site.firstLoad && isFeedOf(s, edge, node)) {
        s.isUnsafe[s.source[node]] = true;
      }
    }
  }
}

function isFeedOf(s: Sequencer, edge: number, load: number): boolean {
  return !s.site.isOneWay[edge] || s.site.edgeTo[edge] === load;
}

function reach(s: Sequencer, node: number, edge: number): void {
  const next = otherEnd(s, edge, node);
  const supply = s.source[node];
  if (s.source[next] !== NONE) {
    s.isUnsafe[supply] = true;
    s.isUnsafe[s.source[next]] = true;
    return;
  }
  const isAtFault = s.isBarred[next] || s.isEdgeBarred[edge];
  if (isAtFault) s.isUnsafe[supply] = true;
  s.source[next] = supply;
  s.arrival[next] = edge;
  s.isIntact[next] = s.isIntact[node] && !isAtFault;
  enqueue(s, next);
}

function addUp(s: Sequencer, node: number): void {
  const edge = s.arrival[node];
  if (edge === NONE) {
    if (s.carried[node] > s.site.capacity[node]) s.isUnsafe[node] = true;
    return;
  }
  if (s.carried[node] > s.site.rating[edge]) s.isUnsafe[s.source[node]] = true;
  if (node >= s.site.firstLoad && s.isIntact[node]) s.loadsBehind[node] = 1;
  const parent = otherEnd(s, edge, node);
  s.carried[parent] += s.carried[node];
  s.loadsBehind[parent] += s.loadsBehind[node];
}
