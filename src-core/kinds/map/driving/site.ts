import { groupBy } from '../../../base/collections';
import { InputError } from '../../../base/errors';
import { distance } from '../../../base/geometry';
import { someOf } from '../../../base/words';
import type { Signals } from '../../../controller/simulation/simulator';
import { repeats } from '../../../input/checks';
import { movesOf, type Move } from '../rules';
import type { Job, MapProject, Room } from '../schema';
import { atSignal, doneSignal, occupiedSignal, pickSignal, shutSignal } from '../signals';
import { quoted, type State } from './messages';

/** What one step asks of the vehicle. It stays where it is if `from` and `to` are the same. */
export interface Leg {
  readonly from: Room;
  readonly to: Room;
  /** Done on arrival. */
  readonly action?: 'pick' | 'drop';
}

export const nodeIdOf = (room: Room): string => room.pose?.node ?? room.id;

export function edgeIdOf({ from, to }: Leg): string {
  const named = Object.entries(from.pose?.edges ?? {}).find(([node]) => node === nodeIdOf(to));
  return named?.[1] ?? `${nodeIdOf(from)}-${nodeIdOf(to)}`;
}

/** A map as a vehicle knows it. */
export class Site {
  readonly start: Room;
  readonly jobs: readonly Job[];
  private readonly rooms: readonly Room[];
  private readonly exits: Map<string, Move[]>;

  /** Within `tolerance` metres of a room's pose, the vehicle is in that room. */
  constructor(
    { rooms, doors, start, jobs = [] }: MapProject,
    private readonly tolerance: number,
  ) {
    checkPoses(rooms);
    this.rooms = rooms;
    this.jobs = jobs;
    this.start = rooms.find(({ id }) => id === start)!;
    this.exits = groupBy(movesOf(doors), ({ from }) => from);
  }

  get hasDeliveries(): boolean {
    return this.jobs.some(({ from }) => from !== undefined);
  }

  legOf(from: Room, outputs: Signals): Leg | undefined {
    const to = this.rooms.find(({ id }) => outputs.has(atSignal(id)));
    const isSet = (signalOf: (id: string) => string): boolean =>
      this.jobs.some((job) => job.from !== undefined && outputs.has(signalOf(job.id)));
    const action = isSet(pickSignal) ? 'pick' : isSet(doneSignal) ? 'drop' : undefined;
    return to && { from, to, action };
  }

  /** Why the vehicle may not set out on this leg now. */
  barrierOf({ from, to }: Leg, inputs: Signals): string | undefined {
    if (from === to) return undefined;
    const doors = (this.exits.get(from.id) ?? []).filter((m) => m.to === to.id).map((m) => m.door);
    if (doors.length === 0) return `no door leads from ${from.id} to ${to.id}`;
    const shut = doors.find(({ id, closes }) => closes && inputs.has(shutSignal(id!)));
    if (shut) return `the door ${shut.id} is shut`;
    const isBlocked = to.occupancy === 'blocks' && inputs.has(occupiedSignal(to.id));
    return isBlocked ? `${to.id} is occupied` : undefined;
  }

  /** Nothing if the vehicle is in the room, and else where it is instead. */
  whereElse({ pose, id }: Room, { agvPosition, lastNodeId, ...state }: State): string | undefined {
    // The last node outlives a move by hand, so a position counts for more.
    if (pose && agvPosition) {
      if (pose.map && pose.map !== agvPosition.mapId) {
        return `it is on the map ${quoted(agvPosition.mapId)}, and not on ${quoted(pose.map)}`;
      }
      const metres = distance(pose, agvPosition);
      return metres > this.tolerance ? `it is ${metres.toFixed(2)} m away` : undefined;
    }
    if (lastNodeId !== (pose?.node ?? id)) return `its last node is ${quoted(lastNodeId)}`;
    const past = state.distanceSinceLastNode ?? 0;
    return past > this.tolerance ? `it is ${past.toFixed(2)} m past it` : undefined;
  }
}

function checkPoses(rooms: readonly Room[]): void {
  const without = rooms.filter(({ pose }) => !pose).map(({ id }) => id);
  if (without.length > 0 && without.length < rooms.length) {
    const cause = `to drive, all rooms need a pose, or none; there is none for ${someOf(without)}`;
    throw InputError.at(['rooms'], cause);
  }
  const twins = repeats(rooms, nodeIdOf, (room, index, first) => ({
    path: ['rooms', index, 'pose'],
    message: `${room.id} and ${rooms[first].id} are both the node ${quoted(nodeIdOf(room))}`,
  }));
  if (twins.length > 0) throw new InputError(twins);
}
