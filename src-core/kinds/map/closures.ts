// Finds the doors that would cut a mission off. It never reports a possible mission.
import { groupBy } from '../../base/collections';
import { listed, sentence } from '../../base/words';
import { problem, type Problem } from '../../project/editing/model';
import { closingDoors, maxShutOf, type ClosingDoor } from './doors';
import { doorKey, roomKey } from './keys';
import { MapNames } from './names';
import { movesOf, type Move } from './rules';
import type { MapProject } from './schema';

/** In moves that are looked at, since this runs on every edit. The engine finds what it misses. */
const EFFORT = 1_000_000;

interface Leg {
  readonly from: string;
  readonly to: string;
  /** Rooms that may stay occupied, and stops of the tour whose turn it is not. */
  readonly barred: ReadonlySet<string>;
}

/** For a map on which, with all doors open, the robot can keep coming to all the stops. */
export function closureProblems(
  project: MapProject,
  start: string,
  stops: readonly string[],
): Problem[] {
  if (project.assume?.length || closingDoors(project).length === 0) return [];
  const survey = new DoorSurvey(project);
  const { rooms, tour = [] } = project;
  const blocked = rooms.filter((r) => r.occupancy === 'blocks' && !r.clears).map(({ id }) => id);
  const leg = (from: string, to: string, others: readonly string[] = []): Leg => ({
    from,
    to,
    barred: new Set([...blocked, ...others.filter((id) => id !== to)]),
  });
  const legs = [
    ...stops.flatMap((stop) => [leg(start, stop), leg(stop, stops[0]), leg(stops[0], stop)]),
    ...tour.map((stop, at) => leg(stop, tour[(at + 1) % tour.length], tour)),
  ];
  const problems = legs.flatMap((each) => survey.problemOn(each) ?? []);
  const byDoors = groupBy(problems, ({ elements }) => String(elements.slice(0, -1).sort()));
  return [...byDoors.values()].map(([first]) => first);
}

class DoorSurvey {
  private readonly names: MapNames;
  private readonly exits: Map<string, Move[]>;
  private readonly doors: Map<string, ClosingDoor[]>;
  private readonly blocking: Set<string>;
  private effort = 0;

  constructor(private readonly project: MapProject) {
    const { rooms, doors } = project;
    this.names = new MapNames(project);
    this.exits = groupBy(movesOf(doors), ({ from }) => from);
    this.doors = groupBy(closingDoors(project), pairOf);
    this.blocking = new Set(rooms.filter((r) => r.occupancy === 'blocks').map(({ id }) => id));
  }

  problemOn(leg: Leg): Problem | undefined {
    for (let size = 1; size <= maxShutOf(this.project); size++) {
      const { cut, isFinal } = this.cutOf(leg, [], size);
      if (cut?.length) return this.cutOff(cut, leg);
      if (cut || isFinal) break;
    }
    return this.takingTurns(leg.from, leg.to);
  }

  /** Any cut has a door of any route. `isFinal` if a larger size would not help. */
  private cutOf(
    leg: Leg,
    shut: readonly ClosingDoor[],
    size: number,
  ): { cut?: readonly ClosingDoor[]; isFinal?: boolean } {
    if (this.effort > EFFORT) return { isFinal: true };
    const { from, to, barred } = leg;
    const isOpen = (move: Move): boolean =>
      !barred.has(move.to) && !this.doorsOn(move).some((door) => shut.includes(door));
    const route = this.route(from, to, isOpen, (move) => this.doorsOn(move, 'lasting').length > 0);
    if (!route) return { cut: shut };
    const doors = route.flatMap((move) => this.doorsOn(move, 'lasting'));
    for (const door of shut.length < size ? doors : []) {
      const { cut } = this.cutOf(leg, [...shut, door], size);
      if (cut) return { cut };
    }
    return { isFinal: doors.length === 0 };
  }

  private cutOff(cut: readonly ClosingDoor[], { from, to, barred }: Leg): Problem {
    const { names } = this;
    const doors = listed(
      cut.map((door) => names.door(door)),
      'and',
    );
    const lack = barred.size > 0 ? 'has no sure way' : 'cannot get';
    const message = `If ${doors} ${cut.length > 1 ? 'stay' : 'stays'} shut, the robot ${lack} from ${names.room(from)} to ${names.room(to)}${this.purposeOf(to)}.`;
    const fewer = cut.length > 1 ? ', or let fewer doors be shut at once' : '';
    const fix = `Add a way round, or let a door close only briefly${fewer}.`;
    return problem('error', message, fix, [...cut.map(doorKey), roomKey(to)]);
  }

  /** A door that closes briefly, and a second one or a room that blocks, may never both be free. */
  private takingTurns(from: string, to: string): Problem | undefined {
    if (this.effort > EFFORT) return undefined;
    const isDouble = (move: Move): boolean => {
      const doors = this.doorsOn(move, 'briefly').length;
      return doors > 0 && doors + Number(this.blocking.has(move.to)) > 1;
    };
    const move = this.route(from, to, () => true, isDouble)?.find(isDouble);
    if (!move) return undefined;
    const { names } = this;
    const [door, second] = this.doorsOn(move, 'briefly');
    const other = second ? `${names.door(second)} is open` : `${names.room(move.to)} is free`;
    const message = `${sentence(names.door(door))} may be shut whenever ${other}, and there is no sure way to ${names.room(to)}${this.purposeOf(to)}.`;
    const fix = 'Put a room between the two, where the robot can wait, or add a way round.';
    return problem('error', message, fix, [doorKey(door), roomKey(to)]);
  }

  private purposeOf(room: string): string {
    const { jobs = [], home } = this.project;
    const job = jobs.find(({ from, to }) => from === room || to === room);
    if (job) return `, for ${this.names.job(job.id)}`;
    return room === home ? ', its home' : ', which it must visit';
  }

  /** A route with the fewest costly moves, by breadth-first search in rounds. */
  private route(
    from: string,
    to: string,
    isOpen: (move: Move) => boolean,
    isCostly: (move: Move) => boolean,
  ): Move[] | undefined {
    const arrivals = new Map<string, Move | undefined>([[from, undefined]]);
    for (let round = [from]; round.length > 0 && !arrivals.has(to);) {
      const costly: Move[] = [];
      const arrive = (move: Move): void => {
        if (arrivals.has(move.to)) return;
        arrivals.set(move.to, move);
        round.push(move.to);
      };
      for (const room of round) {
        for (const move of (this.exits.get(room) ?? []).filter(isOpen)) {
          this.effort++;
          if (isCostly(move)) costly.push(move);
          else arrive(move);
        }
      }
      round = [];
      costly.forEach(arrive);
    }
    if (!arrivals.has(to)) return undefined;
    const route: Move[] = [];
    for (let move = arrivals.get(to); move; move = arrivals.get(move.from)) route.push(move);
    return route.reverse();
  }

  /** A shut door bars all moves between its rooms, also those by another door. */
  private doorsOn(move: Move, closes?: ClosingDoor['closes']): ClosingDoor[] {
    return (this.doors.get(pairOf(move)) ?? []).filter((door) => !closes || door.closes === closes);
  }
}

function pairOf({ from, to }: { from: string; to: string }): string {
  return from < to ? `${from} ${to}` : `${to} ${from}`;
}
