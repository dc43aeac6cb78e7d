import { patched, updated } from '../../base/records';
import type { Proposition, DrawingModel, DrawnElement } from '../../project/editing/model';
import { distinctNames } from '../../project/editing/names';
import { addDoors, changeRoomId, mergeMaps, removeFromMap } from './edits';
import { doorKey, roomKey } from './keys';
import { mapLayout } from './layout';
import { mapProblems } from './problems';
import type { MapProject, Room } from './schema';
import { atSignal, occupiedSignal } from './signals';

export const mapModel: DrawingModel<MapProject> = {
  blank: () => ({
    format: 'leeway',
    version: 2,
    kind: 'map',
    name: 'Untitled map',
    rooms: [],
    doors: [],
  }),
  nodes: ({ rooms }) => rooms.map((room) => ({ ...room, key: roomKey(room.id) })),
  elements,
  conditions,
  problems: mapProblems,
  layout: mapLayout,
  update: (project, changesOf) =>
    patched(project, {
      rooms: updated(project.rooms, (r) => patched(r, { ...changesOf(r, roomKey(r.id)) })),
      doors: updated(project.doors, (d) => patched(d, { ...changesOf(d, doorKey(d)) })),
    }),
  remove: removeFromMap,
  connect: addDoors,
  pairsAmong: (keys) => keys.slice(1).map((key, index) => [keys[index], key]),
  makeRoomFor: (project) => project,
  merge: mergeMaps,
  changeId: changeRoomId,
};

function conditions({ rooms }: MapProject): Proposition[] {
  const names = distinctNames(rooms);
  return [
    ...rooms.map(({ id }) => ({
      words: `the robot is in ${names.get(id)}`,
      formula: atSignal(id),
    })),
    ...rooms
      .filter((room) => room.occupancy)
      .map(({ id }) => ({ words: `${names.get(id)} is occupied`, formula: occupiedSignal(id) })),
  ];
}

function elements({ rooms, doors, start, tour = [] }: MapProject): DrawnElement[] {
  const names = distinctNames(rooms);
  const traitsOf = (room: Room): unknown[] => [
    room.id === start && 'start',
    tour.includes(room.id) && `stop ${tour.indexOf(room.id) + 1}`,
    room.patrol && 'patrol',
    room.avoid && 'avoid',
    room.keyFrom && `key in ${names.get(room.keyFrom)}`,
    room.occupancy && 'sensor',
  ];
  // A file may give one door twice; the editor treats the two as one.
  const distinctDoors = new Map(doors.map((door) => [doorKey(door), door]));
  return [
    ...rooms.map((room) => ({
      key: roomKey(room.id),
      category: 'Rooms',
      name: names.get(room.id)!,
      label: room.label,
      summary: traitsOf(room).filter(Boolean).join(', '),
    })),
    ...[...distinctDoors].map(([key, { from, to, oneWay, label }]) => ({
      key,
      category: 'Doors',
      name: `${names.get(from)} ${oneWay ? 'to' : 'and'} ${names.get(to)}`,
      label,
      summary: [label, oneWay && 'one-way'].filter(Boolean).join(', '),
    })),
  ];
}
