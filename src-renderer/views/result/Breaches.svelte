<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { groupBy } from '../../../src-core/base/collections';
  import { counted } from '../../../src-core/base/words';
  import { describeVerification } from '../../../src-core/sequencer/assessment';
  import LongList from '../../ui/LongList.svelte';
  import type { TimedSimulation } from '../../workspace/timed/timed-simulation.svelte';
  import type { Workspace } from '../../workspace/workspace.svelte';
  import LinkedRow from '../common/LinkedRow.svelte';
  import { byLength, describeCause, describeLength, loadOf, playOutage } from './outages';

  const FIRST_LOADS = 4;

  const { workspace, timed }: { workspace: Workspace; timed: TimedSimulation } = $props();
  const { assessment } = $derived(workspace.assessor);
  const breaches = $derived(assessment?.outageBreaches?.toSorted(byLength) ?? []);
  const byLoad = $derived([...groupBy(breaches, ({ load }) => load).values()]);
</script>

{#if assessment?.sequencer.failure}
  <p class="tinted" data-tone="bad" role="alert">{describeVerification(assessment.sequencer)}</p>
{/if}

{#if assessment && breaches.length > 0}
  <div
    class="tinted stack tight"
    data-tone="bad"
    role="group"
    aria-label="Outages that are too long"
  >
    <h2 class="row toned">
      <TriangleAlert />{counted(breaches.length, 'outage is', 'outages are')} too long
    </h2>
    <LongList items={byLoad} first={FIRST_LOADS}>
      {#snippet row(own)}
        <LongList items={own} first={1} look="small">
          {#snippet row(breach)}
            {@const load = loadOf(timed.parts, breach)}
            <LinkedRow
              {workspace}
              keys={[load.key]}
              onactivate={() => playOutage(workspace, breach)}
            >
              <span class="row top" title="Play it in real time">
                <Play class="toned" />
                <span class="grow">
                  <strong>{load.name}</strong>
                  {breach.seconds === null ? '' : 'is dark for'}
                  {describeLength(assessment, breach.seconds)}
                  {describeCause(timed.parts, breach)}. The limit is {breach.maxOutage} s.
                </span>
              </span>
            </LinkedRow>
          {/snippet}
        </LongList>{/snippet}
    </LongList>
  </div>
{/if}

<style>
  .tinted {
    margin: var(--space-1) var(--space-4);
    overflow-wrap: anywhere;
  }

  /* Under the words of its load, and not under the icon. */
  div :global(.small) {
    margin: 0 0 var(--space-1) var(--space-5);
  }

  strong {
    font-weight: 600;
  }
</style>
