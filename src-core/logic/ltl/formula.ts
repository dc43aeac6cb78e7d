import { obtain } from '../../base/collections';
import { compares, type LinearConstraint } from './linear';

export type UnaryOperator = 'not' | 'next' | 'eventually' | 'always';
export type BinaryOperator = 'xor' | 'implies' | 'iff' | 'until' | 'release' | 'weakUntil';
export type Junction = 'and' | 'or';

type Shape =
  | { readonly op: 'true' | 'false' | UnaryOperator | BinaryOperator | Junction }
  | { readonly op: 'signal'; readonly name: string }
  | { readonly op: 'linear'; readonly constraint: LinearConstraint };

interface SyntacticClass {
  /** Speaks of one step only. */
  readonly isPropositional: boolean;
  /** Its negation normal form has no U and no F: every violation shows in a finite prefix. */
  readonly isSafe: boolean;
  /** Its negation is safe. */
  readonly isCoSafe: boolean;
}

/** Formulas of one pool are equal exactly when they are the same object. */
export type Formula = Shape &
  SyntacticClass & { readonly id: number; readonly operands: readonly Formula[] };

export type Operator = Formula['op'];

/** Interns formulas as they are written. Rewriting is the job of `NormalForms`. */
export class FormulaPool {
  private readonly interned = new Map<string, Formula>();
  readonly true: Formula = this.intern('true', { op: 'true' }, []);
  readonly false: Formula = this.intern('false', { op: 'false' }, []);

  constant(value: boolean): Formula {
    return value ? this.true : this.false;
  }

  signal(name: string): Formula {
    return this.intern(`"${name}`, { op: 'signal', name }, []);
  }

  linear(constraint: LinearConstraint): Formula {
    const { terms, comparison, bound } = constraint;
    if (terms.length === 0) return this.constant(compares(0, comparison, bound));
    const termKeys = terms.map(({ signal, weight }) => `${weight}"${signal}"`);
    return this.intern(comparison + bound + ':' + termKeys, { op: 'linear', constraint }, []);
  }

  unary(op: UnaryOperator, operand: Formula): Formula {
    return this.compound(op, [operand]);
  }

  binary(op: BinaryOperator, left: Formula, right: Formula): Formula {
    return this.compound(op, [left, right]);
  }

  junction(op: Junction, operands: readonly Formula[]): Formula {
    if (operands.length === 0) return this.constant(op === 'and');
    return operands.length === 1 ? operands[0] : this.compound(op, operands);
  }

  and(operands: readonly Formula[]): Formula {
    return this.junction('and', operands);
  }

  or(operands: readonly Formula[]): Formula {
    return this.junction('or', operands);
  }

  not(operand: Formula): Formula {
    return this.unary('not', operand);
  }

  next(operand: Formula): Formula {
    return this.unary('next', operand);
  }

  eventually(operand: Formula): Formula {
    return this.unary('eventually', operand);
  }

  always(operand: Formula): Formula {
    return this.unary('always', operand);
  }

  implies(premise: Formula, conclusion: Formula): Formula {
    return this.binary('implies', premise, conclusion);
  }

  /** The same operator on as many other operands. */
  withOperands(formula: Formula, operands: readonly Formula[]): Formula {
    if (operands.every((operand, index) => operand === formula.operands[index])) return formula;
    return this.compound(formula.op as UnaryOperator | BinaryOperator | Junction, operands);
  }

  private compound(
    op: UnaryOperator | BinaryOperator | Junction,
    operands: readonly Formula[],
  ): Formula {
    return this.intern(op + operands.map(({ id }) => id).join(), { op }, operands);
  }

  private intern(key: string, shape: Shape, operands: readonly Formula[]): Formula {
    return obtain(this.interned, key, () => ({
      id: this.interned.size,
      operands,
      ...classify(shape.op, operands),
      ...shape,
    }));
  }
}

function classify(op: Operator, operands: readonly Formula[]): SyntacticClass {
  const isPropositional = operands.every((operand) => operand.isPropositional);
  const isSafe = operands.every((operand) => operand.isSafe);
  const isCoSafe = operands.every((operand) => operand.isCoSafe);
  switch (op) {
    case 'not':
      return { isPropositional, isSafe: isCoSafe, isCoSafe: isSafe };
    case 'implies':
      return {
        isPropositional,
        isSafe: operands[0].isCoSafe && operands[1].isSafe,
        isCoSafe: operands[0].isSafe && operands[1].isCoSafe,
      };
    case 'xor':
    case 'iff':
      return { isPropositional, isSafe: isSafe && isCoSafe, isCoSafe: isSafe && isCoSafe };
    case 'next':
      return { isPropositional: false, isSafe, isCoSafe };
    case 'always':
    case 'release':
    case 'weakUntil':
      return { isPropositional: false, isSafe, isCoSafe: false };
    case 'eventually':
    case 'until':
      return { isPropositional: false, isSafe: false, isCoSafe };
    default:
      return { isPropositional, isSafe, isCoSafe };
  }
}

/** Whether X is its only temporal operator. */
export function isBounded({ isSafe, isCoSafe }: Formula): boolean {
  return isSafe && isCoSafe;
}

export function hasSums(formulas: readonly Formula[]): boolean {
  const parts = new Set(formulas);
  for (const { op, operands } of parts) {
    if (op === 'linear') return true;
    operands.forEach((operand) => parts.add(operand));
  }
  return false;
}

/** The signals that the formulas mention, in order of appearance. */
export function signalsOf(formulas: readonly Formula[]): Set<string> {
  const signals = new Set<string>();
  const seen = new Set<Formula>();
  const visit = (formula: Formula): void => {
    if (seen.has(formula)) return;
    seen.add(formula);
    if (formula.op === 'signal') signals.add(formula.name);
    if (formula.op === 'linear') formula.constraint.terms.forEach((t) => signals.add(t.signal));
    formula.operands.forEach(visit);
  };
  formulas.forEach(visit);
  return signals;
}
