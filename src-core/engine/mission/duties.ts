import type { Formula } from '../../logic/ltl/formula';
import { recurringBody, type NormalForms } from '../../logic/ltl/normal-forms';
import { truthOf } from '../../logic/ltl/truth';
import { subjectsOf } from '../../specification/families';
import type { Action, Mission, MissionJob } from '../../specification/mission';
import type { Rule } from '../../specification/specification';
import type { Goal } from './graph';
import { actionsOf, readsOnly } from './watchers';

/** Rooms of which the robot must enter one. */
export type Place = ReadonlySet<string>;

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
    .flatMap((part) => recurringBody(part) ?? [])
    .filter((condition) => readsOnly(condition, mission.rooms));
  return {
    jobs: mission.jobs
      .filter(({ id }) => served.has(id) && placed.has(id))
      .map((job) => (carried.has(job.id) ? job : { ...job, drop: undefined })),
    visits: [...subjectsOf(hard, 'visit').map((id) => new Set([id])), ...written.map(placeWhere)],
    home: hard.some(({ family }) => family === 'home') ? new Set([mission.home!]) : undefined,
  };
}

/** The environment can make the robot meet each of these, by calling for one job or for none. */
export function goalsOf({ jobs, visits, home }: Duties): Goal[] {
  const places = home ? [...visits, home] : visits;
  return [
    ...jobs.flatMap(actionsOf).map(doing),
    ...places.map(
      (place): Goal =>
        ({ room }) =>
          place.has(room.id),
    ),
  ];
}

export function doing({ output }: Action): Goal {
  return ({ actions }) => actions.includes(output);
}
