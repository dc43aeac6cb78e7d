// Timers count down and stop at 0. No clock is kept, so none can wrap around.
import { IDLE, type Plant, type Sequencer } from './memory';

/** An on-delay: it starts when the condition turns true, and is idle while that is false. */
export function onDelay(timer: number, condition: boolean, delay: number): number {
  if (!condition) return IDLE;
  if (timer === IDLE) return delay;
  return timer;
}

export function countedDown(timer: number, elapsed: number): number {
  if (timer <= 0) return timer;
  if (timer <= elapsed) return 0;
  return timer - elapsed;
}

/** Brings `due` forward to when the timer runs out. */
export function expectTimer(s: Sequencer | Plant, timer: number): void {
  if (timer > 0 && (s.due === IDLE || timer < s.due)) s.due = timer;
}
