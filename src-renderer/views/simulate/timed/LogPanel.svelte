<script lang="ts">
  import { describeTime } from '../../../workspace/timed/durations';
  import type { TimedSimulation } from '../../../workspace/timed/timed-simulation.svelte';

  /** A longer log shows the page that the playhead is in. */
  const PAGE = 150;

  const { timed }: { timed: TimedSimulation } = $props();
  const { log, playhead, editor } = $derived(timed);
  const { name, isEdited } = $derived(timed.draft.loaded);
  const current = $derived(log.findLastIndex(({ time }) => time <= playhead.stop));
  const first = $derived(Math.max(0, current) - (Math.max(0, current) % PAGE));
  let list: HTMLElement | undefined = $state();

  $effect(() => list?.children[current - first]?.scrollIntoView({ block: 'nearest' }));
</script>

{#snippet turn(label: string, index: number)}
  {#if log[index]}
    <button class="button" onclick={() => playhead.goTo(log[index].time)}>{label}</button>
  {/if}
{/snippet}

<div class="stack tight log">
  {#if log.length === 0}
    <p class="hint">Nothing happens yet. Click a supply in the drawing, or choose a scenario.</p>
  {:else}
    {#if name}<h2>{name}{isEdited ? ' (changed)' : ''}</h2>{/if}
    {@render turn('Earlier', first - 1)}
    <ol aria-label="Log" bind:this={list}>
      {#each log.slice(first, first + PAGE) as { time, lines }, index (time)}
        <li>
          <button
            class="row top"
            class:ahead={first + index > current}
            aria-current={first + index === current}
            onclick={() => playhead.goTo(time)}
            onpointerenter={() => editor.point(lines.flatMap(({ elements }) => elements))}
            onpointerleave={() => editor.point([])}
          >
            <span class="time">{describeTime(time)}</span>
            <span class="grow">
              {#each lines as { text, tone }, line (line)}
                <span class="line" class:toned={tone !== 'neutral'} data-tone={tone}>{text}</span>
              {/each}
            </span>
          </button>
        </li>
      {/each}
    </ol>
    {@render turn('Later', first + PAGE)}
  {/if}
</div>

<style>
  .log {
    padding: var(--space-2);
  }

  h2 {
    padding: var(--space-1) var(--space-2) 0;
    overflow-wrap: anywhere;
  }

  p {
    padding: var(--space-2);
  }

  li {
    scroll-margin: var(--space-6);
  }

  li button {
    gap: var(--space-3);
    width: 100%;
    padding: var(--space-1) var(--space-2);
  }

  li button:hover {
    background: var(--raised);
  }

  li button[aria-current='true'] {
    background: var(--accent-soft);
  }

  .time {
    min-width: 52px;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    text-align: end;
    white-space: nowrap;
  }

  .ahead {
    color: var(--muted);
  }

  .ahead .time {
    font-weight: 400;
  }

  .line {
    display: block;
  }
</style>
