<script lang="ts">
  import type { Snippet } from 'svelte';
  import { SPEEDS, type Simulation } from '../../workspace/simulation/simulation.svelte';
  import PlaybackBar from './PlaybackBar.svelte';

  const { simulation, children }: { simulation: Simulation; children: Snippet } = $props();
</script>

<PlaybackBar loaded={simulation.draft.loaded} lead={children}>
  <select aria-label="Speed" bind:value={simulation.speed}>
    {#each SPEEDS as speed (speed)}
      <option value={speed}>{speed} {speed === 1 ? 'step' : 'steps'}/s</option>
    {/each}
  </select>
  <p class="position">
    <strong>Step {simulation.cursor}</strong>
    <span class="hint">of 0–{simulation.scenario.length - 1}</span>
  </p>
</PlaybackBar>

<style>
  .position {
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  strong {
    font-weight: 600;
  }
</style>
