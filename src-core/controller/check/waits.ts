import type { Formula, FormulaPool } from '../../logic/ltl/formula';
import type { MissionJob } from '../../specification/mission';
import { holding, type Step, type Steps } from './steps';

/** By job, the most steps in a row in which it calls and is not served. Null if there is no bound. */
export type Waits = Readonly<Record<string, number | null>>;

/** From any reachable state and under any other calls, while every input but the calls is false. */
export function waitsOf(
  jobs: readonly MissionJob[],
  inputs: readonly string[],
  steps: Steps,
  pool: FormulaPool,
): Waits {
  const calls = new Set(jobs.map(({ call }) => call));
  const others = inputs.filter((input) => !calls.has(input));
  const allFalse = new Map(others.map((input) => [input, false]));
  const quiet = steps.from.map((leaving) =>
    leaving
      .filter(({ cube }) => others.every((input) => !cube.get(input)))
      .map((step) => holding(step, allFalse))
      .filter(({ cube }) => steps.allows(cube)),
  );
  const waitFor = ({ call, serve }: MissionJob): number | null => {
    const calling: Formula[] = [pool.signal(call)];
    const waits = (step: Step): boolean =>
      !steps.valueIn(step, serve.output) && steps.admits(step, calling);
    return longestPath(quiet.map((leaving) => leaving.filter(waits).map(({ to }) => to)));
  };
  return Object.fromEntries(jobs.map((job) => [job.id, waitFor(job)]));
}

/** The number of edges of the longest path, by Kahn's topological order. Null if there is a cycle. */
function longestPath(successors: readonly (readonly number[])[]): number | null {
  const entering = new Int32Array(successors.length);
  for (const targets of successors) for (const to of targets) entering[to]++;
  const lengths = new Int32Array(successors.length);
  const ready = [...successors.keys()].filter((node) => entering[node] === 0);
  for (const node of ready) {
    for (const to of successors[node]) {
      lengths[to] = Math.max(lengths[to], lengths[node] + 1);
      if (--entering[to] === 0) ready.push(to);
    }
  }
  return ready.length < successors.length ? null : lengths.reduce((a, b) => Math.max(a, b), 0);
}
