// The sequencer. The simulator runs this folder as it stands, and the exports translate its source,
// so it keeps to a small part of TypeScript: see "The definition" in docs/sequencer.md.
import { closeSwitches, isAnyMoving } from './closing';
import { findSuppliesInUse, runGenerator } from './generators';
import { clearLockouts, watchCause, watchSupply, watchSwitch } from './inputs';
import { IDLE, type Sequencer } from './memory';
import { openSwitches } from './opening';
import { choosePlan } from './plan';
import { surveyPositions } from './survey';
import { countedDown, expectTimer, onDelay } from './timers';

/** Reads the inputs and sets the outputs, `elapsed` milliseconds after the scan before. */
export function scan(s: Sequencer, elapsed: number): void {
  if (!s.isStarted) start(s);
  else if (elapsed > 0 && s.due !== IDLE) countDown(s, elapsed);
  if (!s.hasNews && !haveInputsChanged(s)) return;
  if (s.reset && !s.wasReset) clearLockouts(s);
  for (let edge = 0; edge < s.site.switchCount; edge++) watchSwitch(s, edge);
  for (let supply = 0; supply < s.site.supplyCount; supply++) watchSupply(s, supply);
  for (let cause = 0; cause < s.site.causeCount; cause++) watchCause(s, cause);
  act(s);
  rememberInputs(s);
  sumUp(s);
}

function act(s: Sequencer): void {
  if (!s.manual) choosePlan(s);
  findSuppliesInUse(s);
  if (isAnyToOpenOrStart(s)) surveyPositions(s);
  for (let supply = 0; supply < s.site.supplyCount; supply++) {
    if (s.site.isStandby[supply]) runGenerator(s, supply);
  }
  if (s.manual) return;
  openSwitches(s);
  closeSwitches(s);
}

/** Only then does it matter where power flows now. */
function isAnyToOpenOrStart(s: Sequencer): boolean {
  for (let edge = 0; edge < s.site.switchCount; edge++) {
    if (s.command[edge] && !s.plan[edge]) return true;
  }
  for (let supply = 0; supply < s.site.supplyCount; supply++) {
    if (s.site.isStandby[supply] && s.isWanted[supply] && !s.run[supply]) return true;
  }
  return false;
}

/** From wherever the switches stand. One may have opened just now, so a dead time comes first. */
function start(s: Sequencer): void {
  for (let edge = 0; edge < s.site.edgeCount; edge++) s.trial[edge] = true;
  for (let edge = 0; edge < s.site.switchCount; edge++) {
    s.command[edge] = s.position[edge];
    s.isSwitchLocked[edge] = false;
    s.moveTimer[edge] = IDLE;
  }
  for (let supply = 0; supply < s.site.supplyCount; supply++) startSupply(s, supply);
  for (let cause = 0; cause < s.site.causeCount; cause++) {
    s.counts[cause] = false;
    s.isGivenUp[cause] = false;
    s.causeTimer[cause] = IDLE;
  }
  for (let fault = 0; fault < s.site.faultCount; fault++) s.told[fault] = false;
  rememberInputs(s);
  s.state = s.site.initialState;
  s.nextState = s.site.initialState;
  s.deadTimer = s.site.deadTime;
  s.pickupTimer = 0;
  s.turnTimer = onDelay(IDLE, s.site.turnTime > 0, s.site.turnTime);
  s.isPickingUp = false;
  s.isBusy = false;
  s.isStarted = true;
  s.hasNews = true;
}

function startSupply(s: Sequencer, supply: number): void {
  s.run[supply] = false;
  s.isUp[supply] = false;
  s.isSupplyLocked[supply] = false;
  s.startTimer[supply] = IDLE;
  s.lossTimer[supply] = IDLE;
  s.coolTimer[supply] = IDLE;
}

function countDown(s: Sequencer, elapsed: number): void {
  for (let cause = 0; cause < s.site.causeCount; cause++) {
    s.causeTimer[cause] = countedDown(s.causeTimer[cause], elapsed);
  }
  for (let edge = 0; edge < s.site.switchCount; edge++) {
    s.moveTimer[edge] = countedDown(s.moveTimer[edge], elapsed);
  }
  for (let supply = 0; supply < s.site.supplyCount; supply++) {
    s.startTimer[supply] = countedDown(s.startTimer[supply], elapsed);
    s.lossTimer[supply] = countedDown(s.lossTimer[supply], elapsed);
    s.coolTimer[supply] = countedDown(s.coolTimer[supply], elapsed);
  }
  s.deadTimer = countedDown(s.deadTimer, elapsed);
  s.pickupTimer = countedDown(s.pickupTimer, elapsed);
  s.turnTimer = countedDown(s.turnTimer, elapsed);
  s.due = countedDown(s.due, elapsed);
  if (s.due === 0) s.hasNews = true;
}

function haveInputsChanged(s: Sequencer): boolean {
  for (let cause = 0; cause < s.site.causeCount; cause++) {
    if (s.raised[cause] !== s.wasRaised[cause]) return true;
  }
  for (let edge = 0; edge < s.site.switchCount; edge++) {
    if (s.position[edge] !== s.wasClosed[edge]) return true;
  }
  for (let supply = 0; supply < s.site.supplyCount; supply++) {
    if (s.ready[supply] !== s.wasReady[supply]) return true;
  }
  return s.reset !== s.wasReset || s.manual !== s.wasManual;
}

function rememberInputs(s: Sequencer): void {
  for (let cause = 0; cause < s.site.causeCount; cause++) s.wasRaised[cause] = s.raised[cause];
  for (let edge = 0; edge < s.site.switchCount; edge++) s.wasClosed[edge] = s.position[edge];
  for (let supply = 0; supply < s.site.supplyCount; supply++) s.wasReady[supply] = s.ready[supply];
  s.wasReset = s.reset;
  s.wasManual = s.manual;
}

/** Sets `alarm`, and notes what is still to come. */
function sumUp(s: Sequencer): void {
  s.hasNews = false;
  s.alarm = false;
  s.isBusy = s.deadTimer > 0 || s.pickupTimer > 0 || isAnyMoving(s);
  s.due = IDLE;
  for (let cause = 0; cause < s.site.causeCount; cause++) expectTimer(s, s.causeTimer[cause]);
  for (let edge = 0; edge < s.site.switchCount; edge++) {
    if (s.isSwitchLocked[edge]) s.alarm = true;
    expectTimer(s, s.moveTimer[edge]);
  }
  for (let supply = 0; supply < s.site.supplyCount; supply++) {
    if (s.isSupplyLocked[supply]) s.alarm = true;
    if (s.startTimer[supply] > 0) s.isBusy = true;
    expectTimer(s, s.startTimer[supply]);
    expectTimer(s, s.lossTimer[supply]);
    expectTimer(s, s.coolTimer[supply]);
  }
  expectTimer(s, s.deadTimer);
  expectTimer(s, s.pickupTimer);
  expectTimer(s, s.turnTimer);
}
