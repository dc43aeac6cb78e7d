<script lang="ts">
  import type { Snippet } from 'svelte';
  import X from '@lucide/svelte/icons/x';
  import { removeFromMap } from '../../../../src-core/kinds/map/edits';
  import { jobKey } from '../../../../src-core/kinds/map/keys';
  import type { Job, MapProject } from '../../../../src-core/kinds/map/schema';
  import LongList from '../../../ui/LongList.svelte';
  import LinkedRow from '../../../views/common/LinkedRow.svelte';
  import type { Editor } from '../../../workspace/editor/editor.svelte';
  import { removeWithCare } from '../../../workspace/editor/removal';
  import { useStudio } from '../../../workspace/studio';
  import { jobLooks } from './looks';

  interface Props {
    jobs: readonly Job[];
    label?: string;
    /** Ends each row, in place of the button that deletes the job. */
    figure?: Snippet<[Job]>;
  }

  const { jobs, label = 'Jobs', figure }: Props = $props();
  const studio = useStudio();
  const workspace = studio.workspace!;
  const editor = workspace.editor as Editor<MapProject>;
  const looks = $derived(jobLooks(editor.project));

  function remove({ id }: Job): Promise<boolean> {
    return removeWithCare(editor, studio.questions, (map) =>
      removeFromMap(map, new Set([jobKey(id)])),
    );
  }
</script>

<div role="group" aria-label={label}>
  <LongList items={jobs.filter(({ id }) => looks.has(id))}>
    {#snippet row(job)}
      {@const { name, letter, ink, way } = looks.get(job.id)!}
      <LinkedRow {workspace} keys={[jobKey(job.id)]}>
        <span class="row">
          <span class="letter" style:color="var(--{ink})" style:background="var(--{ink}-soft)">
            {letter}
          </span>
          <span class="grow"><bdi>{name}</bdi> <span class="hint">{way}</span></span>
          {@render figure?.(job)}
        </span>
        {#snippet actions()}
          {#if !figure}
            <button
              class="icon-button"
              title="Delete {name}"
              aria-label="Delete {name}"
              onclick={() => remove(job)}
            >
              <X />
            </button>
          {/if}
        {/snippet}
      </LinkedRow>
    {/snippet}
  </LongList>
</div>

<style>
  .letter {
    flex: none;
    min-width: 22px;
    border: 1px solid;
    border-radius: var(--radius-large);
    font-size: var(--text-small);
    font-weight: 600;
    line-height: 20px;
    text-align: center;
  }

  .hint {
    display: block;
  }

  .icon-button {
    align-self: center;
  }
</style>
