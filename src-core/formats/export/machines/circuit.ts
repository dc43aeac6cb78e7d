import { sum } from '../../../base/collections';
import {
  bitsFor,
  type AssumptionTest,
  type Expression,
  type NetworkFallback,
  type Statement,
  type Sum,
} from '../program/program';
import { constantWord, FALSE, negated, TRUE, type Gates, type Literal, type Word } from './gates';

/** Runs statements on all inputs at once, so that each variable becomes a piece of logic. */
export class Circuit {
  private readonly outputs = new Map<string, Literal>();
  private readonly flags = new Map<string, Literal>();
  private readonly spares = new Map<string, Word>();
  private readonly parts: Literal[] = [];
  /** The state in which the step begins. */
  private readonly present: Word;

  constructor(
    private readonly gates: Gates,
    private readonly inputs: ReadonlyMap<string, Literal>,
    public state: Word,
  ) {
    this.present = state;
  }

  output(name: string): Literal {
    return this.outputs.get(name) ?? FALSE;
  }

  test({ parts, condition }: AssumptionTest): Literal {
    for (const part of parts) this.parts.push(this.valueOf(part));
    return this.valueOf(condition);
  }

  fallBack({ limits, body }: NetworkFallback): void {
    for (const { id, fault, capacity } of limits) {
      const isHealthy = fault ? negated(this.inputs.get(fault)!) : TRUE;
      this.spares.set(
        id,
        this.gates.addIf(isHealthy, constantWord(0, bitsFor(capacity)), capacity),
      );
    }
    this.run(body, TRUE);
  }

  /** The statements have an effect only where `guard` is true. */
  run(statements: readonly Statement[], guard: Literal): void {
    for (const statement of statements) this.execute(statement, guard);
  }

  private execute(statement: Statement, guard: Literal): void {
    const { gates } = this;
    if (statement.kind === 'set') {
      const { output, value } = statement;
      this.outputs.set(output, gates.select(guard, value ? TRUE : FALSE, this.output(output)));
    } else if (statement.kind === 'mark') {
      const { flag, value } = statement;
      this.flags.set(
        flag,
        gates.select(guard, value ? TRUE : FALSE, this.flags.get(flag) ?? FALSE),
      );
    } else if (statement.kind === 'goto') {
      const next = constantWord(statement.state, this.state.length);
      this.state = this.state.map((bit, index) => gates.select(guard, next[index], bit));
    } else if (statement.kind === 'spend') {
      const { limit, amount } = statement;
      this.spares.set(limit, gates.addIf(guard, this.spares.get(limit)!, -amount));
    } else if (statement.kind === 'choose') {
      const conditions = statement.branches.map(({ when }) => (when ? this.valueOf(when) : TRUE));
      let isOpen = guard;
      statement.branches.forEach(({ body }, index) => {
        this.run(body, gates.and(isOpen, conditions[index]));
        isOpen = gates.and(isOpen, negated(conditions[index]));
      });
    }
  }

  private valueOf(condition: Expression): Literal {
    const { gates } = this;
    switch (condition.kind) {
      case 'constant':
        return condition.value ? TRUE : FALSE;
      case 'input':
        return this.inputs.get(condition.name)!;
      case 'output':
        return this.output(condition.name);
      case 'flag':
        return this.flags.get(condition.name) ?? FALSE;
      case 'part':
        return this.parts[condition.index];
      case 'state':
        return condition.comparison === '>='
          ? gates.isAtLeast(this.present, condition.bound)
          : negated(gates.isAtLeast(this.present, condition.bound + 1));
      case 'not':
        return negated(this.valueOf(condition.operand));
      case 'and':
        return gates.all(condition.operands.map((operand) => this.valueOf(operand)));
      case 'or':
        return negated(gates.all(condition.operands.map((part) => negated(this.valueOf(part)))));
      case 'spare':
        return gates.isAtLeast(this.spares.get(condition.limit)!, condition.least);
      case 'sum':
        return this.compare(condition);
    }
  }

  private compare({ terms, comparison, bound }: Sum): Literal {
    const { gates } = this;
    const total = terms.reduce(
      (word, { literal, weight }) => gates.addIf(this.valueOf(literal), word, weight),
      constantWord(0, bitsFor(sum(terms.map(({ weight }) => weight)))),
    );
    if (comparison === '=') return gates.equals(total, bound);
    if (comparison === '>=') return gates.isAtLeast(total, bound);
    return negated(gates.isAtLeast(total, bound + 1));
  }
}
