import type { Formula } from '../../logic/ltl/formula';
import type { NormalForms } from '../../logic/ltl/normal-forms';
import { truthOf } from '../../logic/ltl/truth';
import { subjectsOf } from '../../specification/families';
import type { Action, Mission, MissionJob } from '../../specification/mission';
import type { Rule } from '../../specification/specification';
import type { Edge } from './graph';
import { UNGUARDED, type Guard } from './guards';
import { visitOf, type Watch } from './watchers';

/** Rooms of which the robot must enter one. */
export type Place = ReadonlySet<string>;

/** A route ends with an edge that meets its goal. */
export interface Goal {
  isMetBy(edge: Edge): boolean;
  /** The robot heads for it only while the calls have these values. */
  readonly calls: Guard;
  /** The pick or done that goes with that edge. */
  readonly action?: string;
}

export const ANY_STEP: Goal = { isMetBy: () => true, calls: UNGUARDED };
const UNLOADED: Goal = { isMetBy: ({ isLoaded }) => !isLoaded, calls: UNGUARDED };

/** Where the hard rules send the robot, again and again. */
export interface Duties {
  readonly jobs: readonly MissionJob[];
  /** Stops of the tour, patrols, and written rules GF p on rooms. */
  readonly visits: readonly Place[];
  readonly home?: Place;
}

export function dutiesOf(mission: Mission, hard: readonly Rule[], forms: NormalForms): Duties {
  const [served, placed, carried] = ['serve', 'work', 'carry'].map(
    (family) => new Set(subjectsOf(hard, family)),
  );
  const placeWhere = (condition: Formula): Place =>
    new Set(
      mission.rooms
        .filter(({ output }) => truthOf(condition, (signal) => signal === output))
        .map(({ id }) => id),
    );
  const written = hard
    .filter(({ isWritten }) => isWritten)
    .flatMap(({ formula }) => forms.conjuncts(forms.normalize(formula)))
    .flatMap((part) => visitOf(part, mission) ?? []);
  return {
    jobs: mission.jobs
      .filter(({ id }) => served.has(id) && placed.has(id))
      .map((job) => (carried.has(job.id) ? job : { ...job, drop: undefined })),
    visits: [...subjectsOf(hard, 'visit').map((id) => new Set([id])), ...written.map(placeWhere)],
    home: hard.some(({ family }) => family === 'home') ? new Set([mission.home!]) : undefined,
  };
}

/** The environment can make the robot meet each of these, by calling for one job or for none. */
export function goalsOf(mission: Mission, { jobs, visits, home }: Duties, watch: Watch): Goal[] {
  return [
    ...jobs.flatMap(({ call, serve, drop }) =>
      // A job that keeps calling is picked up, and so must be dropped.
      [serve, ...(drop && watch.loads.size === 0 ? [drop] : [])].map((action) =>
        doing(action, call),
      ),
    ),
    ...(watch.loads.size > 0 ? [UNLOADED] : []),
    ...visits.map((place) => entering(place)),
    ...(home ? [entering(home, noCalls(mission))] : []),
    ...obligationsOf(watch),
  ];
}

/** What the watched rules demand sooner or later. */
export function obligationsOf({ watchers }: Watch): Goal[] {
  return watchers.flatMap(({ isLive }, watcher) =>
    isLive ? { isMetBy: ({ met }: Edge) => met.includes(watcher), calls: UNGUARDED } : [],
  );
}

export function doing({ output }: Action, call?: string): Goal {
  const calls = call === undefined ? UNGUARDED : new Map([[call, true]]);
  return { isMetBy: ({ actions }) => actions.includes(output), calls, action: output };
}

export function entering(place: Place, calls = UNGUARDED): Goal {
  return { isMetBy: ({ room }) => place.has(room.id), calls };
}

export function noCalls({ jobs }: Mission): Guard {
  return new Map(jobs.map(({ call }) => [call, false]));
}
