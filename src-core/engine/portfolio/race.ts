import { TooLarge } from '../../base/errors';
import type { Pause } from '../../logic/bdd/manager';

/** In steps of a BDD operation, of which a second has a few million. */
export const FIRST_EFFORT = 40_000;
const GROWTH = 4;

class OutOfEffort extends Error {}

export interface Contender<T> {
  /** The part of each round's effort that it gets. */
  readonly share: number;
  /** It drops out of rounds that give more. */
  readonly mostEffort: number;
  /** Undefined or `TooLarge` takes it out of the race, and 'later' only out of this round. */
  attempt(effort: number): T | 'later' | undefined;
}

/**
 * Gives techniques turns of growing length, until one has an answer. Turns are counted in work and
 * never in time, so the same one wins on every machine.
 */
export class Race {
  /** All that contenders have reported. */
  work = 0;
  private left = Infinity;

  constructor(readonly pauseOnly: () => void) {}

  /** Contenders report their work here. It throws when a turn is over. */
  readonly pause: Pause = (work) => {
    this.pauseOnly();
    this.work += work;
    this.left -= work;
    if (this.left < 0) throw new OutOfEffort();
  };

  run<T>(contenders: readonly Contender<T>[], firstEffort: number = FIRST_EFFORT): T {
    const running = new Set(contenders);
    for (let effort = firstEffort; running.size > 0; effort *= GROWTH) {
      for (const contender of running) {
        const answer = effort > contender.mostEffort ? undefined : this.turn(contender, effort);
        if (answer === undefined) running.delete(contender);
        else if (answer !== 'later') return answer;
      }
    }
    throw new TooLarge('the game is too large');
  }

  private turn<T>(contender: Contender<T>, effort: number): T | 'later' | undefined {
    this.left = contender.share * effort;
    try {
      return contender.attempt(effort);
    } catch (error) {
      if (error instanceof OutOfEffort) return 'later';
      if (error instanceof TooLarge) return undefined;
      throw error;
    } finally {
      this.left = Infinity;
    }
  }
}
