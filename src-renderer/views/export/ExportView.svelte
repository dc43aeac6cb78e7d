<script lang="ts">
  import { untrack } from 'svelte';
  import { TARGETS, type Target } from '../../../src-core/formats/export/targets';
  import { ICON_OF_TONE } from '../../workspace/result/icons';
  import type { Summary } from '../../workspace/result/summary';
  import { useStudio } from '../../workspace/studio';
  import type { Workspace } from '../../workspace/workspace.svelte';
  import CommandButton from '../common/CommandButton.svelte';
  import { choice, Exporter } from './exporter.svelte';

  const GROUPS: Record<string, Target[]> = {
    Code: ['c', 'python', 'typescript', 'st', 'plcopen', 'verilog'],
    'Other tools': ['aiger', 'hoa', 'dot', 'json'],
    Review: ['report', 'handover'],
  };

  // The generators and their parser are large, and nothing else in the window needs them.
  const previewModule = import('./Preview.svelte');

  const { workspace }: { workspace: Workspace } = $props();
  const { api } = useStudio();
  const { editor, synthesis } = $derived(workspace);
  const result = $derived(synthesis.answer?.result);
  const exporter = $derived(
    result?.controller && new Exporter(editor, api, { ...result, controller: result.controller }),
  );

  /** What stands in the place of the code while there is none. */
  const obstacle: Omit<Summary, 'facts'> = $derived.by(() => {
    if (exporter?.refusal) {
      return {
        tone: 'bad',
        headline: 'The controller fails its check',
        explanation: exporter.refusal,
      };
    }
    if (exporter) return { tone: 'accent', headline: 'Checking the controller', explanation: [] };
    if (synthesis.run || synthesis.resultState.state !== 'none') return synthesis.summary;
    const explanation = ['Synthesize a controller first. Then its code appears here.'];
    return { tone: 'neutral', headline: 'Nothing to export yet', explanation };
  });
  const Icon = $derived(ICON_OF_TONE[obstacle.tone]);

  $effect(() => {
    const current = exporter;
    untrack(() => current?.check());
    return () => current?.stop();
  });
</script>

<div class="view">
  <div class="picker" role="radiogroup" aria-label="Export as">
    {#each Object.entries(GROUPS) as [heading, targets] (heading)}
      <p class="hint" aria-hidden="true">{heading}</p>
      {#each targets as target (target)}
        <label class="row" title={TARGETS[target].purpose}>
          <input type="radio" name="target" value={target} bind:group={choice.target} />
          {TARGETS[target].name}
        </label>
      {/each}
    {/each}
  </div>
  <section aria-label="Export">
    {#if exporter?.design}
      {#await previewModule then { default: Preview }}
        <Preview {exporter} design={exporter.design} target={choice.target} />
      {/await}
    {:else}
      <div class="obstacle stack" data-tone={obstacle.tone}>
        <h2 class="row toned"><Icon />{obstacle.headline}</h2>
        {#each obstacle.explanation as sentence, index (index)}<p>{sentence}</p>{/each}
        {#if obstacle.tone !== 'accent'}
          <div><CommandButton id="run.synthesize" look="text" /></div>
        {/if}
      </div>
    {/if}
  </section>
</div>

<style>
  .view {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / 200px minmax(0, 1fr);
    min-height: 0;
  }

  .picker {
    padding: 0 var(--space-2) var(--space-2);
    overflow-y: auto;
    border-right: 1px solid var(--border);
  }

  .picker p {
    padding: var(--space-4) var(--space-2) var(--space-1);
  }

  label {
    height: 34px;
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    cursor: pointer;
  }

  label:hover {
    background: var(--raised);
  }

  label:has(:checked) {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }

  input {
    margin: 0;
  }

  section {
    display: flex;
    flex-direction: column;
    overflow-y: auto;
    background: var(--surface);
  }

  .obstacle {
    max-width: 480px;
    margin: auto;
    padding: var(--space-5);
    overflow-wrap: anywhere;
  }

  h2 {
    font-size: var(--text-large);
  }
</style>
