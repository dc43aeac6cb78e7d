import { flowIn, type Flow } from '../../../../src-core/kinds/power/flow';
import type { PowerProject } from '../../../../src-core/kinds/power/schema';
import { topologyOf } from '../../../../src-core/kinds/power/topology';
import { cutOffBy, faultedBy } from '../../../../src-core/specification/network/cut-off';
import { faultSetOf } from '../../../../src-core/specification/network/topology';
import type { TimedMoment } from '../../../workspace/timed/timed-view';

/** Where the power goes as the switches really stand, through what the plant's model has live. */
export function flowAt(project: PowerProject, { recording, time }: TimedMoment): Flow {
  const topology = topologyOf(project);
  const switches = topology.edges.flatMap(({ output }) => output ?? []);
  const faults = topology.fallible.map(({ input }) => input);
  const outputs = new Set(switches.filter((_, edge) => recording.at(time, 'position', edge)));
  const inputs = new Set(faults.filter((_, cause) => recording.at(time, 'raised', cause)));
  const faultSet = faultSetOf(topology, inputs);
  const [faulted, cutOff] = [faultedBy(topology, faultSet), cutOffBy(topology, faultSet)];
  const conducts = topology.edges.map(
    ({ from, to }, edge) =>
      !faulted.edges[edge] && [from, to].every((node) => recording.at(time, 'isLive', node)),
  );
  const incident = topology.incident.map((edges) => edges.filter((edge) => conducts[edge]));
  const flow = flowIn(project, { inputs, outputs }, { ...topology, incident });
  const { firstLoad } = recording.sequencing.site;
  const loads = flow.loads.map((load, index) => ({
    ...load,
    isCutOff: cutOff[firstLoad + index] === 1,
  }));
  return { ...flow, loads };
}
