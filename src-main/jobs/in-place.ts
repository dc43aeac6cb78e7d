import { runInNewContext } from 'node:vm';
import type { EngineHost, Progress } from '../../src-core/engine/host';
import type { SatSolver } from '../../src-core/logic/sat/solver';
import type { SolverChoice } from '../solvers/choice';
import { perform } from './perform';
import type { Task } from './tasks';

/** About as long as a thread takes to start. */
const LONGEST_MS = 70;

export interface Outcome {
  readonly answer: unknown;
  readonly reports: readonly Progress[];
}

class SolverWanted extends Error {}

/**
 * Performs a task in this thread. Undefined if it takes too long, needs the native solver or fails:
 * a worker then does it again, and reports any failure.
 */
export async function tryInPlace(
  task: Task,
  solver: SolverChoice,
  embedded?: () => SatSolver,
): Promise<Outcome | undefined> {
  const reports: Progress[] = [];
  const host: EngineHost = {
    createSolver(load) {
      // Another solver could find another controller.
      if (load === 'heavy' && solver.name === 'native') throw new Error('It needs a worker.');
      if (!embedded) throw new SolverWanted();
      return embedded();
    },
    shouldStop: () => false,
    report: (progress) => void reports.push(progress),
  };
  try {
    const work = (): unknown => perform(task, host);
    return { answer: runInNewContext('work()', { work }, { timeout: LONGEST_MS }), reports };
  } catch (error) {
    if (!(error instanceof SolverWanted)) return undefined;
    // It cannot be loaded in the middle of a task, and the smallest tasks do without.
    const { loadWasmSolver } = await import('../solvers/wasm');
    return tryInPlace(task, solver, await loadWasmSolver(host.shouldStop));
  }
}
