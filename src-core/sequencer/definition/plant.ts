// The model of a plant: switches that take `switchTime`, and generators that take `startTime`.
import { barFaults, enqueue, isAtSupply, isFaulty, otherEnd, passesFrom } from './graph';
import { IDLE, type Plant } from './memory';
import { countedDown, expectTimer, onDelay } from './timers';

/** At rest in the given `position`, with the generators running that are connected in it. */
export function startPlant(s: Plant): void {
  for (let edge = 0; edge < s.site.switchCount; edge++) s.strokeTimer[edge] = IDLE;
  for (let supply = 0; supply < s.site.supplyCount; supply++) {
    let isInUse = s.site.hasFixedLoad[supply];
    for (let edge = 0; edge < s.site.switchCount; edge++) {
      if (s.position[edge] && isAtSupply(s, edge, supply)) isInUse = true;
    }
    s.isRunning[supply] = s.site.isStandby[supply] && isInUse;
    s.crankTimer[supply] = IDLE;
  }
  s.due = IDLE;
}

/** Lets time pass, no longer than until `due`. */
export function advancePlant(s: Plant, elapsed: number): void {
  for (let edge = 0; edge < s.site.switchCount; edge++) {
    s.strokeTimer[edge] = countedDown(s.strokeTimer[edge], elapsed);
    if (s.strokeTimer[edge] === 0) {
      s.position[edge] = s.command[edge];
      s.strokeTimer[edge] = IDLE;
    }
  }
  for (let supply = 0; supply < s.site.supplyCount; supply++) {
    s.crankTimer[supply] = countedDown(s.crankTimer[supply], elapsed);
    if (s.crankTimer[supply] === 0) {
      s.isRunning[supply] = true;
      s.crankTimer[supply] = IDLE;
    }
  }
}

export function senseReadiness(s: Plant): void {
  for (let supply = 0; supply < s.site.supplyCount; supply++) {
    s.ready[supply] = s.isRunning[supply] && !isFaulty(s, supply);
  }
}

/** Sets things in motion after a scan. */
export function followCommands(s: Plant): void {
  s.due = IDLE;
  for (let edge = 0; edge < s.site.switchCount; edge++) {
    const isMoving = s.command[edge] !== s.position[edge] && !s.isStuck[edge];
    s.strokeTimer[edge] = onDelay(s.strokeTimer[edge], isMoving, s.site.switchTime);
    expectTimer(s, s.strokeTimer[edge]);
  }
  for (let supply = 0; supply < s.site.supplyCount; supply++) {
    if (!s.run[supply]) s.isRunning[supply] = false;
    const isCranking = s.run[supply] && !s.isRunning[supply] && !s.failsToStart[supply];
    s.crankTimer[supply] = onDelay(s.crankTimer[supply], isCranking, s.site.startTime[supply]);
    expectTimer(s, s.crankTimer[supply]);
  }
}

/** Protection is taken to be perfect: power stops at once at whatever a fault bars. */
export function findLive(s: Plant): void {
  for (let fault = 0; fault < s.site.faultCount; fault++) s.counts[fault] = s.raised[fault];
  barFaults(s);
  s.queued = 0;
  for (let node = 0; node < s.site.nodeCount; node++) s.isLive[node] = false;
  for (let supply = 0; supply < s.site.supplyCount; supply++) {
    if (s.ready[supply] || !s.site.isStandby[supply]) energize(s, supply);
  }
  for (let head = 0; head < s.site.nodeCount; head++) {
    if (head >= s.queued) return;
    const node = s.queue[head];
    for (let k = s.site.firstIncident[node]; k < s.site.firstIncident[node + 1]; k++) {
      const edge = s.site.incident[k];
      if (conducts(s, edge) && passesFrom(s, edge, node)) energize(s, otherEnd(s, edge, node));
    }
  }
}

function conducts(s: Plant, edge: number): boolean {
  if (s.isEdgeBarred[edge]) return false;
  if (edge >= s.site.switchCount) return true;
  return s.position[edge];
}

function energize(s: Plant, node: number): void {
  if (s.isLive[node] || s.isBarred[node]) return;
  s.isLive[node] = true;
  enqueue(s, node);
}
