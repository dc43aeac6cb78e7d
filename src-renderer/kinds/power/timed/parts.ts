import { labelledBranches } from '../../../../src-core/kinds/power/ids';
import {
  branchKey,
  busKey,
  lineKey,
  loadKey,
  supplyKey,
} from '../../../../src-core/kinds/power/keys';
import type { PowerProject } from '../../../../src-core/kinds/power/schema';
import { feedSignal } from '../../../../src-core/kinds/power/signals';
import { topologyOf } from '../../../../src-core/kinds/power/topology';
import { distinctNames } from '../../../../src-core/project/editing/names';
import type { Part, Parts } from '../../../workspace/timed/timed-view';

export function partsOf(project: PowerProject): Parts {
  const topology = topologyOf(project);
  const nodes = [
    ...named(project.supplies, supplyKey),
    ...named(project.buses ?? [], busKey),
    ...named(project.loads, loadKey),
  ];
  const branches = named(labelledBranches(project), branchKey);
  const lines = project.lines.map((line, index) => {
    const { from, to } = topology.edges[branches.length + index];
    const name = `${nodes[from].name} to ${nodes[to].name}`;
    return { key: lineKey(line), id: feedSignal(line), name };
  });
  return {
    nodes,
    switches: [...branches, ...lines].filter((_, edge) => topology.edges[edge].output),
    fallible: topology.fallible.map(
      ({ type, index }) => (type === 'node' ? nodes : branches)[index],
    ),
  };
}

function named(elements: readonly { id: string }[], keyOf: (id: string) => string): Part[] {
  const names = distinctNames(elements);
  return elements.map(({ id }) => ({ key: keyOf(id), id, name: names.get(id)! }));
}
