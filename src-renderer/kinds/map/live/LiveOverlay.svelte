<script lang="ts">
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import { edgesOf } from '../../../../src-core/base/geometry';
  import { journeyAt } from '../../../../src-core/kinds/map/journey';
  import { jobKey } from '../../../../src-core/kinds/map/keys';
  import type { MapProject } from '../../../../src-core/kinds/map/schema';
  import { boxOfElement } from '../../../canvas/scene';
  import type { Stage } from '../../../workspace/editor/stage.svelte';
  import type { Moment } from '../../../workspace/simulation/live-view';
  import Arrow from '../Arrow.svelte';
  import JobArrows from '../jobs/JobArrows.svelte';
  import { jobLooks } from '../jobs/looks';
  import { errandsIn } from './errands';
  import Robot from './Robot.svelte';
  import { Ways } from './ways';

  const { stage, project, moment }: { stage: Stage; project: MapProject; moment: Moment } =
    $props();
  const { scene, viewport } = $derived(stage);
  const { zoom } = $derived(viewport);
  const ways = $derived(new Ways(scene));
  const { room, trail, keys } = $derived(journeyAt(project, moment.trace, moment.cursor));
  const { route, headingFor, carrying, waiting } = $derived(errandsIn(project, moment));
  const legs = $derived(trail.slice(1).map((to, index) => ways.along([trail[index], to])));
  const looks = $derived(jobLooks(project));
</script>

<JobArrows {stage} {project} isEditing={false} />
{#each legs as leg, index (index)}
  <polyline
    points={leg.map(({ x, y }) => `${x},${y}`).join(' ')}
    opacity={0.75 - 0.13 * (legs.length - 1 - index)}
    stroke-width={3.5 / zoom}
    stroke-dasharray="0 {8 / zoom}"
  />
{/each}
{#if room && route.length > 0}
  <Arrow
    points={ways.along([room, ...route])}
    ink={headingFor ? looks.get(headingFor.id)!.ink : 'accent'}
    {zoom}
  />
{/if}
{#each waiting as { job, steps } (job.id)}
  {@const tag = boxOfElement(scene, jobKey(job.id))!}
  {@const width = 20 + 7 * String(steps).length}
  <g
    transform="translate({tag.x} {edgesOf(tag).bottom}) scale({1 / zoom}) translate({-width / 2} 2)"
    style:color="var(--{looks.get(job.id)!.ink})"
  >
    <rect {width} height="16" rx="8" />
    <Hourglass x={4} y={3} size={10} />
    <text x="15" y="12">{steps}</text>
  </g>
{/each}
{#if room}
  <Robot
    {stage}
    {ways}
    {room}
    hasKeys={keys.length > 0}
    load={carrying && looks.get(carrying.id)!.ink}
  />
{/if}

<style>
  polyline {
    fill: none;
    stroke: var(--accent);
    stroke-linecap: round;
  }

  rect {
    fill: var(--surface);
    stroke: currentColor;
  }

  text {
    fill: currentColor;
    font-size: 11px;
    font-weight: 600;
  }

  g :global(.lucide) {
    width: 10px;
    height: 10px;
  }
</style>
