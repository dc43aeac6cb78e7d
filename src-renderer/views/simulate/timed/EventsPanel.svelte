<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import { InputError } from '../../../../src-core/base/errors';
  import type { Change } from '../../../../src-core/sequencer/simulation';
  import { formatSeconds } from '../../../../src-core/sequencer/timing';
  import LongList from '../../../ui/LongList.svelte';
  import Section from '../../../ui/Section.svelte';
  import SelectField from '../../../ui/SelectField.svelte';
  import TextField from '../../../ui/TextField.svelte';
  import { describeEvent } from '../../../workspace/timed/actions';
  import { describeTime } from '../../../workspace/timed/durations';
  import { endOf, possibleShift } from '../../../workspace/timed/event-edits';
  import { EVENT_ICONS } from '../../../workspace/timed/icons';
  import type { TimedSimulation } from '../../../workspace/timed/timed-simulation.svelte';
  import CommandButton from '../../common/CommandButton.svelte';
  import { typedTime } from './typed-time';

  const { timed }: { timed: TimedSimulation } = $props();
  const { events, levers, leversByPart, playhead } = $derived(timed);
  const options = $derived(
    [...leversByPart.values()].flatMap(([{ part }]) =>
      part ? [[part.key, part.name] as const] : [],
    ),
  );
  const subject = $derived(
    timed.subject && leversByPart.has(timed.subject) ? timed.subject : options[0]?.[0],
  );

  /** What is moved past its own end takes that along. */
  function move(event: Change, time: number): void {
    const end = endOf(events, event);
    const group = end && time >= end.time ? [event, end] : [event];
    const shift = time - event.time;
    if (possibleShift(events, group, shift) === shift) return timed.move(group, shift);
    throw InputError.at([], 'it cannot pass another event of its row');
  }
</script>

{#if subject}
  <Section
    title="Put in"
    note="at {describeTime(
      playhead.isPlaying ? playhead.time - (playhead.time % 1000) : playhead.time,
    )}"
  >
    <SelectField
      label="Element"
      isLabelHidden
      value={subject}
      {options}
      onchoose={(key) => (timed.subject = key)}
    />
    <div class="row wrapping" role="group" aria-label="Put in">
      {#each timed.actionsOn(subject) as action, index (index)}
        {@const Icon = EVENT_ICONS[action.length ? 'dip' : action.lever.type]}
        <button class="button small" onclick={() => timed.act(action)}>
          <Icon />{action.label}
        </button>
      {/each}
    </div>
  </Section>
{/if}

<Section title="Files" note="as leeway simulate --timed has them">
  <div class="row wrapping">
    <CommandButton id="simulate.import" look="small" />
    <CommandButton id="simulate.exportEvents" look="small" />
    <CommandButton id="simulate.exportTrace" look="small" />
  </div>
</Section>

<Section title="Events" note="times in seconds">
  <div class="stack tight" role="group" aria-label="Events">
    {#if events.length === 0}<p class="hint">None yet.</p>{/if}
    <LongList items={events}>
      {#snippet row(event)}
        {@const words = describeEvent(levers.get(event.signal)!, event.value)}
        <div class="event" class:chosen={event === timed.chosen}>
          <TextField
            label="Time at which {words}"
            isLabelHidden
            inputmode="decimal"
            value={formatSeconds(event.time)}
            oncommit={(text) => move(event, typedTime(text))}
          />
          <span class="grow">{words}</span>
          <button
            class="icon-button"
            title="Remove"
            aria-label="Remove: {words}"
            onclick={() => timed.remove(event)}
          >
            <Trash />
          </button>
        </div>
      {/snippet}
    </LongList>
  </div>
</Section>

<style>
  .event {
    display: grid;
    grid-template-columns: 84px minmax(0, 1fr) auto;
    gap: var(--space-2);
    align-items: center;
    margin: 0 calc(-1 * var(--space-2));
    padding: 2px var(--space-2);
    border-radius: var(--radius);
  }

  .event :global([role='alert']) {
    width: 280px;
  }

  .event:has(:global([role='alert'])) {
    align-items: start;
  }

  .chosen {
    background: var(--accent-soft);
  }

  .wrapping {
    gap: 6px;
  }
</style>
