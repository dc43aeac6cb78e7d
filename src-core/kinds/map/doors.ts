import type { Door, MapProject } from './schema';

export type ClosingDoor = Door & Required<Pick<Door, 'id' | 'closes'>>;

export function closingDoors({ doors }: MapProject): ClosingDoor[] {
  return doors.filter((door): door is ClosingDoor => Boolean(door.closes && door.id));
}

export function maxShutOf({ maxShut = 1 }: MapProject): number {
  return maxShut;
}
