import { InputError } from '../../src-core/base/errors';
import type { Failure } from '../../src-core/controller/check/verdict';
import type { Controller } from '../../src-core/controller/machine/controller';
import { parseResult, validateResult, type Result } from '../../src-core/engine/result';
import { readJson } from '../../src-core/input/json';
import { kindOf } from '../../src-core/kinds/kinds';
import { fingerprintOf } from '../../src-core/specification/fingerprint';
import type { Specification } from '../../src-core/specification/specification';
import type { TaskPool } from '../jobs/pool';
import { overclaims, type Grades } from './claims';
import { catchInterruption, EXIT, exitCodeOf, type ExitCode } from './exit';
import { namingFile, readInput, readProject, type LoadedProject } from './inputs';
import { formatJson } from './json';
import type { ProjectFlags } from './project-options';
import { describeGrades, headlineOf } from './report';
import { synthesizeAloud } from './synth';
import { joinLines, print, warn } from './terminal';
import { warnIfVacuous } from './vacuity';

export interface CheckFlags extends ProjectFlags {
  readonly result?: string;
  readonly json?: boolean;
}

/** It has grades whenever the hard rules hold, even if the file's claims do not. */
interface Finding extends Partial<Grades> {
  readonly verified: boolean;
  readonly failures: readonly Failure[];
}

export async function check(pool: TaskPool, file: string, flags: CheckFlags): Promise<ExitCode> {
  const loaded = await readProject(file, flags);
  const { result, signal } = await resultToUse(pool, loaded, file, flags.result);
  const finding = await examine(pool, loaded, result, signal);
  const caveats = kindOf(loaded.project).caveats(loaded.project);
  const json = { ...finding, ...(caveats.length > 0 && { caveats }) };
  await print(
    flags.json
      ? formatJson(json)
      : joinLines([
          ...describeFinding(loaded.specification, finding),
          ...waitsOf(loaded, result, finding),
          ...caveats,
        ]),
  );
  if (!result.controller) return exitCodeOf(result);
  if (finding.verified) await warnIfVacuous(pool, loaded, result, signal);
  return finding.verified ? EXIT.done : EXIT.refuted;
}

/** The result in the named file, else the project's own, else a new one. `signal` is Ctrl-C. */
export async function resultToUse(
  pool: TaskPool,
  { project, text }: LoadedProject,
  file: string,
  resultFile: string | undefined,
  states?: number,
): Promise<{ result: Result; signal: AbortSignal }> {
  let result: Result | undefined;
  if (resultFile !== undefined) result = await readInput(resultFile, parseResultWithController);
  else if (project.result) result = await namingFile(file, () => parseSavedResult(text));

  const signal = catchInterruption();
  if (!result?.controller) {
    warn('The project has no saved controller, so one is synthesized first.');
    result = await synthesizeAloud(pool, { project, states }, signal);
  }
  return { result, signal };
}

/** The result to use with its verified controller, or else the exit code after saying why not. */
export async function usableController(
  pool: TaskPool,
  loaded: LoadedProject,
  file: string,
  resultFile: string | undefined,
  consequence: string,
): Promise<{ result: Result; controller: Controller } | ExitCode> {
  const { result, signal } = await resultToUse(pool, loaded, file, resultFile);
  const { verified, failures } = await examine(pool, loaded, result, signal);
  const { controller } = result;
  if (verified && controller) return { result, controller };
  const headline = controller ? [`The controller fails its check, ${consequence}.`] : [];
  warn([...headline, ...failures.map(({ message }) => message)].join('\n'));
  return controller ? EXIT.refuted : exitCodeOf(result);
}

export async function examine(
  pool: TaskPool,
  { project, specification }: LoadedProject,
  result: Result,
  signal: AbortSignal,
): Promise<Finding> {
  const { controller, fingerprint } = result;
  if (!controller) return { verified: false, failures: [{ message: headlineOf(result) }] };
  if (fingerprint !== undefined && fingerprint !== fingerprintOf(specification)) {
    warn('The result was made for other rules. It is checked against the present ones.');
  }
  const verdict = await pool.run({ kind: 'check', project, controller }, { signal });
  if (!verdict.verified) return verdict;
  const failures = overclaims(specification, result, verdict);
  return { ...verdict, verified: failures.length === 0, failures };
}

function describeFinding(specification: Specification, finding: Finding): string[] {
  const { verified, failures, value, levels } = finding;
  return [
    `${specification.name}: ${verified ? 'Verified. Every hard rule holds.' : 'The check failed.'}`,
    ...failures.map(({ rule, message }) => `  ${message}${rule ? ` (${rule})` : ''}`),
    ...(value && levels ? describeGrades(specification, value, levels) : []),
  ];
}

/** The checker's, whatever the result claims. */
function waitsOf({ project }: LoadedProject, result: Result, { waits }: Finding): string[] {
  return waits ? ['', ...kindOf(project).results.describe(project, { ...result, waits })] : [];
}

function parseResultWithController(text: string): Result {
  const result = parseResult(text);
  if (result.controller) return result;
  throw InputError.at([], `there is no controller to check: the status is "${result.status}"`);
}

function parseSavedResult(projectText: string): Result {
  return readJson(projectText, (project) => {
    try {
      return validateResult((project as { result: unknown }).result);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.diagnostics.map((f) => ({ ...f, path: ['result', ...f.path] })));
    }
  });
}
