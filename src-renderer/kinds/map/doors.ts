import ArrowRight from '@lucide/svelte/icons/arrow-right';
import { between, distance, plus, type Box, type Point } from '../../../src-core/base/geometry';
import { doorKey, roomKey } from '../../../src-core/kinds/map/keys';
import type { Door } from '../../../src-core/kinds/map/schema';
import { roundIcon } from '../../canvas/badges';
import { strokesOf } from '../../canvas/glyphs';
import { LAYER, type Glyph, type Shape, type Wire } from '../../canvas/scene';
import { linkLabel } from '../../canvas/text';
import { DOOR_ICONS } from './icons';
import { headingOf, passageBetween, type Passage } from './passage';
import { isRoomy, scaleOf, WALL } from './proportions';

const DOOR_WIDTH = 22;
const LANE_WIDTH = 2;
const LEAF_LENGTH = 40;
const LEAST_SYMBOL_SIZE = 14;
/** In degrees. Symbols at about one angle share an image. */
const ANGLE_STEP = 5;

const SWING = '<path d="M0 1.2H23"/><path d="M23 1A23 23 0 0 1 0 24" stroke-width="1"/>';
const LEAF = '<path d="M12 1.5V22.5" stroke-dasharray="1 3" stroke-width="1.4"/>';
const ARROW = strokesOf(ArrowRight);
const CLOSING = { briefly: strokesOf(DOOR_ICONS.briefly), lasting: strokesOf(DOOR_ICONS.lasting) };

/** A door is an opening in a shared wall, a corridor, or a plain lane between waypoints. */
interface Way extends Passage {
  readonly form: 'opening' | 'corridor' | 'lane';
  readonly width: number;
  readonly heading: Point;
}

export function drawDoor(
  door: Door,
  from: Box,
  to: Box,
  boldness: number,
): { wire: Wire; marks: Shape[] } {
  const way = wayBetween(from, to, boldness);
  return {
    wire: floorOf(door, way, boldness),
    marks: [...closingMarksOf(door, way, boldness), ...marksOf(door, way, boldness)],
  };
}

function wayBetween(from: Box, to: Box, boldness: number): Way {
  const width = DOOR_WIDTH * Math.min(scaleOf(from), scaleOf(to));
  const passage = passageBetween(from, to, width + 2 * WALL);
  const way = { ...passage, width, heading: headingOf(from, to, passage) };
  if (passage.isSquare && distance(passage.from, passage.to) < WALL)
    return { ...way, form: 'opening' };
  if (isRoomy(from) && isRoomy(to)) return { ...way, form: 'corridor' };
  return { ...way, form: 'lane', width: LANE_WIDTH * boldness };
}

/** Painted over the walls, it opens them. Where it meets them aslant it runs under them. */
function floorOf(door: Door, way: Way, boldness: number): Wire {
  const { form, width } = way;
  const opensWalls = way.isSquare && form !== 'lane';
  const reach = opensWalls ? 0.7 * WALL : width;
  return {
    key: doorKey(door),
    source: roomKey(door.from),
    target: roomKey(door.to),
    from: ahead(way.from, way, -reach),
    to: ahead(way.to, way, reach),
    width,
    layer: opensWalls ? LAYER.over : LAYER.under,
    ink: form === 'lane' ? 'wire' : 'floor',
    wall: form === 'corridor' ? Math.max(WALL / 2, boldness) : 0,
  };
}

function marksOf(door: Door, way: Way, boldness: number): Shape[] {
  const owner = doorKey(door);
  const middle = between(way.from, way.to);
  const size = door.oneWay ? Math.max(way.width, LEAST_SYMBOL_SIZE * boldness) : way.width;
  const angle = angleOf(way);
  const symbol = (at: Point, markup: string, ink: Glyph['ink']): Shape => ({
    key: `${owner} symbol`,
    owner,
    ...at,
    width: size,
    height: size,
    layer: LAYER.mark,
    glyph: { markup, ink, size, angle },
  });
  const below = door.closes ? Math.max(size, 0.65 * LEAF_LENGTH * boldness) : size;
  const label = linkLabel(owner, plus(middle, { x: 0, y: below }), door.label);
  if (door.oneWay) return [symbol(middle, ARROW, 'accent'), ...label];
  if (way.form !== 'opening' || door.closes) return label;
  return [symbol(ahead(middle, way, size / 2), SWING, 'wire'), ...label];
}

/** A leaf across the way, with a sign on it. On a one-way door the sign gives way to the arrow. */
function closingMarksOf(door: Door, way: Way, boldness: number): Shape[] {
  if (!door.closes) return [];
  const [owner, middle] = [doorKey(door), between(way.from, way.to)];
  const size = LEAF_LENGTH * boldness;
  const { x, y } = way.heading;
  const aside = door.oneWay ? (x < 0 ? -size : size) / 2 : 0;
  const at = plus(middle, { x: y * aside, y: -x * aside });
  const glyph = { markup: LEAF, ink: 'warn', size, angle: angleOf(way) } as const;
  return [
    { key: `${owner} leaf`, ...middle, width: size, height: size, layer: LAYER.mark, glyph },
    {
      ...roundIcon(`${owner} sign`, at, CLOSING[door.closes], 'warn', boldness),
      owner,
      isButton: true,
    },
  ];
}

function angleOf({ heading: { x, y } }: Way): number {
  return Math.round((Math.atan2(y, x) * 180) / Math.PI / ANGLE_STEP) * ANGLE_STEP;
}

function ahead(point: Point, { heading }: Way, length: number): Point {
  return plus(point, { x: length * heading.x, y: length * heading.y });
}
