import { obtain } from '../../base/collections';
import { InternalError } from '../../base/errors';
import type { Formula } from '../../logic/ltl/formula';
import type { NormalForms } from '../../logic/ltl/normal-forms';

/**
 * One-bit memories, which start false. Formulas read them as signals whose names no user can write.
 * Some hold earlier values of the real signals.
 */
export class Latches {
  /** For each latch, its value in the next step, as a formula on this one. */
  readonly updates = new Map<string, Formula>();
  /** For each signal, the latches that hold its values of one step ago, two steps ago and so on. */
  readonly histories = new Map<string, string[]>();
  private readonly depths = new Map<Formula, number>();
  private readonly delayed: Map<Formula, Formula>[] = [];
  private readonly ages: Formula[];

  constructor(private readonly forms: NormalForms) {
    this.ages = [forms.pool.true];
  }

  /**
   * New latches, whose updates may read them. Their `purpose` names them and must settle their
   * updates, so that an order of variables carries over to other goals with the same parts.
   */
  add(
    count: number,
    updatesOf: (latches: readonly Formula[]) => readonly Formula[],
    purpose: string = `${this.updates.size}`,
  ): Formula[] {
    const names = Array.from({ length: count }, (_, bit) => `"${purpose} ${bit}`);
    for (const name of names) this.updates.set(name, this.forms.pool.false);
    const latches = names.map((name) => this.forms.pool.signal(name));
    updatesOf(latches).forEach((update, index) => this.updates.set(names[index], update));
    return latches;
  }

  /** Whether the condition has held in this step or an earlier one. */
  once(condition: Formula): Formula {
    const { forms } = this;
    const update = ([latch]: readonly Formula[]): Formula[] => [forms.or([latch, condition])];
    return update(this.add(1, update, `once ${condition.id}`))[0];
  }

  /** Whether at least this many steps came before the present one. */
  hasAge(steps: number): Formula {
    const { ages } = this;
    while (ages.length <= steps)
      ages.push(...this.add(1, () => [ages[ages.length - 1]], `age ${ages.length}`));
    return ages[steps];
  }

  /** How many steps ahead a bounded formula looks: one that has no temporal operator but X. */
  depthOf(bounded: Formula): number {
    if (bounded.isPropositional) return 0;
    return obtain(this.depths, bounded, () =>
      bounded.operands.reduce(
        (most, operand) => Math.max(most, Number(bounded.op === 'next') + this.depthOf(operand)),
        0,
      ),
    );
  }

  /** Whether a bounded normal form held so many steps ago, which must cover its depth. */
  ago(bounded: Formula, steps: number): Formula {
    if (steps < 0) throw new InternalError('A monitor would have to see the future');
    if (steps === 0 && bounded.isPropositional) return bounded;
    this.delayed[steps] ??= new Map();
    return obtain(this.delayed[steps], bounded, () => this.delay(bounded, steps));
  }

  private delay(formula: Formula, steps: number): Formula {
    const { forms } = this;
    const { pool } = forms;
    const { op, operands } = formula;
    switch (op) {
      case 'signal':
        return pool.signal(this.earlier(formula.name, steps));
      case 'linear': {
        const { constraint } = formula;
        const terms = constraint.terms.map((t) => ({
          ...t,
          signal: this.earlier(t.signal, steps),
        }));
        return pool.linear({ ...constraint, terms });
      }
      case 'next':
        return this.ago(operands[0], steps - 1);
      case 'not':
        return pool.not(this.ago(operands[0], steps));
      case 'and':
      case 'or':
        return forms.junction(
          op,
          operands.map((operand) => this.ago(operand, steps)),
        );
      default:
        return formula;
    }
  }

  private earlier(signal: string, steps: number): string {
    const history = obtain(this.histories, signal, () => []);
    while (history.length < steps) {
      const name = `"past ${history.length} ${signal}`;
      this.updates.set(name, this.forms.pool.signal(history.at(-1) ?? signal));
      history.push(name);
    }
    return history[steps - 1];
  }
}
