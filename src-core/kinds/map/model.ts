import { patched, updated } from '../../base/records';
import type { Proposition, DrawingModel, DrawnElement } from '../../project/editing/model';
import { distinctNames } from '../../project/editing/names';
import { closingDoors } from './doors';
import { addDoors, changeMapId, mergeMaps, removeFromMap } from './edits';
import { doorKey, jobKey, roomKey } from './keys';
import { mapLayout } from './layout';
import { MapNames } from './names';
import { poseProblems } from './poses';
import { mapProblems } from './problems';
import type { MapProject, Room } from './schema';
import {
  atSignal,
  callSignal,
  doneSignal,
  occupiedSignal,
  pickSignal,
  shutSignal,
} from './signals';

const CLOSING_WORDS = { briefly: 'closes briefly', lasting: 'may stay shut' };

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
  problems: (project) => [...mapProblems(project), ...poseProblems(project)],
  layout: mapLayout,
  update: (project, changesOf) =>
    patched(project, {
      rooms: updated(project.rooms, (r) => patched(r, { ...changesOf(r, roomKey(r.id)) })),
      doors: updated(project.doors, (d) => patched(d, { ...changesOf(d, doorKey(d)) })),
      jobs:
        project.jobs && updated(project.jobs, (j) => patched(j, { ...changesOf(j, jobKey(j.id)) })),
    }),
  remove: removeFromMap,
  connect: addDoors,
  pairsAmong: (keys) => keys.slice(1).map((key, index) => [keys[index], key]),
  makeRoomFor: (project) => project,
  merge: mergeMaps,
  changeId: changeMapId,
};

function conditions(project: MapProject): Proposition[] {
  const { rooms, jobs = [] } = project;
  const names = new MapNames(project);
  return [
    ...rooms.map(({ id }) => ({
      words: `the robot is in ${names.room(id)}`,
      formula: atSignal(id),
    })),
    ...rooms
      .filter((room) => room.occupancy)
      .map(({ id }) => ({ words: `${names.room(id)} is occupied`, formula: occupiedSignal(id) })),
    ...closingDoors(project).map((door) => ({
      words: `${names.door(door)} is shut`,
      formula: shutSignal(door.id),
    })),
    ...jobs.flatMap(({ id, from }) => [
      { words: `${names.job(id)} calls`, formula: callSignal(id) },
      ...(from
        ? [{ words: `the robot picks up for ${names.job(id)}`, formula: pickSignal(id) }]
        : []),
      { words: `the robot completes ${names.job(id)}`, formula: doneSignal(id) },
    ]),
  ];
}

function elements({ rooms, doors, start, home, tour = [], jobs = [] }: MapProject): DrawnElement[] {
  const [names, jobNames] = [distinctNames(rooms), distinctNames(jobs)];
  const traitsOf = (room: Room): unknown[] => [
    room.id === start && 'start',
    room.id === home && 'home',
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
    ...[...distinctDoors].map(([key, { from, to, oneWay, label, id, closes }]) => ({
      key,
      linkId: id,
      category: 'Doors',
      name: `${names.get(from)} ${oneWay ? 'to' : 'and'} ${names.get(to)}`,
      label,
      summary: [label, oneWay && 'one-way', closes && CLOSING_WORDS[closes]]
        .filter(Boolean)
        .join(', '),
    })),
    ...jobs.map(({ id, label, from, to }) => ({
      key: jobKey(id),
      linkId: id,
      category: 'Jobs',
      name: jobNames.get(id)!,
      label,
      summary: from ? `from ${names.get(from)} to ${names.get(to)}` : `in ${names.get(to)}`,
    })),
  ];
}
