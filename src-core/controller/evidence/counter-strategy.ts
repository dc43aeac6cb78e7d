import { groupBy } from '../../base/collections';
import { InputError } from '../../base/errors';
import type { Formula } from '../../logic/ltl/formula';
import { objectiveOf } from '../../specification/objective';
import { unnamedRule, type Specification } from '../../specification/specification';
import { ModelChecker } from '../check/model-checker';
import type { Controller } from '../machine/controller';
import { sizeOf } from './positions';
import { WORK_PER_BDD_STEP, type Spend } from './refutation';

const WORK = { perPause: 200, perCheck: 20_000, perPart: 50 };

/**
 * Whether the environment keeps the assumptions and breaks one of the promises, whatever outputs it
 * is given. False also if the model checker finds that too intricate.
 */
export function defeats(
  { name, pool, inputs, outputs, assumed }: Specification,
  environment: Controller,
  promises: readonly Formula[],
  spend: Spend,
): boolean {
  if (!movesFirst(environment)) return false;
  const duties = [...assumed.map(({ formula }) => formula), pool.not(pool.and(promises))];
  const dual: Specification = {
    name,
    pool,
    inputs: outputs,
    outputs: inputs,
    assumed: [],
    hard: duties.map((duty) => unnamedRule('hard', duty)),
    soft: [],
    objective: objectiveOf({}, []),
    capacities: new Map(),
    wishes: [],
  };
  spend(WORK.perCheck + WORK.perPart * sizeOf(pool.and(duties)));
  try {
    // Only the pauses that come from its diagrams say how many steps they took.
    const pause = (steps = 0): void => spend(WORK.perPause + WORK_PER_BDD_STEP * steps);
    const checker = new ModelChecker(dual, pause, 'sets');
    return !checker.grade(environment).failures;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** A controller sees the inputs of a step before it answers, so they cannot depend on the answer. */
function movesFirst({ circuit, transitions }: Controller): boolean {
  const byState = [...groupBy(transitions, ({ from }) => from).values()];
  const kindsOfMove = (own: typeof transitions): number =>
    new Set(own.map(({ set }) => JSON.stringify(set.toSorted()))).size;
  return !circuit && byState.every((own) => kindsOfMove(own) === 1);
}
