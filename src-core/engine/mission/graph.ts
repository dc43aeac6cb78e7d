import { groupBy, Numbering } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import type { NormalForms } from '../../logic/ltl/normal-forms';
import { subjectsOf } from '../../specification/families';
import type { Mission, MissionRoom } from '../../specification/mission';
import type { Rule, SoftRule } from '../../specification/specification';
import { actionsOf, watchersOf, type Watcher } from './watchers';

const MOST_EDGES = 400_000;

/** A soft rule, by position, that a step breaks: always, or if an input is true. */
export interface Hazard {
  readonly rule: number;
  readonly input?: string;
}

/** One step of the robot, which may also be to stay. */
export interface Edge {
  readonly from: number;
  readonly to: number;
  readonly room: MissionRoom;
  readonly isStay: boolean;
  /** The picks and dones that can go with it, one at a time. */
  readonly actions: readonly string[];
  /** Whether it can only be taken with its action, which a written rule reads. */
  readonly mustAct: boolean;
  /** Whether it enters the next stop of the tour. */
  readonly advancesTour: boolean;
  /** In metres or in steps. */
  readonly length: number;
  /** The inputs of lasting doors that forbid it. */
  readonly lasting: readonly string[];
  /** The other inputs that forbid it. */
  readonly barriers: readonly string[];
  readonly hazards: readonly Hazard[];
}

/** A route ends with an edge that meets its goal. */
export type Goal = (edge: Edge) => boolean;

/** By node, the steps that keep the hard rules. Node 0 comes before the first step. */
export type Graph = readonly (readonly Edge[])[];

/** A room, with what the rules remember of the way there. */
interface Node {
  readonly room?: MissionRoom;
  readonly lastStop?: string;
  readonly memories: readonly number[];
}

/** A rule that is not given does not bind: without its `move` rule, a room leads to all others. */
export function graphOf(
  mission: Mission,
  hard: readonly Rule[],
  soft: readonly SoftRule[],
  forms: NormalForms,
  pause: () => void,
): Graph {
  const watchers = watchersOf(mission, hard, soft, forms);
  const floor = new Floor(mission, hard, soft);
  const stops = new Set(subjectsOf(hard, 'order'));
  const ways = waysOf(mission, watchers);
  const nodes = new Numbering<Node>((n) => `${n.room?.id ?? ''} ${n.lastStop} ${n.memories}`);
  nodes.numberOf({ memories: watchers.map(() => 0) });
  const graph: Edge[][] = [];
  let size = 0;
  for (const node of nodes.items) {
    pause();
    const edges = floor
      .roomsAfter(node.room)
      .flatMap((room) => ways.get(room)!)
      .flatMap((way): Edge[] => {
        const { room, actions, mustAct } = way;
        const { memories, broken } = watch(watchers, node.memories, way);
        if (broken.some((watcher) => watcher.soft === undefined)) return [];
        const lastStop = stops.has(room.id) ? room.id : node.lastStop;
        const { length, lasting, barriers, hazards } = floor.passage(node.room, room);
        return [
          {
            from: graph.length,
            to: nodes.numberOf({ room, lastStop, memories }),
            room,
            actions,
            mustAct,
            length,
            lasting,
            barriers,
            isStay: room === node.room,
            advancesTour: lastStop !== node.lastStop,
            hazards: hazards.concat(broken.map((watcher) => ({ rule: watcher.soft! }))),
          },
        ];
      });
    graph.push(edges);
    size += edges.length;
    if (size > MOST_EDGES) throw new TooLarge('the robot must remember too much');
  }
  return graph;
}

type Way = Pick<Edge, 'room' | 'actions' | 'mustAct'>;

/** The ways to be in each room that the watchers can tell apart. */
function waysOf({ rooms, jobs }: Mission, watchers: readonly Watcher[]): Map<MissionRoom, Way[]> {
  const byRoom = groupBy(jobs.flatMap(actionsOf), ({ room }) => room);
  const isRead = (output: string): boolean => watchers.some(({ signals }) => signals.has(output));
  return new Map(
    rooms.map((room) => {
      const outputs = (byRoom.get(room.id) ?? []).map(({ output }) => output);
      const plain = { room, actions: outputs.filter((output) => !isRead(output)), mustAct: false };
      const read = outputs
        .filter(isRead)
        .map((output) => ({ room, actions: [output], mustAct: true }));
      return [room, [plain, ...read]];
    }),
  );
}

function watch(
  watchers: readonly Watcher[],
  states: readonly number[],
  { room, actions, mustAct }: Way,
): { memories: number[]; broken: Watcher[] } {
  const reactions = watchers.map(({ monitor }, index) =>
    monitor.react(
      states[index],
      (signal) => signal === room.output || (mustAct && signal === actions[0]),
    ),
  );
  return {
    memories: reactions.map(({ state }) => state),
    broken: watchers.filter((_, index) => reactions[index].failed),
  };
}

/** The rules that relate a room to the next one. */
class Floor {
  private readonly rooms: ReadonlyMap<string, MissionRoom>;
  private readonly walled: ReadonlySet<string>;
  private readonly blocked: ReadonlySet<string>;
  private readonly doors: ReadonlyMap<string, Mission['doors']>;
  private readonly hazards: ReadonlyMap<string, readonly Hazard[]>;
  private readonly first: readonly MissionRoom[];

  constructor(
    private readonly mission: Mission,
    hard: readonly Rule[],
    soft: readonly SoftRule[],
  ) {
    this.rooms = new Map(mission.rooms.map((room) => [room.id, room]));
    this.walled = new Set(subjectsOf(hard, 'move'));
    this.blocked = new Set(subjectsOf(hard, 'blocked'));
    const heeded = new Set(subjectsOf(hard, 'door'));
    const doors = mission.doors.filter(({ id }) => heeded.has(id));
    this.doors = groupBy(doors, ({ from, to }) => pairOf(from, to));
    const hazards = soft.flatMap(({ family, subject }, rule) => {
      if (family !== 'avoid' && family !== 'yield') return [];
      const input = family === 'yield' ? this.rooms.get(subject!)!.sensor : undefined;
      return [{ room: subject!, rule, input }];
    });
    this.hazards = groupBy(hazards, ({ room }) => room);
    const hasStart = hard.some(({ family }) => family === 'start');
    this.first = hasStart ? [this.rooms.get(mission.start!)!] : mission.rooms;
  }

  roomsAfter(room: MissionRoom | undefined): readonly MissionRoom[] {
    if (!room) return this.first;
    if (!this.walled.has(room.id)) return this.mission.rooms;
    return [room, ...room.exits.map((id) => this.rooms.get(id)!)];
  }

  passage(
    from: MissionRoom | undefined,
    to: MissionRoom,
  ): Pick<Edge, 'length' | 'lasting' | 'barriers' | 'hazards'> {
    const doors = (from && this.doors.get(pairOf(from.id, to.id))) ?? [];
    const isByDoor = from?.exits.includes(to.id) ?? false;
    const [here, there] = [from?.pose, to.pose];
    return {
      length: here && there ? Math.hypot(here.x - there.x, here.y - there.y) : 1,
      lasting: doors.flatMap(({ isLasting, input }) => (isLasting ? input : [])),
      barriers: [
        ...doors.flatMap(({ isLasting, input }) => (isLasting ? [] : input)),
        ...(isByDoor && this.blocked.has(to.id) ? [to.sensor!] : []),
      ],
      hazards: (isByDoor && this.hazards.get(to.id)) || [],
    };
  }
}

function pairOf(one: string, other: string): string {
  return one < other ? `${one} ${other}` : `${other} ${one}`;
}
