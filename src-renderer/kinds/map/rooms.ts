import { edgesOf, type Box, type Point } from '../../../src-core/base/geometry';
import { roomKey } from '../../../src-core/kinds/map/keys';
import type { Room } from '../../../src-core/kinds/map/schema';
import { STANDARD_ROOM } from '../../../src-core/kinds/map/sizes';
import { displayName } from '../../../src-core/project/fields';
import { BADGE_SIZE, roundIcon } from '../../canvas/badges';
import { strokesOf } from '../../canvas/glyphs';
import { LAYER, type BadgeSpot, type Shape } from '../../canvas/scene';
import { fittingSize, wrap } from '../../canvas/text';
import type { Tone } from '../../ui/icon';
import { ROOM_ICONS } from './icons';
import { isRoomy, scaleOf, WALL } from './proportions';

const NAME_SIZE = 13;
const SEE_THROUGH_OPACITY = 0.45;

const STROKES = Object.fromEntries(
  Object.entries(ROOM_ICONS).map(([trait, icon]) => [trait, strokesOf(icon)]),
);

/** The arguments are plain values, so that a scene can tell when they are the same. */
export function drawRoom(
  room: Room,
  box: Box,
  boldness: number,
  isSeeThrough: boolean,
  stop: number | undefined,
  isStart: boolean,
  isHome: boolean,
  hasKey: boolean,
): { body: Shape; marks: Shape[]; badgeSpot: BadgeSpot } {
  const has: Record<keyof typeof ROOM_ICONS, unknown> = {
    start: isStart,
    home: isHome,
    patrol: room.patrol,
    key: hasKey,
    lock: room.keyFrom,
    yield: room.occupancy === 'yield',
    blocks: room.occupancy === 'blocks',
  };
  const traits = Object.entries(has).flatMap(([trait, isSet]) => (isSet ? trait : []));
  return {
    body: bodyOf(room, box, boldness, isSeeThrough),
    marks: iconsOf(roomKey(room.id), box, boldness, stop, traits),
    badgeSpot: badgeSpotOf(box, boldness),
  };
}

function bodyOf(room: Room, box: Box, boldness: number, isSeeThrough: boolean): Shape {
  const scale = scaleOf(box);
  const name = displayName(room);
  const usualSize = NAME_SIZE * Math.max(scale, isRoomy(box) ? 0.85 : 0.6);
  const size = fittingSize(name, box.width - 8, usualSize, usualSize * boldness);
  const inside = wrap(name, size, box.width - 8, box.height < 60 ? 1 : 2);
  const isBelow = !isRoomy(box) && inside.join() !== name;
  const lines = isBelow ? wrap(name, size, STANDARD_ROOM.width, 1) : inside;
  const offset = { x: 0, y: isBelow ? box.height / 2 + size : 0 };
  return {
    key: roomKey(room.id),
    ...box,
    layer: LAYER.body,
    handles: 'walls',
    fill: room.avoid && (!isRoomy(box) || boldness > 1) ? 'bad-soft' : 'floor',
    fillOpacity: isSeeThrough ? SEE_THROUGH_OPACITY : 1,
    stroke: 'ink',
    strokeWidth: Math.max(WALL * scale, 1.3 * boldness),
    hatch: room.avoid ? 'bad' : undefined,
    caption: { lines, size, ink: 'ink', isBold: isRoomy(box), offset },
  };
}

/** The number of a stop and the room's traits, in a row from its top left corner. */
function iconsOf(
  key: string,
  box: Box,
  boldness: number,
  stop: number | undefined,
  traits: readonly string[],
): Shape[] {
  const scale = Math.max(scaleOf(box), 0.8 * boldness);
  const { left, top } = edgesOf(box);
  const inset = box.height >= 60 * scale && isRoomy(box) ? 15 * scale : 0;
  const at = (slot: number): Point => ({
    x: left + inset + slot * (BADGE_SIZE + 3) * scale,
    y: top + (isRoomy(box) ? inset : -7 * scale),
  });
  const toneOf = (trait: string): Tone =>
    ['start', 'home', 'patrol'].includes(trait) ? 'accent' : 'neutral';
  return [
    ...(stop ? [stopNumber(`${key} stop`, at(0), stop, scale)] : []),
    ...traits.map((trait, index) =>
      roundIcon(
        `${key} ${trait}`,
        at(index + (stop ? 1 : 0)),
        STROKES[trait],
        toneOf(trait),
        scale,
      ),
    ),
  ];
}

function badgeSpotOf(box: Box, boldness: number): BadgeSpot {
  const { right, bottom } = edgesOf(box);
  if (!isRoomy(box) || boldness > 1) return { x: right, y: bottom, isCompact: true };
  return { x: box.x, y: Math.min(box.y + 26, bottom) };
}

function stopNumber(key: string, at: Point, number: number, scale: number): Shape {
  return {
    ...roundIcon(key, at, '', 'accent', scale),
    fill: 'accent',
    glyph: undefined,
    caption: { lines: [String(number)], size: 11 * scale, ink: 'on-accent', isBold: true },
  };
}
