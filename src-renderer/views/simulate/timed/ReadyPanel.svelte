<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import LongList from '../../../ui/LongList.svelte';
  import Section from '../../../ui/Section.svelte';
  import { readyEvents } from '../../../workspace/timed/ready-events';
  import type { TimedSimulation } from '../../../workspace/timed/timed-simulation.svelte';

  /** So that the faults of a large network leave the other headings in view. */
  const FIRST_ROWS = 6;

  const { timed }: { timed: TimedSimulation } = $props();
  const { sequencing, parts, draft } = $derived(timed);
  const groups = $derived(Object.entries(sequencing ? readyEvents(sequencing, parts) : {}));
</script>

{#each groups.filter(([, items]) => items.length > 0) as [title, items] (title)}
  <Section {title}>
    <div class="stack tight" role="group" aria-label={title}>
      <LongList {items} first={FIRST_ROWS}>
        {#snippet row({ name, events })}
          <button
            class="row top"
            aria-current={name === draft.loaded.name}
            onclick={() => timed.play(name, events)}
          >
            <Play /><span class="grow">{name}</span>
          </button>
        {/snippet}
      </LongList>
    </div>
  </Section>
{/each}

<style>
  button {
    width: calc(100% + 2 * var(--space-2));
    margin: 0 calc(-1 * var(--space-2));
    padding: var(--space-1) var(--space-2);
  }

  button :global(.lucide) {
    color: var(--accent);
  }

  button:hover {
    background: var(--raised);
  }

  button[aria-current='true'] {
    background: var(--accent-soft);
  }
</style>
