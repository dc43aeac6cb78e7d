import { unlessTooLarge } from '../../base/errors';
import { hasSums, signalsOf } from '../../logic/ltl/formula';
import type { Decider } from '../decider';
import { GameDecider } from '../game/game-decider';
import { RuleMonitors } from '../game/monitors';
import { EFFORTS, SymbolicDecider } from '../portfolio/symbolic-decider';
import type { Search } from '../search';
import { Requirements } from '../stepwise/requirements';
import { StepwiseDecider } from '../stepwise/stepwise-decider';
import { guaranteesOf, type SynthesisTask } from '../task';

/** The largest game to build: one that fills the memory budget, or one that takes a second or two. */
export const MOST_MOVES = { full: 2_500_000, reduced: 400_000 };

export type GameBudget = keyof typeof MOST_MOVES;

/** Without sums, a list of letters beats a diagram only while it is this short. */
const FEW = { signals: 10, moves: 20_000 };

/**
 * Lends out the best decider for the shape of the formulas, or none. Rules without memory are
 * decided step by step, and most others by a game over lists of letters. Both cope with sums over
 * thousands of outputs. The symbolic game takes any LTL and many inputs. If nothing exact fits,
 * leaving out some rules still gives a ceiling.
 */
export function withDecider<T>(
  search: Search,
  task: SynthesisTask,
  budget: GameBudget,
  work: (decider: Decider | undefined) => T,
): T {
  const { pause } = search;
  const { fairness, general } = task.assumptions;
  const requirements = new Requirements(task);
  const monitors = unlessTooLarge(() => new RuleMonitors(task));
  return search.withSat((sat) => {
    // It counts on inputs that last for ever, which these assumptions may rule out.
    const stepwise = (): Decider | undefined =>
      fairness.length + general.length > 0
        ? undefined
        : new StepwiseDecider(task, requirements, sat, pause);
    const game = (mostMoves = MOST_MOVES[budget]): Decider | undefined =>
      monitors && new GameDecider(task, mostMoves, pause);
    const symbolic = (): Decider => new SymbolicDecider(task, pause, EFFORTS[budget]);
    const listing = requirements.isComplete ? [stepwise, game] : [game, stepwise];

    const guarantees = guaranteesOf(task);
    const isListable = monitors?.isExact ?? false;
    if (isListable && hasSums(guarantees)) return work(firstThatFits([...listing, symbolic]));
    const signals = signalsOf([...guarantees, ...general]);
    const inputs = task.specification.inputs.filter((input) => signals.has(input));
    // Step by step, SAT finds the outputs, so only the inputs are listed.
    const quick = [
      ...(requirements.isComplete && inputs.length <= FEW.signals ? [stepwise] : []),
      ...(isListable && signals.size <= FEW.signals ? [() => game(FEW.moves)] : []),
    ];
    return work(firstThatFits([...quick, symbolic, ...listing]));
  });
}

function firstThatFits(attempts: readonly (() => Decider | undefined)[]): Decider | undefined {
  for (const attempt of attempts) {
    const decider = unlessTooLarge(attempt);
    if (decider) return decider;
  }
  return undefined;
}
