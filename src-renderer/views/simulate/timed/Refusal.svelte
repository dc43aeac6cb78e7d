<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { describeDiagnostic, type InputError } from '../../../../src-core/base/errors';
  import { sentence } from '../../../../src-core/base/words';
  import type { Workspace } from '../../../workspace/workspace.svelte';
  import CommandButton from '../../common/CommandButton.svelte';

  const MOST_SHOWN = 5;

  const { workspace, refusal }: { workspace: Workspace; refusal: InputError } = $props();
  const isAboutTiming = $derived(!workspace.timed?.sequencing);

  function showInspector(): void {
    workspace.mode = 'design';
    workspace.tab = 'inspector';
  }
</script>

<div class="stack" role="alert" data-tone="bad">
  <h2 class="row toned">
    <TriangleAlert />{isAboutTiming ? 'The timing has an error' : 'This run is too long to show'}
  </h2>
  {#each refusal.diagnostics.slice(0, MOST_SHOWN) as diagnostic, index (index)}
    <p>{isAboutTiming ? describeDiagnostic(diagnostic) : sentence(diagnostic.message)}.</p>
  {/each}
  {#if isAboutTiming}
    <button class="button" onclick={showInspector}>Correct it in Design</button>
  {:else}
    <CommandButton id="simulate.clear" look="text" />
  {/if}
</div>

<style>
  div {
    position: absolute;
    inset: 0;
    align-items: center;
    justify-content: center;
    padding: var(--space-6);
    text-align: center;
    overflow-wrap: anywhere;
  }

  h2 {
    font-size: var(--text-large);
  }
</style>
