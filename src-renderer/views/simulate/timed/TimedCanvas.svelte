<script lang="ts">
  import Bell from '@lucide/svelte/icons/bell';
  import BellRing from '@lucide/svelte/icons/bell-ring';
  import type { Point } from '../../../../src-core/base/geometry';
  import type { ElementKey } from '../../../../src-core/specification/elements';
  import type { Stage } from '../../../workspace/editor/stage.svelte';
  import { useStudio } from '../../../workspace/studio';
  import { describeTime } from '../../../workspace/timed/durations';
  import { FALLBACK_WORDS } from '../../../workspace/timed/log';
  import { countUpTo, type Recording } from '../../../workspace/timed/recording';
  import type { TimedSimulation } from '../../../workspace/timed/timed-simulation.svelte';
  import CommandButton from '../../common/CommandButton.svelte';
  import LiveSurface from '../LiveSurface.svelte';
  import { paced, pauseFor } from '../paced.svelte';
  import { EVENT_ICONS } from '../../../workspace/timed/icons';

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
  const isAlarmed = $derived(recording.at(playhead.stop, 'alarm'));
  const Lamp = $derived(isAlarmed ? BellRing : Bell);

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
<p class="canvas-hint hint clipped" aria-live={playhead.isPlaying ? 'off' : 'polite'}>
  {#if entry}
    <strong>{describeTime(entry.time)}</strong>
    {entry.lines.map(({ text }) => text).join(' ')}
  {:else}
    {HINT}
  {/if}
</p>
{#if countUpTo(timed.fallback, playhead.stop) % 2 === 1}
  <p class="canvas-hint hint fallback" data-tone="warn" role="note">{FALLBACK_WORDS}</p>
{/if}
<div class="floating stack tight" role="group" aria-label="Sequencer">
  <p class="row toned" class:raised={isAlarmed} data-tone={isAlarmed ? 'bad' : 'neutral'}>
    <Lamp />{isAlarmed ? 'Alarm' : 'No alarm'}
  </p>
  <CommandButton id="simulate.pressReset" look="small" />
  <CommandButton id="simulate.manual" look="small" />
</div>

<style>
  strong {
    margin-right: var(--space-1);
    color: var(--ink);
    font-weight: 600;
  }

  .fallback {
    top: 30px;
    color: var(--tone);
  }

  .floating {
    position: absolute;
    right: var(--space-2);
    bottom: var(--space-2);
    width: 96px;
    padding: var(--space-1);
  }

  .floating p {
    justify-content: center;
    gap: var(--space-1);
    height: var(--space-5);
    border-radius: var(--radius);
    font-size: var(--text-small);
  }

  .raised {
    background: var(--bad);
    color: var(--surface);
    font-weight: 600;
  }

  .floating :global(.button[aria-pressed='true']:enabled) {
    border-color: var(--warn);
    background: var(--warn-soft);
    color: var(--warn);
    font-weight: 600;
  }
</style>
