<script lang="ts">
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import { screenPalette } from '../../../canvas/palette';
  import type { Simulation } from '../../../workspace/simulation/simulation.svelte';
  import type { Lane } from './lanes';
  import { stretchesOf } from './stretches';
  import {
    ROW_HEIGHT,
    RULER_HEIGHT,
    WavePainter,
    ZOOM_PER_WHEEL_PIXEL,
    type Picture,
  } from './waves';

  interface Props {
    simulation: Simulation;
    rows: Picture['rows'];
    height: number;
  }

  const { simulation, rows, height }: Props = $props();
  const { axis, editor, trace, cursor, loop } = $derived(simulation);
  const palette = $derived(screenPalette());
  const ratio = $derived(devicePixelRatio.current ?? 1);
  const frame = $derived({ pitch: axis.pitch, offset: axis.offset, width: axis.width });
  const fallback = $derived(stretchesOf(trace.length, (at) => (trace[at].transition ? '' : '1')));
  let canvas: HTMLCanvasElement;
  let isOverInput = $state(false);
  /** What the pressed pointer does with each step that it reaches. */
  let drag: ((step: number) => void) | undefined;

  $effect(() => {
    const pen = canvas.getContext('2d', { alpha: false })!;
    pen.setTransform(ratio, 0, 0, ratio, 0, 0);
    const picture = { frame, height, length: trace.length, rows, fallback, loop };
    if (frame.width > 0) new WavePainter(pen, palette, picture).paint();
  });

  function locate({ clientX, clientY }: MouseEvent): { step: number; lane?: Lane } {
    const { left, top } = canvas.getBoundingClientRect();
    const y = clientY - top;
    const row = rows.find(({ top }) => y >= Math.max(top, RULER_HEIGHT) && y < top + ROW_HEIGHT);
    const isPastEnd = clientX - left >= axis.extent;
    return { step: axis.stepAt(clientX - left), lane: isPastEnd ? undefined : row?.lane };
  }

  function strokeOn(input: string, start: number): (step: number) => void {
    const stroke = simulation.stroke(input, start);
    let reached: number | undefined;
    return (step) => {
      if (step === reached) return;
      reached = step;
      stroke({ from: Math.min(start, step), to: Math.max(start, step) + 1 });
    };
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const { step, lane } = locate(event);
    drag = lane?.input === undefined ? (to) => simulation.goTo(to) : strokeOn(lane.input, step);
    drag(step);
  }

  function onpointermove(event: PointerEvent): void {
    const { step, lane } = locate(event);
    if (drag) return drag(step);
    isOverInput = lane?.input !== undefined;
    editor.point(lane?.elements ?? []);
  }

  /** A pinch arrives as a wheel event with the control key. */
  function onwheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    axis.zoomBy(Math.exp(-event.deltaY * ZOOM_PER_WHEEL_PIXEL), locate(event).step);
  }
</script>

<div
  class="waves"
  class:editable={isOverInput}
  role="slider"
  tabindex="0"
  aria-label="Step"
  aria-valuemin={0}
  aria-valuemax={trace.length - 1}
  aria-valuenow={cursor}
  style:width="{frame.width}px"
  style:height="{height}px"
  {onpointerdown}
  {onpointermove}
  onlostpointercapture={() => (drag = undefined)}
  onpointerleave={() => editor.point([])}
  {onwheel}
>
  <canvas bind:this={canvas} width={frame.width * ratio} height={height * ratio}></canvas>
  <div class="cursor" style:translate="{axis.xOf(cursor)}px" style:width="{frame.pitch}px"></div>
</div>

<style>
  .waves {
    position: relative;
    overflow: clip;
    cursor: col-resize;
    touch-action: pan-y;
    user-select: none;
  }

  .editable {
    cursor: cell;
  }

  canvas {
    display: block;
    width: 100%;
    height: 100%;
  }

  .cursor {
    position: absolute;
    inset: 0 auto 0 0;
    border: solid var(--accent);
    border-width: 3px 1px 0;
    background: color-mix(in srgb, var(--accent) 12%, transparent);
    pointer-events: none;
    will-change: translate;
  }
</style>
