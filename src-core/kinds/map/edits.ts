import { InputError } from '../../base/errors';
import type { Box } from '../../base/geometry';
import { appended, patched, updated } from '../../base/records';
import type { Edited } from '../../project/editing/model';
import type { ElementKey, Selection } from '../../specification/elements';
import { doorKey, jobKey, roomKey } from './keys';
import { freeIdsAmong } from './mission-edits';
import type { Door, FloorPlan, MapProject, Room } from './schema';

type EditedMap = Edited<MapProject>;

export function addRoom(project: MapProject, { x, y, width, height }: Box): EditedMap {
  const id = freeIdsAmong(project, project.rooms).claim('room1');
  const rooms = [...project.rooms, { id, x, y, width, height }];
  return { project: { ...project, rooms }, keys: [roomKey(id)] };
}

/** A room without a sensor cannot clear, and none can hold its own key. */
export function editRooms(
  project: MapProject,
  keys: Selection,
  changes: Partial<Room>,
): MapProject {
  const rooms = updated(project.rooms, (old) => {
    if (!keys.has(roomKey(old.id))) return old;
    const room = { ...old, ...changes };
    return patched(old, {
      ...changes,
      clears: room.occupancy ? room.clears : undefined,
      keyFrom: room.keyFrom === room.id ? old.keyFrom : room.keyFrom,
    });
  });
  return patched(project, { rooms });
}

export function setOneWay(project: MapProject, keys: Selection, isOneWay: boolean): MapProject {
  const doors = updated(project.doors, (door) =>
    keys.has(doorKey(door)) ? patched(door, { oneWay: isOneWay || undefined }) : door,
  );
  return patched(project, { doors });
}

export function reverseDoors(project: MapProject, keys: Selection): EditedMap {
  const reversed = (door: Door): Door => ({ ...door, from: door.to, to: door.from });
  const isChosen = (door: Door): boolean => keys.has(doorKey(door));
  const doors = updated(project.doors, (door) => (isChosen(door) ? reversed(door) : door));
  return {
    project: patched(project, { doors }),
    keys: project.doors.filter(isChosen).map(reversed).map(doorKey),
  };
}

/** Rooms that a door already joins, in either direction, get no second one. */
export function addDoors(
  project: MapProject,
  pairs: readonly (readonly [ElementKey, ElementKey])[],
  isOneWay = false,
): EditedMap {
  const ids = new Map(project.rooms.map(({ id }) => [roomKey(id), id]));
  const existing = new Set(project.doors.map(doorKey));
  const added: Door[] = [];
  for (const pair of pairs) {
    const [from, to] = pair.map((key) => ids.get(key));
    if (from === undefined || to === undefined || from === to) continue;
    const door = isOneWay ? { from, to, oneWay: true } : { from, to };
    if (existing.has(doorKey(door)) || existing.has(doorKey({ from: to, to: from }))) continue;
    existing.add(doorKey(door));
    added.push(door);
  }
  const doors = appended(project.doors, added);
  return { project: patched(project, { doors }), keys: added.map(doorKey) };
}

/** Appends the rooms to the tour, or takes them off it. */
export function setOnTour(project: MapProject, ids: readonly string[], isOn: boolean): MapProject {
  const { tour = [] } = project;
  const stops = isOn ? [...new Set([...tour, ...ids])] : tour.filter((id) => !ids.includes(id));
  return stops.length === tour.length ? project : { ...project, tour: stops };
}

export function moveStop(project: MapProject, from: number, to: number): MapProject {
  const { tour = [] } = project;
  if (from === to || tour[from] === undefined || tour[to] === undefined) return project;
  return { ...project, tour: tour.toSpliced(from, 1).toSpliced(to, 0, tour[from]) };
}

export function editFloorPlan(project: MapProject, changes: Partial<FloorPlan>): MapProject {
  return patched(project, { floorPlan: project.floorPlan && patched(project.floorPlan, changes) });
}

