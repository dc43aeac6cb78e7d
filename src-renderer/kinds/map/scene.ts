import type { Box } from '../../../src-core/base/geometry';
import { doorKey } from '../../../src-core/kinds/map/keys';
import type { Door, MapProject, Room } from '../../../src-core/kinds/map/schema';
import { roomBox, usualRoomSize } from '../../../src-core/kinds/map/sizes';
import { memoized } from '../../canvas/memoized';
import type { Scene } from '../../canvas/scene';
import { drawDoor } from './doors';
import { badgeSpotsBesideTags, jobTags } from './jobs/tags';
import { drawRoom } from './rooms';

/** Bolder walls and icons would hide the rooms. */
const MOST_BOLDNESS = 2.8;

const boxOf = memoized((room: Room, width: number, height: number): Box =>
  roomBox(room, { width, height }),
);
const usualSizeOf = memoized(usualRoomSize);
const roomShapes = memoized(drawRoom);
const doorShapes = memoized(drawDoor);
const distinctDoors = memoized((doors: Door[]): Door[] =>
  [...new Map(doors.map((door) => [doorKey(door), door])).values()].filter(
    ({ from, to }) => from !== to,
  ),
);

/** A map as a floor plan. */
export function mapScene(project: MapProject, wanted: number, before = project): Scene {
  const boldness = Math.min(wanted, MOST_BOLDNESS);
  const { width, height } = usualSizeOf(before);
  const boxes = new Map(project.rooms.map((room) => [room.id, boxOf(room, width, height)]));
  const keyRooms = new Set(project.rooms.map((room) => room.keyFrom));
  const stops = new Map(project.tour?.map((id, index) => [id, index + 1]));
  const isSeeThrough = project.floorPlan !== undefined;
  const rooms = project.rooms.map((room) => {
    const { id } = room;
    const roles = [id === project.start, id === project.home, keyRooms.has(id)] as const;
    return roomShapes(room, boxes.get(id)!, boldness, isSeeThrough, stops.get(id), ...roles);
  });
  const doors = distinctDoors(project.doors).map((door) =>
    doorShapes(door, boxes.get(door.from)!, boxes.get(door.to)!, boldness),
  );
  return {
    // A small room that lies within a large one must stay in sight and in reach.
    bodies: rooms
      .map(({ body }) => body)
      .sort((one, other) => other.width * other.height - one.width * one.height),
    wires: doors.map(({ wire }) => wire),
    // Where a tag and a door's sign meet, the sign is the smaller, and must stay in reach.
    marks: [
      ...jobTags(project, boxes, boldness),
      ...[...doors, ...rooms].flatMap(({ marks }) => marks),
    ],
    badgeSpots: new Map([
      ...rooms.map(({ body, badgeSpot }) => [body.key, badgeSpot] as const),
      ...badgeSpotsBesideTags(project, boxes, boldness),
    ]),
  };
}
