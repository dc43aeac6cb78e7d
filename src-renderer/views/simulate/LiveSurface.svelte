<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { edgesOf, type Point } from '../../../src-core/base/geometry';
  import type { ElementKey, Selection } from '../../../src-core/specification/elements';
  import Graph from '../../canvas/Graph.svelte';
  import type { Scene } from '../../canvas/scene';
  import { FIT_MARGINS } from '../../canvas/viewport.svelte';
  import type { Stage } from '../../workspace/editor/stage.svelte';
  import Backdrop from '../drawing/Backdrop.svelte';
  import { elementUnder, pan } from '../drawing/gestures';
  import OverlayFrame from '../drawing/OverlayFrame.svelte';
  import { PointerInput } from '../drawing/pointer.svelte';
  import ViewBar from '../drawing/ViewBar.svelte';

  interface Props {
    stage: Stage;
    scene: Scene;
    label: string;
    /** The elements of broken hard rules, and of broken soft ones. */
    conflict?: Selection;
    compromise?: Selection;
    /** What a click on an element does, if that is worth a tooltip. */
    titleOf: (key: ElementKey) => string | undefined;
    /** `at` is in the window. */
    onactivate: (key: ElementKey, at: Point) => void;
    /** SVG above the scene, in its coordinates. */
    children: Snippet;
  }

  const NONE: Selection = new Set();

  const {
    stage,
    scene,
    label,
    conflict = NONE,
    compromise = NONE,
    titleOf,
    onactivate,
    children,
  }: Props = $props();
  const { editor, viewport } = $derived(stage);
  let surface: HTMLElement;
  let size = $state({ width: 0, height: 0 });
  let isFitted = $state(false);
  const pointer = $derived(new PointerInput(stage, () => surface));
  const targets = $derived(
    [...stage.scene.bodies, ...stage.scene.marks.filter(({ isButton }) => isButton)].filter(
      ({ key, owner }) => titleOf(owner ?? key),
    ),
  );
  /** A wire has no box to point at, so the surface speaks for it. */
  const pointedWire = $derived(stage.scene.wires.find(({ key }) => editor.pointed.has(key)));
  const wireTitle = $derived(pointedWire && titleOf(pointedWire.key));

  function press(event: PointerEvent): void {
    const at = pointer.inDrawing(event);
    const key = elementUnder(stage, at);
    const click = (): void => void (key && onactivate(key, { x: event.clientX, y: event.clientY }));
    pointer.down(event, () => ({ ...pan(stage, at), click }));
  }

  $effect(() => {
    const used = viewport;
    used.margins = FIT_MARGINS.low;
    return () => (used.margins = FIT_MARGINS.usual);
  });
  $effect(() => {
    const { width, height } = size;
    if (width === 0 || height === 0) return;
    untrack(() => {
      Object.assign(viewport, { width, height });
      if (viewport.showsAll) stage.fit();
      if (!isFitted) surface.focus();
      isFitted = true;
    });
  });
</script>

<div class="canvas" bind:clientWidth={size.width} bind:clientHeight={size.height}>
  <Backdrop {stage} hasGrid={false} />
  {#if isFitted}
    <Graph {viewport} {scene} lit={editor.pointed} {conflict} {compromise} />
    <OverlayFrame {viewport} {children} />
  {/if}
  <!-- The application role takes keys and the pointer, though the linter does not know it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    bind:this={surface}
    class="surface"
    class:pointing={wireTitle}
    title={wireTitle}
    role="application"
    aria-label={label}
    tabindex="0"
    onpointerdown={press}
    onpointermove={(event) => pointer.move(event)}
    onpointerup={(event) => pointer.up(event)}
    onpointercancel={() => pointer.cancel()}
    onpointerleave={() => editor.point([])}
    onwheel={(event) => pointer.wheel(event)}
  >
    {#each targets as box (box.key)}
      {@const place = viewport.boxToScreen(box)}
      <div
        title={titleOf(box.owner ?? box.key)}
        style:left="{edgesOf(place).left}px"
        style:top="{edgesOf(place).top}px"
        style:width="{place.width}px"
        style:height="{place.height}px"
      ></div>
    {/each}
  </div>
</div>
<ViewBar {stage} isUpright />

<style>
  .canvas,
  .surface {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    overflow: clip;
  }

  .surface {
    outline: none;
    cursor: grab;
    touch-action: none;
    user-select: none;
  }

  .surface div {
    position: absolute;
  }

  .surface div,
  .pointing {
    cursor: pointer;
  }
</style>
