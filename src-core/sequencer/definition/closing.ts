// Every closing is tried first on all that may be closed. Taking switches away makes nothing less
// safe, so it is safe whichever of them answer, and in whatever order.
import { otherEnd } from './graph';
import { IDLE, type Sequencer } from './memory';
import { isReady, mayBeClosed } from './opening';
import { breaksRule, noteKeptRules } from './rules';
import { NONE } from './site';
import { isSafe, survey } from './survey';

export function closeSwitches(s: Sequencer): void {
  if (s.isPickingUp && !isAnyMoving(s)) {
    s.isPickingUp = false;
    s.pickupTimer = s.site.pickupDelay;
  }
  if (s.deadTimer > 0 || s.pickupTimer > 0 || !isClosingCalledFor(s)) return;
  for (let edge = 0; edge < s.site.switchCount; edge++) s.trial[edge] = mayBeClosed(s, edge);
  survey(s);
  noteKeptRules(s);
  for (let k = 0; k < s.site.firstOfRank[s.site.rankCount]; k++) pickUp(s, s.site.rankedLoads[k]);
  if (!isOnlyClosingLeft(s)) return;
  // What feeds no load, and what a written rule wants closed together with something else.
  for (let edge = 0; edge < s.site.switchCount; edge++) {
    if (s.plan[edge] && !s.trial[edge] && !s.isPickingUp) tryClosing(s, edge, false);
  }
}

export function isAnyMoving(s: Sequencer): boolean {
  for (let edge = 0; edge < s.site.switchCount; edge++) if (s.moveTimer[edge] !== IDLE) return true;
  return false;
}

/** The plan has a switch to close, and none is still opening. */
function isClosingCalledFor(s: Sequencer): boolean {
  let isCalledFor = false;
  for (let edge = 0; edge < s.site.switchCount; edge++) {
    if (s.moveTimer[edge] !== IDLE && (s.position[edge] || !s.command[edge])) return false;
    if (s.plan[edge] && !mayBeClosed(s, edge)) isCalledFor = true;
  }
  return isCalledFor;
}

function isOnlyClosingLeft(s: Sequencer): boolean {
  for (let edge = 0; edge < s.site.switchCount; edge++) {
    if (s.trial[edge] && !s.plan[edge]) return false;
  }
  for (let supply = 0; supply < s.site.supplyCount; supply++) if (s.isHeld[supply]) return false;
  return !isAnyMoving(s);
}

/** Closes the load's planned route from the supply down, as far as it may. */
function pickUp(s: Sequencer, load: number): void {
  if (s.plannedSource[load] === NONE) return;
  if (!isReady(s, s.plannedSource[load])) return;
  for (let k = 0; k < s.site.switchCount; k++) {
    const edge = nextSwitchFor(s, load);
    if (edge === NONE || s.isPickingUp) return;
    tryClosing(s, edge, true);
    if (!s.trial[edge]) return;
  }
}

/** The open switch at which the planned supply stops on its way to the load, if it gets so far. */
function nextSwitchFor(s: Sequencer, load: number): number {
  let node = load;
  let edge = NONE;
  for (let k = 0; k < s.site.nodeCount; k++) {
    if (s.source[node] === s.plannedSource[load]) return edge;
    if (s.source[node] !== NONE) return NONE;
    edge = s.plannedArrival[node];
    node = otherEnd(s, edge, node);
  }
  return NONE;
}

function tryClosing(s: Sequencer, edge: number, mindsRules: boolean): void {
  const loadsBefore = loadsReached(s);
  s.trial[edge] = true;
  survey(s);
  const breaks = breaksRule(s);
  const isFit = mayCloseAt(s, s.site.edgeFrom[edge]) && mayCloseAt(s, s.site.edgeTo[edge]);
  if (isFit && !(mindsRules && breaks)) {
    s.command[edge] = true;
    s.moveTimer[edge] = s.site.switchTimeout;
    s.isPickingUp = s.site.pickupDelay > 0 && loadsReached(s) > loadsBefore;
  } else {
    s.trial[edge] = false;
    survey(s);
  }
  noteKeptRules(s);
}

function mayCloseAt(s: Sequencer, node: number): boolean {
  const supply = s.source[node];
  if (supply === NONE) return true;
  const isStopped = s.site.isStandby[supply] && (s.isOut[supply] || !isReady(s, supply));
  return isSafe(s, node) && !isStopped;
}

function loadsReached(s: Sequencer): number {
  let count = 0;
  for (let supply = 0; supply < s.site.supplyCount; supply++) count += s.loadsBehind[supply];
  return count;
}
