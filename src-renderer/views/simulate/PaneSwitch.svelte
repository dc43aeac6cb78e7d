<script lang="ts">
  import { tick } from 'svelte';
  import type { Workspace } from '../../workspace/workspace.svelte';

  const { workspace, title }: { workspace: Workspace; title: string } = $props();
  const { simulation, realTime, timed } = $derived(workspace);

  /** Each pane has a switch of its own, so the focus has to follow. */
  async function choose(show: () => void): Promise<void> {
    show();
    await tick();
    document.querySelector<HTMLElement>('[data-pane-switch] [aria-pressed=true]')?.focus();
  }
</script>

{#snippet pane(name: string, isShown: boolean, show: () => void)}
  <button aria-pressed={isShown} onclick={() => choose(show)}>{name}</button>
{/snippet}

<div class="segmented" role="group" aria-label="Lower pane" data-pane-switch>
  {@render pane('Steps', !simulation.held && !realTime, () => workspace.showSteps())}
  {#if timed}{@render pane('Real time', Boolean(realTime), () => workspace.showRealTime())}{/if}
  {@render pane(title, Boolean(simulation.held), () =>
    workspace.showSteps([...simulation.step.inputs]),
  )}
</div>

<style>
  div {
    margin-right: var(--space-2);
  }

  div button {
    padding: 0 var(--space-2);
  }
</style>
