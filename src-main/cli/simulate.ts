import { counted } from '../../src-core/base/words';
import { type Trace } from '../../src-core/controller/simulation/simulator';
import { parseScenario } from '../../src-core/formats/scenarios/read-csv';
import { formatTrace } from '../../src-core/formats/scenarios/write-csv';
import { kindOf } from '../../src-core/kinds/kinds';
import { simulatorOf } from '../../src-core/operations/simulate/simulator';
import type { TaskPool } from '../jobs/pool';
import { usableController } from './check';
import { EXIT, type ExitCode } from './exit';
import { readInput, readProject } from './inputs';
import type { ProjectFlags } from './project-options';
import { print, warn } from './terminal';

export interface SimulateFlags extends ProjectFlags {
  readonly result?: string;
  readonly scenario: string;
  readonly timed?: boolean;
  readonly until?: string;
}

export async function simulate(
  pool: TaskPool,
  file: string,
  flags: SimulateFlags,
): Promise<ExitCode> {
  const loaded = await readProject(file, flags);
  const { project, specification } = loaded;
  const scenario = await readInput(flags.scenario, (text) => parseScenario(text, specification));
  const usable = await usableController(pool, loaded, file, flags.result, 'so it is not run');
  if (typeof usable === 'number') return usable;
  const trace = simulatorOf(project, specification, usable.controller).run(scenario);
  await print(formatTrace(trace, specification));
  warnOfFallback(trace);
  for (const caveat of kindOf(project).caveats(project)) warn(caveat);
  return EXIT.done;
}

function warnOfFallback(trace: Trace): void {
  const steps = [...trace.keys()].filter((number) => !trace[number].transition);
  if (steps.length === 0) return;
  const count = counted(steps.length, 'step');
  warn(`The inputs break an assumption in ${count}, first in step ${steps[0]}; the fallback ran.`);
}
