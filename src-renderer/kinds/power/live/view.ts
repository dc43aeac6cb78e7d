import { obtain } from '../../../../src-core/base/collections';
import type { Step } from '../../../../src-core/controller/simulation/simulator';
import { flowIn } from '../../../../src-core/kinds/power/flow';
import { fallibleKeysOf, loadKey } from '../../../../src-core/kinds/power/keys';
import type { PowerProject } from '../../../../src-core/kinds/power/schema';
import { topologyOf } from '../../../../src-core/kinds/power/topology';
import { distinctNames } from '../../../../src-core/project/editing/names';
import type { ElementKey } from '../../../../src-core/specification/elements';
import type { LiveView, OutputGroup } from '../../../workspace/simulation/live-view';
import Contingencies from '../contingencies/Contingencies.svelte';
import { diagramFor, sceneOf } from '../scene/scene';
import FlowOverlay from './FlowOverlay.svelte';
import { looksOf } from './looks';
import { readings } from './readings';

export const liveNetwork: LiveView<PowerProject> = {
  hint: () => 'Click an element to fail or repair it, or a dark load to ask why.',
  drawing: {
    inputGroups: (_project, inputs) => ({ Faults: inputs }),
    actionOn: ({ subject }, isFaulty) => `${isFaulty ? 'Repair' : 'Fail'} ${subject}`,
    whyNoInput,
    scene: (_still, project, { step }, boldness) =>
      sceneOf(diagramFor(project), boldness, looksOf(flowIn(project, step))),
    Overlay: FlowOverlay,
    outputGroups,
    readings,
    table: { title: 'Contingencies', Rows: Contingencies },
  },
};

function whyNoInput(project: PowerProject, key: ElementKey, name: string): string | undefined {
  const mayBeMadeToFail = [...fallibleKeysOf(project).values()].includes(key);
  return mayBeMadeToFail
    ? `The controller was not made for a fault of ${name}. Turn on “Can fail” for it in Design, and synthesize again.`
    : undefined;
}

function outputGroups(project: PowerProject): OutputGroup[] {
  const [supplyNames, loadNames] = [project.supplies, project.loads].map(distinctNames);
  const topology = topologyOf(project);
  const known = new Map<Step, string[]>();
  const feedersIn = (step: Step): string[] =>
    obtain(known, step, () =>
      flowIn(project, step, topology).loads.map(({ feeders }) => supplyNames.get(feeders[0]) ?? ''),
    );
  return project.loads.map(({ id }, index) => ({
    label: `${loadNames.get(id)} is fed by`,
    elements: [loadKey(id)],
    valueIn: (step) => feedersIn(step)[index],
  }));
}
