import { sum } from '../../../base/collections';
import { InternalError } from '../../../base/errors';
import type { Signals } from '../../../controller/simulation/simulator';
import { compares } from '../../../logic/ltl/linear';
import type { Expression, NetworkFallback, Statement } from './program';

/** The outputs that a fallback sets. So the simulator runs the very program that is exported. */
export function runFallback(fallback: NetworkFallback, inputs: Signals): Signals {
  const run = new Run(fallback, inputs);
  run.execute(fallback.body);
  return run.outputs;
}

class Run {
  readonly outputs = new Set<string>();
  private readonly flags = new Set<string>();
  private readonly spares: Map<string, number>;

  constructor(
    { limits }: NetworkFallback,
    private readonly inputs: Signals,
  ) {
    this.spares = new Map(
      limits.map(({ id, fault, capacity }) => [id, fault && inputs.has(fault) ? 0 : capacity]),
    );
  }

  execute(statements: readonly Statement[]): void {
    const { outputs, flags, spares } = this;
    for (const statement of statements) {
      if (statement.kind === 'set') outputs[statement.value ? 'add' : 'delete'](statement.output);
      else if (statement.kind === 'mark') flags[statement.value ? 'add' : 'delete'](statement.flag);
      else if (statement.kind === 'spend')
        spares.set(statement.limit, spares.get(statement.limit)! - statement.amount);
      else if (statement.kind === 'choose')
        this.execute(statement.branches.find(({ when }) => !when || this.holds(when))?.body ?? []);
    }
  }

  private holds(condition: Expression): boolean {
    switch (condition.kind) {
      case 'constant':
        return condition.value;
      case 'input':
        return this.inputs.has(condition.name);
      case 'output':
        return this.outputs.has(condition.name);
      case 'flag':
        return this.flags.has(condition.name);
      case 'not':
        return !this.holds(condition.operand);
      case 'and':
        return condition.operands.every((operand) => this.holds(operand));
      case 'or':
        return condition.operands.some((operand) => this.holds(operand));
      case 'spare':
        return this.spares.get(condition.limit)! >= condition.least;
      case 'sum': {
        const met = condition.terms.filter(({ literal }) => this.holds(literal));
        return compares(
          sum(met.map(({ weight }) => weight)),
          condition.comparison,
          condition.bound,
        );
      }
      case 'part':
      case 'state':
        throw new InternalError(`A fallback reads a ${condition.kind}.`);
    }
  }
}
