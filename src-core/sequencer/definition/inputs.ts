// From the inputs to what the sequencer takes as known: lockouts, and the faults that count.
import { IDLE, type Sequencer } from './memory';
import { NONE } from './site';
import { onDelay } from './timers';

export function clearLockouts(s: Sequencer): void {
  for (let edge = 0; edge < s.site.switchCount; edge++) {
    if (s.isSwitchLocked[edge]) s.command[edge] = s.position[edge];
    s.isSwitchLocked[edge] = false;
  }
  for (let supply = 0; supply < s.site.supplyCount; supply++) s.isSupplyLocked[supply] = false;
}

export function watchSwitch(s: Sequencer, edge: number): void {
  if (s.manual || s.wasManual) s.command[edge] = s.position[edge];
  if (s.position[edge] !== s.wasClosed[edge]) {
    if (!s.position[edge]) s.deadTimer = s.site.deadTime;
    const isAstray = s.position[edge] !== s.command[edge] && !s.isSwitchLocked[edge];
    s.moveTimer[edge] = onDelay(IDLE, isAstray, s.site.switchTimeout);
  }
  if (s.moveTimer[edge] === 0) {
    s.moveTimer[edge] = IDLE;
    if (s.position[edge] !== s.command[edge]) {
      s.isSwitchLocked[edge] = true;
      // Its command is taken back only now, so it gets a dead time in which to show a late closing.
      if (s.command[edge]) s.deadTimer = s.site.deadTime;
    }
  }
  if (s.isSwitchLocked[edge] && !s.manual) s.command[edge] = false;
}

export function watchSupply(s: Sequencer, supply: number): void {
  const isReady = s.ready[supply] || !s.site.isStandby[supply];
  s.lossTimer[supply] = onDelay(s.lossTimer[supply], s.isUp[supply] && !isReady, s.site.failDelay);
  if (isReady || s.lossTimer[supply] === 0) {
    s.isUp[supply] = isReady;
    s.lossTimer[supply] = IDLE;
  }
  if (s.startTimer[supply] === 0 && !isReady && !s.manual) s.isSupplyLocked[supply] = true;
}

export function watchCause(s: Sequencer, cause: number): void {
  if (!s.raised[cause]) s.isGivenUp[cause] = false;
  const isRaised = s.raised[cause] && !s.isGivenUp[cause];
  const differs = isRaised !== s.counts[cause];
  s.causeTimer[cause] = onDelay(s.causeTimer[cause], differs, delayOf(s, cause));
  if (s.causeTimer[cause] === 0) {
    s.counts[cause] = isRaised;
    s.causeTimer[cause] = IDLE;
  }
}

function delayOf(s: Sequencer, cause: number): number {
  if (s.counts[cause]) return s.site.returnDelay;
  const node = s.site.causeNode[cause];
  if (node !== NONE && node < s.site.supplyCount) return s.site.failDelay;
  return 0;
}
