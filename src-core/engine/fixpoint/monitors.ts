// Monitors as latches. What looks a fixed number of steps ahead is judged that many steps late,
// from the signals' histories, which all rules share. The rest gets small automata.
import { groupBy, Numbering, obtain } from '../../base/collections';
import { unlessTooLarge } from '../../base/errors';
import type { Pause } from '../../logic/bdd/manager';
import { isBounded, signalsOf, type Formula } from '../../logic/ltl/formula';
import type { NormalForms } from '../../logic/ltl/normal-forms';
import { partsOf } from '../symbolic/rewrite';
import { LeafAutomaton } from './automaton';
import { Latches } from './latches';

/** An automaton that would have more states to count its steps reads the histories instead. */
const FEW_STATES = 64;
const MOST_STATES = 1_000;
/** An automaton reads a larger condition as one letter. */
const FEW_SIGNALS = 6;

export class Monitors {
  readonly latches: Latches;
  private readonly failures = new Map<Formula, Formula>();
  private readonly violations = new Map<Formula, Formula>();
  private readonly automata = new Map<Formula, LeafAutomaton>();

  constructor(
    private readonly forms: NormalForms,
    private readonly pause: Pause,
  ) {
    this.latches = new Latches(forms);
  }

  /** A condition on one step. A safe leaf holds if it is never met, any other if finitely often. */
  failureOf(leaf: Formula): Formula {
    const { forms } = this;
    if (!leaf.isSafe) return this.byAutomaton(leaf);
    const parts = this.merged(forms.conjuncts(leaf));
    // One automaton can count the first steps for all the rules that speak only of those.
    const opening = forms.and(parts.filter(isBounded));
    const together = unlessTooLarge(() => this.encode(opening, 0, FEW_STATES));
    const others = together ? parts.filter((part) => !isBounded(part)) : parts;
    return forms.or([together ?? forms.pool.false, ...others.map((f) => this.violationOf(f))]);
  }

  /** A disjunction is violated once each of its members has been. */
  private violationOf(safe: Formula): Formula {
    const { forms, latches } = this;
    if (safe.op !== 'or' || isBounded(safe)) return this.byAutomaton(safe);
    const bounded = forms.or(safe.operands.filter(isBounded));
    const members = [...safe.operands.filter((f) => !isBounded(f)), bounded];
    return forms.and(
      members
        .filter(({ op }) => op !== 'false')
        .map((f) => obtain(this.violations, f, () => latches.once(this.failureOf(f)))),
    );
  }

  /** c R a ∧ c R b is c R (a ∧ b), whose automaton is no larger if all three are bounded. */
  private merged(parts: readonly Formula[]): Formula[] {
    const { forms, latches } = this;
    const keyOf = (part: Formula): string => {
      const { op, operands } = part;
      if (isBounded(part)) return `first ${latches.depthOf(part)}`;
      if (op === 'next') return `X ${keyOf(operands[0])}`;
      if (op !== 'release' || !operands.every(isBounded)) return `${part.id}`;
      return `${operands[0].id} R ${latches.depthOf(operands[1])}`;
    };
    const merge = (group: readonly Formula[]): Formula => {
      const [first] = group;
      if (group.length === 1 || isBounded(first)) return forms.and(group);
      const bodies = group.map(({ operands }) => operands[operands.length - 1]);
      if (first.op === 'next') return forms.next(merge(bodies));
      return forms.temporal('release', first.operands[0], forms.and(bodies));
    };
    return [...groupBy(parts, keyOf).values()].map(merge);
  }

  private byAutomaton(formula: Formula): Formula {
    return obtain(this.failures, formula, () => {
      const parts = partsOf([formula]);
      const delay = parts
        .filter(isBounded)
        .reduce((most, part) => Math.max(most, this.latches.depthOf(part)), 0);
      const countsAnyway =
        (isBounded(formula) && delay > 1) || parts.some((f) => f.op === 'next' && !isBounded(f));
      const prompt =
        countsAnyway && delay > 0
          ? unlessTooLarge(() => this.encode(formula, 0, FEW_STATES))
          : undefined;
      return prompt ?? this.encode(formula, delay, MOST_STATES);
    });
  }

  private encode(formula: Formula, delay: number, mostStates: number): Formula {
    const { forms, latches, pause } = this;
    const [shape, conditions] = this.shapeOf(formula, delay);
    const automaton = obtain(
      this.automata,
      shape,
      () => new LeafAutomaton(forms, shape, mostStates, pause),
    );
    const meanings = conditions.map((condition) => latches.ago(condition, delay));
    const isRunning = latches.hasAge(delay);
    let failure = forms.pool.false;
    const updatesOf = (bits: readonly Formula[]): Formula[] => {
      const { fails, updates } = automaton.encode(bits, (letter) => meanings[+letter.slice(2)]);
      failure = fails;
      return updates.map((update) => forms.and([isRunning, update]));
    };
    latches.add(automaton.bitCount, updatesOf, `monitor ${formula.id} ${delay}`);
    return forms.and([isRunning, failure]);
  }

  /** The formula over numbered letters, and their meanings. Rules of one pattern have one shape. */
  private shapeOf(formula: Formula, delay: number): [Formula, readonly Formula[]] {
    const { forms } = this;
    const conditions = new Numbering<Formula>(({ id }) => id);
    const letterFor = (condition: Formula): Formula => {
      const opposite = forms.negate(condition);
      if (opposite.id < condition.id) return forms.negate(letterFor(opposite));
      return forms.pool.signal(`""${conditions.numberOf(condition)}`);
    };
    const isCondition = (f: Formula): boolean => (delay > 0 ? isBounded(f) : f.isPropositional);
    const isSmall = delay === 0 && signalsOf([formula]).size <= FEW_SIGNALS;
    const done = new Map<Formula, Formula>();
    const visit = (part: Formula): Formula => obtain(done, part, () => rebuild(part));
    const rebuild = (part: Formula): Formula => {
      const { op, operands } = part;
      const isJunction = op === 'and' || op === 'or';
      if (op === 'true' || op === 'false') return part;
      if (isJunction && isSmall) return forms.junction(op, operands.map(visit));
      if (isCondition(part)) return letterFor(part);
      if (op === 'next') return forms.next(visit(operands[0]));
      if (!isJunction)
        return forms.temporal(op as 'until' | 'release', visit(operands[0]), visit(operands[1]));
      const condition = forms.junction(op, operands.filter(isCondition));
      const others = operands.filter((operand) => !isCondition(operand));
      return forms.junction(op, [condition, ...others].map(visit));
    };
    return [visit(formula), conditions.items];
  }
}
