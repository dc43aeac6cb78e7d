<script lang="ts">
  import Clock from '@lucide/svelte/icons/clock';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import { describeVerification, NOT_PROTECTION } from '../../../src-core/sequencer/assessment';
  import type { LongestOutage } from '../../../src-core/sequencer/outages';
  import { readTiming } from '../../../src-core/sequencer/timing';
  import LongList from '../../ui/LongList.svelte';
  import Section from '../../ui/Section.svelte';
  import type { TimedSimulation } from '../../workspace/timed/timed-simulation.svelte';
  import type { Workspace } from '../../workspace/workspace.svelte';
  import OutageRow from '../common/OutageRow.svelte';
  import { byLength, describeCause, describeLength, loadOf, playOutage } from './outages';

  const FIRST_ROWS = 6;

  const { workspace, timed }: { workspace: Workspace; timed: TimedSimulation } = $props();
  const { assessor } = $derived(workspace);
  const { assessment, failure, timing } = $derived(assessor);
  const breached = $derived(new Set(assessment?.outageBreaches?.map(({ load }) => load)));
  /** Those with a limit first. */
  const rows = $derived.by(() => {
    if (!assessment?.outages) return [];
    const { maxOutages } = readTiming(workspace.editor.project);
    return assessment.outages
      .map((outage, index) => ({
        outage,
        load: loadOf(timed.parts, outage),
        most: maxOutages[index],
      }))
      .sort((one, other) => byLength(one.outage, other.outage))
      .sort((one, other) => Number(one.most === undefined) - Number(other.most === undefined));
  });

  function noteOn(outage: LongestOutage): string {
    const { seconds, transferSeconds } = outage;
    if (seconds === 0) return '';
    const cause = describeCause(timed.parts, outage);
    if (seconds !== null || transferSeconds === 0) return cause;
    return `${cause}; its longest transfer is ${describeLength(assessment!, transferSeconds)}`;
  }
</script>

<Section title="Longest outages" note="over the allowed faults">
  {#if timing === undefined}
    <p>There is no sequencer while its timing has an error. The problems say where.</p>
  {:else if failure}
    <p role="alert">The outages could not be measured: {failure}</p>
    <p><button class="button" onclick={() => assessor.retry()}>Try again</button></p>
  {:else if !assessment}
    <p class="row hint"><LoaderCircle />Checking the sequencer, and measuring the outages…</p>
  {:else if !assessment.outages}
    <p>Too many sets of faults are allowed to measure the outages.</p>
  {:else}
    <div class="stack tight" role="group" aria-label="Longest outages">
      <LongList items={rows} first={FIRST_ROWS}>
        {#snippet row({ outage, load, most })}
          <OutageRow
            {workspace}
            {load}
            length={outage.seconds === 0
              ? 'none found'
              : describeLength(assessment, outage.seconds)}
            note={noteOn(outage)}
            {most}
            isBreach={breached.has(outage.load)}
            onactivate={() => playOutage(workspace, outage)}
          />
        {/snippet}
      </LongList>
    </div>
  {/if}
</Section>

{#if assessment}
  <Section title="Sequencer">
    {#if !assessment.sequencer.failure}<p>{describeVerification(assessment.sequencer)}</p>{/if}
    <p class="hint">{NOT_PROTECTION}</p>
    <p>
      <button class="button" onclick={() => workspace.showRealTime()}>
        <Clock />Run it in real time
      </button>
    </p>
  </Section>
{/if}
