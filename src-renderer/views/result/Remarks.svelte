<script lang="ts">
  import Table from '@lucide/svelte/icons/table';
  import { remarksOn } from '../../../src-core/operations/findings';
  import Section from '../../ui/Section.svelte';
  import type { Answer } from '../../workspace/result/result-state';
  import type { Workspace } from '../../workspace/workspace.svelte';
  import BadgeLegend from './BadgeLegend.svelte';

  const { workspace, answer }: { workspace: Workspace; answer: Answer } = $props();
  const { editor, view } = $derived(workspace);
  // Chatter, waits and the faults of a conflict have places of their own in the panel.
  const remarks = $derived(
    remarksOn(editor.project, {
      ...answer.result,
      chatter: undefined,
      faults: undefined,
      waits: undefined,
    }),
  );
  const table = $derived(answer.result.controller && view.live.drawing?.table);
</script>

{#if remarks.length > 0 || table}
  <Section
    title={remarks.length > 0 ? 'Remarks' : 'Explore'}
    note={answer.isFromFile && remarks.length > 0 ? 'as the saved search reported' : undefined}
  >
    {#if remarks.length > 0}
      <ul class="stack tight" aria-label="Remarks">
        {#each remarks as remark, index (index)}<li>{remark}</li>{/each}
      </ul>
    {/if}
    <BadgeLegend {workspace} badges={view.resultBadges(answer.result, editor.project)} />
    {#if table}
      <p>
        <button class="button" onclick={() => workspace.showSteps([])}>
          <Table />{table.title}
        </button>
      </p>
    {/if}
  </Section>
{/if}

<style>
  li {
    margin-left: var(--space-4);
    list-style: disc;
    overflow-wrap: anywhere;
  }
</style>
