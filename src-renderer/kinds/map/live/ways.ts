import { between, type Point } from '../../../../src-core/base/geometry';
import { roomKey } from '../../../../src-core/kinds/map/keys';
import type { Scene, Shape, Wire } from '../../../canvas/scene';
import { isRoomy } from '../proportions';

/** Above the room's name. */
const LIFT = 30;

/** Where on a scene the robot stands and drives. Rooms are given by their ids. */
export class Ways {
  private readonly bodies: ReadonlyMap<string, Shape>;
  private readonly doors: ReadonlyMap<string, Wire>;

  constructor({ bodies, wires }: Scene) {
    this.bodies = new Map(bodies.map((body) => [body.key, body]));
    this.doors = new Map(wires.map((wire) => [`${wire.source} ${wire.target}`, wire]));
  }

  has(room: string): boolean {
    return this.bodies.has(roomKey(room));
  }

  spotIn(room: string): Point {
    const body = this.bodies.get(roomKey(room))!;
    return { x: body.x, y: body.y - (isRoomy(body) ? Math.min(LIFT, body.height / 2) : 0) };
  }

  /** Through the doors, where the rooms have one. */
  along(rooms: readonly string[]): Point[] {
    return rooms.flatMap((room, index) => [
      ...(index > 0 ? this.doorway(rooms[index - 1], room) : []),
      this.spotIn(room),
    ]);
  }

  private doorway(from: string, to: string): Point[] {
    const [one, other] = [roomKey(from), roomKey(to)];
    const door = this.doors.get(`${one} ${other}`) ?? this.doors.get(`${other} ${one}`);
    return door ? [between(door.from, door.to)] : [];
  }
}
