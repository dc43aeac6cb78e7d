// A switch that is not in the plan opens at once, unless a live load must wait behind it.
import { isFaulty } from './graph';
import { IDLE, type Sequencer } from './memory';
import { NONE } from './site';
import { hasPower } from './survey';

/** A supply in a dip is not ready, although its fault does not count yet. */
export function isReady(s: Sequencer, supply: number): boolean {
  return (s.ready[supply] || !s.site.isStandby[supply]) && !isFaulty(s, supply);
}

/** Counts a closing that was taken back, which may still complete. */
export function mayBeClosed(s: Sequencer, edge: number): boolean {
  return s.position[edge] || s.moveTimer[edge] !== IDLE;
}

/** Needs the survey of the positions, if a switch is out of the plan. */
export function openSwitches(s: Sequencer): void {
  holdSupplies(s);
  for (let edge = 0; edge < s.site.switchCount; edge++) {
    if (s.command[edge] && shouldOpen(s, edge)) {
      s.command[edge] = false;
      if (s.position[edge]) s.moveTimer[edge] = s.site.switchTimeout;
    }
  }
}

function shouldOpen(s: Sequencer, edge: number): boolean {
  const start = s.site.edgeFrom[edge];
  const end = s.site.edgeTo[edge];
  if (isAtStoppedStandby(s, start) || isAtStoppedStandby(s, end)) return true;
  return !s.plan[edge] && !feedsHeldLoad(s, edge, start) && !feedsHeldLoad(s, edge, end);
}

/** A generator must not start against its load. */
function isAtStoppedStandby(s: Sequencer, node: number): boolean {
  if (s.site.tiedTo[node] === NONE) return false;
  return !s.isUp[s.site.tiedTo[node]];
}

function feedsHeldLoad(s: Sequencer, edge: number, node: number): boolean {
  if (s.arrival[node] !== edge || s.loadsBehind[node] === 0) return false;
  return hasPower(s, node) && s.isHeld[s.source[node]];
}

/** Supplies that hand anything over to each other all wait until every one of them is ready. */
function holdSupplies(s: Sequencer): void {
  let isAnyHeld = false;
  for (let supply = 0; supply < s.site.supplyCount; supply++) {
    s.isHeld[supply] = s.isWanted[supply] && !isReady(s, supply);
    if (s.isHeld[supply]) isAnyHeld = true;
  }
  for (let k = 0; k < s.site.supplyCount; k++) {
    if (!isAnyHeld) return;
    isAnyHeld = holdPartners(s);
  }
}

/** Returns whether it held one more. */
function holdPartners(s: Sequencer): boolean {
  let hasGrown = false;
  for (let node = 0; node < s.site.nodeCount; node++) {
    if (hasPower(s, node) && s.plannedSource[node] !== NONE) {
      if (s.isHeld[s.source[node]] !== s.isHeld[s.plannedSource[node]]) {
        s.isHeld[s.source[node]] = true;
        s.isHeld[s.plannedSource[node]] = true;
        hasGrown = true;
      }
    }
  }
  return hasGrown;
}
