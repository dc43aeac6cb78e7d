<script lang="ts">
  import { counted } from '../../../../src-core/base/words';
  import type { Result } from '../../../../src-core/engine/result';
  import type { MapProject } from '../../../../src-core/kinds/map/schema';
  import Section from '../../../ui/Section.svelte';
  import JobList from './JobList.svelte';

  const { project, result }: { project: MapProject; result: Result } = $props();
  const { waits = {} } = $derived(result);
  const jobs = $derived(project.jobs?.filter(({ id }) => Object.hasOwn(waits, id)) ?? []);
</script>

{#if jobs.length > 0}
  <Section title="Longest waits" note="from a call until it is served">
    <JobList {jobs} label="Longest waits">
      {#snippet figure({ id })}
        {@const wait = waits[id]}
        <strong class="toned" data-tone={wait === null ? 'warn' : 'neutral'}>
          {wait === null ? 'no limit' : wait === 0 ? 'no wait' : `at most ${counted(wait, 'step')}`}
        </strong>
      {/snippet}
    </JobList>
    <p class="hint">
      A step is one move to the next room, and a delivery waits until it is picked up. These hold
      wherever the robot is and whatever else calls, while nothing is shut or occupied. They are
      this controller’s, and need not be the least possible.
    </p>
  </Section>
{/if}

<style>
  strong {
    flex: none;
    font-weight: 600;
  }
</style>
