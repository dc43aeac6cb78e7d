<script lang="ts">
  import type { Simulation } from '../../../workspace/simulation/simulation.svelte';
  import FateMark from '../FateMark.svelte';
  import LaneButton from './LaneButton.svelte';
  import type { Lane } from './lanes';
  import { nextEvent, valueAt } from './stretches';

  const { simulation, lane }: { simulation: Simulation; lane: Lane } = $props();
  const { editor } = $derived(simulation);

  function skip(): void {
    const { length } = simulation.trace;
    const step = nextEvent(lane.stretches(), simulation.cursor, ({ from, to }) =>
      lane.rule || to === length ? [from] : [from, to],
    );
    if (step !== undefined) simulation.goTo(step);
  }
</script>

<LaneButton {editor} {lane} goal={lane.rule ? 'violation' : 'change'} onclick={skip}>
  {#if lane.rule}<FateMark {...lane.rule} />{/if}
  {#if lane.form === 'bus'}<span class="clipped value">
      {valueAt(lane.stretches(), simulation.cursor) || '–'}
    </span>{/if}
</LaneButton>

<style>
  .value {
    max-width: 55%;
    font-weight: 600;
  }
</style>
