// The commands that run a network's sequencer.
import { InputError } from '../../src-core/base/errors';
import { formatChanges, parseEvents, readTime } from '../../src-core/formats/scenarios/events';
import { readJson } from '../../src-core/input/json';
import { quote } from '../../src-core/input/text';
import { kindOf, type Project } from '../../src-core/kinds/kinds';
import { sentencesOn } from '../../src-core/operations/sequencer';
import type { Sequence } from '../../src-core/project/kind';
import { NOT_PROTECTION } from '../../src-core/sequencer/assessment';
import { simulateTimed } from '../../src-core/sequencer/simulation';
import type { TaskPool } from '../jobs/pool';
import { usableController, type CheckFlags } from './check';
import { catchInterruption, EXIT, type ExitCode } from './exit';
import { namingFile, readInput, readProject, type LoadedProject } from './inputs';
import { formatJson } from './json';
import type { SimulateFlags } from './simulate';
import { joinLines, print, warn } from './terminal';

export async function simulateInTime(
  pool: TaskPool,
  file: string,
  flags: SimulateFlags,
): Promise<ExitCode> {
  const until = endOf(flags);
  const loaded = await readProject(file, flags);
  const { project, specification } = loaded;
  const sequencing = await sequenceOf(loaded, file, '--timed');
  const signals = sequencing.signals(project);
  const events = await readInput(flags.scenario, (csv) => parseEvents(csv, signals));
  const usable = await usableController(pool, loaded, file, flags.result, 'so it is not run');
  if (typeof usable === 'number') return usable;
  const sequenced = sequencing.of(project, specification, usable.controller);
  await print(formatChanges(simulateTimed(sequenced, events, until)));
  for (const caveat of kindOf(project).caveats(project)) warn(caveat);
  return EXIT.done;
}

export async function assessSequencer(
  pool: TaskPool,
  file: string,
  flags: CheckFlags & { readonly timeLimit: number },
): Promise<ExitCode> {
  const loaded = await readProject(file, flags);
  const { project } = loaded;
  await sequenceOf(loaded, file, 'assess');
  const usable = await usableController(pool, loaded, file, flags.result, 'so it is not assessed');
  if (typeof usable === 'number') return usable;
  const task = { project, controller: usable.controller, seconds: flags.timeLimit };
  const assessment = (await pool.run(
    { kind: 'assess', ...task },
    { signal: catchInterruption() },
  ))!;
  const lines = [...sentencesOn(project, assessment), ...kindOf(project).caveats(project)];
  await print(flags.json ? formatJson(assessment) : joinLines([...lines, NOT_PROTECTION]));
  if (assessment.sequencer.failure) return EXIT.internalFault;
  return assessment.outageBreaches?.length ? EXIT.refuted : EXIT.done;
}

/** Refuses a project without a sequencer, and bad timing with its line and column. */
async function sequenceOf(
  { project, text }: LoadedProject,
  file: string,
  request: string,
): Promise<Sequence<Project>> {
  const { sequencing } = kindOf(project);
  if (!sequencing) throw InputError.at([], `${request} is for power networks only`);
  await namingFile(file, () => readJson(text, () => sequencing.timing(project)));
  return sequencing;
}

function endOf({ timed, until }: SimulateFlags): number {
  if (!timed) throw InputError.at([], '--until needs --timed');
  if (until === undefined) throw InputError.at([], '--timed needs --until SECONDS');
  const time = readTime(until);
  if (typeof time === 'number') return time;
  throw InputError.at([], `--until ${time}, but it is ${quote(until)}`);
}
