import { DEFAULT_TIME_LIMIT_SECONDS } from '../../src-core/base/limits';
import { markingTrivialCeiling, withEveryClaim } from '../../src-core/engine/evidence/claims';
import type { Progress, SynthesisOptions } from '../../src-core/engine/host';
import { mergeResults } from '../../src-core/engine/merge';
import type { Result } from '../../src-core/engine/result';
import type { Project } from '../../src-core/kinds/kinds';
import { specify } from '../../src-core/operations/compile';
import { withFindings } from '../../src-core/operations/findings';
import { withAssessment } from './assessment';
import { Deadline, type StopReason } from './deadline';
import { withEvidence } from './evidence';
import type { TaskControls, TaskPool } from './pool';

/** Most jobs have a controller by then, and never pay for a second thread. */
const ANYTIME_DELAY = { seconds: 1.5, share: 0.25 };
/** There is then no lesser controller to find first, and a second thread can slow the first by half. */
const ANYTIME_DELAY_IF_ALL_HARD = { seconds: 5, share: 0.5 };
/** Of the time that is left once the answer is proven: for a smaller controller, or a smaller core. */
const SHARE_FOR_REFINING = 0.5;

export interface SynthesisJob extends SynthesisOptions {
  readonly project: Project;
  /** In seconds. */
  readonly timeLimit?: number;
  /** Whether the search for evidence may take long. */
  readonly certify?: boolean;
}

/** Resolves with the engine's answer or, if the job is cut short, with the best result so far. */
export async function runSynthesis(
  pool: TaskPool,
  { project, states, certify, timeLimit = DEFAULT_TIME_LIMIT_SECONDS }: SynthesisJob,
  { signal: cancellation, onProgress }: TaskControls = {},
): Promise<Result> {
  const options: SynthesisOptions = states === undefined ? {} : { states };
  const deadline = new Deadline(timeLimit, cancellation);
  try {
    const result = await search(pool, project, options, timeLimit, {
      signal: cancellation,
      onProgress,
    });
    const answer = withFindings(project, result);
    if (result.stopped && result.optimal !== 'all-sizes')
      return withEveryClaim(answer, result.evidence);
    const assessed = await withAssessment(pool, project, answer, deadline);
    return await withEvidence(pool, project, assessed, certify ? 'thorough' : 'brief', deadline);
  } finally {
    deadline.clear();
  }
}

/** It has a deadline of its own, which comes sooner once the answer is proven. */
async function search(
  pool: TaskPool,
  project: Project,
  options: SynthesisOptions,
  timeLimit: number,
  { signal: cancellation, onProgress }: TaskControls,
): Promise<Result> {
  const deadline = new Deadline(timeLimit, cancellation);
  const best = new BestSoFar(onProgress);
  const signal = AbortSignal.any([deadline.signal, best.contradiction.signal]);
  const anytimeDelay = anytimeDelayFor(project, timeLimit);
  const anytimeSearch = scheduleAnytimeSearch(pool, project, options, best, anytimeDelay);
  let isProven = false;
  const onMainProgress = (progress: Progress): void => {
    best.takeMain(progress);
    if (!isProven && progress.result.optimal === 'all-sizes') {
      isProven = true;
      deadline.keepOnly(SHARE_FOR_REFINING);
    }
    if (progress.result.controller || isProven) void anytimeSearch.stop();
  };

  let stopped: StopReason;
  try {
    const task = { kind: 'synthesize', project, options } as const;
    const result = await pool.run(task, { signal, onProgress: onMainProgress });
    if (!result.stopped) return best.confirm(result);
    best.takeMain({ phase: 'Ending early', result });
    stopped = result.stopped;
  } catch (error) {
    stopped = deadline.reasonFor(error);
  } finally {
    deadline.clear();
    await anytimeSearch.stop();
  }
  const result = best.result() ?? (await resultBeforeAnyReport(project, options));
  return { ...result, stopped };
}

function anytimeDelayFor({ kind, hard = [], soft = [] }: Project, timeLimit: number): number {
  const isAllHard = kind === 'spec' && hard.length > 0 && soft.length === 0;
  const { seconds, share } = isAllHard ? ANYTIME_DELAY_IF_ALL_HARD : ANYTIME_DELAY;
  return 1000 * Math.min(seconds, share * timeLimit);
}

function scheduleAnytimeSearch(
  pool: TaskPool,
  project: Project,
  options: SynthesisOptions,
  best: BestSoFar,
  delay: number,
): { stop(): Promise<void> } {
  const stopper = new AbortController();
  let running: Promise<void> | undefined;
  const timer = setTimeout(() => {
    const controls: TaskControls = {
      signal: stopper.signal,
      onProgress: ({ result }) => best.takeAnytime(result),
    };
    // The anytime search is a bonus: however it ends, the main search still gives the answer.
    running = pool.run({ kind: 'anytime', project, options }, controls).catch(() => {});
  }, delay);
  return {
    async stop() {
      clearTimeout(timer);
      stopper.abort();
      await running;
    },
  };
}

/** Joins what the main search and the anytime search have reported. */
class BestSoFar {
  /** Aborts if the two contradict each other. Reports arrive as events, which must not throw. */
  readonly contradiction = new AbortController();
  private main?: Progress;
  private anytime?: Result;

  constructor(private readonly onProgress: TaskControls['onProgress']) {}

  takeMain(progress: Progress): void {
    this.main = progress;
    this.announce();
  }

  takeAnytime(result: Result): void {
    this.anytime = result;
    this.announce();
  }

  result(): Result | undefined {
    const { main, anytime } = this;
    return main && anytime ? mergeResults(main.result, anytime) : (main?.result ?? anytime);
  }

  /** Returns the main search's answer, unless the anytime search disproves it. */
  confirm(answer: Result): Result {
    if (this.anytime) mergeResults(answer, this.anytime);
    return answer;
  }

  private announce(): void {
    try {
      const result = this.result();
      if (this.main && result) this.onProgress?.({ phase: this.main.phase, result });
    } catch (error) {
      this.contradiction.abort(error);
    }
  }
}

async function resultBeforeAnyReport(project: Project, options: SynthesisOptions): Promise<Result> {
  // Loaded late, because the main thread has no other use for the engine.
  const { unknownResult } = await import('../../src-core/engine/pipeline/synthesize');
  const specification = specify(project);
  return markingTrivialCeiling(specification)(unknownResult(specification, options));
}
