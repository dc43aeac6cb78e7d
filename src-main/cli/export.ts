import { join } from 'node:path';
import type { ExplanationRequest } from '../../src-core/api/api';
import { InputError } from '../../src-core/base/errors';
import { DEFAULT_TIME_LIMIT_SECONDS } from '../../src-core/base/limits';
import { counted } from '../../src-core/base/words';
import { compromisesOf, type Design } from '../../src-core/formats/export/design';
import { NETWORKS_ONLY } from '../../src-core/formats/export/handover/subject';
import { warningOf } from '../../src-core/formats/export/summary';
import type { ExportedFile, Target } from '../../src-core/formats/export/targets';
import { readJson } from '../../src-core/input/json';
import { kindOf, type Project } from '../../src-core/kinds/kinds';
import { designOf } from '../../src-core/operations/export/design';
import { generate, omissionOf } from '../../src-core/operations/export/generate';
import { withReasons, withVacuity, type Ask } from '../../src-core/operations/export/questions';
import { FileError } from '../errors';
import { filesInTheWay, isSameFile, writeIntoFolder } from '../files/write';
import { runExplanation } from '../jobs/explanation';
import type { TaskPool } from '../jobs/pool';
import { examine, resultToUse } from './check';
import { EXIT, exitCodeOf, type ExitCode } from './exit';
import { namingFile, readProject } from './inputs';
import type { ProjectFlags } from './project-options';
import { joinLines, print, StatusLine, warn } from './terminal';

export interface ExportFlags extends ProjectFlags {
  readonly result?: string;
  readonly to: Target;
  readonly out: string;
  readonly force?: boolean;
  readonly timeLimit: number;
}

export async function exportController(
  pool: TaskPool,
  file: string,
  flags: ExportFlags,
): Promise<ExitCode> {
  const loaded = await readProject(file, flags);
  if (flags.to === 'handover' && !kindOf(loaded.project).sequencing) {
    throw InputError.at([], NETWORKS_ONLY);
  }
  if (flags.to === 'handover' || flags.to === 'plcopen') await checkTiming(file, loaded);
  const { result, signal } = await resultToUse(pool, loaded, file, flags.result);
  const { verified, failures, value, levels, waits } = await examine(pool, loaded, result, signal);
  const { controller } = result;
  if (!verified || !controller || !value || !levels) {
    warn(['Nothing was exported.', ...failures.map(({ message }) => message)].join('\n'));
    return controller ? EXIT.refuted : exitCodeOf(result);
  }
  const askWithin = (seconds: number): Ask =>
    questioner(pool, { project: loaded.project, result }, seconds, signal);
  const checked = designOf(loaded, { ...result, controller }, { value, levels, waits });
  let design = await withVacuity(checked, askWithin(DEFAULT_TIME_LIMIT_SECONDS));
  if (design.vacuity) warn(`warning: ${warningOf(design)}`);
  if (flags.to === 'report') design = await explainAloud(design, askWithin(flags.timeLimit));
  const files = generate(design, flags.to);
  const omission = omissionOf(design, flags.to);
  if (omission) warn(`warning: ${omission}`);
  await checkDestination(files, file, flags);
  await writeIntoFolder(flags.out, files);
  await print(joinLines(files.map(({ name }) => join(flags.out, name))));
  return EXIT.done;
}

/** Before any search, and with the line of the fault. */
async function checkTiming(
  file: string,
  { project, text }: { project: Project; text: string },
): Promise<void> {
  const { sequencing } = kindOf(project);
  await namingFile(file, () => readJson(text, () => sequencing?.signals(project)));
}

/** All of its questions share one time limit. */
function questioner(
  pool: TaskPool,
  subject: Pick<ExplanationRequest, 'project' | 'result'>,
  seconds: number,
  signal: AbortSignal,
): Ask {
  const end = performance.now() + seconds * 1000;
  return async (question) => {
    const timeLimit = (end - performance.now()) / 1000;
    if (timeLimit <= 0) return { kind: 'stopped', reason: 'time-limit' };
    const answer = await runExplanation(pool, { ...subject, question, timeLimit }, signal);
    signal.throwIfAborted();
    return answer;
  };
}

async function explainAloud(design: Design, ask: Ask): Promise<Design> {
  const status = new StatusLine();
  const explained = await withReasons(design, ask, (done, total) =>
    status.show(`finding reason ${done + 1} of ${total}`),
  ).finally(() => status.clear());
  const missing = compromisesOf(design).filter(({ id }) => !explained.reasons?.has(id)).length;
  if (missing > 0) warn(`The report lacks ${counted(missing, 'reason')}. Raise --time-limit.`);
  return explained;
}

async function checkDestination(
  files: readonly ExportedFile[],
  projectFile: string,
  { out, result, force }: ExportFlags,
): Promise<void> {
  const paths = (await filesInTheWay(out, files)).map((name) => join(out, name));
  for (const path of paths) {
    if ((await isSameFile(path, projectFile)) || (result && (await isSameFile(path, result)))) {
      throw new FileError(`Cannot write ${path}: the export is made from that file.`);
    }
  }
  if (paths.length === 0 || force) return;
  const lines = paths.map((path) => `${path} is already there, with other content.`);
  throw new FileError(
    [...lines, 'Nothing was written. Add --force to replace what is there.'].join('\n'),
  );
}
