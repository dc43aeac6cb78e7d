<script lang="ts">
  import { NOT_PROTECTION } from '../../../../src-core/sequencer/assessment';
  import Tabs from '../../../ui/Tabs.svelte';
  import type { TimedSimulation } from '../../../workspace/timed/timed-simulation.svelte';
  import type { Workspace } from '../../../workspace/workspace.svelte';
  import EventsPanel from './EventsPanel.svelte';
  import LogPanel from './LogPanel.svelte';
  import OutagesPanel from './OutagesPanel.svelte';
  import ReadyPanel from './ReadyPanel.svelte';

  const { workspace }: { workspace: Workspace } = $props();
  const timed = $derived(workspace.timed!);
  const breaches = $derived(timed.outages.filter(({ longest }) => longest?.isBreach).length);
  const tabs: [TimedSimulation['tab'], string, string?][] = $derived([
    ['scenarios', 'Scenarios'],
    ['events', 'Events'],
    ['log', 'Log'],
    ['outages', 'Outages', breaches > 0 ? `${breaches} over` : undefined],
  ]);
</script>

<Tabs label="Real time" {tabs} bind:current={timed.tab}>
  {#if timed.tab === 'scenarios' && timed.sequencing}
    <ReadyPanel {timed} />
  {:else if timed.tab === 'events' && timed.sequencing}
    <EventsPanel {timed} />
  {:else if !timed.recording}
    <p class="hint">There is no run to show.</p>
  {:else if timed.tab === 'log'}
    <LogPanel {timed} />
  {:else}
    <OutagesPanel {workspace} {timed} />
  {/if}
</Tabs>
<p class="hint caveat">{NOT_PROTECTION}</p>

<style>
  p {
    padding: var(--space-2) var(--space-4);
  }

  .caveat {
    border-top: 1px solid var(--border);
  }
</style>
