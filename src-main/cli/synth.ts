import type { Result } from '../../src-core/engine/result';
import { modelOf } from '../../src-core/kinds/kinds';
import { FileError } from '../errors';
import type { TaskPool } from '../jobs/pool';
import { runSynthesis, type SynthesisJob } from '../jobs/synthesis';
import { catchInterruption, exitCodeOf, type ExitCode } from './exit';
import { readProject } from './inputs';
import { formatJson } from './json';
import type { ProjectFlags } from './project-options';
import { describeProgress, describeResult } from './report';
import { joinLines, print, StatusLine, warn } from './terminal';
import { warnIfVacuous } from './vacuity';

export interface SynthFlags extends ProjectFlags {
  readonly states?: number;
  readonly timeLimit: number;
  readonly certify?: boolean;
  readonly json?: boolean;
  readonly out?: string;
}

export async function synth(pool: TaskPool, file: string, flags: SynthFlags): Promise<ExitCode> {
  const { states, timeLimit, certify, json, out } = flags;
  const loaded = await readProject(file, flags);
  const { project, specification } = loaded;
  const write = out === undefined ? undefined : await writerFor(out, file);
  for (const { severity, message, fix } of specification.mission
    ? modelOf(project).problems(project)
    : []) {
    if (severity === 'error') warn(`problem: ${message} ${fix}`);
  }
  // The limit counts from the start of the process.
  const timeLeft = (): number => Math.max(0, timeLimit - process.uptime());
  const job = { project, states, certify, timeLimit: timeLeft() };
  const signal = catchInterruption();
  const result = await synthesizeAloud(pool, job, signal);
  try {
    await write?.(formatJson(result));
  } finally {
    // A full disk must not also cost the answer of a long run.
    await print(
      json ? formatJson(result) : joinLines(describeResult(specification, result, project)),
    );
  }
  await warnIfVacuous(pool, loaded, result, signal, timeLeft());
  return exitCodeOf(result);
}

/** Synthesizes with progress and warnings on standard error. */
export async function synthesizeAloud(
  pool: TaskPool,
  job: SynthesisJob,
  signal: AbortSignal,
): Promise<Result> {
  if (pool.solver.notice) warn(pool.solver.notice);
  const status = new StatusLine();
  const result = await runSynthesis(pool, job, {
    signal,
    onProgress: (progress) => status.show(describeProgress(progress)),
  }).finally(() => status.clear());
  if (result.stopped === 'too-large') warn('The search outgrew its size limits and ended early.');
  return result;
}

/** Checks the destination before the work begins. */
async function writerFor(
  out: string,
  projectFile: string,
): Promise<(text: string) => Promise<void>> {
  const { checkWritable, isSameFile, writeAtomically } = await import('../files/write');
  if (await isSameFile(out, projectFile)) {
    throw new FileError(`Cannot write ${out}: the result would replace the project itself.`);
  }
  await checkWritable(out);
  return (text) => writeAtomically(out, text);
}
