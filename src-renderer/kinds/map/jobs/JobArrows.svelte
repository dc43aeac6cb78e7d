<script lang="ts">
  import { range } from '../../../../src-core/base/collections';
  import {
    between,
    edgesOf,
    grown,
    minus,
    plus,
    type Box,
    type Point,
  } from '../../../../src-core/base/geometry';
  import { jobKey, roomKey } from '../../../../src-core/kinds/map/keys';
  import type { MapProject } from '../../../../src-core/kinds/map/schema';
  import { boxOfElement } from '../../../canvas/scene';
  import type { Stage } from '../../../workspace/editor/stage.svelte';
  import Arrow from '../Arrow.svelte';
  import { wallTowards } from '../passage';
  import { isRoomy } from '../proportions';
  import { jobLooks } from './looks';
  import { dropKey } from './tags';

  /** As a share of an arrow's length. */
  const BOW = 0.3;
  const ARC_STEPS = 24;
  const NAME_HEIGHT = 24;

  interface Props {
    stage: Stage;
    project: MapProject;
    /** A simulation only tints the rooms of a job that is pointed at: its arrow is the robot's route. */
    isEditing?: boolean;
  }

  const { stage, project, isEditing = true }: Props = $props();
  const { editor, scene, viewport, firstOfPair } = $derived(stage);
  const jobs = $derived(
    (project.jobs ?? []).filter(
      ({ id }) => editor.pointed.has(jobKey(id)) || (isEditing && editor.selection.has(jobKey(id))),
    ),
  );
  /** Where the delivery that is being picked would go. */
  const candidate = $derived(
    isEditing &&
      firstOfPair &&
      [...editor.pointed].find((key) => key !== firstOfPair && editor.nodeKeys.has(key)),
  );

  const boxOf = (key: string): Box => boxOfElement(scene, key)!;
  const nameIn = (room: string): Box => ({ ...boxOf(room), height: NAME_HEIGHT });

  /** It bows upwards, clear of the tags beside its ends. */
  function arc(from: Box, to: Box): Point[] {
    const { x, y } = minus(to, from);
    const bow = x < 0 ? -BOW : BOW;
    const bend = plus(between(from, to), { x: bow * y, y: -bow * x });
    const [start, end] = [wallTowards(from, bend), wallTowards(grown(to, 3 / viewport.zoom), bend)];
    return range(ARC_STEPS + 1)
      .map((step) => step / ARC_STEPS)
      .map((part) => between(between(start, bend, part), between(bend, end, part), part));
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
  {#if isEditing && from !== undefined && from !== to}
    <Arrow
      points={arc(boxOf(jobKey(id)), boxOf(dropKey(id)))}
      {ink}
      zoom={viewport.zoom}
      isDashed
    />
  {/if}
{/each}
{#if firstOfPair && candidate && !stage.sketch}
  <Arrow
    points={arc(nameIn(firstOfPair), nameIn(candidate))}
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
