import { groupBy, obtain, unique } from '../../base/collections';
import { problem, type Problem } from '../../project/editing/model';
import { displayName } from '../../project/fields';
import { closureProblems } from './closures';
import { roomKey } from './keys';
import { movesOf, type Move } from './rules';
import type { MapProject, Room } from './schema';

export function mapProblems(project: MapProject): Problem[] {
  const { rooms, doors, start } = project;
  if (rooms.length === 0) return [];
  const survey = new Survey(project);
  const stops = stopsOf(project);
  const errors = start === undefined ? [noStart(rooms[0])] : survey.missionProblems(start, stops);
  const mentioned = new Set(errors.flatMap(({ elements }) => elements));
  const withDoor = new Set(movesOf(doors).flatMap(({ from, to }) => [from, to]));
  const doorless = rooms.filter(({ id }) => !withDoor.has(id) && !mentioned.has(roomKey(id)));
  return [...errors, ...(rooms.length > 1 ? doorless.map(noDoor) : [])];
}

/** The rooms to which the robot must keep coming. A written assumption may rule out any call. */
function stopsOf({ rooms, tour = [], jobs = [], home, assume }: MapProject): string[] {
  const patrolled = rooms.filter((room) => room.patrol).map((room) => room.id);
  const called = [...jobs.flatMap(({ from, to }) => [from ?? to, to]), ...(home ? [home] : [])];
  return unique([...tour, ...patrolled, ...(assume?.length ? [] : called)]);
}

function noStart(candidate: Room): Problem {
  const fix = `Select a room, such as ${displayName(candidate)}, and tick "Start here".`;
  return problem('error', 'The robot has no room to start in.', fix, [roomKey(candidate.id)]);
}

function noDoor(room: Room): Problem {
  const message = `${displayName(room)} has no door.`;
  return problem('warning', message, 'Drag a door to it from another room.', [roomKey(room.id)]);
}

/** Finds missions that the doors, keys and sensors rule out. It never reports a possible one. */
class Survey {
  private readonly rooms: Map<string, Room>;
  private readonly exits: Map<string, Move[]>;
  private readonly entries: Map<string, Move[]>;

  constructor(private readonly project: MapProject) {
    const moves = movesOf(project.doors);
    this.rooms = new Map(project.rooms.map((room) => [room.id, room]));
    this.exits = groupBy(moves, (move) => move.from);
    const backwards = moves.map((move) => ({ ...move, from: move.to, to: move.from }));
    this.entries = groupBy(backwards, (move) => move.from);
  }

  /** Each check takes for granted what the ones before it found in order. */
  missionProblems(start: string, stops: readonly string[]): Problem[] {
    if (this.rooms.get(start)?.keyFrom) return [this.lockedStart(start)];
    const connected = spread(start, this.exits);
    const unlocked = this.reachWithKeys(start);
    const locks = this.keyProblems(connected, unlocked, stops);
    const checks = [
      () => stops.filter((id) => !unlocked.has(id)).map((id) => this.unreachable(id, connected)),
      () => this.deadEnds(stops),
      () => this.crossedStops(),
      () => this.blockedStops(start, stops),
      () => closureProblems(this.project, start, stops),
    ];
    return [...locks, ...checks.reduce<Problem[]>((all, run) => (all.length ? all : run()), [])];
  }

  private reachWithKeys(start: string): Set<string> {
    const reached = new Set([start]);
    const waitingForKey = new Map<string, string[]>();
    for (const id of reached) {
      waitingForKey.get(id)?.forEach((locked) => reached.add(locked));
      for (const { to } of this.exits.get(id) ?? []) {
        const { keyFrom } = this.rooms.get(to)!;
        if (keyFrom === undefined || reached.has(keyFrom)) reached.add(to);
        else obtain(waitingForKey, keyFrom, () => []).push(to);
      }
    }
    return reached;
  }

