// Forward model checking: Iwashita, Nakata and Hirose, "CTL Model Checking Based on Forward State
// Traversal", ICCAD 1996, here on the tableau of LTL. A formula is followed from the outside in, so
// rules with the same premise share the states that are reachable under it.
import { obtain, unique } from '../../base/collections';
import { ONE, ZERO, type Bdd, type BddManager } from '../../logic/bdd/manager';
import { isBounded, type Formula, type FormulaPool } from '../../logic/ltl/formula';
import type { Assumptions } from '../../specification/assumptions';
import { Relation, type Parts } from './relation';
import { SymbolicTableau } from './tableau';

/** The runs that begin with one of the `steps`, and meet each of the `promises` again and again. */
interface Runs {
  readonly steps: Bdd;
  readonly promises: readonly Bdd[];
}

/** Checks rules on sets of the controller's states, and gives no counterexamples. */
export class ForwardChecker {
  private readonly tableau: SymbolicTableau;
  private readonly relation: Relation;
  private readonly assumed: Runs;
  private readonly reached = new Map<string, Bdd>();

  /** `partsOf` names its variables in the order that suits it. `signals` has all that rules mention. */
  constructor(
    private readonly bdds: BddManager,
    private readonly pool: FormulaPool,
    partsOf: (variableOf: (name: string) => Bdd) => Parts,
    signals: Iterable<string>,
    { invariants, fairness, general }: Assumptions,
  ) {
    const tableau = (this.tableau = new SymbolicTableau(bdds, pool));
    const variableOf = (name: string): Bdd => tableau.now(pool.signal(name));
    const { parts, latches } = partsOf(variableOf);
    for (const signal of signals) variableOf(signal);
    const isNext = new Set(latches.map(([, next]) => bdds.topIndex(next)));
    const present = [...tableau.signals().values()].filter((varIndex) => !isNext.has(varIndex));
    const allowed = tableau.now(pool.and(invariants));
    this.relation = new Relation(bdds, { parts: [allowed, ...parts], latches }, present);
    const all = { steps: this.relation.start, promises: fairness.map((f) => tableau.now(f)) };
    this.assumed = this.given(all, pool.and(general));
  }

  /** Whether every run that keeps the assumptions satisfies all the formulas. */
  holds(formulas: readonly Formula[]): boolean {
    const goals = formulas.flatMap((formula) => this.goalsOf(this.assumed, formula));
    // What looks only a few steps ahead is settled together, and in as few steps.
    const batches = new Map<string, [Runs, Formula[]]>();
    for (const [runs, goal] of goals) {
      const key = `${runs.steps} ${runs.promises} ${isBounded(goal) || goal.id}`;
      obtain(batches, key, (): [Runs, Formula[]] => [runs, []])[1].push(goal);
    }
    const { pool } = this;
    return [...batches.values()].every(([runs, batch]) =>
      this.isEmpty(this.given(runs, pool.not(pool.and(batch)))),
    );
  }

  /** The runs satisfy the formula exactly if each of these goals holds in its runs. */
  private goalsOf(runs: Runs, formula: Formula): [Runs, Formula][] {
    const { pool } = this;
    const { op, operands } = formula;
    const [left, right] = operands;
    if (runs.steps === ZERO) return [];
    if (isBounded(formula)) return [[runs, formula]];
    switch (op) {
      case 'and':
        return operands.flatMap((operand) => this.goalsOf(runs, operand));
      case 'or': {
        const last = operands.findLastIndex((operand) => !isBounded(operand));
        const others = pool.or(operands.toSpliced(last, 1));
        return this.goalsOf(this.given(runs, pool.not(others)), operands[last]);
      }
      case 'implies':
        return this.goalsOf(this.given(runs, left), right);
      case 'iff':
        return this.goalsOf(runs, pool.and([pool.implies(left, right), pool.implies(right, left)]));
      case 'next':
        return this.goalsOf(
          { ...runs, steps: this.stepsIn(this.relation.image(runs.steps)) },
          left,
        );
      case 'always':
        return this.goalsOf(this.onwards(runs, pool.true), left);
      case 'release':
        return this.goalsOf(this.onwards(runs, pool.not(left)), right);
      case 'weakUntil':
        return this.goalsOf(this.given(this.onwards(runs, pool.not(right)), pool.not(right)), left);
      default:
        return [[runs, formula]];
    }
  }

  private given({ steps, promises }: Runs, premise: Formula): Runs {
    const { tableau } = this;
    return {
      steps: this.bdds.and(steps, tableau.now(premise)),
      promises: unique([...tableau.promisesOf(premise), ...promises]),
    };
  }

  /** The runs, and what is left of them after any number of steps from which the formula holds. */
  private onwards(runs: Runs, formula: Formula): Runs {
    const { bdds, relation } = this;
    const condition = this.tableau.now(formula);
    const { steps: first, promises } = this.given(runs, formula);
    const steps = obtain(this.reached, `${runs.steps} ${condition}`, () =>
      bdds.or(runs.steps, this.stepsIn(this.closure(relation.image(first), condition))),
    );
    return { steps, promises };
  }

  /** Drops the states that no cycle leads to, and those that no cycle through each promise does. */
  private isEmpty({ steps, promises }: Runs): boolean {
    let states = this.closure(this.relation.image(steps), ONE);
    for (let [turn, unchanged] = [0, 0]; unchanged <= promises.length; turn++) {
      const before = states;
      const promise = promises[(turn % (promises.length + 1)) - 1];
      if (promise !== undefined) states = this.closure(this.after(states, promise), ONE);
      else for (let last = -1; states !== last;) [last, states] = [states, this.after(states, ONE)];
      if (states === ZERO) return true;
      unchanged = states === before ? unchanged + 1 : 0;
    }
    return false;
  }

  private closure(seeds: Bdd, condition: Bdd): Bdd {
    const { bdds } = this;
    let [known, all] = [ZERO, seeds];
    while (all !== known) {
      const frontier = bdds.simplify(all, bdds.not(known));
      [known, all] = [all, bdds.or(all, this.after(frontier, condition))];
    }
    return all;
  }

  private after(states: Bdd, condition: Bdd): Bdd {
    return this.relation.image(this.bdds.and(this.stepsIn(states), condition));
  }

  /** The tableau takes a latch for a signal, which stays as it is. */
  private stepsIn(states: Bdd): Bdd {
    return this.tableau.advance(states);
  }
}
