<script lang="ts">
  import type { Snippet } from 'svelte';
  import { formatSeconds } from '../../../../src-core/sequencer/timing';
  import TextField from '../../../ui/TextField.svelte';
  import { RATES } from '../../../workspace/timed/playhead.svelte';
  import type { TimedSimulation } from '../../../workspace/timed/timed-simulation.svelte';
  import CommandButton from '../../common/CommandButton.svelte';
  import PlaybackBar from '../PlaybackBar.svelte';
  import { typedTime } from './typed-time';

  const { timed, children }: { timed: TimedSimulation; children: Snippet } = $props();
  const { playhead } = $derived(timed);
  const { time, isPlaying } = $derived(playhead);
</script>

<PlaybackBar loaded={timed.draft.loaded} lead={children}>
  <select aria-label="Speed" bind:value={playhead.rate}>
    {#each RATES as rate (rate)}<option value={rate}>{rate}×</option>{/each}
  </select>
  <CommandButton id="simulate.shorten" />
  <div class="row time" onfocusin={() => (playhead.isPlaying = false)}>
    <TextField
      label="Time in seconds"
      isLabelHidden
      inputmode="decimal"
      value={isPlaying ? (time / 1000).toFixed(1) : formatSeconds(time)}
      oncommit={(text) => timed.seek(typedTime(text))}
    />
    s
  </div>
</PlaybackBar>

<style>
  .time {
    flex: none;
    gap: var(--space-1);
    width: 84px;
    margin-left: var(--space-1);
    font-variant-numeric: tabular-nums;
    font-weight: 600;
  }

  .time :global(input) {
    height: 26px;
    text-align: end;
  }

  .time :global([role='alert']) {
    position: absolute;
    bottom: calc(100% + var(--space-1));
    width: max-content;
    padding: 2px var(--space-2);
    border-radius: var(--radius);
    background: var(--bad-soft);
  }
</style>