  private keyProblems(
    connected: Set<string>,
    unlocked: Set<string>,
    stops: readonly string[],
  ): Problem[] {
    const severity = stops.every((id) => unlocked.has(id)) ? 'warning' : 'error';
    return this.project.rooms.flatMap(({ id, keyFrom }) => {
      const isAtHand = this.entries.get(id)?.some(({ to }) => unlocked.has(to));
      if (keyFrom === undefined || unlocked.has(id) || !isAtHand) return [];
      const cause = !connected.has(keyFrom)
        ? 'where no doors lead from the start'
        : spread(this.project.start!, this.exits, (other) => other !== id).has(keyFrom)
          ? 'behind another lock that cannot be opened'
          : 'behind its own lock';
      const message = `The key to ${this.name(id)} is in ${this.name(keyFrom)}, ${cause}.`;
      const fix = `Move the key, or add another way into ${this.name(keyFrom)}.`;
      return [problem(severity, message, fix, [id, keyFrom].map(roomKey))];
    });
  }

  private lockedStart(start: string): Problem {
    const message = `The robot starts in ${this.name(start)}, which is locked.`;
    return error(message, 'Remove the lock, or start in another room.', [start]);
  }

  private unreachable(stop: string, connected: Set<string>): Problem {
    const message = `The robot must visit ${this.name(stop)}, but cannot reach it from the start.`;
    const fix = connected.has(stop)
      ? 'Put the keys on its way within reach.'
      : 'Add a door on the way to it, or check the one-way doors.';
    return error(message, fix, [stop]);
  }

  private deadEnds([first, ...others]: readonly string[]): Problem[] {
    if (first === undefined) return [];
    const [after, before] = [spread(first, this.exits), spread(first, this.entries)];
    return others.flatMap((stop) => {
      if (after.has(stop) && before.has(stop)) return [];
      const [from, to] = after.has(stop) ? [stop, first] : [first, stop];
      const message = `From ${this.name(from)} there is no way to ${this.name(to)}, and the robot must keep visiting both.`;
      return [error(message, 'Add a door, or make a one-way door two-way.', [from, to])];
    });
  }

  private crossedStops(): Problem[] {
    const { tour = [] } = this.project;
    const stops = new Set(tour);
    return tour.flatMap((stop, position) => {
      const next = tour[(position + 1) % tour.length];
      if (spread(stop, this.exits, (id) => id === next || !stops.has(id)).has(next)) return [];
      const message = `Every way from ${this.name(stop)} to ${this.name(next)} passes another stop of the tour out of turn.`;
      const fix = 'Reorder the tour, add a way round, or patrol that stop instead.';
      return [error(message, fix, [stop, next])];
    });
  }

  /** A written assumption may promise what `clears` does, so then there is no telling. */
  private blockedStops(start: string, stops: readonly string[]): Problem[] {
    if (this.project.assume?.length) return [];
    const mayStayBlocked = (id: string): boolean => {
      const { occupancy, clears } = this.rooms.get(id)!;
      return occupancy === 'blocks' && !clears;
    };
    const free = spread(start, this.exits, (id) => !mayStayBlocked(id));
    const stop = stops.find((id) => !free.has(id));
    if (stop === undefined) return [];
    const blockers = [...free].flatMap((id) => this.exits.get(id) ?? []).map(({ to }) => to);
    const message = `Every way to ${this.name(stop)} enters a room that may stay occupied for good.`;
    const fix = 'Tick "Always clears again" for that room, or add a way round.';
    return [error(message, fix, unique(blockers.filter((id) => !free.has(id))))];
  }

  private name(id: string): string {
    return displayName(this.rooms.get(id)!);
  }
}

function error(message: string, fix: string, rooms: readonly string[]): Problem {
  return problem('error', message, fix, rooms.map(roomKey));
}

function spread(
  origin: string,
  moves: ReadonlyMap<string, readonly Move[]>,
  mayEnter: (id: string) => boolean = () => true,
): Set<string> {
  const reached = new Set([origin]);
  for (const id of reached) {
    for (const { to } of moves.get(id) ?? []) if (mayEnter(to)) reached.add(to);
  }
  return reached;
}
