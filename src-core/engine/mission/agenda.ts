import { obtain } from '../../base/collections';
import type { Mission, MissionJob } from '../../specification/mission';
import { doing, type Duties, type Place } from './duties';
import type { Goal, Graph } from './graph';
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
  /** What the robot keeps visiting. */
  readonly stops: readonly Goal[];
  /** If it is one of the stops, it stands for the whole tour. */
  readonly lap: Goal;
  /** Where it rests, if it has no stops. */
  readonly home?: Goal;
}

export function agendaOf(
  { tour }: Mission,
  { jobs, visits, home }: Duties,
  graph: Graph,
  region: ReadonlySet<number>,
  routes: Routes,
): Agenda {
  const goals = new Map<string, Goal>();
  const goalOf = (place: Place): Goal =>
    obtain(goals, String([...place]), () => (edge) => !edge.mustAct && place.has(edge.room.id));
  const edges = graph.flat().filter(({ to }) => region.has(to));
  const ends = new Map<Goal, number>();
  const distance = (from: Goal, to: Goal): number =>
    routes.distance(
      obtain(ends, from, () => edges.find(from)?.to ?? 0),
      to,
    );

  const errands = jobs.map((job) => ({
    job,
    serve: doing(job.serve),
    drop: job.drop && doing(job.drop),
  }));
  const places = visits.length > 0 && home ? [...visits, home] : visits;
  const isOrdered = tour.length > 1 && edges.some(({ advancesTour }) => advancesTour);
  // The order of the tour takes the robot past all the other stops on its way back to the first.
  const lap: Goal = ({ advancesTour, mustAct, room }) =>
    advancesTour && !mustAct && room.id === tour[0];
  const isOnLap = (place: Place): boolean => isOrdered && tour.some((id) => place.has(id));
  const stops = [...(isOrdered ? [lap] : []), ...places.filter((p) => !isOnLap(p)).map(goalOf)];
  return {
    errands: shortRound(errands, (from, to) => distance(from.drop ?? from.serve, to.serve)),
    stops: shortRound([...new Set(stops)], distance),
    lap,
    home: home && goalOf(home),
  };
}
