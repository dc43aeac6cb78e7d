// The user's labels, made fit to stand in a sentence.
import { groupBy } from '../../../base/collections';
import { grouped, listed } from '../../../base/words';
import type { TimedSignal } from '../../../sequencer/signals';
import type { Topology } from '../../../specification/network/topology';
import type { NetworkFacts } from '../network';
import { oneLine } from '../text';

const LONGEST_NAME = 60;
export const MOST_LISTED = 24;

export function clipped(text: string, longest: number = LONGEST_NAME): string {
  const line = oneLine(text);
  if (line.length <= longest) return line;
  return `${line.slice(0, longest - 1).replace(/\p{Cs}$/u, '')}…`;
}

export function shortList(names: readonly string[]): string {
  const more = names.length - MOST_LISTED;
  return listed(
    more > 1 ? [...names.slice(0, MOST_LISTED), `${grouped(more)} more`] : names,
    'and',
  );
}

/** No two elements share a name: where labels are alike, each is followed by its id. */
export class Names {
  readonly nodes: readonly string[];
  readonly edges: readonly string[];
  /** The faults, then a test for each supply. */
  readonly causes: readonly string[];
  private readonly loads = new Map<string, string>();
  private readonly others = new Map<string, string>();

  constructor({ nodes, edges, fallible }: Topology, nameOf: NetworkFacts['nameOf']) {
    const elements = [
      ...nodes.map(({ id, type }) => ({ id, isLoad: type === 'load' })),
      ...edges.map(({ id }) => ({ id, isLoad: false })),
    ].map(({ id, isLoad }) => ({ id, isLoad, label: clipped(nameOf(id, isLoad)) || id }));
    const alike = groupBy(elements, ({ label }) => label);
    const names = elements.map(({ id, isLoad, label }) => {
      const name = label === id || alike.get(label)!.length === 1 ? label : `${label} (${id})`;
      (isLoad ? this.loads : this.others).set(id, name);
      return name;
    });
    this.nodes = names.slice(0, nodes.length);
    this.edges = names.slice(nodes.length);
    const supplies = this.nodes.filter((_, node) => nodes[node].type === 'supply');
    this.causes = [...fallible.map(({ id }) => this.others.get(id)!), ...supplies];
  }

  /** What a signal is about. Empty for `reset`, `manual` and `alarm`. */
  of({ role, index }: TimedSignal): string {
    if (index === undefined) return '';
    if (role === 'raised') return this.causes[index];
    const isSwitch = ['position', 'command', 'isSwitchLocked', 'isStuck', 'hand'].includes(role);
    return (isSwitch ? this.edges : this.nodes)[index];
  }

  ofLoads(ids: readonly string[]): string {
    return shortList(ids.map((id) => this.loads.get(id)!));
  }

  ofOthers(ids: readonly string[]): string {
    return shortList(ids.map((id) => this.others.get(id)!));
  }
}
