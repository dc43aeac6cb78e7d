import { z } from 'zod';
import { unique } from '../../base/collections';
import { conform } from '../../input/json';
import { fieldsSetAside, setAside } from '../../project/set-aside';
import type { Migration } from '../../project/versions';
import { mapSchema, type MapProject } from './schema';

/** What version 2 gave a meaning. Version 1 kept such fields as unknown ones, and ignored them. */
const NEW_FIELDS = {
  project: ['maxShut', 'jobs', 'home'],
  room: ['pose'],
  door: ['id', 'closes'],
};

const { maxShut, jobs, home, ...kept } = mapSchema.shape;
const { pose, ...keptOfRoom } = kept.rooms.element.shape;
const { id, closes, ...keptOfDoor } = kept.doors.element.shape;

const version1 = z.looseObject({
  ...kept,
  version: z.literal(1),
  rooms: z.array(z.looseObject(keptOfRoom)),
  doors: z.array(z.looseObject(keptOfDoor)),
});

const fromVersion1: Migration = (value) => {
  const project = conform(version1, value);
  const rooms = project.rooms.map((room) => setAside(room, NEW_FIELDS.room));
  const doors = project.doors.map((door) => setAside(door, NEW_FIELDS.door));
  return setAside({ ...project, version: 2, rooms, doors }, NEW_FIELDS.project);
};

export const MAP_MIGRATIONS = [fromVersion1];

export function mapNotices(project: MapProject): string[] {
  const names = unique([project, ...project.rooms, ...project.doors].flatMap(fieldsSetAside));
  return names.map(
    (name) =>
      `The field ${JSON.stringify(name)} has no effect: the file's "version" was 1, and it counts from version 2 on.`,
  );
}
