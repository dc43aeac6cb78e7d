import type { Controller } from '../../controller/machine/controller';
import type { NetworkFacts } from '../../formats/export/network';
import { displayName } from '../../project/fields';
import type { Specification } from '../../specification/specification';
import { eachContingency } from './contingencies';
import type { PowerProject } from './schema';
import { feedSignal } from './signals';
import { networkSketch } from './sketch';

/** Every node of the project has a position. */
export function networkFacts(
  project: PowerProject,
  specification: Specification,
  controller: Controller,
): NetworkFacts {
  const { supplies, buses = [], branches = [], loads, lines } = project;
  const [ofLoads, ofOthers] = [loads, [...supplies, ...buses, ...branches]].map(
    (elements) => new Map(elements.map((element) => [element.id, displayName(element)])),
  );
  for (const line of lines) {
    ofOthers.set(feedSignal(line), `${ofOthers.get(line.supply)} to ${ofLoads.get(line.load)}`);
  }
  return {
    nameOf: (id, isLoad) => (isLoad ? ofLoads : ofOthers).get(id)!,
    contingencies: () => eachContingency(project, specification, controller, undefined),
    sketch: () => networkSketch(project),
  };
}
