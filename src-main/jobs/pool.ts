import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { InputError, InternalError } from '../../src-core/base/errors';
import type { Progress } from '../../src-core/engine/host';
import { codeOf, messageOf, TooLargeError } from '../errors';
import type { SolverChoice } from '../solvers/choice';
import { SolverProcesses } from '../solvers/processes';
import type { Outcome } from './in-place';
import type { AnswerTo, Ending, Report, Task, TaskFailure } from './tasks';
import type { Threads } from './threads';

/** In characters of JSON. */
const LARGEST_IN_PLACE = 4_000;

export interface TaskControls {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** Runs tasks in worker threads, each with solver processes of its own. */
export class TaskPool {
  private readonly closing = new AbortController();
  private readonly running = new Set<Promise<unknown>>();

  constructor(
    private readonly threads: Threads,
    readonly solver: SolverChoice,
    /** Whether tasks are first tried in this thread, until one is too much for that. */
    private triesInPlace: boolean = false,
  ) {}

  /**
   * Rejects with the signal's reason as soon as it aborts, whatever the thread is doing. When the
   * promise settles, the task has no process left and reports no more.
   */
  run<T extends Task>(task: T, controls: TaskControls = {}): Promise<AnswerTo<T>> {
    const signal = AbortSignal.any([this.closing.signal, controls.signal ?? []].flat());
    const run = this.supervise(task, signal, controls.onProgress);
    const forget = (): boolean => this.running.delete(run);
    this.running.add(run);
    run.then(forget, forget);
    return run as Promise<AnswerTo<T>>;
  }

  async close(): Promise<void> {
    this.closing.abort(new Error('Leeway is closing.'));
    await Promise.allSettled(this.running);
    await this.threads.close();
  }

  /** A few written rules are often solved before a thread would have started. A drawing seldom is. */
  private async inPlace(task: Task): Promise<Outcome | undefined> {
    const { project } = task;
    if (project.kind !== 'spec' || JSON.stringify(project).length > LARGEST_IN_PLACE) return;
    return (await import('./in-place')).tryInPlace(task, this.solver);
  }

  private async supervise(
    task: Task,
    signal: AbortSignal,
    onProgress: TaskControls['onProgress'],
  ): Promise<unknown> {
    signal.throwIfAborted();
    const outcome = this.triesInPlace && (await this.inPlace(task));
    if (outcome) {
      for (const progress of outcome.reports) onProgress?.(progress);
      return outcome.answer;
    }
    this.triesInPlace = false;
    signal.throwIfAborted();
    let fail!: (error: unknown) => void;
    const failure = new Promise<never>((_, reject) => (fail = reject));
    const onAbort = (): void => fail(signal.reason);
    const onReport = (report: Report): void =>
      report.type === 'progress' ? onProgress?.(report.progress) : fail(errorOf(report));

    const { solver } = this;
    const processes =
      solver.name === 'native' ? new SolverProcesses(solver.executable, fail) : undefined;
    const { port1: inbox, port2: reports } = new MessageChannel();
    const stopFlag = new Int32Array(new SharedArrayBuffer(4));
    const lease = this.threads.lease({ task, reports, stopFlag, solverLink: processes?.link });
    inbox.on('message', onReport);
    signal.addEventListener('abort', onAbort);
    try {
      return await Promise.race([lease.ending.then(answerOf, rethrowCrash), failure]);
    } finally {
      signal.removeEventListener('abort', onAbort);
      // What was reported before the stop counts; what a cut-short search says after it does not.
      for (let next; (next = receiveMessageOnPort(inbox));) onReport(next.message);
      inbox.off('message', onReport).close();
      Atomics.store(stopFlag, 0, 1);
      lease.release();
      await processes?.close();
    }
  }
}

function answerOf(ending: Ending): unknown {
  if (ending.type !== 'done') throw errorOf(ending);
  return ending.answer;
}

function rethrowCrash(error: unknown): never {
  if (codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY') throw new TooLargeError();
  throw new InternalError(`The worker crashed: ${messageOf(error)}`);
}

function errorOf(failure: TaskFailure): Error {
  switch (failure.type) {
    case 'bad-input':
      return new InputError(failure.diagnostics);
    case 'too-large':
      return new TooLargeError();
    case 'internal':
      return new InternalError(failure.message);
  }
}
