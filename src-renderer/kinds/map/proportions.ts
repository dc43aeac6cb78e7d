import { clamp, type Size } from '../../../src-core/base/geometry';
import { STANDARD_ROOM } from '../../../src-core/kinds/map/sizes';

export const WALL = 3;

const LEAST_SCALE = 0.4;
const LEAST_ROOMY: Size = { width: 60, height: 40 };

/** What a small room's walls, doors and text shrink by. */
export function scaleOf({ width, height }: Size): number {
  return clamp(
    Math.min(width / STANDARD_ROOM.width, height / STANDARD_ROOM.height),
    LEAST_SCALE,
    1,
  );
}

/** A smaller room is a waypoint: its icons stand above it, and a long name below. */
export function isRoomy({ width, height }: Size): boolean {
  return width >= LEAST_ROOMY.width && height >= LEAST_ROOMY.height;
}
