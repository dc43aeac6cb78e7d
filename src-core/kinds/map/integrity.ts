import type { Diagnostic } from '../../base/errors';
import { diagnosticIf, repeats } from '../../input/checks';
import { duplicateIds, referenceCheck } from '../../project/fields';
import type { Door, MapProject } from './schema';

/** What the schema cannot see: how the parts of a map fit together. */
export function mapDiagnostics(project: MapProject): Diagnostic[] {
  const { rooms, doors, start, home, tour = [], jobs = [] } = project;
  const checkRoom = referenceCheck('room', rooms);
  return [
    ...duplicateIds('rooms', rooms),
    ...rooms.flatMap((room, index) => [
      ...checkRoom(['rooms', index, 'keyFrom'], room.keyFrom),
      ...diagnosticIf(
        room.keyFrom === room.id,
        ['rooms', index, 'keyFrom'],
        `the key to ${room.id} must be in another room`,
      ),
      ...diagnosticIf(
        room.clears === true && room.occupancy === undefined,
        ['rooms', index, 'clears'],
        `only a room with "occupancy" can clear, and ${room.id} has none`,
      ),
    ]),
    ...doors.flatMap((door, index) => [
      ...checkRoom(['doors', index, 'from'], door.from),
      ...checkRoom(['doors', index, 'to'], door.to),
    ]),
    ...closingDiagnostics(doors),
    ...duplicateIds('jobs', jobs),
    ...jobs.flatMap((job, index) => [
      ...checkRoom(['jobs', index, 'from'], job.from),
      ...checkRoom(['jobs', index, 'to'], job.to),
    ]),
    ...checkRoom(['start'], start),
    ...checkRoom(['home'], home),
    ...tour.flatMap((stop, index) => checkRoom(['tour', index], stop)),
    ...repeats(tour, String, (stop, index) => ({
      path: ['tour', index],
      message: `duplicate stop: the tour already visits ${stop}`,
    })),
  ];
}

function closingDiagnostics(doors: readonly Door[]): Diagnostic[] {
  // No id begins with a digit, so the doors without one clash with nothing.
  const ids = doors.map(({ id }, index) => ({ id: id ?? String(index) }));
  return [
    ...duplicateIds('doors', ids),
    ...doors.flatMap(({ id, closes, from, to }, index) => [
      ...diagnosticIf(
        closes !== undefined && id === undefined,
        ['doors', index, 'id'],
        'a door that closes needs an id, which names its input',
      ),
      ...diagnosticIf(
        closes !== undefined && from === to,
        ['doors', index, 'closes'],
        `a door that closes must join two different rooms, and this one leads from ${from} to itself`,
      ),
    ]),
  ];
}
