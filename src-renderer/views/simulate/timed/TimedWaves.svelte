<script lang="ts">
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import { screenPalette } from '../../../canvas/palette';
  import { describeTime } from '../../../workspace/timed/durations';
  import { endOf, possibleShift, type Events } from '../../../workspace/timed/event-edits';
  import type { TimedSimulation } from '../../../workspace/timed/timed-simulation.svelte';
  import { ROW_HEIGHT, ZOOM_PER_WHEEL_PIXEL } from '../timeline/waves';
  import type { TimedLane } from './lanes';
  import { SECONDS_RULER_HEIGHT, TimedPainter, type TimedPicture } from './painter';

  /** In pixels. */
  const GRIP = 7;
  const LEAST_DRAG = 3;

  interface Props {
    timed: TimedSimulation;
    rows: TimedPicture['rows'];
    height: number;
  }

  /** Events move only when they are let go, since the scale changes with them. */
  interface Move {
    readonly group: Events;
    readonly top: number;
    readonly startX: number;
    readonly shift: number;
  }

  const { timed, rows, height }: Props = $props();
  const { axis, playhead, editor, scale } = $derived(timed);
  const { width, xOf } = $derived(axis);
  const palette = $derived(screenPalette());
  const ratio = $derived(devicePixelRatio.current ?? 1);
  let canvas: HTMLCanvasElement;
  let isOverEvent = $state(false);
  let isScrubbing = false;
  let move: Move | undefined = $state.raw();

  $effect(() => {
    const pen = canvas.getContext('2d', { alpha: false })!;
    pen.setTransform(ratio, 0, 0, ratio, 0, 0);
    const [from, to] = [axis.timeAt(-GRIP), axis.timeAt(width + GRIP)];
    const picture = { width, height, scale, xOf, from, to, rows, chosen: timed.chosen };
    if (width > 0) new TimedPainter(pen, palette, picture).paint();
  });

  function locate({ clientX, clientY }: MouseEvent): { x: number; top: number; lane?: TimedLane } {
    const box = canvas.getBoundingClientRect();
    const y = clientY - box.top;
    const row = rows.find(
      ({ top }) => y >= Math.max(top, SECONDS_RULER_HEIGHT) && y < top + ROW_HEIGHT,
    );
    return { x: clientX - box.left, top: 0, ...row };
  }

  /** The event at a place, or the two between which it lies. */
  function eventsAt(x: number, events: Events = []): Events {
    const distance = ({ time }: Events[number]): number => Math.abs(xOf(time) - x);
    const [nearest] = events
      .filter((event) => distance(event) <= GRIP)
      .sort((one, other) => distance(one) - distance(other));
    if (nearest) return [nearest];
    const onset = events.findLast(({ time }) => xOf(time) < x);
    const end = onset && endOf(events, onset);
    return end ? [onset, end] : [];
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const { x, top, lane } = locate(event);
    const group = eventsAt(x, lane?.events);
    [timed.chosen] = group;
    isScrubbing = group.length === 0;
    if (isScrubbing) playhead.goTo(axis.timeAt(x));
    else move = { group, top, startX: x, shift: 0 };
  }

  function onpointermove(event: PointerEvent): void {
    const { x, lane } = locate(event);
    if (isScrubbing) return playhead.goTo(axis.timeAt(x));
    if (move) {
      const { group, startX } = move;
      const [{ time }] = group;
      const wanted = Math.abs(x - startX) < LEAST_DRAG ? time : axis.timeAt(xOf(time) + x - startX);
      move = { ...move, shift: possibleShift(timed.events, group, wanted - time) };
      return;
    }
    isOverEvent = eventsAt(x, lane?.events).length > 0;
    editor.point(lane?.elements ?? []);
  }

  function onpointerup(): void {
    if (!move) return;
    const { group, shift, startX } = move;
    if (shift !== 0) timed.move(group, shift);
    else playhead.goTo(group.length > 1 ? axis.timeAt(startX) : group[0].time);
  }

  function release(): void {
    move = undefined;
    isScrubbing = false;
  }

  /** A pinch arrives as a wheel event with the control key. */
  function onwheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    axis.zoomBy(Math.exp(-event.deltaY * ZOOM_PER_WHEEL_PIXEL), locate(event).x);
  }
</script>

<div
  class="waves"
  class:movable={isOverEvent}
  role="slider"
  tabindex="0"
  aria-label="Playhead"
  aria-valuemin={0}
  aria-valuemax={playhead.end / 1000}
  aria-valuenow={playhead.time / 1000}
  aria-valuetext={describeTime(playhead.time)}
  style:width="{width}px"
  style:height="{height}px"
  {onpointerdown}
  {onpointermove}
  {onpointerup}
  onlostpointercapture={release}
  onkeydown={({ key }) => key === 'Escape' && release()}
  onpointerleave={() => editor.point([])}
  {onwheel}
>
  <canvas bind:this={canvas} width={width * ratio} height={height * ratio}></canvas>
  <div class="playhead" style:translate="{xOf(playhead.time)}px"></div>
  {#if move?.shift}
    {@const [from, to] = [move.group[0], move.group.at(-1)!].map(({ time }) => time + move!.shift)}
    <div
      class="ghost"
      style:left="{xOf(from)}px"
      style:top="{move.top}px"
      style:width="{xOf(to) - xOf(from)}px"
      style:height="{ROW_HEIGHT}px"
    >
      <span>{describeTime(from)}</span>
    </div>
  {/if}
</div>

<style>
  .waves {
    position: relative;
    overflow: clip;
    cursor: col-resize;
    touch-action: pan-y;
    user-select: none;
  }

  .movable {
    cursor: grab;
  }

  canvas {
    display: block;
    width: 100%;
    height: 100%;
  }

  .playhead {
    position: absolute;
    inset: 0 auto 0 -5px;
    width: 11px;
    background: var(--accent);
    clip-path: polygon(0 0, 100% 0, 6.5px 6px, 6.5px 100%, 4.5px 100%, 4.5px 6px);
    pointer-events: none;
    will-change: translate;
  }

  .ghost {
    position: absolute;
    border: 1px solid var(--accent);
    background: color-mix(in srgb, var(--accent) 20%, transparent);
  }

  .ghost span {
    position: absolute;
    bottom: 100%;
    padding: 0 var(--space-1);
    border-radius: var(--radius);
    background: var(--accent);
    color: var(--on-accent);
    white-space: nowrap;
  }
</style>
