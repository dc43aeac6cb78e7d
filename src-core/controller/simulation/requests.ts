import type { Scenario } from './scenario';
import type { Simulator } from './simulator';

/** An input that stays on from a step until the controller answers it, as a call button does. */
export interface Request {
  readonly input: string;
  /** The output that answers it. The input is still on in that step. */
  readonly answer: string;
  readonly from: number;
  /** The step in which it is withdrawn, if it is still on then. */
  readonly until?: number;
}

/** When a request is answered depends on all other inputs, so this runs the controller. */
export function withRequests(
  scenario: Scenario,
  requests: readonly Request[],
  simulator: Simulator,
  initial: number,
): Scenario {
  let [state, open] = [initial, requests];
  return scenario.map((given, at) => {
    open = open.filter(({ until = Infinity }) => at < until);
    if (open.length === 0) return given;
    const asked = open.filter(({ from }) => from <= at).map(({ input }) => input);
    const inputs = asked.length > 0 ? [...new Set([...given, ...asked])] : given;
    const step = simulator.step(state, inputs);
    state = step?.transition?.to ?? state;
    open = open.filter(({ from, answer }) => at < from || !step?.outputs.has(answer));
    return inputs;
  });
}

/** Ends the requests for an input that began by a step. Later ones stay. */
export function withdrawn(requests: readonly Request[], input: string, step: number): Request[] {
  return requests.map((request) => {
    const { from, until = Infinity } = request;
    const isOpen = request.input === input && from <= step && step < until;
    return isOpen ? { ...request, until: step } : request;
  });
}
