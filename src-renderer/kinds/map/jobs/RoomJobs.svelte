<script lang="ts">
  import type { MapProject, Room } from '../../../../src-core/kinds/map/schema';
  import { displayName } from '../../../../src-core/project/fields';
  import Section from '../../../ui/Section.svelte';
  import CommandButton from '../../../views/common/CommandButton.svelte';
  import JobList from './JobList.svelte';

  /** `rooms` are in the order of choosing. */
  const { project, rooms }: { project: MapProject; rooms: readonly Room[] } = $props();
  const ids = $derived(new Set(rooms.map(({ id }) => id)));
  const jobs = $derived(
    project.jobs?.filter(({ from, to }) => ids.has(to) || ids.has(from ?? to)) ?? [],
  );
</script>

{#if jobs.length > 0 || rooms.length <= 2}
  <Section title="Jobs here">
    {#if jobs.length > 0}<JobList {jobs} />{/if}
    {#if rooms.length === 1}
      <p><CommandButton id="edit.call" look="text" /></p>
    {:else if rooms.length === 2}
      <div class="row">
        <CommandButton id="edit.delivery" look="text" />
        <span class="grow hint">from {displayName(rooms[0])} to {displayName(rooms[1])}</span>
      </div>
    {/if}
  </Section>
{/if}
