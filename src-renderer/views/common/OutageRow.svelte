<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { describeDuration } from '../../workspace/timed/durations';
  import type { Part } from '../../workspace/timed/timed-view';
  import type { Workspace } from '../../workspace/workspace.svelte';
  import LinkedRow from './LinkedRow.svelte';

  interface Props {
    workspace: Workspace;
    load: Part;
    /** Of the outage. */
    length: string;
    note: string;
    /** How long it may be, in milliseconds. */
    most: number | undefined;
    isBreach: boolean;
    onactivate: () => void;
  }

  const { workspace, load, length, note, most, isBreach, onactivate }: Props = $props();
  const Icon = $derived(isBreach ? TriangleAlert : Check);
</script>

<LinkedRow {workspace} keys={[load.key]} {onactivate}>
  <span class="row top">
    <span class="grow">{load.name}</span>
    <strong class:toned={isBreach} data-tone="bad">{length}</strong>
  </span>
  <span class="row top hint">
    <span class="grow">{note}</span>
    {#if most !== undefined}
      <span class="row toned limit" data-tone={isBreach ? 'bad' : 'good'}>
        <Icon />{isBreach ? 'over' : 'within'}
        {describeDuration(most)}
      </span>
    {/if}
  </span>
</LinkedRow>

<style>
  strong {
    font-weight: 600;
  }

  .limit {
    gap: var(--space-1);
  }
</style>
