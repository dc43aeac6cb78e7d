<script lang="ts">
  import type { Point } from '../../../../src-core/base/geometry';
  import type { ElementKey } from '../../../../src-core/specification/elements';
  import type { Stage } from '../../../workspace/editor/stage.svelte';
  import { useStudio } from '../../../workspace/studio';
  import { describeTime } from '../../../workspace/timed/durations';
  import { countUpTo, type Recording } from '../../../workspace/timed/recording';
  import type { TimedSimulation } from '../../../workspace/timed/timed-simulation.svelte';
  import LiveSurface from '../LiveSurface.svelte';
  import { paced, pauseFor } from '../paced.svelte';
  import { EVENT_ICONS } from '../../../workspace/timed/icons';
  import SequencerPanel from './SequencerPanel.svelte';

  const HINT = 'Click a supply, a breaker or a bus to put in an event at the playhead.';

  const {
    timed,
    recording,
    stage,
  }: { timed: TimedSimulation; recording: Recording; stage: Stage } = $props();
  const studio = useStudio();
  const { editor, view, playhead, leversByPart } = $derived(timed);
  const shown = paced(
    () => ({ project: editor.project, moment: { recording, time: playhead.stop } }),
    () => pauseFor(stage.scene),
  );
  const { project, moment } = $derived(shown.current);
  const scene = $derived(view.scene(project, moment, stage.viewport.boldness));
  const entry = $derived(timed.log.findLast(({ time }) => time <= playhead.stop));
  const isFallback = $derived(
    countUpTo(timed.fallback, playhead.stop) % 2 === 1 && !recording.at(playhead.stop, 'manual'),
  );

  function titleOf(key: ElementKey): string | undefined {
    const name = leversByPart.get(key)?.[0].part!.name;
    return name && `Put in an event for ${name}`;
  }

  /** The playhead waits while the menu is open. */
  function offerEvents(key: ElementKey, at: Point): void {
    const actions = timed.actionsOn(key);
    if (actions.length === 0) return void (timed.tab = 'outages');
    const { isPlaying } = playhead;
    playhead.isPlaying = false;
    timed.subject = key;
    const commands = actions.map((action) => ({
      id: action.label,
      label: `${action.label} at ${describeTime(playhead.time)}`,
      icon: EVENT_ICONS[action.length ? 'dip' : action.lever.type],
      run: () => timed.act(action),
    }));
    const onclose = (): void => void (playhead.isPlaying = isPlaying);
    studio.menu = { label: titleOf(key)!, at, groups: [commands], onclose };
  }
</script>

<LiveSurface
  {stage}
  {scene}
  label="Drawing. The timeline lists what it shows, and the Events tab puts in events."
  {titleOf}
  onactivate={offerEvents}
>
  <view.Overlay {stage} {project} {moment} />
</LiveSurface>
<div class="row top header">
  <div class="hint caption">
    <p
      class:clipped={isFallback}
      class:clamped={!isFallback}
      aria-live={playhead.isPlaying ? 'off' : 'polite'}
    >
      {#if entry}
        <strong>{describeTime(entry.time)}</strong>
        {entry.lines.map(({ text }) => text).join(' ')}
      {:else}
        {HINT}
      {/if}
    </p>
    {#if isFallback}<p class="toned" data-tone="warn" role="note">
        Too many faults for the controller: the fallback chooses the positions.
      </p>{/if}
  </div>
  <SequencerPanel isAlarmed={recording.at(playhead.stop, 'alarm')} />
</div>

<style>
  .header {
    position: absolute;
    inset: var(--space-2) var(--space-2) auto;
    justify-content: space-between;
    pointer-events: none;
  }

  .caption {
    min-width: 0;
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    background: var(--paper);
  }

  /* The log has the rest of a long entry. */
  .clamped {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }

  strong {
    margin-right: var(--space-1);
    color: var(--ink);
    font-weight: 600;
  }
</style>
