<script lang="ts">
  import { groupBy } from '../../../../src-core/base/collections';
  import { SUPPLY_DIAMETER } from '../../../../src-core/kinds/power/diagram/figures';
  import type { Flow, LinkFlow } from '../../../../src-core/kinds/power/flow';
  import { capacityOf, type PowerProject } from '../../../../src-core/kinds/power/schema';
  import type { Stage } from '../../../workspace/editor/stage.svelte';
  import { diagramFor } from '../scene/scene';
  import { arrowOn, arrowPath } from './arrows';
  import { isOverloaded, shareOf, supplyInks } from './states';

  const GAUGE_RADIUS = SUPPLY_DIAMETER / 2 - 4;

  const { stage, project, flow }: { stage: Stage; project: PowerProject; flow: Flow } = $props();
  const diagram = $derived(diagramFor(project));
  const figures = $derived(new Map(diagram.links.map((figure) => [figure.key, figure])));
  const inks = $derived(supplyInks(flow));
  const carrying = $derived(
    groupBy(
      flow.links.filter(({ carried }) => carried > 0),
      ({ feeder }) => inks.get(feeder!)!,
    ),
  );

  function arrowsOn(links: readonly LinkFlow[]): string {
    const growth = Math.sqrt(stage.viewport.boldness);
    return links
      .flatMap(({ key, isReversed }) => arrowOn(figures.get(key)!, isReversed) ?? [])
      .map((arrow) => arrowPath(arrow, growth))
      .join('');
  }
</script>

<!-- Arrowheads stand still, and nothing about them looks like the dot of a junction. -->
{#each carrying as [ink, links] (ink)}
  <path data-flow={ink} d={arrowsOn(links)} style:fill="var(--{ink})" />
{/each}
{#each flow.supplies as state, index (state.supply.id)}
  {@const { supply, use, isFaulty } = state}
  {@const { x, y } = diagram.supplies[index].at}
  {#if !isFaulty && supply.capacity !== undefined}
    <g transform="translate({x} {y}) rotate(-90)">
      <circle class="track" r={GAUGE_RADIUS} />
      <circle
        r={GAUGE_RADIUS}
        pathLength="1"
        stroke-dasharray="{Math.min(1, shareOf(use, capacityOf(supply)))} 1"
        style:stroke="var(--{isOverloaded(state) ? 'bad' : inks.get(supply.id)})"
      />
    </g>
  {/if}
{/each}

<style>
  circle {
    fill: none;
    stroke-width: 4;
  }

  .track {
    stroke: var(--border);
  }
</style>
