import { groupBy } from '../../base/collections';
import { subjectsOf } from '../../specification/families';
import type { Mission, MissionRoom } from '../../specification/mission';
import type { Rule, SoftRule } from '../../specification/specification';
import { UNGUARDED, type Guard } from './guards';

/** A drawn soft rule, by position, that entering a room breaks. */
interface Hazard {
  readonly rule: number;
  readonly ifOccupied: boolean;
}

interface Passage {
  readonly guard: Guard;
  /** Soft rules, by position. */
  readonly broken: readonly number[];
}

/** The rules that relate a room to the next one. */
export class Floor {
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
      return [{ room: subject!, rule, ifOccupied: family === 'yield' }];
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

  /** The ways to step from one room to the other: two where it should yield, and else one. */
  passages(from: MissionRoom | undefined, to: MissionRoom): Passage[] {
    const doors = (from && this.doors.get(pairOf(from.id, to.id))) ?? [];
    const isByDoor = from?.exits.includes(to.id) ?? false;
    const barriers = doors.map(({ input }) => input);
    if (isByDoor && this.blocked.has(to.id)) barriers.push(to.sensor!);
    const guard = barriers.length > 0 ? new Map(barriers.map((i) => [i, false])) : UNGUARDED;
    const hazards = (isByDoor && this.hazards.get(to.id)) || [];
    const certain = hazards.filter(({ ifOccupied }) => !ifOccupied);
    const rulesOf = (some: readonly Hazard[]): number[] => some.map(({ rule }) => rule);
    if (certain.length === hazards.length) return [{ guard, broken: rulesOf(hazards) }];
    return [false, true].map((isOccupied) => ({
      guard: new Map([...guard, [to.sensor!, isOccupied]]),
      broken: rulesOf(isOccupied ? hazards : certain),
    }));
  }
}

function pairOf(one: string, other: string): string {
  return one < other ? `${one} ${other}` : `${other} ${one}`;
}
