import { sum } from '../../base/collections';
import type { Choice } from '../../specification/objective';
import type { SoftRule } from '../../specification/specification';
import type { Edge } from './graph';

/** One violation of a rule that is to hold in the end outweighs all others on a route. */
const WEIGHT_OF_FINITE = 2 ** 14;

/** How often each soft rule may be broken, at the level that was chosen for it. */
export class Tolerances {
  readonly weights: readonly number[];

  constructor(soft: readonly SoftRule[], choice: Choice) {
    this.weights = soft.map(({ ladder }, rule) => {
      const level = ladder.at(choice[rule])?.level;
      if (level === 'always') return Infinity;
      return level === 'eventually-always' ? WEIGHT_OF_FINITE : 1;
    });
  }

  violationsOn({ broken }: Edge): number {
    return broken.length === 0 ? 0 : sum(broken.map((rule) => this.weights[rule]));
  }

  isAllowed(edge: Edge): boolean {
    return this.violationsOn(edge) < Infinity;
  }

  /** Whether the robot may take it for ever. */
  isRepeatable(edge: Edge): boolean {
    return this.violationsOn(edge) < WEIGHT_OF_FINITE;
  }
}
