import {
  between,
  boundsOf,
  edgesOf,
  touches,
  grown,
  type Box,
  type Point,
} from '../../base/geometry';
import { markup, type Content, type Markup } from '../../formats/export/report/markup';
import { body, caption, picture } from '../../formats/export/report/shapes';
import { displayName } from '../../project/fields';
import type { Door, MapProject, Room } from './schema';
import { roomBox, STANDARD_ROOM, usualRoomSize } from './sizes';

/** Between rooms of the standard size. */
const DOOR = { width: 22, depth: 8 };

/** Every room must have a position. */
export function floorPlan(project: MapProject): Markup {
  const usual = usualRoomSize(project);
  const boxes = new Map(project.rooms.map((room) => [room.id, roomBox(room, usual)]));
  const doors = project.doors
    .filter(({ from, to }) => from !== to)
    .map((door) => doorway(door, boxes, usual.width / STANDARD_ROOM.width));
  const rooms = project.rooms.map((room) => {
    const box = boxes.get(room.id)!;
    const kind = room.avoid ? 'avoid' : room.id === project.start ? 'start' : 'room';
    const scale = Math.min(1, box.width / STANDARD_ROOM.width, box.height / 60);
    return [body(box, kind), caption(box, displayName(room), traitsOf(room, project), 2, scale)];
  });
  const layers = [doors.map(({ under }) => under), rooms, doors.map(({ over }) => over)];
  return picture(boundsOf([...boxes.values()]), 'Floor plan', layers);
}

/** An opening where the rooms share a wall, and else a passage that runs under them. */
function doorway(
  door: Door,
  boxes: ReadonlyMap<string, Box>,
  scale: number,
): Record<'under' | 'over', Content> {
  const [from, to] = [boxes.get(door.from)!, boxes.get(door.to)!];
  const isOpening = touches(grown(from, (DOOR.depth * scale) / 2), to);
  const { at, towards } = isOpening ? sharedWall(from, to) : passage(from, to);
  const angle = (Math.atan2(towards.y, towards.x) * 180) / Math.PI;
  const opening = markup`<path class="opening" d="M${-DOOR.depth / 2} ${-DOOR.width / 2}h${DOOR.depth}v${DOOR.width}h${-DOOR.depth}z"/>`;
  const arrow = door.oneWay && markup`<path class="dot" d="M-6 -7L8 0L-6 7z"/>`;
  // One bar across a door that closes briefly, and two across one that may stay shut.
  const offsets = door.closes === 'lasting' ? [-5, 2] : door.closes ? [-1.5] : [];
  const bars = offsets.map(
    (x) => markup`<path class="dot" d="M${x} ${-DOOR.width / 2}h3v${DOOR.width}h-3z"/>`,
  );
  return {
    under:
      !isOpening &&
      markup`<path class="passage" stroke-width="${(DOOR.width * scale) / 2}" d="M${from.x} ${from.y}L${to.x} ${to.y}"/>`,
    over:
      (isOpening || arrow || bars.length > 0) &&
      markup`<g transform="translate(${at.x} ${at.y}) rotate(${angle}) scale(${scale})">${isOpening && opening}${bars}${arrow}</g>`,
  };
}

function sharedWall(from: Box, to: Box): Record<'at' | 'towards', Point> {
  const [one, other] = [edgesOf(from), edgesOf(to)];
  const [left, right] = [Math.max(one.left, other.left), Math.min(one.right, other.right)];
  const [top, bottom] = [Math.max(one.top, other.top), Math.min(one.bottom, other.bottom)];
  const isUpright = bottom - top > right - left;
  return {
    at: { x: (left + right) / 2, y: (top + bottom) / 2 },
    towards: isUpright ? { x: to.x - from.x, y: 0 } : { x: 0, y: to.y - from.y },
  };
}

function passage(from: Box, to: Box): Record<'at' | 'towards', Point> {
  const towards = { x: to.x - from.x, y: to.y - from.y };
  const inside = ({ width, height }: Box): number =>
    Math.min(width / Math.abs(towards.x), height / Math.abs(towards.y)) / 2;
  return { at: between(from, to, (1 + inside(from) - inside(to)) / 2), towards };
}

function traitsOf(room: Room, { start, home, tour = [], jobs = [] }: MapProject): string {
  const traits = [
    room.id === start && 'start',
    room.id === home && 'home',
    jobs.some(({ from }) => from === room.id) && 'pick',
    jobs.some(({ from, to }) => to === room.id && from) && 'drop',
    jobs.some(({ from, to }) => to === room.id && !from) && 'call',
    tour.includes(room.id) && `stop ${tour.indexOf(room.id) + 1}`,
    room.patrol && 'patrol',
    room.avoid && 'avoid',
    room.keyFrom && 'locked',
    room.occupancy && 'sensor',
  ];
  return traits.filter(Boolean).join(' · ');
}
