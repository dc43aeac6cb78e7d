import { groupBy, unique } from '../../base/collections';
import type { Mission, MissionJob } from '../../specification/mission';
import { closingDoors, maxShutOf } from './doors';
import { movesOf } from './rules';
import type { Job, MapProject } from './schema';
import {
  atSignal,
  callSignal,
  doneSignal,
  occupiedSignal,
  servedSignal,
  shutSignal,
} from './signals';

/** Undefined for a map that only patrols, and measures its routes in steps. */
export function missionOf(project: MapProject): Mission | undefined {
  const { rooms, start, home, tour = [], jobs = [] } = project;
  const doors = closingDoors(project);
  const hasPoses = rooms.length > 0 && rooms.every(({ pose }) => pose);
  if (jobs.length + doors.length === 0 && home === undefined && !hasPoses) return undefined;
  const exits = groupBy(movesOf(project.doors), ({ from }) => from);
  return {
    rooms: rooms.map(({ id, occupancy, pose }) => ({
      id,
      output: atSignal(id),
      sensor: occupancy && occupiedSignal(id),
      exits: unique((exits.get(id) ?? []).map(({ to }) => to)),
      pose: hasPoses ? pose : undefined,
    })),
    doors: doors.map(({ id, from, to, closes }) => ({
      id,
      input: shutSignal(id),
      from,
      to,
      isLasting: closes === 'lasting',
    })),
    maxShut: maxShutOf(project),
    jobs: jobs.map(missionJobOf),
    tour,
    start,
    home,
  };
}

function missionJobOf(job: Job): MissionJob {
  const { id, from, to } = job;
  return {
    id,
    call: callSignal(id),
    serve: { room: from ?? to, output: servedSignal(job) },
    drop: from === undefined ? undefined : { room: to, output: doneSignal(id) },
  };
}
