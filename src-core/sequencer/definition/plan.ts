// Where the switches belong: the controller's answer to the faults that count.
import { barFaults } from './graph';
import { IDLE, type Sequencer } from './memory';
import { repairPlan } from './repair';
import { NONE } from './site';
import { hasPower, isFed, survey, surveyPositions } from './survey';

export function choosePlan(s: Sequencer): void {
  // A turn is not cut short in mid-transfer, or a load might never get its own.
  if (s.turnTimer === 0 && s.isBusy) s.turnTimer = s.site.turnTime;
  makePlan(s);
  if (canDropAny(s)) dropCausesInTheWay(s);
  for (let fault = 0; fault < s.site.faultCount; fault++) s.told[fault] = s.asked[fault];
  s.state = s.fromState;
  s.nextState = s.toState;
  if (s.isNewStep && s.site.turnTime > 0) s.turnTimer = s.site.turnTime;
}

/** A test, or a fault that has cleared and waits out `returnDelay`. */
function canDrop(s: Sequencer, cause: number): boolean {
  return s.counts[cause] && (cause >= s.site.faultCount || !s.raised[cause]);
}

function canDropAny(s: Sequencer): boolean {
  for (let cause = 0; cause < s.site.causeCount; cause++) if (canDrop(s, cause)) return true;
  return false;
}

/** Ends those waits and tests, and only those, that keep a critical load dark. */
function dropCausesInTheWay(s: Sequencer): void {
  surveyPositions(s);
  for (let node = 0; node < s.site.nodeCount; node++) s.isDark[node] = !hasPower(s, node);
  const darkness = darknessOfPlan(s);
  if (darkness === 0) return;
  for (let cause = 0; cause < s.site.causeCount; cause++) {
    s.isDropped[cause] = canDrop(s, cause);
    if (s.isDropped[cause]) s.counts[cause] = false;
  }
  makePlan(s);
  const least = darknessOfPlan(s);
  for (let cause = 0; cause < s.site.causeCount; cause++) {
    if (s.isDropped[cause]) {
      s.counts[cause] = true;
      if (least < darkness) dropIfInTheWay(s, cause, least);
    }
  }
  makePlan(s);
}

function dropIfInTheWay(s: Sequencer, cause: number, least: number): void {
  makePlan(s);
  if (darknessOfPlan(s) <= least) return;
  s.counts[cause] = false;
  s.causeTimer[cause] = IDLE;
  s.isGivenUp[cause] = s.raised[cause];
}

/** Counts the critical loads that are dark until a generator starts, and far more those left dark. */
function darknessOfPlan(s: Sequencer): number {
  let darkness = 0;
  for (let load = s.site.firstLoad; load < s.site.nodeCount; load++) {
    const supply = s.plannedSource[load];
    if (s.site.isCritical[load]) {
      if (supply === NONE) darkness += s.site.nodeCount;
      else if (s.isDark[load] && !s.isUp[supply]) darkness += 1;
    }
  }
  return darkness;
}

function makePlan(s: Sequencer): void {
  barFaults(s);
  askController(s);
  for (let edge = 0; edge < s.site.switchCount; edge++) s.trial[edge] = s.target[edge];
  survey(s);
  if (!isTargetInReach(s)) repairPlan(s);
  for (let edge = 0; edge < s.site.switchCount; edge++) s.plan[edge] = s.trial[edge];
  for (let node = 0; node < s.site.nodeCount; node++) {
    s.plannedSource[node] = NONE;
    if (isFed(s, node)) s.plannedSource[node] = s.source[node];
    s.plannedArrival[node] = s.arrival[node];
  }
}

/** A change of the faults, or the end of a turn, starts the controller's next step. */
function askController(s: Sequencer): void {
  for (let fault = 0; fault < s.site.faultCount; fault++) s.asked[fault] = s.counts[fault];
  for (let supply = 0; supply < s.site.supplyCount; supply++) {
    const isAsIfFaulty = s.counts[s.site.faultCount + supply] || s.isSupplyLocked[supply];
    s.isOut[supply] = isAsIfFaulty || s.isBarred[supply];
    if (isAsIfFaulty && s.site.supplyFault[supply] !== NONE) {
      s.asked[s.site.supplyFault[supply]] = true;
    }
  }
  s.isNewStep = s.turnTimer === 0;
  for (let fault = 0; fault < s.site.faultCount; fault++) {
    if (s.asked[fault] !== s.told[fault]) s.isNewStep = true;
  }
  s.fromState = s.state;
  if (s.isNewStep) s.fromState = s.nextState;
  s.decide(s);
}

/** The controller knows nothing of stuck switches, nor of a supply that it takes never to fail. */
function isTargetInReach(s: Sequencer): boolean {
  for (let edge = 0; edge < s.site.switchCount; edge++) {
    if (s.isSwitchLocked[edge] && s.position[edge] !== s.target[edge]) return false;
  }
  for (let supply = 0; supply < s.site.supplyCount; supply++) {
    const isUnknown = s.isOut[supply] && s.site.supplyFault[supply] === NONE;
    if (isUnknown && s.loadsBehind[supply] > 0) return false;
  }
  return true;
}
