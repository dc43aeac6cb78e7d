import { obtain } from '../../base/collections';
import type { Mission, MissionJob } from '../../specification/mission';
import { doing, entering, noCalls, type Duties, type Goal, type Place } from './duties';
import { UNGUARDED } from './guards';
import { shortRound } from './round';
import type { Routes } from './routes';

export interface Errand {
  readonly job: MissionJob;
  readonly serve: Goal;
  readonly drop?: Goal;
}

/** The duties as goals, in the order in which they take turns. */
export interface Agenda {
  readonly errands: readonly Errand[];
  /** What written rules demand sooner or later. */
  readonly obligations: readonly Goal[];
  /** What the robot keeps visiting. */
  readonly stops: readonly Goal[];
  /** If it is one of the stops, it stands for the whole tour. */
  readonly lap: Goal;
  /** Where it rests, if it has no stops: at home, or anywhere. */
  readonly rest: Goal;
}

export function agendaOf(
  mission: Mission,
  { jobs, visits, home }: Duties,
  obligations: readonly Goal[],
  routes: Routes,
): Agenda {
  const { tour } = mission;
  const goals = new Map<string, Goal>();
  const goalOf = (place: Place): Goal => obtain(goals, String([...place]), () => entering(place));
  const edges = routes.graph.flat();
  const ends = new Map<Goal, number>();
  const distance = (from: Goal, to: Goal): number =>
    routes.distance(
      obtain(ends, from, () => edges.find((e) => from.isMetBy(e))?.to ?? 0),
      to,
    );

  const errands = jobs.map((job) => ({
    job,
    serve: doing(job.serve, job.call),
    drop: job.drop && doing(job.drop),
  }));
  const places = visits.length > 0 && home ? [...visits, home] : visits;
  const isOrdered = tour.length > 1 && edges.some(({ advancesTour }) => advancesTour);
  // The order of the tour takes the robot past all the other stops on its way back to the first.
  const lap: Goal = {
    isMetBy: ({ advancesTour, room }) => advancesTour && room.id === tour[0],
    calls: UNGUARDED,
  };
  const isOnLap = (place: Place): boolean => isOrdered && tour.some((id) => place.has(id));
  const stops = [...(isOrdered ? [lap] : []), ...places.filter((p) => !isOnLap(p)).map(goalOf)];
  return {
    errands: shortRound(errands, (from, to) => distance(from.drop ?? from.serve, to.serve)),
    obligations,
    stops: shortRound([...new Set(stops)], distance),
    lap,
    rest: entering(home ?? new Set(mission.rooms.map(({ id }) => id)), noCalls(mission)),
  };
}
