<script lang="ts">
  import { untrack } from 'svelte';
  import { describeDuration } from '../../../workspace/timed/durations';
  import type { Recording } from '../../../workspace/timed/recording';
  import type { TimedSimulation } from '../../../workspace/timed/timed-simulation.svelte';
  import LaneButton from '../timeline/LaneButton.svelte';
  import LaneSheet from '../timeline/LaneSheet.svelte';
  import { timedLanesOf, type Span, type TimedLane } from './lanes';
  import { SECONDS_RULER_HEIGHT } from './painter';
  import TimedWaves from './TimedWaves.svelte';

  /** In pixels: what stays in view around the playhead. */
  const LOOKAHEAD = { playing: 120, paused: 10 };

  const { timed, recording }: { timed: TimedSimulation; recording: Recording } = $props();
  const { axis, playhead, editor, parts, levers, outages } = $derived(timed);
  const groups = $derived(timedLanesOf({ recording, parts, levers, outages }, timed.showsAllRows));

  $effect(() => {
    const { time, isPlaying } = playhead;
    const margin = LOOKAHEAD[isPlaying ? 'playing' : 'paused'];
    if (axis.width > 0 && timed.scale) untrack(() => axis.reveal(time, margin));
  });

  function spanOf({ spans }: TimedLane): Span | undefined {
    const { stop, end } = playhead;
    return spans.find(({ from, to }) => from <= stop && (stop < to || to === end));
  }

  function valueOf({ otherwise, most }: TimedLane, span: Span | undefined): string {
    if (span?.state !== 'dark') return span?.state ?? otherwise;
    const lasted = playhead.time - span.from;
    const shown = playhead.isPlaying ? lasted - (lasted % 1000) : lasted;
    const limit = most === undefined ? '' : ` of ${describeDuration(most)}`;
    return `dark ${describeDuration(shown)}${limit}`;
  }

  function skip({ spans, events = [] }: TimedLane): void {
    const edges = spans.flatMap(({ from, to }) => (to < playhead.end ? [from, to] : [from]));
    const times = events.length > 0 ? events.map(({ time }) => time) : edges;
    playhead.goTo(times.find((time) => time > playhead.time) ?? times[0] ?? playhead.time);
  }
</script>

<LaneSheet {axis} {groups} rulerHeight={SECONDS_RULER_HEIGHT}>
  {#snippet corner()}
    <label class="row grow hint">
      <input type="checkbox" bind:checked={timed.showsAllRows} />Show all rows
    </label>
    <span class="hint">seconds</span>
  {/snippet}
  {#snippet label(lane)}
    {@const span = spanOf(lane)}
    <LaneButton {editor} {lane} goal="change" onclick={() => skip(lane)}>
      <span class="value" class:toned={span && span.ink !== 'wire'} data-tone={span?.ink}>
        {lane.events ? '' : valueOf(lane, span)}
      </span>
    </LaneButton>
  {/snippet}
  {#snippet waves(rows, height)}
    <TimedWaves {timed} {rows} {height} />
    {#if groups.length === 0}
      <p class="hint">Whatever changes gets a row here. Choose a scenario, or put in an event.</p>
    {/if}
  {/snippet}
</LaneSheet>

<style>
  .value {
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    white-space: nowrap;
  }

  p {
    position: absolute;
    inset: 50% 0 auto;
    text-align: center;
    pointer-events: none;
  }

  label {
    gap: var(--space-1);
  }
</style>
