import { obtain } from '../../base/collections';
import type { Formula } from '../../logic/ltl/formula';
import { alwaysBody, eventuallyBody, type NormalForms } from '../../logic/ltl/normal-forms';
import type { Specification } from '../../specification/specification';
import type { Letter, Spend } from './refutation';

const WORK_PER_PART = 40;

/**
 * `always` is G p, `lasting` is FG p, `recurring` is GF p, and a number is p in that step. Here p
 * speaks of a step and perhaps the next.
 */
export interface Demand {
  readonly timing: 'always' | 'lasting' | 'recurring' | number;
  readonly condition: Formula;
}

/** What the rules ask of a controller while the environment keeps to some letters. */
export class Demands {
  /** The letters, each with a value for every input. */
  readonly valuations: readonly ReadonlyMap<string, boolean>[];
  /** The inputs on which all letters agree. */
  private readonly constants: ReadonlyMap<string, boolean>;
  private readonly signals: readonly string[];
  private readonly restricted = new Map<Formula, Formula>();
  private readonly demands = new Map<Formula, Demand[]>();
  private readonly short = new Map<Formula, boolean>();

  /** There is at least one letter. */
  constructor(
    { inputs, outputs }: Specification,
    private readonly forms: NormalForms,
    letters: readonly Letter[],
    private readonly spend: Spend,
  ) {
    spend(inputs.length * letters.length);
    this.signals = [...inputs, ...outputs];
    this.valuations = letters.map((on) => new Map(inputs.map((i) => [i, on.includes(i)])));
    const [first, ...others] = this.valuations;
    this.constants = new Map(
      [...first].filter(([input, value]) => others.every((other) => other.get(input) === value)),
    );
  }

  /** Whether the constant inputs alone are seen to make the formula hold. */
  ensures(formula: Formula): boolean {
    return this.restrict(this.forms.normalize(formula)).op === 'true';
  }

  /** They follow from the formulas. Parts of any other shape are left out, which only asks less. */
  of(formulas: readonly Formula[]): Demand[] {
    return formulas.flatMap((formula) =>
      obtain(this.demands, formula, () =>
        this.forms
          .conjuncts(this.restrict(this.forms.normalize(formula)))
          .flatMap((part) => this.demandOf(part) ?? this.monitorOf(part)),
      ),
    );
  }

  private demandOf(part: Formula): Demand | undefined {
    const shapes = [
      ['always', alwaysBody(part)],
      ['lasting', alwaysBody(eventuallyBody(part))],
      ['recurring', eventuallyBody(alwaysBody(part))],
    ] as const;
    for (const [timing, condition] of shapes) {
      if (condition && this.spansTwoStepsAtMost(condition)) return { timing, condition };
    }
    if (part.op === 'false') return { timing: 'always', condition: part };
    let [step, condition] = [0, part];
    for (; condition.op === 'next'; step++) condition = condition.operands[0];
    return this.spansTwoStepsAtMost(condition) ? { timing: step, condition } : undefined;
  }

  /**
   * For a U b or a R b on single steps, as a key makes. An extra output says that it is still due.
   * That follows from the past, so any controller that keeps the rule could set it as well.
   */
  private monitorOf({ op, operands, id }: Formula): Demand[] {
    const isWaiting = op === 'until' || op === 'release';
    if (!isWaiting || !operands.every(({ isPropositional }) => isPropositional)) return [];
    const { forms } = this;
    const [left, right] = operands;
    let name = `due ${id}`;
    while (this.signals.includes(name)) name += "'";
    const due = forms.pool.signal(name);
    const ifDue = (timing: Demand['timing'], ...options: Formula[]): Demand => ({
      timing,
      condition: forms.or([forms.negate(due), ...options]),
    });
    const rest =
      op === 'until'
        ? [
            ifDue('always', left, right),
            ifDue('always', right, forms.next(due)),
            ifDue('recurring', right),
          ]
        : [ifDue('always', right), ifDue('always', left, forms.next(due))];
    return [{ timing: 0, condition: due }, ...rest];
  }

  private spansTwoStepsAtMost(formula: Formula): boolean {
    const { op, operands, isPropositional } = formula;
    if (op === 'next') return operands[0].isPropositional;
    if (isPropositional || (op !== 'and' && op !== 'or')) return isPropositional;
    return obtain(this.short, formula, () => operands.every((f) => this.spansTwoStepsAtMost(f)));
  }

  /** Fills the constant inputs of every step into a normal form. */
  private restrict(formula: Formula): Formula {
    return obtain(this.restricted, formula, () => {
      const { forms } = this;
      const { op } = formula;
      this.spend(WORK_PER_PART);
      const parts = formula.operands.map((operand) => this.restrict(operand));
      if (op === 'and' || op === 'or') return forms.junction(op, parts);
      if (op === 'until' || op === 'release') return forms.temporal(op, parts[0], parts[1]);
      if (op === 'next') return forms.next(parts[0]);
      if (op === 'not') return forms.negate(parts[0]);
      return forms.restrict(formula, (signal) => this.constants.get(signal));
    });
  }
}
