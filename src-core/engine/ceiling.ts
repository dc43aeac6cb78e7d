// The ceiling, by MaxSAT with lazily added constraints: it proposes a choice of levels, and a
// refuter accepts it or returns lemmas. This use of it is our own.
import { InternalError } from '../base/errors';
import type { Model, SatInstance } from '../logic/sat/instance';
import { Maximizer } from '../logic/sat/maxsat';
import type { Literal } from '../logic/sat/solver';
import { perfectScore, scoreOf, type Choice, type Score } from '../specification/objective';
import type { Specification } from '../specification/specification';
import { CardinalityCuts } from './cardinality-cuts';
import type { Lemma, Refuter } from './decider';
import { Rungs } from './rungs';
import type { Search } from './search';

/** The effort for breaking ties between equally good choices. */
const TIE_BREAKING = { refutations: 12, conflicts: 1_000 };

/** The choice that gives up every soft rule. */
export function nothingSoft({ soft }: Specification): Choice {
  return soft.map(({ ladder }) => ladder.length);
}

/**
 * The best choice of levels that the refuter lets stand, given that it lets the hard rules.
 * MaxSAT proposes the best choice that the lemmas so far allow, and each bound on the way lowers
 * the ceiling.
 */
export function bestChoice(search: Search, refuter: Refuter): Choice {
  if (search.specification.soft.length === 0) return [];
  return search.withSat((sat) => new ChoiceSearch(search, refuter, sat).run(), { light: true });
}

class ChoiceSearch {
  private readonly rungs: Rungs;
  /** The rungs that the criteria so far reward. Only those are put to the refuter. */
  private readonly rewarded = new Set<Literal>();
  private readonly lemmas: Lemma[] = [];
  private choice: Choice;

  constructor(
    private readonly search: Search,
    private readonly refuter: Refuter,
    private readonly sat: SatInstance,
  ) {
    this.rungs = new Rungs(sat, search.specification);
    this.choice = nothingSoft(search.specification);
  }

  run(): Choice {
    const settled: number[] = [];
    for (const rewards of this.rungs.criteria) {
      for (const { literal, weight } of rewards) if (weight > 0) this.rewarded.add(literal);
      settled.push(this.maximize(settled));
    }
    if (this.refuter.hasEvenCost) this.favourEarlyRules();
    return this.choice;
  }

  private maximize(settled: readonly number[]): number {
    const { search, sat } = this;
    const criterion = this.rungs.nextCriterion(settled);
    const { objective } = search.specification;
    const claims = objective.criteria[settled.length];
    const rules = claims.map(({ rule }) => rule);
    if (!this.refuter.hasEvenCost) this.choice = this.refuter.improve(this.choice, claims);
    const inHand = scoreOf(objective, this.choice)[settled.length];
    const cuts = new CardinalityCuts(sat, this.rungs, criterion, rules);
    let maximizer = new Maximizer(sat, criterion.rewards, criterion.top);
    for (let seen = 0; ;) {
      for (const lemma of this.lemmas.slice(seen)) maximizer = cuts.tightened(maximizer, lemma);
      seen = this.lemmas.length;
      if (maximizer.bound < inHand) throw new InternalError('An achievable choice was refuted');
      search.lowerCeiling(this.completed([...settled, maximizer.bound]));
      if (maximizer.bound === inHand) break;
      const outcome = maximizer.step();
      if (typeof outcome === 'function' && this.tryOut(outcome)) break;
    }
    maximizer.harden();
    return maximizer.bound;
  }

  private tryOut(model: Model): boolean {
    const choice = this.rungs.literals.map((ladder) => {
      const rung = ladder.findIndex((literal) => this.rewarded.has(literal) && model(literal));
      return rung < 0 ? ladder.length : rung;
    });
    const lemmas = this.refuter.refute(choice);
    for (const lemma of lemmas) lemma.addTo(this.sat, this.rungs);
    this.lemmas.push(...lemmas);
    if (lemmas.length === 0) this.choice = choice;
    return lemmas.length === 0;
  }

  /** Among the best choices, raises the rules in the order in which they are listed. */
  private favourEarlyRules(): void {
    const kept: Literal[] = [];
    let refutations = 0;
    this.rungs.literals.forEach((ladder, rule) => {
      while (this.choice[rule] > 0 && refutations < TIE_BREAKING.refutations) {
        const higher = ladder[this.choice[rule] - 1];
        this.rewarded.add(higher);
        const { model } = this.sat.solve([...kept, higher], TIE_BREAKING.conflicts);
        if (!model) break;
        if (!this.tryOut(model)) refutations++;
      }
      if (this.choice[rule] < ladder.length) kept.push(ladder[this.choice[rule]]);
    });
  }

  /** In the balanced objective a count is never above the one before it. */
  private completed(bounds: readonly number[]): Score {
    const { specification } = this.search;
    const isBalanced = specification.objective.name === 'balanced';
    return perfectScore(specification).map(
      (perfect, index) => bounds.at(index) ?? (isBalanced ? bounds[bounds.length - 1] : perfect),
    );
  }
}
