// Vacuity of the assumptions. The method is our own: a subset construction on their automaton, in
// product with the controller.
import { Numbering, obtain, unique } from '../../base/collections';
import { TooLarge, unlessTooLarge } from '../../base/errors';
import { explore, simplify, type Automaton } from '../../logic/automata/automaton';
import { Translator } from '../../logic/automata/translator';
import { signalsOf } from '../../logic/ltl/formula';
import { NormalForms } from '../../logic/ltl/normal-forms';
import { truthOf, type Lookup } from '../../logic/ltl/truth';
import { isSatisfiable, satisfyingValuations } from '../../logic/ltl/valuations';
import { splitAssumptions, type Assumptions } from '../../specification/assumptions';
import { withPlainAssumptions } from '../../specification/derived';
import type { Specification } from '../../specification/specification';
import { withTable } from '../machine/circuit-table';
import type { Controller } from '../machine/controller';
import { ModelChecker } from './model-checker';

/** In branches of the tableau. */
const EFFORT = 20_000;
const MOST_VALUATIONS = 4096;
const MOST_ROWS = 30_000;
const MOST_PRODUCT_STATES = 100_000;

/**
 * `impossible`: no run at all keeps the assumptions. `defeated`: no run of this controller does.
 * `defeatable`: after some inputs the controller leaves the environment no way to keep them.
 */
export type VacuityWarning = 'impossible' | 'defeated' | 'defeatable';

/** How a verified controller owes its guarantees to assumptions that fail, if it does. */
export function vacuityOf(
  given: Specification,
  controller: Controller,
  pause: () => void,
): VacuityWarning | undefined {
  const specification = withPlainAssumptions(given);
  const { pool, assumed, outputs } = specification;
  const forms = new NormalForms(pool);
  const assumptions = splitAssumptions(specification, forms);
  const [rule] = assumed;
  const hasNoRun = rule && !new ModelChecker(specification, pause).hasRun(controller, rule);
  if (hasNoRun && !canHold(forms, assumptions)) return 'impossible';
  const mentioned = signalsOf(assumptions.general);
  const mentionsOutputs = outputs.some((output) => mentioned.has(output));
  if (!mentionsOutputs) return hasNoRun ? 'impossible' : undefined;
  if (!reliesOnOutputAssumptions(specification, controller, pause)) return undefined;
  if (hasNoRun) return 'defeated';
  const search = (): boolean => {
    const table = withTable(controller, specification, pause, MOST_ROWS);
    return new AssumptionProduct(specification, forms, assumptions, table).reachesDefeat(pause);
  };
  return unlessTooLarge(search) ? 'defeatable' : undefined;
}

/** Whether the controller would do worse without the assumptions that mention its outputs. */
function reliesOnOutputAssumptions(
  specification: Specification,
  controller: Controller,
  pause: () => void,
): boolean {
  const { assumed, outputs } = specification;
  const onInputs = assumed.filter(
    ({ formula }) => !outputs.some((output) => signalsOf([formula]).has(output)),
  );
  const [levels, levelsWithout] = [assumed, onInputs].map(
    (rules) =>
      new ModelChecker({ ...specification, assumed: rules }, pause).grade(controller).choice,
  );
  return !levelsWithout || String(levelsWithout) !== String(levels);
}

function canHold(forms: NormalForms, { invariants, fairness, general }: Assumptions): boolean {
  const lasting = forms.and([...general, forms.always(forms.and(invariants))]);
  return (
    fairness.every((condition) => isSatisfiable([condition, ...invariants])) &&
    !unlessTooLarge(() => new Translator(forms, EFFORT).isValid(forms.negate(lasting), fairness))
  );
}

interface Step {
  readonly inputs: Lookup;
  readonly letter: Lookup;
  readonly to: number;
}

/** A state of the controller, and the states in which the assumptions' automaton may be. */
interface ProductState {
  readonly state: number;
  readonly subset: readonly number[];
}

/** Follows the controller and the assumptions with memory together, through all allowed inputs. */
class AssumptionProduct {
  /** Its rejecting runs are the ways to keep the assumptions. */
  private readonly automaton: Automaton;
  private readonly steps = new Map<number, Step[]>();
  private readonly verdicts = new Map<string, boolean>();

  constructor(
    private readonly specification: Specification,
    private readonly forms: NormalForms,
    private readonly assumptions: Assumptions,
    private readonly controller: Controller,
  ) {
    this.automaton = new Translator(forms, EFFORT).translate(
      forms.negate(forms.and(assumptions.general)),
    );
  }

  /** Whether some inputs lead to where the assumptions could still hold, but for this controller. */
  reachesDefeat(pause: () => void): boolean {
    const reached = new Numbering<ProductState>(({ state, subset }) => `${state} ${subset}`);
    reached.numberOf({ state: this.controller.initial, subset: [0] });
    for (const { state, subset } of reached.items) {
      pause();
      if (reached.items.length > MOST_PRODUCT_STATES) throw new TooLarge('too many states');
      if (!subset.some((member) => this.canBeKept(state, member))) return true;
      const edges = subset.flatMap((member) => this.automaton[member]);
      for (const { inputs, letter, to } of this.stepsFrom(state)) {
        const taken = edges.filter(({ label }) => truthOf(label, letter));
        const next = unique(taken.map((edge) => edge.to)).sort((a, b) => a - b);
        if (next.length > 0) reached.numberOf({ state: to, subset: next });
        else if (edges.some(({ label }) => isSatisfiable([this.forms.restrict(label, inputs)])))
          return true;
      }
    }
    return false;
  }

  private canBeKept(state: number, member: number): boolean {
    return obtain(this.verdicts, `${state} ${member}`, () => {
      const product = explore([state, member], String, ([from, at]) =>
        this.stepsFrom(from).flatMap(({ letter, to }) =>
          this.automaton[at]
            .filter(({ label }) => truthOf(label, letter))
            .map((edge) => ({ ...edge, label: this.forms.pool.true, to: [to, edge.to] })),
        ),
      );
      return simplify(product, this.forms)[0].length > 0;
    });
  }

  private stepsFrom(state: number): Step[] {
    return obtain(this.steps, state, () => {
      const transitions = this.controller.transitions.filter(({ from }) => from === state);
      const read = new Set([
        ...signalsOf(this.assumptions.general),
        ...transitions.flatMap(({ when }) => Object.keys(when)),
      ]);
      const inputs = this.specification.inputs.filter((input) => read.has(input));
      return satisfyingValuations(this.assumptions.invariants, inputs, MOST_VALUATIONS).map(
        (values) => {
          const { set, to } = transitions.find(({ when }) =>
            Object.entries(when).every(([input, value]) => values.get(input) === value),
          )!;
          return {
            inputs: (s) => values.get(s),
            letter: (s) => values.get(s) ?? set.includes(s),
            to,
          };
        },
      );
    });
  }
}
