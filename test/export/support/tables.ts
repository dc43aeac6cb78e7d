import { NETWORK_FALLBACK } from '../../../src-core/kinds/power/fallback/policy';
import { fixedLoops } from '../../../src-core/kinds/power/loops';
import { topologyOf } from '../../../src-core/kinds/power/topology';
import { specify } from '../../../src-core/operations/compile';
import { designOf } from '../../../src-core/operations/export/design';
import { validateProject } from '../../../src-core/operations/load';
import { projectOf } from '../../core/support/engine';
import { subsetsOf } from '../../core/support/steady-task';
import { withoutSequencer } from './designs';

/**
 * A design whose table holds the fallback's positions, which spares the search. It is not model
 * checked: an export must follow any table.
 */
export function tabledDesign(fields) {
  const project = validateProject(projectOf(fields));
  const specification = specify(project);
  const { inputs, outputs, soft } = specification;
  const sets = subsetsOf(inputs.length, project.maxFaults ?? 1).map((set) =>
    set.map((at) => inputs[at]),
  );

  const fallback = NETWORK_FALLBACK.simulated(project, specification);
  const transitions = sets.map((faults) => ({
    from: 0,
    when: Object.fromEntries(inputs.map((input) => [input, faults.includes(input)])),
    set: [...fallback(new Set(faults), new Set())],
    to: 0,
  }));
  const grades = { value: [], levels: Object.fromEntries(soft.map(({ id }) => [id, 'none'])) };
  const controller = { inputs, outputs, states: 1, initial: 0, transitions };
  return withoutSequencer({
    ...designOf({ project, specification }, { controller }, grades),
    project,
  });
}

export const hasFixedLoop = (project) => fixedLoops(project, topologyOf(project)).length > 0;
