// The entry point of a pool thread.
import { getHeapStatistics } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import { InputError, InternalError } from '../../src-core/base/errors';
import type { EngineHost } from '../../src-core/engine/host';
import { messageOf } from '../errors';
import { connectNativeSolver } from '../solvers/native';
import { loadWasmSolver } from '../solvers/wasm';
import { needsSolver, perform } from './perform';
import type { Assignment, Ending, Report, TaskFailure } from './tasks';

const HEAP_CHECK_INTERVAL_MS = 50;
const FULLEST_HEAP = 0.75;
/** V8 and Emscripten tell these limits from other errors only by their words. */
const EXHAUSTED = /allocation failed|maximum size exceeded|Invalid string length|\bOOM\b/;

parentPort?.on('message', async (assignment: Assignment) => {
  // The pool never settles the task of a thread that exits.
  const reportExit = (): void => {
    send(assignment, { type: 'internal', message: 'The worker ended before the job was done.' });
  };
  process.once('exit', reportExit);
  const ending = await hostFor(assignment)
    .then((host): Ending => ({ type: 'done', answer: perform(assignment.task, host) }))
    .catch(failureOf);
  process.off('exit', reportExit);
  parentPort?.postMessage(ending);
});

async function hostFor(assignment: Assignment): Promise<EngineHost> {
  const { task, stopFlag, solverLink } = assignment;
  const watchHeap = heapWatcher(() => {
    send(assignment, { type: 'too-large' });
    // Ends this thread only.
    process.exit();
  });
  const shouldStop = (): boolean => {
    watchHeap();
    return Atomics.load(stopFlag, 0) !== 0;
  };
  const light = needsSolver(task) ? await loadWasmSolver(shouldStop) : noSolver;
  const heavy = solverLink ? connectNativeSolver(solverLink) : light;
  return {
    createSolver: (load) => (load === 'heavy' ? heavy() : light()),
    shouldStop,
    report: (progress) => send(assignment, { type: 'progress', progress }),
  };
}

function noSolver(): never {
  throw new InternalError('A task asked for a solver that it was not to need');
}

/** Warns ahead of the heap's limit, where one large allocation could abort the whole process. */
function heapWatcher(onNearlyFull: () => void): () => void {
  let nextCheck = 0;
  return () => {
    const now = Date.now();
    if (now < nextCheck) return;
    nextCheck = now + HEAP_CHECK_INTERVAL_MS;
    const heap = getHeapStatistics();
    if (heap.used_heap_size > FULLEST_HEAP * heap.heap_size_limit) onNearlyFull();
  };
}

function send({ reports }: Assignment, report: Report): void {
  reports.postMessage(report);
}

function failureOf(error: unknown): TaskFailure {
  if (error instanceof InputError) return { type: 'bad-input', diagnostics: error.diagnostics };
  const message = messageOf(error);
  return EXHAUSTED.test(message) ? { type: 'too-large' } : { type: 'internal', message };
}
