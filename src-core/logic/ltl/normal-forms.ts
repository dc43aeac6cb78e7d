import { obtain } from '../../base/collections';
import type { Formula, FormulaPool, Junction } from './formula';
import type { LinearConstraint } from './linear';
import { linearTruth, type Lookup } from './truth';

/**
 * Builds simplified formulas in negation normal form. They use `and`, `or`, `next`, `until` and
 * `release` only, with `not` on atoms: G φ is `false R φ` and F φ is `true U φ`.
 */
export class NormalForms {
  private readonly positives = new Map<Formula, Formula>();
  private readonly negatives = new Map<Formula, Formula>();

  constructor(readonly pool: FormulaPool) {}

  normalize(formula: Formula): Formula {
    return obtain(this.positives, formula, () => this.rewrite(formula, true));
  }

  negate(formula: Formula): Formula {
    return obtain(this.negatives, formula, () => this.rewrite(formula, false));
  }

  and(operands: readonly Formula[]): Formula {
    return this.junction('and', operands);
  }

  or(operands: readonly Formula[]): Formula {
    return this.junction('or', operands);
  }

  junction(op: Junction, operands: readonly Formula[]): Formula {
    const absorbing = this.pool.constant(op === 'or');
    const neutral = this.pool.constant(op === 'and');
    const members = new Set<Formula>();
    for (const operand of operands) {
      if (operand === absorbing) return absorbing;
      if (operand.op === op) operand.operands.forEach((member) => members.add(member));
      else if (operand !== neutral) members.add(operand);
    }
    const sorted = [...members].sort((left, right) => left.id - right.id);
    const clashes = sorted.some((member) => member.op === 'not' && members.has(member.operands[0]));
    return clashes ? absorbing : this.pool.junction(op, sorted);
  }

  next(operand: Formula): Formula {
    return isConstant(operand) ? operand : this.pool.next(operand);
  }

  always(operand: Formula): Formula {
    return this.temporal('release', this.pool.false, operand);
  }

  temporal(op: 'until' | 'release', left: Formula, right: Formula): Formula {
    const isJustRight =
      isConstant(right) ||
      left === right ||
      left === this.pool.constant(op === 'release') ||
      (right.op === op && right.operands[0] === left);
    return isJustRight ? right : this.pool.binary(op, left, right);
  }

  /** Fills in what is known about the present step. Temporal operators are left as they are. */
  restrict(formula: Formula, known: Lookup, done = new Map<Formula, Formula>()): Formula {
    switch (formula.op) {
      case 'signal': {
        const value = known(formula.name);
        return value === undefined ? formula : this.pool.constant(value);
      }
      case 'linear':
        return this.restrictLinear(formula, formula.constraint, known);
      case 'not':
        return this.negate(this.restrict(formula.operands[0], known));
      case 'and':
      case 'or': {
        const { op, operands } = formula;
        return obtain(done, formula, () => {
          const restricted = operands.map((operand) => this.restrict(operand, known, done));
          const isUnchanged = restricted.every((operand, index) => operand === operands[index]);
          return isUnchanged ? formula : this.junction(op, restricted);
        });
      }
      default:
        return formula;
    }
  }

  /** Parts whose conjunction is the formula, as small as pushing G, X and | inward makes them. */
  conjuncts(formula: Formula): Formula[] {
    if (formula.op === 'true') return [];
    if (formula.op === 'and') return formula.operands.flatMap((part) => this.conjuncts(part));
    if (formula.op === 'next') return this.conjuncts(formula.operands[0]).map((f) => this.next(f));
    const body = alwaysBody(formula);
    if (body) return this.conjuncts(body).map((part) => this.always(part));
    const temporal = formula.operands.filter((operand) => !operand.isPropositional);
    if (formula.op !== 'or' || temporal.length !== 1) return [formula];
    const others = formula.operands.filter((operand) => operand.isPropositional);
    return this.conjuncts(temporal[0]).map((part) => this.or([...others, part]));
  }

