<script lang="ts">
  import { edgesOf, grown, type Box, type Point } from '../../../../src-core/base/geometry';
  import { jobKey, roomKey } from '../../../../src-core/kinds/map/keys';
  import type { MapProject } from '../../../../src-core/kinds/map/schema';
  import { boxOfElement } from '../../../canvas/scene';
  import type { Stage } from '../../../workspace/editor/stage.svelte';
  import Arrow from '../Arrow.svelte';
  import { wallTowards } from '../passage';
  import { isRoomy } from '../proportions';
  import { jobLooks } from './looks';
  import { dropKey } from './tags';

  interface Props {
    stage: Stage;
    project: MapProject;
    /** Besides the jobs that are pointed at. */
    showsSelected?: boolean;
  }

  const { stage, project, showsSelected = true }: Props = $props();
  const { editor, scene, viewport, firstOfPair } = $derived(stage);
  const jobs = $derived(
    (project.jobs ?? []).filter(
      ({ id }) =>
        editor.pointed.has(jobKey(id)) || (showsSelected && editor.selection.has(jobKey(id))),
    ),
  );
  /** Where the delivery that is being picked would go. */
  const candidate = $derived(
    showsSelected &&
      firstOfPair &&
      [...editor.pointed].find((key) => key !== firstOfPair && editor.nodeKeys.has(key)),
  );

  const boxOf = (key: string): Box => boxOfElement(scene, key)!;

  function between(from: Box, to: Box): Point[] {
    return [wallTowards(grown(from, 2), to), wallTowards(grown(to, 6 / viewport.zoom), from)];
  }
</script>

{#each jobs as { id, from, to } (id)}
  {@const { ink } = jobLooks(project).get(id)!}
  {#each new Set([from ?? to, to]) as room (room)}
    {@const box = boxOf(roomKey(room))}
    <rect
      x={edgesOf(box).left}
      y={edgesOf(box).top}
      width={box.width}
      height={box.height}
      stroke-width={isRoomy(box) ? 0 : 3 / viewport.zoom}
      style:color="var(--{ink})"
    />
  {/each}
  {#if from !== undefined && from !== to}
    <Arrow
      points={between(boxOf(jobKey(id)), boxOf(dropKey(id)))}
      {ink}
      zoom={viewport.zoom}
      isDashed
    />
  {/if}
{/each}
{#if firstOfPair && candidate && !stage.sketch}
  <Arrow
    points={[boxOf(firstOfPair), boxOf(candidate)]}
    ink="accent"
    zoom={viewport.zoom}
    isDashed
  />
{/if}

<style>
  rect {
    fill: currentColor;
    fill-opacity: 0.14;
    stroke: currentColor;
  }
</style>
