// The normal form of Sickert and Esparza, "An Efficient Normalisation Procedure for Linear Temporal
// Logic and Very Weak Alternating Automata", LICS 2020, applied only to the parts that need it.
import { Numbering, obtain, unique } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import { ONE, ZERO, type Bdd, type BddManager, type VarIndex } from '../../logic/bdd/manager';
import type { Formula, Junction } from '../../logic/ltl/formula';
import {
  alwaysBody,
  membersOf,
  persistentBody,
  recurrentBody,
  type NormalForms,
} from '../../logic/ltl/normal-forms';
import { partsOf, rewrite, weakUntil } from './rewrite';

// Released under this path.
export { persistentBody };

export const MOST_LEAVES = 256;
const MOST_GOALS = 7;
const MOST_REWRITES = 5_000;
/** From this many on, n conditions are checked in turn, as they can coincide in 2^n ways. */
const MANY_CONDITIONS = 6;

/**
 * Writes any normal form as a Boolean function of leaves. A leaf has no U under an R, so it holds
 * exactly if, from some step on, it has come down to a safe formula that then holds.
 */
export class Leaves {
  private readonly numbering = new Numbering<Formula>(({ id }) => id);
  private readonly done = new Map<Formula, Bdd>();

  /** Leaf n is the variable at index `firstIndex + n`. */
  constructor(
    private readonly forms: NormalForms,
    private readonly bdds: BddManager,
    private readonly firstIndex: VarIndex,
    private readonly manyConditions: number = MANY_CONDITIONS,
  ) {}

  get formulas(): readonly Formula[] {
    return this.numbering.items;
  }

  split(formula: Formula): Bdd {
    if (this.done.size > MOST_REWRITES) throw new TooLarge('a rule has too many cases');
    return obtain(this.done, formula, () => this.splitAnew(formula));
  }

  private splitAnew(formula: Formula): Bdd {
    const { forms } = this;
    if (formula.op === 'true' || formula.op === 'false') return formula.op === 'true' ? ONE : ZERO;
    if (formula.isSafe) return this.leaf(this.underOneAlways(formula));
    if (formula.isCoSafe || recurrentBody(formula)) return this.byNegation(formula);
    if (formula.op === 'and' || formula.op === 'or') return this.splitJunction(formula.op, formula);
    const parts = forms.conjuncts(formula);
    if (parts.length > 1) return this.split(forms.and(parts));
    // Operands are interned before the formulas that hold them, so the oldest is an innermost.
    const [limit] = partsOf([formula])
      .filter(isLimit)
      .sort((a, b) => a.id - b.id);
    if (limit === formula) return this.splitPersistence(persistentBody(formula)!);
    if (limit) return this.splitOnLimit(formula, limit);
    if (!partsOf([formula]).some(isUnsafeRelease)) return this.leaf(formula);
    const [goals, negatedGoals] = [formula, forms.negate(formula)].map(goalsUnderReleases);
    const isNegationSimpler =
      negatedGoals.length < goals.length || !partsOf([forms.negate(formula)]).some(isUnsafeRelease);
    if (isNegationSimpler) return this.byNegation(formula);
    return this.splitOnGoals(goals, (recurring) => this.withUntilsOutside(formula, recurring));
  }

  /** FG φ and GF φ have the same truth in every step, so they can be settled first. */
  private splitOnLimit(formula: Formula, limit: Formula): Bdd {
    const { forms, bdds } = this;
    const given = (value: boolean): Bdd =>
      this.split(
        rewrite(forms, formula, (part, _, rebuilt) =>
          part === limit ? forms.pool.constant(value) : rebuilt,
        ),
      );
    return bdds.or(bdds.and(this.split(limit), given(true)), given(false));
  }

  /** A case for each set of the goals that may recur. */
  private splitOnGoals(
    goals: readonly Formula[],
    caseFor: (recurring: readonly Formula[]) => Formula,
  ): Bdd {
    const { forms, bdds } = this;
    if (goals.length > MOST_GOALS) throw new TooLarge('a rule has too many cases');
    const subsets = goals.reduce<Formula[][]>(
      (sets, goal) => [...sets, ...sets.map((set) => [...set, goal])],
      [[]],
    );
    const cases = subsets.map((recurring) =>
      [caseFor(recurring), ...recurring.map((goal) => forms.always(this.eventually(goal)))]
        .map((part) => this.split(part))
        .reduce((left, right) => bdds.and(left, right)),
    );
    return cases.reduce((left, right) => bdds.or(left, right));
  }

  private byNegation(formula: Formula): Bdd {
    return this.bdds.not(this.split(this.forms.negate(formula)));
  }

