// Formula progression (see the automata folder for its source), on BDDs.
import { Numbering, obtain } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import { MOST_VARIABLES, substitution, sumOf, type Transform } from '../../logic/bdd/functions';
import { ONE, ZERO, type Bdd, type BddManager, type VarIndex } from '../../logic/bdd/manager';
import type { Formula, FormulaPool } from '../../logic/ltl/formula';
import { membersOf, persistentBody } from '../../logic/ltl/normal-forms';

/** The truth of a signal, a U or an R, `ahead` steps from now. */
interface Atom {
  readonly formula: Formula;
  readonly ahead: number;
}

/**
 * What is left of a leaf after some steps, as a function of atoms that lie at least a step ahead.
 * Letters, the signals of the present step, come first in the order.
 */
export class Residuals {
  /** From a residual to a function of the next letter, which leads to the next residual. */
  readonly step: Transform;
  /** The safe ways to satisfy a residual: those in which no U is put off any longer. */
  readonly safePart: Transform;
  /** The letters that are worth unfolding. `step` gives false for the others. */
  readonly care: Bdd = ONE;
  private readonly atoms = new Numbering<Atom>(({ formula, ahead }) => `${formula.id} ${ahead}`);
  private readonly known: Map<Formula, Bdd>[] = [];

  constructor(
    private readonly pool: FormulaPool,
    private readonly bdds: BddManager,
    private readonly letters: ReadonlyMap<string, VarIndex>,
    private readonly firstIndex: VarIndex,
    invariants: readonly Formula[],
  ) {
    this.care = this.now(pool.and(invariants));
    const atomAt = (varIndex: VarIndex): Atom => this.atoms.items[varIndex - firstIndex];
    this.step = substitution(bdds, (varIndex) => this.stepOf(atomAt(varIndex)), this.care);
    this.safePart = substitution(bdds, (varIndex) => this.safePartOf(atomAt(varIndex)));
  }

  /** A propositional normal form, as a function of the letter. */
  now(formula: Formula): Bdd {
    return this.at(formula, 0);
  }

  /** The residual before the first step. */
  start(leaf: Formula): Bdd {
    return this.at(leaf, 1);
  }

  private stepOf({ formula, ahead }: Atom): Bdd {
    // No prefix changes the truth of FG φ.
    return this.at(formula, persistentBody(formula) ? ahead : ahead - 1);
  }

  private safePartOf({ formula, ahead }: Atom): Bdd {
    if (persistentBody(formula)) return this.start(formula.operands[1]);
    return formula.op === 'until' ? ZERO : this.at(formula, ahead);
  }

  private at(formula: Formula, ahead: number): Bdd {
    this.known[ahead] ??= new Map();
    return obtain(this.known[ahead], formula, () => this.translate(formula, ahead));
  }

  private translate(formula: Formula, ahead: number): Bdd {
    const { bdds } = this;
    const { op, operands } = formula;
    switch (op) {
      case 'true':
      case 'false':
        return op === 'true' ? ONE : ZERO;
      case 'linear':
        return sumOf(bdds, formula.constraint, (name) => this.at(this.pool.signal(name), ahead));
      case 'not':
        return bdds.not(this.at(operands[0], ahead));
      case 'and':
      case 'or':
        return operands.map((part) => this.at(part, ahead)).reduce((a, b) => bdds[op](a, b));
      case 'next':
        return this.at(operands[0], ahead + 1);
    }
    if (ahead > 0) return this.atom(formula, ahead);
    return op === 'signal' ? bdds.variable(this.letters.get(formula.name)!) : this.unfold(formula);
  }

  private unfold(formula: Formula): Bdd {
    const { bdds } = this;
    const [left, right] = formula.operands;
    const later = this.at(formula, 1);
    if (formula.op === 'until') return bdds.or(this.now(right), bdds.and(this.now(left), later));
    // What rules out letters goes first, since every letter that remains may need a node.
    const members = membersOf('and', right).toSorted(
      (a, b) => Number(b.isPropositional) - Number(a.isPropositional),
    );
    const held = members.reduce((sofar, member) => bdds.and(sofar, this.now(member)), this.care);
    return bdds.and(held, bdds.or(this.now(left), later));
  }

  private atom(formula: Formula, ahead: number): Bdd {
    const number = this.atoms.numberOf({ formula, ahead });
    if (number > MOST_VARIABLES) throw new TooLarge('the rules have too many parts');
    return this.bdds.variable(this.firstIndex + number);
  }
}
