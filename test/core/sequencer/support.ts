import { InputError } from '../../../src-core/base/errors';
import { synthesize } from '../../../src-core/engine/pipeline/synthesize';
import { formatChanges, parseEvents } from '../../../src-core/formats/scenarios/events';
import { kindOf } from '../../../src-core/kinds/kinds';
import { specify } from '../../../src-core/operations/compile';
import { validateProject } from '../../../src-core/operations/load';
import { timedSignalsOf } from '../../../src-core/sequencer/signals';
import { simulateTimed } from '../../../src-core/sequencer/simulation';
import { quietHost, readCase } from '../support/engine';

export const siteProject = (name, changes = {}) => ({
  ...readCase(`sites/${name}.leeway`),
  ...changes,
});

/** Undefined if the network is refused or has no controller. */
export function sequenced(fields) {
  const project = validateProject(fields);
  let specification;
  try {
    specification = specify(project);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  const { controller } = synthesize(specification, {}, quietHost);
  const sequencing =
    controller && kindOf(project).sequencing.of(project, specification, controller);
  return sequencing && { project, specification, controller, sequencing };
}

/** Runs events such as "10,fault_a,1 60,fault_a,0", and gives each signal's later changes as "11 1, 60 0". */
export function changesIn({ sequencing }, events, seconds = 1000) {
  const csv = ['time,signal,value', ...events.split(' ')].join('\n');
  const parsed = parseEvents(csv, timedSignalsOf(sequencing.topology));
  const rows = formatChanges(simulateTimed(sequencing, parsed, seconds * 1000))
    .trim()
    .split('\n');
  const changes = {};
  for (const [time, signal, value] of rows.slice(1).map((row) => row.split(','))) {
    if (time !== '0')
      changes[signal] = [changes[signal] ?? [], `${time} ${value}`].flat().join(', ');
  }
  return changes;
}
