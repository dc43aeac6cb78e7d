import { counted } from '../../../base/words';
import { movesOf } from '../rules';
import type { MapProject } from '../schema';

export function summaryOfMap({ rooms, doors, jobs = [] }: MapProject): string {
  const oneWay = doors.filter((door) => door.oneWay).length;
  const moves = counted(movesOf(doors).length, 'directed move');
  const details = oneWay > 0 ? `${oneWay} one-way; ${moves}` : moves;
  const closing = doors.filter((door) => door.closes).length;
  return [
    `${counted(rooms.length, 'room')} and ${counted(doors.length, 'door')} (${details})`,
    closing > 0 && counted(closing, 'door closes', 'doors close'),
    jobs.length > 0 && counted(jobs.length, 'job'),
  ]
    .filter(Boolean)
    .join('; ');
}
