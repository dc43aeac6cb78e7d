// Forward model checking: Iwashita, Nakata and Hirose, "CTL Model Checking Based on Forward State
// Traversal", ICCAD 1996, here on the tableau of LTL. A formula is followed from the outside in, so
// rules with the same premise share the states that are reachable under it.
import { groupBy, obtain } from '../../base/collections';
import { ONE, ZERO, type Bdd, type BddManager } from '../../logic/bdd/manager';
import { isBounded, type Formula, type FormulaPool } from '../../logic/ltl/formula';
import { NormalForms } from '../../logic/ltl/normal-forms';
import type { Assumptions } from '../../specification/assumptions';
import { premiseOf, type Compassion, type Premise } from './premises';
import { clustersOf, Relation, type Parts } from './relation';
import { SymbolicTableau } from './tableau';

/** The runs that begin with one of the `steps`, keep the `invariants` and meet each `compassion`. */
interface Runs {
  readonly steps: Bdd;
  readonly invariants: readonly Bdd[];
  readonly compassion: readonly Compassion<Bdd>[];
}

/** Checks rules on sets of the controller's states, and gives no counterexamples. */
export class ForwardChecker {
  private readonly tableau: SymbolicTableau;
  private readonly relation: Relation;
  private readonly forms: NormalForms;
  private readonly assumed: Runs;
  private readonly premises = new Map<Formula, Premise>();
  private readonly relations = new Map<string, Relation>();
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
    this.forms = new NormalForms(pool);
    const compassion = fairness.map((f) => [ONE, tableau.now(f)] as const);
    const all = { steps: this.relation.start, invariants: [], compassion };
    this.assumed = this.given(all, pool.and(general));
  }

  /** Whether every run that keeps the assumptions satisfies all the formulas. */
  holds(formulas: readonly Formula[]): boolean {
    const goals = formulas.flatMap((formula) => this.goalsOf(this.assumed, formula));
    // What looks only a few steps ahead is settled in batches, and in as few steps.
    const batches = groupBy(
      goals.filter(([, goal]) => isBounded(goal)),
      ([runs]) => `${runs.steps} ${runs.invariants} ${runs.compassion}`,
    );
    const { bdds, tableau, pool } = this;
    const holdsIn = (batch: readonly [Runs, Formula][]): boolean => {
      const [[runs]] = batch;
      const conditions = batch.map(([, goal]) => tableau.now(goal));
      return clustersOf(bdds, conditions).every((kept) =>
        this.isEmpty({ ...runs, steps: bdds.and(runs.steps, bdds.not(kept)) }),
      );
    };
    return (
      [...batches.values()].every(holdsIn) &&
      goals.every(
        ([runs, goal]) => isBounded(goal) || this.isEmpty(this.given(runs, pool.not(goal))),
      )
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
      case 'next': {
        const steps = this.stepsIn(this.relationOf(runs).image(runs.steps));
        return this.goalsOf({ ...runs, steps }, left);
      }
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

  private given(runs: Runs, formula: Formula): Runs {
    const { tableau } = this;
    const { invariants, compassion, rest } = obtain(this.premises, formula, () =>
      premiseOf(this.forms, formula),
    );
    const pairs = compassion.map(([a, b]) => [tableau.now(a), tableau.now(b)] as const);
    return {
      steps: this.bdds.and(runs.steps, tableau.now(rest)),
      invariants: [...runs.invariants, ...invariants.map((invariant) => tableau.now(invariant))],
      compassion: distinct([...this.promisesOf(rest), ...pairs, ...runs.compassion]),
    };
  }

  /** The runs, and what is left of them after any number of steps from which the formula holds. */
  private onwards(runs: Runs, formula: Formula): Runs {
    const { bdds } = this;
    const relation = this.relationOf(runs);
    const condition = this.tableau.now(formula);
    const steps = obtain(this.reached, `${runs.steps} ${runs.invariants} ${condition}`, () => {
      const second = relation.image(bdds.and(runs.steps, condition));
      return bdds.or(runs.steps, this.stepsIn(this.closure(relation, second, condition)));
    });
    const compassion = distinct([...this.promisesOf(formula), ...runs.compassion]);
    return { ...runs, steps, compassion };
  }

  /** Drops the states that no cycle leads to, and the triggers that no response does. */
  private isEmpty(runs: Runs): boolean {
    const { bdds } = this;
    const { compassion } = runs;
    const relation = this.relationOf(runs);
    let states = this.closure(relation, relation.image(runs.steps), ONE);
    let allowed = ONE;
    const after = (condition: Bdd): Bdd =>
      this.after(relation, states, bdds.and(allowed, condition));
    for (let [turn, unchanged] = [0, 0]; unchanged <= compassion.length; turn++) {
      const before = `${states} ${allowed}`;
      const [trigger, response] = compassion[(turn % (compassion.length + 1)) - 1] ?? [];
      if (trigger === undefined) {
        for (let last = -1; states !== last;) [last, states] = [states, after(ONE)];
      } else {
        const answered = this.closure(relation, after(response), allowed);
        if (trigger === ONE) states = answered;
        else if (answered !== states) {
          const sources = this.stepsIn(bdds.simplify(answered, states));
          allowed = bdds.and(allowed, bdds.ite(trigger, sources, ONE));
        }
      }
      if (states === ZERO) return true;
      unchanged = `${states} ${allowed}` === before ? unchanged + 1 : 0;
    }
    return false;
  }

  private closure(relation: Relation, seeds: Bdd, condition: Bdd): Bdd {
    const { bdds } = this;
    let [known, all] = [ZERO, seeds];
    while (all !== known) {
      const frontier = bdds.simplify(all, bdds.not(known));
      [known, all] = [all, bdds.or(all, this.after(relation, frontier, condition))];
    }
    return all;
  }

  private after(relation: Relation, states: Bdd, condition: Bdd): Bdd {
    return relation.image(this.bdds.and(this.stepsIn(states), condition));
  }

  private relationOf({ invariants }: Runs): Relation {
    return obtain(this.relations, `${invariants}`, () => this.relation.within(invariants));
  }

  private promisesOf(formula: Formula): Compassion<Bdd>[] {
    return this.tableau.promisesOf(formula).map((promise) => [ONE, promise]);
  }

  /** The tableau takes a latch for a signal, which stays as it is. */
  private stepsIn(states: Bdd): Bdd {
    return this.tableau.advance(states);
  }
}

function distinct(compassion: readonly Compassion<Bdd>[]): Compassion<Bdd>[] {
  return [...new Map(compassion.map((pair) => [`${pair}`, pair])).values()];
}
