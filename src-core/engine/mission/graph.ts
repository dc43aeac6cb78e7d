import { groupBy, Numbering } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import { subjectsOf } from '../../specification/families';
import type { Mission, MissionJob, MissionRoom } from '../../specification/mission';
import type { Rule, SoftRule } from '../../specification/specification';
import { Floor } from './floor';
import { conjoin, UNGUARDED, type Guard } from './guards';
import type { Watcher } from './watcher';
import { actionsOf, type Watch } from './watchers';

const MOST_EDGES = { inAll: 200_000, forOneMove: 256 };

/** A pick or a done that a watcher reads, so that it has edges of its own. */
export interface Deed {
  readonly output: string;
  readonly job: MissionJob;
}

/** One step of the robot, which may also be to stay. */
export interface Edge {
  readonly from: number;
  readonly to: number;
  readonly room: MissionRoom;
  readonly isStay: boolean;
  /** The picks and dones that can go with it, one at a time. */
  readonly actions: readonly string[];
  /** The action without which it cannot be taken. */
  readonly deed?: Deed;
  /** Whether it enters the next stop of the tour. */
  readonly advancesTour: boolean;
  /** Whether it leads to a node that tells of a load. */
  readonly isLoaded: boolean;
  /** In metres or in steps. */
  readonly length: number;
  /** The inputs under which it can be taken. */
  readonly guard: Guard;
  /** The inputs of lasting doors among them. */
  readonly lasting: readonly string[];
  /** The soft rules that it breaks, by position. */
  readonly broken: readonly number[];
  /** The watchers that succeed on it, by position. */
  readonly met: readonly number[];
}

/** By node, the steps that keep the hard rules. Node 0 comes before the first step. */
export type Graph = readonly (readonly Edge[])[];

/** A room, with what the rules remember of the way there. */
interface Node {
  readonly room?: MissionRoom;
  readonly lastStop?: string;
  /** The id of the delivery that is on board. */
  readonly load?: string;
  readonly memories: readonly number[];
}

/** A rule that is not given does not bind: without its `move` rule, a room leads to all others. */
export function graphOf(
  mission: Mission,
  hard: readonly Rule[],
  soft: readonly SoftRule[],
  { watchers, loads }: Watch,
  lastingDoors: ReadonlySet<string>,
  pause: () => void,
): Graph {
  const floor = new Floor(mission, hard, soft);
  const stops = new Set(subjectsOf(hard, 'order'));
  const ways = waysOf(mission, { watchers, loads });
  const nodes = new Numbering<Node>(
    (n) => `${n.room?.id ?? ''} ${n.lastStop} ${n.load ?? ''} ${n.memories}`,
  );
  nodes.numberOf({ memories: watchers.map(() => 0) });
  const graph: Edge[][] = [];
  let size = 0;
  for (const node of nodes.items) {
    pause();
    const edges: Edge[] = [];
    for (const way of floor.roomsAfter(node.room).flatMap((room) => ways.get(room)!)) {
      const { room, actions, deed } = way;
      const load = loadAfter(node.load, deed, loads);
      if (load === false) continue;
      const lastStop = stops.has(room.id) ? room.id : node.lastStop;
      for (const passage of floor.passages(node.room, room)) {
        for (const { guard, broken, memories, met } of watch(watchers, node, way, passage)) {
          edges.push({
            from: graph.length,
            to: nodes.numberOf({ room, lastStop, load, memories }),
            room,
            isStay: room === node.room,
            actions,
            deed,
            advancesTour: lastStop !== node.lastStop,
            isLoaded: load !== undefined,
            length: lengthOf(node.room, room),
            guard,
            lasting: [...guard.keys()].filter((input) => lastingDoors.has(input)),
            broken,
            met,
          });
        }
      }
    }
    graph.push(edges);
    size += edges.length;
    if (size > MOST_EDGES.inAll) throw new TooLarge('the robot must remember too much');
  }
  return graph;
}

/** False if the `carry` rules forbid the deed. */
function loadAfter(
  load: string | undefined,
  deed: Deed | undefined,
  loads: ReadonlySet<string>,
): string | undefined | false {
  if (!deed?.job.drop) return load;
  const { id, serve } = deed.job;
  const isPick = deed.output === serve.output;
  if (isPick && load !== undefined) return false;
  if (!loads.has(id)) return load;
  if (isPick) return id;
  return load === id ? undefined : false;
}

function lengthOf(from: MissionRoom | undefined, { pose }: MissionRoom): number {
  return from?.pose && pose ? Math.hypot(from.pose.x - pose.x, from.pose.y - pose.y) : 1;
}

type Way = Pick<Edge, 'room' | 'actions' | 'deed' | 'guard'>;

/** The ways to be in each room that the watchers can tell apart. */
function waysOf({ rooms, jobs }: Mission, { watchers, loads }: Watch): Map<MissionRoom, Way[]> {
  const all = jobs.flatMap((job) => actionsOf(job).map((action) => ({ job, action })));
  const byRoom = groupBy(all, ({ action }) => action.room);
  const isRead = ({ job, action }: (typeof all)[number]): boolean =>
    (loads.size > 0 && job.drop !== undefined) ||
    watchers.some(({ signals }) => signals.has(action.output));
  return new Map(
    rooms.map((room) => {
      const here = byRoom.get(room.id) ?? [];
      const unread = here.filter((each) => !isRead(each)).map(({ action }) => action.output);
      const deeds = here.filter(isRead).map(({ job, action }) => ({
        room,
        actions: [action.output],
        deed: { output: action.output, job },
        guard: action === job.serve ? new Map([[job.call, true]]) : UNGUARDED,
      }));
      return [room, [{ room, actions: unread, guard: UNGUARDED }, ...deeds]];
    }),
  );
}

type Case = Pick<Edge, 'guard' | 'broken' | 'met'> &
  Pick<Node, 'memories'> & {
    /** Whether it breaks an assumption. The robot then carries on, and its written rules start afresh. */
    readonly isExcused: boolean;
  };

/** Splits a step by the inputs that the watchers tell apart. */
function watch(
  watchers: readonly Watcher[],
  node: Node,
  { room, deed, guard: calling }: Way,
  passage: Pick<Edge, 'guard' | 'broken'>,
): Case[] {
  const set = deed ? [room.output, deed.output] : [room.output];
  const guard = conjoin(passage.guard, calling)!;
  let cases: Case[] = [{ guard, broken: passage.broken, met: [], memories: [], isExcused: false }];
  watchers.forEach((watcher, index) => {
    const outcomes = watcher.outcomes(node.memories[index], set);
    const { role, isLive } = watcher;
    const afresh = [{ guard: UNGUARDED, state: 0, failed: false, succeeded: isLive }];
    const refined: Case[] = [];
    for (const { guard, broken, met, memories, isExcused } of cases) {
      for (const outcome of isExcused && role !== 'drawn' ? afresh : outcomes) {
        const both = conjoin(guard, outcome.guard);
        if (!both) continue;
        refined.push({
          guard: both,
          broken: outcome.failed && typeof role === 'number' ? [...broken, role] : broken,
          isExcused: isExcused || (outcome.failed && role === 'assumed'),
          met: outcome.succeeded ? [...met, index] : met,
          memories: [...memories, outcome.state],
        });
      }
    }
    if (refined.length > MOST_EDGES.forOneMove) throw new TooLarge('rules read too many inputs');
    cases = refined;
  });
  return cases;
}
