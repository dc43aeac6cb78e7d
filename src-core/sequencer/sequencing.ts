import { obtain } from '../base/collections';
import type { Signals } from '../controller/simulation/simulator';
import type { Topology } from '../specification/network/topology';
import { Sequencer } from './definition/memory';
import type { Site } from './definition/site';

/** One step of the controller, or of its fallback, from the inputs that are true. */
export type Stepper = (
  state: number,
  inputs: readonly string[],
) => { readonly outputs: Signals; readonly to: number };

/** The controller's position, by switch, and its next state. */
export interface Answer {
  readonly target: readonly boolean[];
  readonly to: number;
}

/** All that it takes to run, check or export the sequencer of one network. */
export interface Sequencing {
  readonly site: Site;
  /** With the nodes and edges in the order of `site`. */
  readonly topology: Topology;
  /** `faults` holds a flag for each of the controller's inputs. */
  answer(state: number, faults: readonly boolean[]): Answer;
  /** In milliseconds, by the node of a load. */
  readonly maxOutages: ReadonlyMap<number, number>;
}

/** Beyond this many answers, storms would only fill the memory with ones that never come up again. */
const MOST_ANSWERS_KEPT = 2000;

export function answersOf(topology: Topology, step: Stepper): Sequencing['answer'] {
  const switches = topology.edges.flatMap(({ output }) => output ?? []);
  const known = new Map<string, Answer>();
  return (state, faults) => {
    let key = String(state);
    for (let fault = 0; fault < faults.length; fault++) if (faults[fault]) key += ` ${fault}`;
    if (known.size > MOST_ANSWERS_KEPT) known.clear();
    return obtain(known, key, () => {
      const inputs = topology.fallible.filter((_, fault) => faults[fault]);
      const { outputs, to } = step(
        state,
        inputs.map(({ input }) => input),
      );
      return { target: switches.map((output) => outputs.has(output)), to };
    });
  };
}

export function sequencerOf({ site, answer }: Sequencing): Sequencer {
  return new Sequencer(site, (s) => {
    const { target, to } = answer(s.fromState, s.asked);
    copy(target, s.target);
    s.toState = to;
  });
}

/** The controller's first position without faults, in which a simulated plant starts. */
export function firstPositionOf({ site, answer }: Sequencing): readonly boolean[] {
  return answer(site.initialState, []).target;
}

export function copy<T>(from: readonly T[], to: T[]): void {
  for (let index = 0; index < from.length; index++) to[index] = from[index];
}