  /** Operands that one leaf can check together stay together. */
  private splitJunction(op: Junction, { operands }: Formula): Bdd {
    const { forms, bdds } = this;
    const safe = operands.filter((f) => f.isSafe && (op === 'and' || !f.isCoSafe));
    const coSafe = operands.filter((f) => f.isCoSafe && !safe.includes(f));
    const others = this.withLimitsJoined(
      op,
      operands.filter((f) => !f.isSafe && !f.isCoSafe),
    );
    const asPersistence = (f: Formula): Formula => (op === 'or' ? f : forms.negate(f));
    const conditions = others.filter((f) => persistentBody(asPersistence(f))?.isSafe);
    const inTurn = conditions.length >= this.manyConditions ? conditions : [];
    const parts = [
      forms.junction(op, safe),
      forms.junction(op, coSafe),
      ...others.filter((f) => !inTurn.includes(f)),
    ];
    if (inTurn.length > 0)
      parts.push(asPersistence(this.anyPersistence(inTurn.map(asPersistence))));
    return parts.map((part) => this.split(part)).reduce((left, right) => bdds[op](left, right));
  }

  /** FG a ∧ FG b is FG (a ∧ b), and GF a ∨ GF b is GF (a ∨ b). That is no harder for conditions on one step. */
  private withLimitsJoined(op: Junction, operands: readonly Formula[]): Formula[] {
    const { forms } = this;
    const dual = (f: Formula): Formula => (op === 'and' ? f : forms.negate(f));
    const bodyOf = (f: Formula): Formula[] =>
      [persistentBody(dual(f)) ?? []].flat().filter((body) => body.isPropositional);
    const bodies = operands.flatMap(bodyOf);
    if (bodies.length < 2) return [...operands];
    const joined = dual(this.eventually(forms.always(forms.and(bodies))));
    return [...operands.filter((f) => bodyOf(f).length === 0), joined];
  }

  /** FG a ∨ FG b is FG (a ∨ G b). */
  private anyPersistence(persistences: readonly Formula[]): Formula {
    const { forms } = this;
    const bodies = persistences.map((f) => persistentBody(f)!).sort((a, b) => a.id - b.id);
    return this.eventually(
      bodies.reduceRight((rest, body) => forms.always(forms.or([body, rest])), forms.pool.false),
    );
  }

  /** FG `body`, which has no FG or GF inside. */
  private splitPersistence(body: Formula): Bdd {
    const { forms } = this;
    const persistence = (f: Formula): Formula => this.eventually(forms.always(f));
    if (body.op === 'next' || body.op === 'release')
      return this.split(persistence(body.operands.at(-1)!));
    if (body.isSafe) return this.leaf(persistence(body));
    if (body.op === 'and') return this.split(forms.and(body.operands.map(persistence)));
    return this.splitOnGoals(goalsIn([body]), (recurring) =>
      persistence(this.inTheLongRun(body, recurring)),
    );
  }

  /** a R b is b U (a ∧ b ∨ G b), and that G b may wait until the long run. */
  private withUntilsOutside(formula: Formula, recurring: readonly Formula[]): Formula {
    const { forms } = this;
    return rewrite(forms, formula, (part, [left, right], rebuilt) => {
      if (!isUnsafeRelease(part)) return rebuilt;
      const lasting = forms.always(this.inTheLongRun(part.operands[1], recurring));
      return forms.temporal('until', right, forms.or([forms.and([left, right]), lasting]));
    });
  }

  /** A U whose goal recurs is as good as a W, and any other ends up false. The result is safe. */
  private inTheLongRun(formula: Formula, recurring: readonly Formula[]): Formula {
    const { forms } = this;
    return rewrite(forms, formula, ({ op, operands }, [left, right], rebuilt) => {
      if (op !== 'until') return rebuilt;
      return recurring.includes(operands[1]) ? weakUntil(forms, left, right) : forms.pool.false;
    });
  }

  /** Unfolded once, instead of part by part in every state. */
  private underOneAlways(safe: Formula): Formula {
    const { forms } = this;
    const members = membersOf('and', safe);
    const bodies = members.flatMap((member) => alwaysBody(member) ?? []);
    return forms.and([
      forms.always(forms.and(bodies)),
      ...members.filter((member) => !alwaysBody(member)),
    ]);
  }

  private eventually(formula: Formula): Formula {
    return this.forms.temporal('until', this.forms.pool.true, formula);
  }

  private leaf(formula: Formula): Bdd {
    const number = this.numbering.numberOf(formula);
    if (number >= MOST_LEAVES) throw new TooLarge('the rules have too many parts');
    return this.bdds.variable(this.firstIndex + number);
  }
}

function isLimit(formula: Formula): boolean {
  return (persistentBody(formula) ?? recurrentBody(formula)) !== undefined;
}

function isUnsafeRelease({ op, isSafe }: Formula): boolean {
  return op === 'release' && !isSafe;
}

/** The b of each a U b in the formulas. */
function goalsIn(formulas: readonly Formula[]): Formula[] {
  return unique(
    partsOf(formulas).flatMap(({ op, operands }) => (op === 'until' ? [operands[1]] : [])),
  );
}

function goalsUnderReleases(formula: Formula): Formula[] {
  return goalsIn(
    partsOf([formula])
      .filter(isUnsafeRelease)
      .map(({ operands }) => operands[1]),
  );
}
