import { InternalError } from '../../base/errors';
import type { Machine } from '../../controller/machine/machine';
import type { Choice } from '../../specification/objective';
import { conflictsIn, raiseGreedily, type Claim, type Decider, type Lemma } from '../decider';
import type { SynthesisTask } from '../task';
import { Portfolio, type Favourite } from './portfolio';

/** Of the longest round of a race. */
export const MOST_EFFORT = 200_000_000;

/** Decides any LTL, without listing inputs or outputs. Each choice is a race of its own. */
export class SymbolicDecider implements Decider {
  readonly hasEvenCost = true;
  readonly takesAnyLtl = true;
  readonly buildsPolished = false;
  readonly buildsOversized = false;
  readonly isExact = true;
  private readonly achieved: Choice[] = [];
  private readonly refuted: Choice[] = [];
  private lastWon?: { choice: Choice; portfolio: Portfolio };
  private favourite?: Favourite;

  /** It decides the hard rules at once, so that it throws `TooLarge` while others can take over. */
  constructor(
    private readonly task: SynthesisTask,
    private readonly pause: () => void,
    private readonly mostEffort: number = MOST_EFFORT,
  ) {
    this.isAchievable(task.ladders.map((ladder) => ladder.length));
  }

  isAchievable(choice: Choice): boolean {
    if (this.achieved.some((known) => isAtLeast(known, choice))) return true;
    if (this.refuted.some((known) => isAtLeast(choice, known))) return false;
    const portfolio = this.decide(choice);
    if (portfolio.isWon) this.lastWon = { choice, portfolio };
    (portfolio.isWon ? this.achieved : this.refuted).push(choice);
    return portfolio.isWon;
  }

  refute(choice: Choice): Lemma[] {
    return conflictsIn(choice, this.task, (other) => this.isAchievable(other));
  }

  improve(choice: Choice, claims: readonly Claim[]): Choice {
    return raiseGreedily(choice, claims, (raised) => this.isAchievable(raised));
  }

  build(choice: Choice): Machine {
    const { lastWon } = this;
    const portfolio =
      lastWon && isAtLeast(lastWon.choice, choice) ? lastWon.portfolio : this.decide(choice);
    if (!portfolio.isWon) throw new InternalError('A game that was won has no strategy');
    return portfolio.machine();
  }

  private decide(choice: Choice): Portfolio {
    const portfolio = new Portfolio(this.task, choice, this.pause, this.mostEffort, this.favourite);
    this.favourite = portfolio.favourite;
    return portfolio;
  }
}

function isAtLeast(choice: Choice, other: Choice): boolean {
  return choice.every((rung, rule) => rung <= other[rule]);
}
