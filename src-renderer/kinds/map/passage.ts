import { between, edgesOf, minus, type Box, type Point } from '../../../src-core/base/geometry';

/** The way from one room to another, from wall to wall. */
export interface Passage {
  readonly from: Point;
  readonly to: Point;
  /** It meets both walls at a right angle, and so can cut an opening in them. */
  readonly isSquare: boolean;
}

/** Square on where the rooms face each other along `width` or more, else aslant. */
export function passageBetween(from: Box, to: Box, width: number): Passage {
  const [one, other] = [edgesOf(from), edgesOf(to)];
  const [left, right] = [Math.max(one.left, other.left), Math.min(one.right, other.right)];
  const [top, bottom] = [Math.max(one.top, other.top), Math.min(one.bottom, other.bottom)];
  if (bottom - top >= width && left >= right) {
    const y = (top + bottom) / 2;
    const [start, end] = from.x < to.x ? [right, left] : [left, right];
    return { from: { x: start, y }, to: { x: end, y }, isSquare: true };
  }
  if (right - left >= width && top >= bottom) {
    const x = (left + right) / 2;
    const [start, end] = from.y < to.y ? [bottom, top] : [top, bottom];
    return { from: { x, y: start }, to: { x, y: end }, isSquare: true };
  }
  return { from: wallTowards(from, to), to: wallTowards(to, from), isSquare: false };
}

/** The unit step along a passage. Rooms that share a wall have a passage of no length. */
export function headingOf(from: Box, to: Box, { from: start, isSquare }: Passage): Point {
  const { x, y } = minus(to, from);
  if (!isSquare) return { x: x / (Math.hypot(x, y) || 1), y: y / (Math.hypot(x, y) || 1) };
  const leavesSideways = Math.abs(Math.abs(start.x - from.x) - from.width / 2) < 1e-6;
  return leavesSideways ? { x: Math.sign(x), y: 0 } : { x: 0, y: Math.sign(y) };
}

export function wallTowards(room: Box, target: Point): Point {
  const { x, y } = minus(target, room);
  return between(
    room,
    target,
    Math.min(room.width / Math.abs(2 * x), room.height / Math.abs(2 * y), 0.5),
  );
}
