// Bounded synthesis (see encoding.ts) at a fixed score, over the number of states. The order of the
// sizes and the efforts are our own.
import { unlessTooLarge } from '../../base/errors';
import { counted } from '../../base/words';
import type { SatInstance } from '../../logic/sat/instance';
import type { Score } from '../../specification/objective';
import type { Candidate, Search } from '../search';
import type { SynthesisTask } from '../task';
import { encode } from './encoding';

/** Fixed efforts rather than times, so that the same input gives the same controller. */
const EFFORTS = {
  /** When a sensible controller is in hand, which is most often the smallest already. */
  brief: { literals: 500_000, conflictsTimesLiterals: 3e8, undecidedSizes: 0, topFirstUpTo: 10 },
  thorough: {
    literals: 1_500_000,
    conflictsTimesLiterals: 3e9,
    undecidedSizes: 1,
    topFirstUpTo: 0,
  },
};

/**
 * The smallest machine of at most `mostStates` that reaches the score, if a fixed effort finds it.
 * No machine of that size may have a higher score. Every size that it refutes is recorded.
 */
export function smallestMachine(
  search: Search,
  task: SynthesisTask,
  score: Score,
  mostStates: number,
  effort: keyof typeof EFFORTS,
): Candidate | undefined {
  return new Shrinker(search, task, score, { ...EFFORTS[effort] }).run(mostStates);
}

class Shrinker {
  constructor(
    private readonly search: Search,
    private readonly task: SynthesisTask,
    private readonly score: Score,
    /** What is left of it. */
    private readonly effort: (typeof EFFORTS)[keyof typeof EFFORTS],
  ) {}

  run(mostStates: number): Candidate | undefined {
    const fewest = this.search.statesNeededFor(this.score);
    if (fewest >= mostStates || mostStates > this.effort.topFirstUpTo)
      return this.ascend(fewest, mostStates);
    // One refutation at the top settles all the sizes below it.
    const atTop = this.ascend(mostStates, mostStates);
    return atTop && (this.ascend(fewest, atTop.controller.states - 1) ?? atTop);
  }

  private ascend(from: number, to: number): Candidate | undefined {
    const { search, effort } = this;
    return unlessTooLarge(() => {
      for (let size = from; size <= to && effort.undecidedSizes >= 0; size++) {
        search.enter(`Looking for the smallest controller: ${counted(size, 'state')}`);
        const found = search.withSat((sat) => this.solve(sat, size), {
          mostLiterals: effort.literals,
        });
        if (found) return found;
      }
      return undefined;
    });
  }

  private solve(sat: SatInstance, size: number): Candidate | undefined {
    const { search, effort } = this;
    const { template, rungs } = encode(sat, this.task, size);
    rungs.requireScore(this.score);
    effort.literals -= sat.size;
    const { model, core } = sat.solve([], Math.ceil(effort.conflictsTimesLiterals / sat.size));
    if (model) return search.verify(template.decode(model), rungs.choiceIn(model));
    if (core) search.proveStatesNeeded(size + 1, this.score);
    else effort.undecidedSizes--;
    return undefined;
  }
}
