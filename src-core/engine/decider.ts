// What a decider is, and the conflict analysis that deciders share. `minimalFailing` is Junker,
// "QuickXplain: Preferred Explanations and Relaxations for Over-Constrained Problems", AAAI 2004.
import type { Circuit } from '../controller/machine/circuit';
import type { Machine } from '../controller/machine/machine';
import type { Cnf } from '../logic/sat/cnf';
import type { Choice } from '../specification/objective';
import type { Rungs } from './rungs';
import type { SynthesisTask } from './task';

/** A rung of a soft rule, both by position. */
export interface Claim {
  readonly rule: number;
  readonly rung: number;
}

/** A fact about the levels of every controller of any size. */
export interface Lemma {
  addTo(cnf: Cnf, rungs: Rungs): void;
  /** What follows by counting, given the claims that are sure to hold. */
  cardinalityCut?(isSure: (claim: Claim) => boolean): CardinalityCut;
}

/** At least `failures` of the claims fail. */
export interface CardinalityCut {
  readonly claims: readonly Claim[];
  readonly failures: number;
}

/** Refutes choices of levels for controllers of any size. */
export interface Refuter {
  /**
   * Whether all choices take about as long to judge. If not, those near the optimum can be very
   * hard, and the search asks about as few of them as it can.
   */
  readonly hasEvenCost: boolean;
  /** False is a proof. True is one only from an exact decider. */
  isAchievable(choice: Choice): boolean;
  /** Lemmas that exclude the choice, or none if `isAchievable`. */
  refute(choice: Choice): Lemma[];
  /** Adds to an achievable choice those of the claims that are quickly seen to fit. */
  improve(choice: Choice, claims: readonly Claim[]): Choice;
}

export interface Decider extends Refuter {
  /** If false, some parts of rules were left out, and its machines may fall short. */
  readonly isExact: boolean;
  /** Whether it takes rules whose automata are huge, so that SAT must limit their translation. */
  readonly takesAnyLtl: boolean;
  /** Whether its machines break soft rules only where they must. If not, SAT polishes them. */
  readonly buildsPolished: boolean;
  /** Whether its machines remember far more than they need, so that SAT should try first. */
  readonly buildsOversized: boolean;
  /** A machine for an achievable choice or, if all rules are written ones, a circuit. */
  build(choice: Choice): Machine | Circuit;
  /**
   * Removes needless compromises from a machine that SAT found, keeping its states and at least the
   * choice. It is called only if the decider is exact. Without it, SAT does that.
   */
  polish?(machine: Machine, choice: Choice): Machine;
}

export function conflictOf(claims: readonly Claim[]): Lemma {
  return {
    addTo: (cnf, { literals }) => cnf.add(claims.map(({ rule, rung }) => -literals[rule][rung])),
  };
}

export function claimsOf(choice: Choice, { ladders }: SynthesisTask): Claim[] {
  return choice
    .map((rung, rule) => ({ rule, rung }))
    .filter(({ rule, rung }) => rung < ladders[rule].length);
}

export function choiceOf(claims: readonly Claim[], { ladders }: SynthesisTask): Choice {
  const choice = ladders.map((ladder) => ladder.length);
  for (const { rule, rung } of claims) choice[rule] = rung;
  return choice;
}

/** Takes all the claims if they fit, or else as many as fit of each half in turn. */
export function raiseGreedily(
  choice: Choice,
  claims: readonly Claim[],
  fits: (raised: Choice) => boolean,
): Choice {
  const higher = claims.filter(({ rule, rung }) => rung < choice[rule]);
  if (higher.length === 0) return choice;
  const raised = [...choice];
  for (const { rule, rung } of higher) raised[rule] = Math.min(raised[rule], rung);
  if (fits(raised)) return raised;
  if (higher.length === 1) return choice;
  const middle = higher.length >> 1;
  return raiseGreedily(
    raiseGreedily(choice, higher.slice(0, middle), fits),
    higher.slice(middle),
    fits,
  );
}

/** Takes out one conflict after another, until what remains can be kept. */
export function conflictsIn(
  choice: Choice,
  task: SynthesisTask,
  isAchievable: (choice: Choice) => boolean,
): Lemma[] {
  const fails = (claims: readonly Claim[]): boolean => !isAchievable(choiceOf(claims, task));
  const lemmas: Lemma[] = [];
  let claims = claimsOf(choice, task).sort((left, right) => left.rung - right.rung);
  while (fails(claims)) {
    const conflict = minimalConflict(claims, task, fails);
    lemmas.push(conflictOf(conflict));
    if (conflict.length === 0) break;
    claims = claims.filter(({ rule }) => rule !== conflict[0].rule);
  }
  return lemmas;
}

/** A conflict among claims that fail together, with no rule to spare and none higher than need be. */
export function minimalConflict(
  claims: readonly Claim[],
  { ladders }: SynthesisTask,
  fails: (subset: readonly Claim[]) => boolean,
): Claim[] {
  let conflict = fails([]) ? [] : minimalFailing(claims, fails);
  for (const [index, { rule, rung }] of conflict.entries()) {
    for (let weaker = rung + 1; weaker < ladders[rule].length; weaker++) {
      const weakened = conflict.with(index, { rule, rung: weaker });
      if (!fails(weakened)) break;
      conflict = weakened;
    }
  }
  return conflict;
}

/** A subset that still fails and has no item to spare, given that all the items fail together. */
export function minimalFailing<T>(
  items: readonly T[],
  fails: (subset: readonly T[]) => boolean,
): T[] {
  // A small conflict among many items takes logarithmically many tests.
  const reduce = (kept: readonly T[], candidates: readonly T[], isNew: boolean): T[] => {
    if (isNew && fails(kept)) return [];
    if (candidates.length <= 1) return [...candidates];
    const middle = candidates.length >> 1;
    const [early, late] = [candidates.slice(0, middle), candidates.slice(middle)];
    const fromLate = reduce([...kept, ...early], late, true);
    return [...reduce([...kept, ...fromLate], early, fromLate.length > 0), ...fromLate];
  };
  return reduce([], items, false);
}
