<script lang="ts">
  import Bot from '@lucide/svelte/icons/bot';
  import KeyRound from '@lucide/svelte/icons/key-round';
  import Package from '@lucide/svelte/icons/package';
  import { untrack } from 'svelte';
  import { prefersReducedMotion } from 'svelte/motion';
  import type { Point } from '../../../../src-core/base/geometry';
  import { roomKey } from '../../../../src-core/kinds/map/keys';
  import type { Ink } from '../../../canvas/palette';
  import type { Stage } from '../../../workspace/editor/stage.svelte';
  import type { Ways } from './ways';

  /** In pixels on the screen, so that the robot is found at any zoom. */
  const RADIUS = 14;
  const TRAVEL_MS = 320;

  interface Props {
    stage: Stage;
    ways: Ways;
    room: string;
    hasKeys: boolean;
    /** The colour of the job whose load it carries. */
    load: Ink | undefined;
  }

  const { stage, ways, room, hasKeys, load }: Props = $props();
  const { viewport } = $derived(stage);
  let last: { room: string; time: number } | undefined;

  function travel(robot: SVGElement): void {
    const [before, now] = [last, { room, time: performance.now() }];
    last = now;
    if (!before || before.room === now.room) return;
    untrack(() => {
      if (!viewport.showsAll) stage.reveal([roomKey(now.room)]);
      // At speed, or while scrubbing, the robot must not lag behind the step.
      if (prefersReducedMotion.current || now.time - before.time < TRAVEL_MS) return;
      if (!ways.has(before.room)) return;
      const way = ways.along([before.room, now.room]).map((at) => ({ translate: cssOf(at) }));
      robot.animate(way, { duration: TRAVEL_MS, easing: 'ease-in-out' });
    });
  }

  function cssOf({ x, y }: Point): string {
    return `${x}px ${y}px`;
  }
</script>

<g style:translate={cssOf(ways.spotIn(room))} {@attach travel}>
  <g transform="scale({Math.max(0.8, Math.min(viewport.zoom, 1.2)) / viewport.zoom})">
    <circle r={RADIUS} />
    <Bot x={-9} y={-10} size={18} class="robot" />
    {#if hasKeys}
      <circle class="keys" cx={RADIUS} cy={-RADIUS / 2} r="8" />
      <KeyRound x={RADIUS - 5} y={-RADIUS / 2 - 5} size={10} class="key" />
    {/if}
    {#if load}
      <circle cx={-RADIUS - 5} cy={-RADIUS / 2} r="10" style:fill="var(--{load})" />
      <Package x={-RADIUS - 11.5} y={-RADIUS / 2 - 6.5} size={13} class="load" />
    {/if}
  </g>
</g>

<style>
  g {
    color: var(--on-accent);
  }

  circle {
    fill: var(--accent);
    stroke: var(--surface);
    stroke-width: 2;
  }

  .keys {
    fill: var(--good);
  }

  g :global(.robot) {
    width: 18px;
    height: 18px;
  }

  g :global(.load) {
    width: 13px;
    height: 13px;
  }

  g :global(.key) {
    width: 10px;
    height: 10px;
  }
</style>
