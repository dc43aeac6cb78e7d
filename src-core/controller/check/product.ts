// Explicit model checking, as emptiness of the product with an automaton: Vardi and Wolper, "An
// Automata-Theoretic Approach to Automatic Program Verification", LICS 1986.
import { obtain } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import type { Automaton, Edge } from '../../logic/automata/automaton';
import type { Formula } from '../../logic/ltl/formula';
import { fairComponent, type Arc, type Liveness } from './cycles';
import type { Step, Steps } from './steps';

const MOST_PAIRS = 50_000_000;

/** A part of the product in which a run can reject for ever and still be fair. */
export interface Violation {
  /** All the reachable arcs, breadth first from pair 0. */
  readonly arcs: readonly Arc[];
  /** The arcs inside the strongly connected component. */
  readonly component: readonly Arc[];
}

/** Undefined if the automaton accepts each run that keeps what the assumptions say of its end. */
export function findViolation(
  automaton: Automaton,
  steps: Steps,
  liveness: Liveness,
  pause: () => void,
): Violation | undefined {
  const tests = new Map<Formula, (step: Step) => boolean>();
  const testsByEdge = automaton.map((edges) =>
    edges.map(({ label }) => obtain(tests, label, () => steps.testFor(label))),
  );
  // Most rules never come near a rejecting edge, and then the product need not be stored.
  let meetsRejection = false;
  walkProduct(automaton, steps, testsByEdge, (_from, _to, _step, edge) => {
    meetsRejection ||= edge.rejecting;
  });
  if (!meetsRejection) return undefined;

  const arcs: Arc[] = [];
  walkProduct(automaton, steps, testsByEdge, (from, to, step, edge) => {
    arcs.push({ from, to, step, edge });
  });
  const component = fairComponent(arcs, steps, liveness, pause);
  return component && { arcs, component };
}

/** Visits every reachable arc once. */
function walkProduct(
  automaton: Automaton,
  steps: Steps,
  testsByEdge: readonly ((step: Step) => boolean)[][],
  visit: (from: number, to: number, step: Step, edge: Edge) => void,
): void {
  const width = automaton.length;
  if (steps.from.length * width > MOST_PAIRS) throw new TooLarge('the product is too large');
  const numberPlusOne = new Int32Array(steps.from.length * width);
  const pairs = [0];
  numberPlusOne[0] = 1;
  for (let from = 0; from < pairs.length; from++) {
    const automatonState = pairs[from] % width;
    const [edges, tests] = [automaton[automatonState], testsByEdge[automatonState]];
    for (const step of steps.from[(pairs[from] - automatonState) / width]) {
      for (let index = 0; index < edges.length; index++) {
        if (!tests[index](step)) continue;
        const pair = step.to * width + edges[index].to;
        numberPlusOne[pair] ||= pairs.push(pair);
        visit(from, numberPlusOne[pair] - 1, step, edges[index]);
      }
    }
  }
}
