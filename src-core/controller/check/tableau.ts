// The symbolic tableau of Clarke, Grumberg and Hamaguchi, "Another Look at LTL Model Checking",
// Formal Methods in System Design 10, 1997.
import { obtain } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import { MOST_VARIABLES, substitution, sumOf, type Transform } from '../../logic/bdd/functions';
import { ONE, ZERO, type Bdd, type BddManager, type VarIndex } from '../../logic/bdd/manager';
import { isBounded, type Formula, type FormulaPool } from '../../logic/ltl/formula';

const LONG_SEQUENCE = 3;

/** A signal of the present step, or the truth of a formula from the next step on. */
interface Variable {
  readonly formula: Formula;
  readonly isNext: boolean;
}

/**
 * Takes formulas as they are written. Its states say which formulas hold from here on, and each
 * follows from the letter and the state after it.
 */
export class SymbolicTableau {
  /** From a set of states to the letters and next states that it leads to. */
  readonly advance: Transform;
  private readonly varIndices = new Map<number, VarIndex>();
  private readonly variables = new Map<VarIndex, Variable>();
  private readonly ranks = new Map<Formula, number>();
  private readonly steps = new Map<Formula, number>();
  private signalCount = 0;
  private readonly known = [new Map<Formula, Bdd>(), new Map<Formula, Bdd>()];

  constructor(
    private readonly bdds: BddManager,
    private readonly pool: FormulaPool,
  ) {
    this.advance = substitution(bdds, (varIndex) =>
      this.now(this.variables.get(varIndex)!.formula),
    );
  }

  now(formula: Formula): Bdd {
    return this.truth(formula, false);
  }

  /** The states from which the formula holds. */
  statesOf(formula: Formula): Bdd {
    this.now(formula);
    return this.truth(formula, true);
  }

  /** The indices of the signals that have appeared. */
  signals(): Map<string, VarIndex> {
    const entries = [...this.variables].flatMap(([varIndex, { formula, isNext }]) =>
      !isNext && formula.op === 'signal' ? [[formula.name, varIndex] as const] : [],
    );
    return new Map(entries);
  }

  /** The indices of the variables of a state. */
  stateIndices(): VarIndex[] {
    return [...this.variables].flatMap(([varIndex, { isNext }]) => (isNext ? [varIndex] : []));
  }

  /** Conditions on steps that must each recur, lest a part that the formula needs be put off for ever. */
  promisesOf(formula: Formula): Bdd[] {
    const promises = new Set<Bdd>();
    const seen = new Set<number>();
    const visit = (part: Formula, isWanted: boolean): void => {
      const key = 2 * part.id + Number(isWanted);
      if (part.isPropositional || seen.has(key)) return;
      seen.add(key);
      promises.add(this.promiseOf(part, isWanted));
      part.operands.forEach((operand, index) => {
        const flips = part.op === 'not' || (part.op === 'implies' && index === 0);
        visit(operand, isWanted !== flips);
        if (part.op === 'iff' || part.op === 'xor') visit(operand, !isWanted);
      });
    };
    visit(formula, true);
    return [...promises].filter((promise) => promise !== ONE);
  }

  private promiseOf(formula: Formula, isWanted: boolean): Bdd {
    const { bdds } = this;
    const { op, operands } = formula;
    const [first, last] = [this.now(operands[0]), this.now(operands[operands.length - 1])];
    if (isWanted)
      return op === 'until' || op === 'eventually' ? bdds.ite(this.now(formula), last, ONE) : ONE;
    if (op !== 'always' && op !== 'release' && op !== 'weakUntil') return ONE;
    const goesOn = op === 'weakUntil' ? bdds.or(first, last) : last;
    return bdds.ite(goesOn, this.now(formula), ONE);
  }

  private truth(formula: Formula, isNext: boolean): Bdd {
    return obtain(this.known[Number(isNext)], formula, () => this.connect(formula, isNext));
  }

  private connect(formula: Formula, isNext: boolean): Bdd {
    const { bdds } = this;
    const { op } = formula;
    const part = (index: number): Bdd => this.truth(formula.operands[index], isNext);
    switch (op) {
      case 'true':
      case 'false':
        return op === 'true' ? ONE : ZERO;
      case 'linear':
        return sumOf(bdds, formula.constraint, (name) =>
          this.truth(this.pool.signal(name), isNext),
        );
      case 'not':
        return bdds.not(part(0));
      case 'and':
      case 'or':
        return formula.operands
          .map((_, index) => part(index))
          .reduceRight((a, b) => bdds[op](a, b));
      case 'implies':
        return bdds.ite(part(0), part(1), ONE);
      case 'iff':
        return bdds.ite(part(0), part(1), bdds.not(part(1)));
      case 'xor':
        return bdds.ite(part(0), bdds.not(part(1)), part(1));
    }
    return isNext || op === 'signal' ? this.variable(formula, isNext) : this.unfold(formula);
  }

  private unfold(formula: Formula): Bdd {
    const { bdds } = this;
    const [left, right] = formula.operands;
    if (formula.op === 'next') return this.statesOf(left);
    const later = this.variable(formula, true);
    if (formula.op === 'always') return bdds.and(this.now(left), later);
    if (formula.op === 'eventually') return bdds.or(this.now(left), later);
    if (formula.op === 'release') return bdds.and(bdds.or(this.now(left), later), this.now(right));
    return bdds.or(bdds.and(this.now(left), later), this.now(right));
  }

  /**
   * Each goes beside the last of its signals. Far from them, it would double the diagrams. The parts
   * of long sequences, such as a ∧ X (b ∧ X …), go last instead, and step by step.
   */
  private variable(formula: Formula, isNext: boolean): Bdd {
    const varIndex = obtain(this.varIndices, 2 * formula.id + Number(isNext), () => {
      if (this.varIndices.size >= MOST_VARIABLES) throw new TooLarge('it has too many parts');
      const steps = this.stepsIn(formula);
      const rank = steps >= LONG_SEQUENCE ? MOST_VARIABLES + steps : this.rankOf(formula);
      return rank * MOST_VARIABLES + this.varIndices.size;
    });
    this.variables.set(varIndex, { formula, isNext });
    return this.bdds.variable(varIndex);
  }

  /** How deep X is nested, where an X right around another does not count. */
  private stepsIn(formula: Formula): number {
    if (formula.isPropositional || !isBounded(formula)) return 0;
    return obtain(this.steps, formula, () => {
      const { op, operands } = formula;
      const own = Number(op === 'next' && operands[0].op !== 'next');
      return operands.reduce((most, operand) => Math.max(most, own + this.stepsIn(operand)), 0);
    });
  }

  /** Signals rank in order of appearance. */
  private rankOf(formula: Formula): number {
    return obtain(this.ranks, formula, () => {
      if (formula.op === 'signal') return this.signalCount++;
      const parts =
        formula.op === 'linear'
          ? formula.constraint.terms.map(({ signal }) => this.pool.signal(signal))
          : formula.operands;
      return parts.reduce((last, part) => Math.max(last, this.rankOf(part)), 0);
    });
  }
}
