import { InputError, InternalError, TooLarge } from '../../base/errors';
import { ModelChecker } from '../../controller/check/model-checker';
import { toController } from '../../controller/machine/machine';
import { swapped } from '../dual';
import type { GameFormulas } from '../symbolic/automaton';
import type { SymbolicGame } from '../symbolic/game';
import type { SynthesisTask } from '../task';
import { withOutputs } from './simplify';

/** A larger counter-strategy is not written out, and the game's verdict stands alone. */
const MOST_ROWS = 3_000;

/** Holds the environment's strategy for a simplified goal against the goal as it was. False if that is too much work. */
export function checkCounterStrategy(
  { specification }: SynthesisTask,
  { invariants, goal }: GameFormulas,
  game: SymbolicGame,
  fixed: ReadonlyMap<string, boolean>,
  pause: () => void,
): boolean {
  const { pool, inputs } = specification;
  const dual = swapped(specification, [], [pool.always(pool.and(invariants)), pool.not(goal)]);
  const alwaysOn = inputs.filter((input) => fixed.get(input));
  try {
    const environment = toController(withOutputs(game.machine(MOST_ROWS), alwaysOn), dual);
    if (!new ModelChecker(dual, pause, 'brief').grade(environment).failures) return true;
  } catch (error) {
    if (error instanceof TooLarge || error instanceof InputError) return false;
    throw error;
  }
  throw new InternalError('A counter-strategy failed its check');
}