/** A lock whose key room is removed goes with it, and so does a job that needs the room. */
export function removeFromMap(project: MapProject, keys: Selection): MapProject {
  const stays = (id: string): boolean => !keys.has(roomKey(id));
  const ifStaying = (id?: string): string | undefined => (id && stays(id) ? id : undefined);
  return patched(project, {
    start: ifStaying(project.start),
    home: ifStaying(project.home),
    tour: project.tour?.filter(stays),
    rooms: project.rooms
      .filter(({ id }) => stays(id))
      .map((room) => patched(room, { keyFrom: ifStaying(room.keyFrom) })),
    doors: project.doors.filter((d) => !keys.has(doorKey(d)) && stays(d.from) && stays(d.to)),
    jobs: project.jobs?.filter(
      (j) => !keys.has(jobKey(j.id)) && stays(j.from ?? j.to) && stays(j.to),
    ),
  });
}

/** A copy of a room is another place, so it does not take a pose that a room of the map has. */
export function mergeMaps(project: MapProject, fragment: MapProject): EditedMap {
  const source = freeIdsAmong(project, project.rooms);
  const ids = new Map(fragment.rooms.map(({ id }) => [id, source.claim(id)]));
  const { rooms, doors, jobs = [] } = withIds(fragment, (id) => ids.get(id) ?? id);
  const placeOf = ({ pose }: Room): string => String(pose && [pose.x, pose.y, pose.map]);
  const taken = new Set(project.rooms.map(placeOf));
  const { jobs: ownJobs = [] } = project;
  const [doorIds, jobIds] = [project.doors, ownJobs].map((own) => freeIdsAmong(project, own));
  return {
    project: patched(project, {
      rooms: [
        ...project.rooms,
        ...rooms.map((room) =>
          taken.has(placeOf(room)) ? patched(room, { pose: undefined }) : room,
        ),
      ],
      doors: [
        ...project.doors,
        ...doors.map((d) => patched(d, { id: d.id && doorIds.claim(d.id) })),
      ],
      jobs:
        jobs.length > 0
          ? [...ownJobs, ...jobs.map((j) => ({ ...j, id: jobIds.claim(j.id) }))]
          : project.jobs,
    }),
    keys: rooms.map(({ id }) => roomKey(id)),
  };
}

/** Of a room, a job or a door. Where several doors have one key, the first that has an id is meant. */
export function changeMapId(project: MapProject, key: ElementKey, id: string): EditedMap {
  const { doors, jobs = [] } = project;
  const door = doors.find((candidate) => candidate.id && doorKey(candidate) === key);
  const job = jobs.find((candidate) => jobKey(candidate.id) === key);
  if (door)
    return { project: patched(project, { doors: renamedIn(doors, door, id) }), keys: [key] };
  if (job)
    return { project: patched(project, { jobs: renamedIn(jobs, job, id) }), keys: [jobKey(id)] };
  const renamed = withIds(project, (old) => (roomKey(old) === key ? id : old));
  return { project: renamed, keys: [roomKey(id)] };
}

function renamedIn<T extends { id?: string }>(elements: T[], element: T, id: string): T[] {
  if (elements.some((other) => other !== element && other.id?.toLowerCase() === id.toLowerCase())) {
    throw InputError.at([], `The id "${id}" is already in use.`);
  }
  return updated(elements, (other) =>
    other === element && other.id !== id ? { ...other, id } : other,
  );
}

function withIds(project: MapProject, idFor: (old: string) => string): MapProject {
  return patched(project, {
    start: project.start && idFor(project.start),
    home: project.home && idFor(project.home),
    jobs:
      project.jobs &&
      updated(project.jobs, (job) =>
        patched(job, { from: job.from && idFor(job.from), to: idFor(job.to) }),
      ),
    tour: project.tour && updated(project.tour, idFor),
    rooms: updated(project.rooms, (room) =>
      patched(room, { id: idFor(room.id), keyFrom: room.keyFrom && idFor(room.keyFrom) }),
    ),
    doors: updated(project.doors, (door) =>
      patched(door, { from: idFor(door.from), to: idFor(door.to) }),
    ),
  });
}
