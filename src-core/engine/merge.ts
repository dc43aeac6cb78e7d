import { compareLexicographically } from '../base/collections';
import { InternalError } from '../base/errors';
import type { Result } from './result';

/** The main search's proofs, with the better of its controller and the anytime search's. */
export function mergeResults(main: Result, anytime: Result): Result {
  const { value, levels, smallest, waits, controller } = anytime;
  if (!value || (main.value && compareLexicographically(value, main.value) <= 0)) return main;
  const excess = main.ceiling ? compareLexicographically(value, main.ceiling) : 1;
  if (main.optimal !== 'unproven' || excess > 0) {
    throw new InternalError('A controller does what was proven impossible');
  }
  const optimal = excess === 0 ? 'all-sizes' : anytime.optimal;
  const found = { value, smallest, levels, ...(waits && { waits }), controller };
  return { ...main, status: 'realizable', optimal, ...found };
}
