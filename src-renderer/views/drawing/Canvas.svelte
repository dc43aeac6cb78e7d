<script lang="ts">
  import { untrack } from 'svelte';
  import type { Point } from '../../../src-core/base/geometry';
  import type { Project } from '../../../src-core/kinds/kinds';
  import type { ElementKey, Selection } from '../../../src-core/specification/elements';
  import { withBadges, type Badge } from '../../canvas/badges';
  import Graph from '../../canvas/Graph.svelte';
  import { boxOfElement } from '../../canvas/scene';
  import { isTyping } from '../../ui/keyboard';
  import type { Stage } from '../../workspace/editor/stage.svelte';
  import type { KindView } from '../../workspace/kind-view';
  import Backdrop from './Backdrop.svelte';
  import { elementUnder } from './gestures';
  import Handles from './Handles.svelte';
  import OverlayFrame from './OverlayFrame.svelte';
  import { PointerInput } from './pointer.svelte';
  import RenameBox from './RenameBox.svelte';

  interface Props {
    stage: Stage;
    badges: ReadonlyMap<ElementKey, Badge>;
    conflict: Selection;
    Overlay: KindView<Project>['DesignOverlay'];
    onmenu: (at: Point) => void;
    /** The pointer has selected something. */
    onpick: () => void;
  }

  const { stage, badges, conflict, Overlay, onmenu, onpick }: Props = $props();
  const { editor, viewport } = $derived(stage);
  let surface: HTMLElement;
  /** Painting waits for this, since the zoom decides how the scene looks. */
  let isFitted = $state(false);
  const pointer = $derived(new PointerInput(stage, () => surface));
  const action = $derived(pointer.isSpaceHeld ? 'pan' : stage.tool.action);

  // A change of height does not refit: the list of problems grows and shrinks as one draws.
  const measuredWidth = $derived(viewport.height > 0 ? viewport.width : 0);
  $effect(() => {
    if (measuredWidth === 0) return;
    untrack(() => {
      if (viewport.showsAll) stage.fit();
      if (!isFitted) surface.focus();
      isFitted = true;
    });
  });

  function release(event: PointerEvent): void {
    const isClick = pointer.isPressed && !pointer.isDragging;
    pointer.up(event);
    if (isClick && editor.selection.size > 0) onpick();
  }

  function openMenu(event: MouseEvent): void {
    event.preventDefault();
    surface.focus();
    const isByPointer = event.button === 2 || event.ctrlKey;
    const [first] = editor.selection;
    const at = isByPointer
      ? pointer.inDrawing(event)
      : (boxOfElement(stage.scene, first) ?? viewport.centre);
    const key = isByPointer ? elementUnder(stage, at) : first;
    if (!key || !editor.selection.has(key)) editor.select(key ? [key] : []);
    stage.menuPoint = at;
    const { left, top } = surface.getBoundingClientRect();
    const { x, y } = viewport.toScreen(at);
    onmenu({ x: left + x, y: top + y });
  }

  function rename(event: MouseEvent): void {
    if (action === 'mark' || action === 'pair') return;
    stage.renaming = elementUnder(stage, pointer.inDrawing(event));
  }

  /** While the pointer is down, no shortcut may change the project under the gesture. */
  function noteKey(event: KeyboardEvent): void {
    if (event.key === ' ' && !isTyping()) pointer.isSpaceHeld = event.type === 'keydown';
    if (event.type === 'keyup') editor.endGesture();
    if (!pointer.isPressed) return;
    event.stopPropagation();
    if (event.key === 'Escape') pointer.cancel();
  }
</script>

<svelte:window
  onkeydowncapture={noteKey}
  onkeyupcapture={noteKey}
  onblur={() => (pointer.isSpaceHeld = false)}
/>

<div class="canvas" bind:clientWidth={viewport.width} bind:clientHeight={viewport.height}>
  <Backdrop {stage} />
  {#if isFitted}
    <Graph
      {viewport}
      scene={withBadges(stage.scene, badges, viewport.boldness)}
      isDragged={editor.preview !== undefined}
      selected={editor.selection}
      lit={editor.pointed}
      {conflict}
    />
    {#if Overlay}
      <OverlayFrame {viewport}><Overlay {stage} project={editor.shown} /></OverlayFrame>
    {/if}
  {/if}
  <!-- The application role takes keys and the pointer, though the linter does not know it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    bind:this={surface}
    class="surface {action}"
    class:pointing={editor.pointed.size > 0}
    role="application"
    aria-label="Drawing. The outline lists what is in it."
    tabindex="0"
    onpointerdown={(event) => pointer.down(event)}
    onpointermove={(event) => pointer.move(event)}
    onpointerup={release}
    onpointercancel={() => pointer.cancel()}
    onpointerleave={() => editor.point([])}
    onwheel={(event) => pointer.wheel(event)}
    ondblclick={rename}
    oncontextmenu={openMenu}
  >
    <Handles {stage} {pointer} />
  </div>
  {#if stage.renaming}
    {#key stage.renaming}
      <RenameBox {stage} key={stage.renaming} ondone={() => surface.focus()} />
    {/key}
  {/if}
</div>

<style>
  .canvas,
  .surface {
    position: absolute;
    inset: 0;
    overflow: clip;
  }

  .surface {
    outline: none;
    touch-action: none;
    user-select: none;
  }

  .pan {
    cursor: grab;
  }

  .place,
  .connect {
    cursor: crosshair;
  }

  .pointing:is(.select, .place, .mark, .pair) {
    cursor: pointer;
  }
</style>
