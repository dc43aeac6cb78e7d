// Levels stand side by side in a table of about a screen's shape, each under its name.
import { edgesOf, type Box, type Point } from '../../../base/geometry';
import type { Backdrop } from './backdrop';

const SCREEN_ASPECT = 1.4;
/** As shares of the longer side of a level. */
const [GAP_BETWEEN_LEVELS, CAPTION_SIZE] = [0.14, 0.05];

/** How far each level moves to its place. */
export function offsetsFor(extents: readonly Box[]): Point[] {
  const longest = (side: 'width' | 'height'): number =>
    Math.max(1, ...extents.map((extent) => extent[side]));
  const gap = GAP_BETWEEN_LEVELS * Math.max(longest('width'), longest('height'));
  const cell = { width: longest('width') + gap, height: longest('height') + gap };
  const sizeWith = (columns: number): number =>
    Math.max(
      columns * cell.width,
      Math.ceil(extents.length / columns) * cell.height * SCREEN_ASPECT,
    );
  const sizes = extents.map((_, index) => sizeWith(index + 1));
  const columns = sizes.indexOf(Math.min(...sizes)) + 1;
  return extents.map(edgesOf).map(({ left, top }, index) => ({
    x: (index % columns) * cell.width - left,
    y: Math.floor(index / columns) * cell.height - top,
  }));
}

/** The extents are those after the move, and before scaling. A lone level needs no caption. */
export function addCaptions(
  backdrop: Backdrop,
  levels: readonly { name: string; extent: Box }[],
  scale: number,
): void {
  if (levels.length < 2) return;
  const side = Math.max(...levels.flatMap(({ extent }) => [extent.width, extent.height]));
  const size = Math.max(24, CAPTION_SIZE * side * scale);
  for (const { name, extent } of levels) {
    const { left, top } = edgesOf(extent);
    backdrop.caption(name, { x: left * scale, y: top * scale - Math.max(40, size / 2) }, size);
  }
}
