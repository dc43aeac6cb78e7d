<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Viewport } from '../../canvas/viewport.svelte';

  /** `children` are SVG in the drawing's coordinates. */
  const { viewport, children }: { viewport: Viewport; children: Snippet } = $props();
</script>

<svg aria-hidden="true">
  <g transform="translate({viewport.pan.x} {viewport.pan.y}) scale({viewport.zoom})">
    {@render children()}
  </g>
</svg>

<style>
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    overflow: clip;
    /* A layer of its own, so that what moves does not repaint what lies under it. */
    will-change: transform;
  }
</style>
