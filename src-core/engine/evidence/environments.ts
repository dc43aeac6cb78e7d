// Candidates for the environment's side of a refutation. Nothing here has to be believed.
import { unlessTooLarge } from '../../base/errors';
import type { Claim, Spend } from '../../controller/evidence/refutation';
import type { Controller } from '../../controller/machine/controller';
import { minimize, toController } from '../../controller/machine/machine';
import { signalsOf } from '../../logic/ltl/formula';
import { NormalForms } from '../../logic/ltl/normal-forms';
import { satisfyingSets } from '../../logic/ltl/valuations';
import { splitAssumptions } from '../../specification/assumptions';
import { allRules, type Specification } from '../../specification/specification';
import { choiceOf } from '../decider';
import { swapped } from '../dual';
import { goalOf } from '../portfolio/goal';
import { simplified, withOutputs } from '../portfolio/simplify';
import { ENVIRONMENT } from '../symbolic/arena';
import { SymbolicGame } from '../symbolic/game';
import { prepare } from '../task';

const MOST_INPUT_SETS = 256;
const MOST_ROWS = 3_000;
const WORK_PER_GAME_STEP = 10;

/** Inputs that might be held for ever. Faults and occupied rooms hinder, so the largest come first. */
export function inputsToHold(specification: Specification): string[][] {
  const { invariants } = splitAssumptions(specification, new NormalForms(specification.pool));
  const mentioned = signalsOf(allRules(specification).map(({ formula }) => formula));
  const inputs = specification.inputs.filter((input) => mentioned.has(input));
  const sets = unlessTooLarge(() => satisfyingSets(invariants, inputs, MOST_INPUT_SETS));
  return (sets ?? [inputs, ...inputs.map((input) => [input]), []]).sort(
    (one, other) => other.length - one.length,
  );
}

export function holdingEnvironment(
  { inputs, outputs }: Specification,
  held: readonly string[],
): Controller {
  const transitions = [{ from: 0, when: {}, set: [...held], to: 0 }];
  return { inputs: [...outputs], outputs: [...inputs], states: 1, initial: 0, transitions };
}

/** The environment's strategy in the symbolic game, if it wins that. */
export function winningEnvironment(
  specification: Specification,
  claims: readonly Claim[],
  spend: Spend,
): Controller | undefined {
  const pause = (steps: number): void => spend(WORK_PER_GAME_STEP * steps);
  const task = prepare(specification);
  const { forms, assumptions } = task;
  // As general assumptions, these must still be kept once a safe rule is broken.
  const fairness = assumptions.fairness.map((condition) =>
    forms.normalize(forms.pool.always(forms.pool.eventually(condition))),
  );
  const strict = { ...assumptions, fairness: [], general: [...assumptions.general, ...fairness] };
  const goal = goalOf({ ...task, assumptions: strict }, choiceOf(claims, task));
  const { formulas, fixed } = simplified(goal, pause);
  const game = new SymbolicGame(formulas, pause);
  if (game.winner !== ENVIRONMENT) return undefined;
  const alwaysOn = specification.inputs.filter((input) => fixed.get(input));
  const machine = minimize(withOutputs(game.machine(MOST_ROWS), alwaysOn));
  return toController(machine, swapped(specification, [], []));
}
