import { InputError } from '../../src-core/base/errors';
import { formatChanges, parseEvents, readTime } from '../../src-core/formats/scenarios/events';
import { readJson } from '../../src-core/input/json';
import { quote } from '../../src-core/input/text';
import { kindOf } from '../../src-core/kinds/kinds';
import { simulateTimed } from '../../src-core/sequencer/simulation';
import type { TaskPool } from '../jobs/pool';
import { usableController } from './check';
import { EXIT, type ExitCode } from './exit';
import { namingFile, readInput, readProject } from './inputs';
import type { SimulateFlags } from './simulate';
import { print, warn } from './terminal';

export async function simulateInTime(
  pool: TaskPool,
  file: string,
  flags: SimulateFlags,
): Promise<ExitCode> {
  const until = endOf(flags);
  const loaded = await readProject(file, flags);
  const { project, specification, text } = loaded;
  const kind = kindOf(project);
  const { sequencing } = kind;
  if (!sequencing) throw InputError.at([], '--timed is for power networks only');
  const signals = await namingFile(file, () => readJson(text, () => sequencing.signals(project)));
  const events = await readInput(flags.scenario, (csv) => parseEvents(csv, signals));
  const usable = await usableController(pool, loaded, file, flags.result, 'so it is not run');
  if (typeof usable === 'number') return usable;
  const sequenced = sequencing.of(project, specification, usable.controller);
  await print(formatChanges(simulateTimed(sequenced, events, until)));
  for (const caveat of kind.caveats(project)) warn(caveat);
  return EXIT.done;
}

function endOf({ timed, until }: SimulateFlags): number {
  if (!timed) throw InputError.at([], '--until needs --timed');
  if (until === undefined) throw InputError.at([], '--timed needs --until SECONDS');
  const time = readTime(until);
  if (typeof time === 'number') return time;
  throw InputError.at([], `--until ${time}, but it is ${quote(until)}`);
}
