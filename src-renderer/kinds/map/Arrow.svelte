<script lang="ts">
  import { minus, type Point } from '../../../src-core/base/geometry';
  import type { Ink } from '../../canvas/palette';

  interface Props {
    /** Two or more. */
    points: readonly Point[];
    ink: Ink;
    /** The stroke is as wide on the screen at any zoom. */
    zoom: number;
    isDashed?: boolean;
  }

  const { points, ink, zoom, isDashed = false }: Props = $props();
  const tip = $derived(points[points.length - 1]);
  const { x, y } = $derived(minus(tip, points[points.length - 2]));
</script>

<g style:color="var(--{ink})">
  <polyline
    points={points.map((point) => `${point.x},${point.y}`).join(' ')}
    stroke-width={2.5 / zoom}
    stroke-dasharray={isDashed ? `${6 / zoom} ${6 / zoom}` : undefined}
  />
  <path
    d="M3 0l-12 6v-12z"
    transform="translate({tip.x} {tip.y}) rotate({(Math.atan2(y, x) * 180) / Math.PI}) scale({1 /
      zoom})"
  />
</g>

<style>
  polyline {
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-linejoin: round;
    opacity: 0.8;
  }

  path {
    fill: currentColor;
  }
</style>
