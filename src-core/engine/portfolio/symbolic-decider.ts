import { range } from '../../base/collections';
import { InternalError, TooLarge, unlessTooLarge } from '../../base/errors';
import type { Circuit } from '../../controller/machine/circuit';
import type { Machine } from '../../controller/machine/machine';
import type { Choice } from '../../specification/objective';
import {
  choiceOf,
  claimsOf,
  conflictOf,
  minimalConflict,
  raiseGreedily,
  type Claim,
  type Decider,
  type Lemma,
} from '../decider';
import { Symmetries } from '../symmetry';
import type { SynthesisTask } from '../task';
import { Portfolio, type Favourite } from './portfolio';

/** In steps of a BDD operation: for the longest round of a race, and for all races together. */
export const EFFORTS = {
  full: { round: 200_000_000, inAll: Infinity },
  reduced: { round: 4_000_000, inAll: 100_000_000 },
  /** While the bounded search is waiting. */
  brief: { round: 700_000, inAll: 40_000_000 },
};

const GROWTH = 4;

/** Decides any LTL, without listing inputs or outputs. Each choice is a race of its own. */
export class SymbolicDecider implements Decider {
  readonly hasEvenCost = true;
  readonly takesAnyLtl = true;
  readonly buildsPolished = false;
  readonly buildsOversized = false;
  readonly isExact = true;
  private achieved: Choice[] = [];
  private refuted: Choice[] = [];
  private readonly symmetries: Symmetries;
  private lastWon?: { choice: Choice; portfolio: Portfolio };
  private favourite?: Favourite;
  private spent = 0;

  /** It decides the hard rules at once, so that it throws `TooLarge` while others can take over. */
  constructor(
    private readonly task: SynthesisTask,
    private readonly pause: () => void,
    private readonly effort: { round: number; inAll: number } = EFFORTS.full,
  ) {
    this.symmetries = new Symmetries(task);
    // Rules as written are often far easier than their weaker rungs, and then settle all of those.
    const perfect = task.ladders.map(() => 0);
    const round = Math.min(effort.round, EFFORTS.reduced.round);
    if (perfect.length > 0) unlessTooLarge(() => this.isAchievable(perfect, round));
    this.isAchievable(task.ladders.map((ladder) => ladder.length));
  }

  isAchievable(choice: Choice, mostEffort?: number): boolean {
    if (this.achieved.some((known) => isAtLeast(known, choice))) return true;
    if (this.refuted.some((known) => isAtLeast(choice, known))) return false;
    const portfolio = this.decide(choice, mostEffort);
    if (portfolio.isWon) this.lastWon = { choice, portfolio };
    const images = this.symmetries.imagesOf(choice);
    if (portfolio.isWon) this.achieved = [...images, ...this.achieved];
    else this.refuted = [...images, ...this.refuted];
    return portfolio.isWon;
  }

  refute(choice: Choice): Lemma[] {
    const { task } = this;
    const fails = (claims: readonly Claim[]): boolean => !this.isAchievable(choiceOf(claims, task));
    const claims = this.suspectsIn(choice)
      .find(fails)
      ?.sort((left, right) => left.rung - right.rung);
    if (!claims) return [];
    const conflict = choiceOf(minimalConflict(claims, task, fails), task);
    return this.symmetries.imagesOf(conflict).map((image) => conflictOf(claimsOf(image, task)));
  }

  improve(choice: Choice, claims: readonly Claim[]): Choice {
    return raiseGreedily(choice, claims, (raised) => this.isAchievable(raised));
  }

  build(choice: Choice): Machine | Circuit {
    const { lastWon } = this;
    const portfolio =
      lastWon && isAtLeast(lastWon.choice, choice) ? lastWon.portfolio : this.decide(choice);
    if (!portfolio.isWon) throw new InternalError('A game that was won has no strategy');
    return portfolio.build();
  }

  /**
   * Ever more of a choice's claims, up to all. Few are far quicker to refute than many, and a
   * conflict must have one of those that the nearest achieved choice lacks.
   */
  private suspectsIn(choice: Choice): Claim[][] {
    const claims = claimsOf(choice, this.task);
    const [lacking = []] = this.achieved
      .map((known) => claims.filter(({ rule, rung }) => rung < known[rule]))
      .sort((one, other) => one.length - other.length);
    const others = claims.filter((claim) => !lacking.includes(claim));
    const sets: Claim[][] = [];
    for (let count = GROWTH; GROWTH * count < others.length; count *= GROWTH)
      sets.push([...lacking, ...spread(others, count)]);
    return [...sets, claims];
  }

  private decide(choice: Choice, mostEffort = this.effort.round): Portfolio {
    if (this.spent > this.effort.inAll) throw new TooLarge('the choices take too much work');
    const portfolio = new Portfolio(this.task, choice, this.pause, mostEffort, this.favourite);
    this.favourite = portfolio.favourite;
    this.spent += portfolio.work;
    return portfolio;
  }
}

/** Evenly, since rules of one pattern tend to be listed together. */
function spread<T>(items: readonly T[], count: number): T[] {
  return range(count).map((at) => items[Math.floor((at * items.length) / count)]);
}

function isAtLeast(choice: Choice, other: Choice): boolean {
  return choice.every((rung, rule) => rung <= other[rule]);
}
