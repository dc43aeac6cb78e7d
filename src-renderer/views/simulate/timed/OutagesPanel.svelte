<script lang="ts">
  import { counted } from '../../../../src-core/base/words';
  import LongList from '../../../ui/LongList.svelte';
  import Section from '../../../ui/Section.svelte';
  import { describeTime } from '../../../workspace/timed/durations';
  import { byConcern, describeSpell } from '../../../workspace/timed/states';
  import type { TimedSimulation } from '../../../workspace/timed/timed-simulation.svelte';
  import type { Workspace } from '../../../workspace/workspace.svelte';
  import OutageRow from '../../common/OutageRow.svelte';

  const { workspace, timed }: { workspace: Workspace; timed: TimedSimulation } = $props();
  const dark = $derived(
    timed.outages
      .filter(({ longest }) => longest)
      .sort(
        (one, other) => byConcern(one, other) || other.longest!.length - one.longest!.length || 0,
      ),
  );
  const neverDark = $derived(timed.outages.length - dark.length);
</script>

<Section title="Longest outages" note="in this run">
  <div class="stack tight" role="group" aria-label="Outages in this run">
    <LongList items={dark}>
      {#snippet row({ load, spells, longest, most })}
        {@const { from, isBreach } = longest!}
        <OutageRow
          {workspace}
          load={timed.parts.nodes[load]}
          length={describeSpell(longest!)}
          note="from {describeTime(from)}{spells.length > 1 ? `; dark ${spells.length} times` : ''}"
          {most}
          {isBreach}
          onactivate={() => timed.playhead.goTo(from)}
        />
      {/snippet}
    </LongList>
    {#if dark.length === 0}
      <p class="hint">No load goes dark.</p>
    {:else if neverDark > 0}
      <p class="hint">{counted(neverDark, 'other load stays', 'other loads stay')} live.</p>
    {/if}
  </div>
</Section>
