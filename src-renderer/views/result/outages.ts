import { listed } from '../../../src-core/base/words';
import type { Assessment } from '../../../src-core/sequencer/assessment';
import type { Outage } from '../../../src-core/sequencer/outages';
import { describeDuration } from '../../workspace/timed/durations';
import { eventsOfOutage } from '../../workspace/timed/ready-events';
import type { Part, Parts } from '../../workspace/timed/timed-view';
import type { Workspace } from '../../workspace/workspace.svelte';

/** The loads come last, and one may share its id with a supply. */
export function loadOf({ nodes }: Parts, { load }: Outage): Part {
  return nodes.findLast(({ id }) => id === load)!;
}

export function describeLength({ sequencer }: Assessment, seconds: number | null): string {
  if (seconds === null) return 'stays dark';
  const length = describeDuration(Math.round(seconds * 1000));
  return sequencer.outagesAreLowerBounds ? `at least ${length}` : length;
}

export function describeCause({ fallible }: Parts, { faults }: Outage): string {
  const names = faults.map((fault) => fallible.find(({ id }) => id === fault)!.name);
  if (names.length === 0) return 'without any fault';
  return `when ${listed(names, 'and')} ${names.length > 1 ? 'fail' : 'fails'}`;
}

/** The longest first. */
export function byLength(one: Outage, other: Outage): number {
  return (other.seconds ?? Infinity) - (one.seconds ?? Infinity) || 0;
}

export function playOutage(workspace: Workspace, outage: Outage): void {
  const { timed } = workspace;
  if (!timed?.sequencing) return;
  const { parts, sequencing } = timed;
  const load = loadOf(parts, outage);
  workspace.showRealTime();
  timed.play(`${load.name} ${describeCause(parts, outage)}`, () =>
    eventsOfOutage(sequencing, parts.nodes.indexOf(load), outage),
  );
}