  private restrictLinear(atom: Formula, constraint: LinearConstraint, known: Lookup): Formula {
    const truth = linearTruth(constraint, known);
    if (truth !== undefined) return this.pool.constant(truth);
    const terms = constraint.terms.filter(({ signal }) => known(signal) === undefined);
    if (terms.length === constraint.terms.length) return atom;
    const bound = constraint.terms.reduce(
      (rest, { signal, weight }) => (known(signal) ? rest - weight : rest),
      constraint.bound,
    );
    return this.pool.linear({ terms, comparison: constraint.comparison, bound });
  }

  private rewrite(formula: Formula, positive: boolean): Formula {
    const { pool } = this;
    const [left, right] = formula.operands;
    const same = (f: Formula): Formula => (positive ? this.normalize(f) : this.negate(f));
    const opposite = (f: Formula): Formula => (positive ? this.negate(f) : this.normalize(f));
    const [and, or] = positive ? (['and', 'or'] as const) : (['or', 'and'] as const);
    const [until, release] = positive
      ? (['until', 'release'] as const)
      : (['release', 'until'] as const);
    switch (formula.op) {
      case 'true':
      case 'false':
        return pool.constant((formula.op === 'true') === positive);
      case 'signal':
        return positive ? formula : pool.not(formula);
      case 'linear': {
        const truth = linearTruth(formula.constraint, () => undefined);
        if (truth !== undefined) return pool.constant(truth === positive);
        return positive ? formula : pool.not(formula);
      }
      case 'not':
        return opposite(left);
      case 'and':
        return this.junction(and, formula.operands.map(same));
      case 'or':
        return this.junction(or, formula.operands.map(same));
      case 'implies':
        return this.junction(or, [opposite(left), same(right)]);
      case 'iff':
      case 'xor': {
        const [ifLeft, ifNotLeft] = formula.op === 'iff' ? [same, opposite] : [opposite, same];
        return this.or([
          this.and([this.normalize(left), ifLeft(right)]),
          this.and([this.negate(left), ifNotLeft(right)]),
        ]);
      }
      case 'next':
        return this.next(same(left));
      case 'eventually':
        return this.temporal(until, same(pool.true), same(left));
      case 'always':
        return this.temporal(release, same(pool.false), same(left));
      case 'until':
        return this.temporal(until, same(left), same(right));
      case 'release':
        return this.temporal(release, same(left), same(right));
      case 'weakUntil':
        return this.temporal(release, same(right), this.junction(or, [same(left), same(right)]));
    }
  }
}

export function isConstant({ op }: Formula): boolean {
  return op === 'true' || op === 'false';
}

/** The operands of a conjunction; any other formula is its own only member. */
export function membersOf(op: Junction, formula: Formula): readonly Formula[] {
  if (formula.op === op) return formula.operands;
  return formula.op === (op === 'and' ? 'true' : 'false') ? [] : [formula];
}

/** φ, if the normal form is G φ. */
export function alwaysBody(formula: Formula | undefined): Formula | undefined {
  const isAlways = formula?.op === 'release' && formula.operands[0].op === 'false';
  return isAlways ? formula.operands[1] : undefined;
}

/** φ, if the normal form is F φ. */
export function eventuallyBody(formula: Formula | undefined): Formula | undefined {
  const isEventually = formula?.op === 'until' && formula.operands[0].op === 'true';
  return isEventually ? formula.operands[1] : undefined;
}

/** φ, if the normal form is FG φ. */
export function persistentBody(formula: Formula): Formula | undefined {
  return alwaysBody(eventuallyBody(formula));
}

/** φ, if the normal form is GF φ. */
export function recurrentBody(formula: Formula): Formula | undefined {
  return eventuallyBody(alwaysBody(formula));
}

/** φ, if the normal form is G φ and φ speaks of one step. */
export function invariantBody(formula: Formula): Formula | undefined {
  const body = formula.op === 'false' ? formula : alwaysBody(formula);
  return body?.isPropositional ? body : undefined;
}

/** φ, if the normal form is GF φ and φ speaks of one step. */
export function recurringBody(formula: Formula): Formula | undefined {
  const body = recurrentBody(formula);
  return body?.isPropositional ? body : undefined;
}
