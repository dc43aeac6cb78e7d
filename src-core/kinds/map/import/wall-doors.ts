import { minus, type Point } from '../../../base/geometry';
import { LIMITS } from '../../../base/limits';
import { checkCount } from '../../../input/checks';
import type { Entry } from '../../../input/entry';

/** A door in a wall, which robots must wait for. It may have no name, or have lost an end. */
export interface WallDoor {
  readonly name: string;
  readonly ends: readonly Point[];
}

/** Every lane is held against every door of its level. */
export function checkDoorCount(doors: Entry, count: number): void {
  checkCount(doors.path, count, LIMITS.building.doors, 'doors on this level');
}

/** Open-RMF too takes a lane to pass a door if the two lines meet, be it at an end. */
export function doorAcross(
  doors: readonly WallDoor[],
  from: Point,
  to: Point,
): WallDoor | undefined {
  const lane = minus(to, from);
  return doors.find(({ ends: [left, right] }) => {
    if (!right) return false;
    const [leaf, offset] = [minus(right, left), minus(left, from)];
    const isWithin = (along: Point): boolean => {
      const share = cross(offset, along) / cross(lane, leaf);
      return share >= 0 && share <= 1;
    };
    return isWithin(leaf) && isWithin(lane);
  });
}

function cross(one: Point, other: Point): number {
  return one.x * other.y - one.y * other.x;
}
