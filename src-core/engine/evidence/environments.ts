// Candidates for the environment's side of a refutation. Nothing here has to be believed.
import { unlessTooLarge } from '../../base/errors';
import type { Claim, Spend } from '../../controller/evidence/refutation';
import type { Controller } from '../../controller/machine/controller';
import { toController } from '../../controller/machine/machine';
import { signalsOf } from '../../logic/ltl/formula';
import { NormalForms } from '../../logic/ltl/normal-forms';
import { satisfyingSets } from '../../logic/ltl/valuations';
import { splitAssumptions } from '../../specification/assumptions';
import { allRules, type Specification } from '../../specification/specification';
import { encode } from '../bounded/encoding';
import { dualSpecification } from '../dual';
import type { Search } from '../search';
import { prepare } from '../task';

const MOST_INPUT_SETS = 256;
const SAT_EFFORT = { translation: 1_500, literals: 60_000, conflicts: 500 };
const WORK = { perQuery: 100_000, perLiteral: 10 };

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

/** By bounded synthesis with the players swapped. `scale` multiplies its limits. */
export function synthesizedEnvironment(
  search: Search,
  claims: readonly Claim[],
  { states, scale }: { states: number; scale: number },
  spend: Spend,
): Controller | undefined {
  spend(scale * WORK.perQuery);
  const dual = dualSpecification(prepare(search.specification), claims);
  const environment = search.withSat(
    (sat) => {
      const task = prepare(dual, scale * SAT_EFFORT.translation);
      const { template } = encode(sat, task, states, { isMoore: true });
      spend(WORK.perLiteral * sat.size);
      const { model } = sat.solve([], scale * SAT_EFFORT.conflicts);
      return model && toController(template.decode(model), dual);
    },
    { light: true, mostLiterals: scale * SAT_EFFORT.literals },
  );
  return environment && answeringEverything(environment);
}

/** Outputs that break a hard rule at once have no transition, and are taken for ones that do. */
function answeringEverything(environment: Controller): Controller {
  const lastOfState = new Map(environment.transitions.map((row) => [row.from, row]));
  const transitions = environment.transitions.map((row) =>
    lastOfState.get(row.from) === row ? { ...row, when: {} } : row,
  );
  return { ...environment, transitions };
}
