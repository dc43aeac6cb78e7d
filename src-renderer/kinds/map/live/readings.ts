import { counted, listed } from '../../../../src-core/base/words';
import type { Step } from '../../../../src-core/controller/simulation/simulator';
import type { Errands } from '../../../../src-core/kinds/map/errands';
import { journeyAt, roomIn } from '../../../../src-core/kinds/map/journey';
import { doorKey, jobKey, roomKey } from '../../../../src-core/kinds/map/keys';
import type { Job, MapProject } from '../../../../src-core/kinds/map/schema';
import { doneSignal, pickSignal } from '../../../../src-core/kinds/map/signals';
import { distinctNames } from '../../../../src-core/project/editing/names';
import type { Moment, OutputGroup, Reading } from '../../../workspace/simulation/live-view';
import { jobLooks } from '../jobs/looks';
import { errandsIn, hasErrands, shutDoorsIn } from './errands';

/** Of a route. The drawing shows the rest. */
const MOST_ROOMS_NAMED = 3;

type Names = ReadonlyMap<string, string>;

export function outputGroups(project: MapProject): OutputGroup[] {
  const { rooms, jobs = [] } = project;
  const [names, jobNames] = [distinctNames(rooms), distinctNames(jobs)];
  return [
    { label: 'The robot is in', elements: [], valueIn: (step) => names.get(roomIn(step)!) ?? '' },
    ...jobs.map((job) => ({
      label: jobNames.get(job.id)!,
      elements: [jobKey(job.id)],
      valueIn: (step: Step) => workIn(step, job) ?? '',
    })),
  ];
}

export function readings(project: MapProject, moment: Moment): Record<string, Reading[]> {
  const { room, keys, nextStop } = journeyAt(project, moment.trace, moment.cursor);
  const names = distinctNames(project.rooms);
  const reading = (label: string, ids: readonly string[], otherwise: string): Reading => ({
    label,
    value:
      listed(
        ids.map((id) => names.get(id)!),
        'and',
      ) || otherwise,
    tone: ids.length > 0 ? 'accent' : 'neutral',
    elements: ids.map(roomKey),
  });
  const errands = errandsIn(project, moment);
  const jobs = (project.jobs ?? []).map((job) => jobReading(project, job, errands, moment.step));
  const hasLocks = project.rooms.some(({ keyFrom }) => keyFrom);
  return {
    Robot: [
      reading('Is in', room ? [room] : [], 'no room'),
      ...(hasErrands(project) ? errandReadings(project, moment, errands, names) : []),
      ...(nextStop ? [reading('Next stop', [nextStop], '')] : []),
      ...(hasLocks ? [reading('Has keys from', keys, 'no room yet')] : []),
    ],
    ...(jobs.length > 0 && { Jobs: jobs }),
  };
}

/** The fallback only repeats outputs, and does no work. */
function workIn({ transition, outputs }: Step, { id, from }: Job): string | undefined {
  if (!transition) return undefined;
  if (outputs.has(pickSignal(id))) return 'picked up';
  if (!outputs.has(doneSignal(id))) return undefined;
  return from === undefined ? 'answered' : 'delivered';
}

function errandReadings(
  project: MapProject,
  moment: Moment,
  errands: Errands,
  names: Names,
): Reading[] {
  const { route, carrying } = errands;
  const load = carrying && jobLooks(project).get(carrying.id)!;
  const hasDeliveries = project.jobs?.some(({ from }) => from !== undefined);
  const [here, next] = [roomIn(moment.step), route.at(0)];
  const barrier = shutDoorsIn(project, moment).find((door) =>
    [here, next].every((room) => room === door.from || room === door.to),
  );
  const along = {
    tone: route.length > 0 ? 'accent' : 'neutral',
    elements: route.map(roomKey),
  } as const;
  const rows: (Reading | false | undefined)[] = [
    {
      label: 'Heading for',
      value: goalOf(project, errands, names),
      ...along,
      elements: along.elements.slice(-1),
    },
    { label: 'Route', value: routeWords(route, names), ...along },
    barrier && {
      label: 'Ahead',
      value: `the door to ${names.get(next!)} is shut`,
      tone: 'warn',
      elements: [doorKey(barrier)],
    },
    hasDeliveries && {
      label: 'Carries',
      value: load?.name ?? 'nothing',
      tone: 'neutral',
      ink: load?.ink,
      elements: carrying ? [jobKey(carrying.id)] : [],
    },
  ];
  return rows.filter((row) => !!row);
}

function goalOf(
  project: MapProject,
  { route, headingFor, carrying }: Errands,
  names: Names,
): string {
  const end = route.at(-1);
  const place = end === undefined ? 'this room' : names.get(end)!;
  if (!headingFor)
    return end === undefined ? 'nowhere' : end === project.home ? `${place}, its home` : place;
  const work = headingFor === carrying ? 'deliver' : headingFor.from ? 'pick up' : 'answer';
  return `${place}, to ${work} ${jobLooks(project).get(headingFor.id)!.name}`;
}

function routeWords(route: readonly string[], names: Names): string {
  const named = route.slice(0, MOST_ROOMS_NAMED).map((id) => names.get(id)!);
  const more = route.length - named.length;
  return [...named, ...(more > 0 ? [counted(more, 'more room')] : [])].join(' → ') || 'none';
}

function jobReading(project: MapProject, job: Job, errands: Errands, step: Step): Reading {
  const { name, letter, ink } = jobLooks(project).get(job.id)!;
  const wait = errands.waiting.find((waiting) => waiting.job.id === job.id);
  const states = [
    workIn(step, job) ?? (errands.carrying?.id === job.id && 'on board'),
    wait && `has waited ${counted(wait.steps, 'step')}`,
  ].filter((state) => typeof state === 'string');
  return {
    label: `${name} (${letter})`,
    value: states.join('; the next ') || 'no call',
    tone: 'neutral',
    ink: states.length > 0 ? ink : undefined,
    elements: [jobKey(job.id)],
  };
}
