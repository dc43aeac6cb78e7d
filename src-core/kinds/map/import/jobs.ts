import { LIMITS } from '../../../base/limits';
import { counted, someOf } from '../../../base/words';
import { checkCount } from '../../../input/checks';
import { displayName } from '../../../project/fields';
import { idsFor } from '../../../project/import/ids';
import type { Report } from '../../../project/import/report';
import type { Job, MapProject, Room } from '../schema';
import type { MapChoices } from './choices';

/** Every pair of a pick and a drop is offered, and nobody would read a longer list. */
const MOST_DELIVERIES = 60;

/** What a robot can do at a waypoint. `visit` is anything but the other three. */
export type Use = 'charge' | 'pick' | 'drop' | 'visit';

export interface Workplace {
  readonly room: Room;
  readonly uses: readonly Use[];
  /** Waypoints with the same one are ways to approach one place. */
  readonly station?: string;
}

export interface ImportedMap {
  readonly project: MapProject;
  /** The jobs that the source suggests, whether they were taken or not. */
  readonly offers: readonly Job[];
}

export function offersAt(stations: readonly Workplace[], report: Report): Job[] {
  const withUse = (use: Use): Workplace[] => stations.filter(({ uses }) => uses.includes(use));
  const pairs = deliveries(withUse('pick'), withUse('drop'), report);
  const paired = new Set(pairs.flat());
  const visited = stations.filter(
    ({ room, uses }) => !paired.has(room) && uses.some((use) => use !== 'charge'),
  );
  const jobs = [
    ...pairs.map(([from, to]) => ({
      name: `${from.id}To${capitalized(to.id)}`,
      job: { from: from.id, to: to.id, label: `${displayName(from)} to ${displayName(to)}` },
    })),
    ...withUse('charge').map(({ room }) => errand('charge', 'Charge at', room)),
    ...visited.map(({ room }) => errand('goTo', 'Go to', room)),
  ];
  const ids = idsFor(
    jobs.map(({ name }) => ({ name, fallback: 'job' })),
    'job',
  );
  return jobs.map(({ job }, index) => ({ id: ids[index], ...job }));
}

function deliveries(picks: Workplace[], drops: Workplace[], report: Report): Room[][] {
  const placeOf = ({ station, room }: Workplace): unknown => station ?? room;
  const pairs: Room[][] = [];
  for (const from of picks) {
    for (const to of drops) if (placeOf(from) !== placeOf(to)) pairs.push([from.room, to.room]);
    if (pairs.length <= MOST_DELIVERIES) continue;
    report.notes.push('There are too many deliveries to offer; add those that you need to the map');
    return [];
  }
  return pairs;
}

function errand(
  prefix: string,
  words: string,
  room: Room,
): { name: string; job: Pick<Job, 'to' | 'label'> } {
  const job = { to: room.id, label: `${words} ${displayName(room)}` };
  return { name: prefix + capitalized(room.id), job };
}

function capitalized(id: string): string {
  return id[0].toUpperCase() + id.slice(1);
}

/** A choice that is not on offer counts for nothing, since other choices change the offers. */
export function withJobs(
  { project, offers }: ImportedMap,
  { jobs: wanted = [] }: MapChoices,
  report: Report,
): ImportedMap {
  const jobs = offers.filter(({ id }) => wanted === 'all' || wanted.includes(id));
  checkCount([], jobs.length, LIMITS.map.jobs, 'jobs');
  if (jobs.length === 0) return { project, offers };
  report.notes.push('The robot waits where it starts when nothing calls');
  return { project: { ...project, home: project.start, jobs }, offers };
}

export function reportOutOfReach(stations: readonly Workplace[], report: Report): void {
  if (stations.length === 0) return;
  const names = someOf(stations.map(({ room }) => displayName(room)));
  report.leftOut.push(`Jobs at ${counted(stations.length, 'station')} out of reach: ${names}`);
}
