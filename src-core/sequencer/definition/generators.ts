import { IDLE, type Sequencer } from './memory';
import { mayBeClosed } from './opening';
import { NONE } from './site';
import { onDelay } from './timers';

/** Which supplies the plan uses, and which may be connected now. */
export function findSuppliesInUse(s: Sequencer): void {
  for (let supply = 0; supply < s.site.supplyCount; supply++) {
    s.isWanted[supply] = s.site.hasFixedLoad[supply] && !s.isOut[supply];
    s.isConnected[supply] = false;
  }
  for (let edge = 0; edge < s.site.switchCount; edge++) {
    noteUse(s, edge, s.site.tiedTo[s.site.edgeFrom[edge]]);
    noteUse(s, edge, s.site.tiedTo[s.site.edgeTo[edge]]);
  }
}

function noteUse(s: Sequencer, edge: number, supply: number): void {
  if (supply === NONE) return;
  if (s.plan[edge] && !s.isOut[supply]) s.isWanted[supply] = true;
  if (mayBeClosed(s, edge)) s.isConnected[supply] = true;
}

/** Needs the survey of the positions to start one. Under `manual` it starts and stops none. */
export function runGenerator(s: Sequencer, supply: number): void {
  const isWanted = s.isWanted[supply] && !s.manual;
  if (isWanted && !s.isUnsafe[supply]) s.run[supply] = true;
  // One that is found carrying load is kept running.
  if (s.isConnected[supply] && s.ready[supply]) s.run[supply] = true;
  const isStarting = isWanted && !s.ready[supply];
  s.startTimer[supply] = onDelay(s.startTimer[supply], isStarting, s.site.startTimeout[supply]);

  const isIdle = s.run[supply] && !isWanted && !s.isConnected[supply] && !s.manual;
  s.coolTimer[supply] = onDelay(s.coolTimer[supply], isIdle, s.site.coolDown[supply]);
  const hasFailed = s.isSupplyLocked[supply] && !s.ready[supply];
  if (isIdle && (s.coolTimer[supply] === 0 || hasFailed)) {
    s.run[supply] = false;
    s.coolTimer[supply] = IDLE;
  }
}
