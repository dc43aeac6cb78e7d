import type { Enumeration } from '../../formats/export/design';
import { distinctNames } from '../../project/editing/names';
import { NO_FINDINGS, REPEAT_LAST_OUTPUTS, type Kind } from '../../project/kind';
import { describeMapConflict, MAP_FAMILIES } from './conflicts';
import { describeMapResult } from './findings';
import { mapDiagnostics } from './integrity';
import { MAP_MIGRATIONS, mapNotices } from './migrations';
import { withMission } from './mission-rules';
import { mapModel } from './model';
import { floorPlan } from './report';
import { mapRules } from './rules';
import { mapSchema, type MapProject } from './schema';
import { atSignal } from './signals';

export const mapKind: Kind<MapProject> = {
  file: { schema: mapSchema, migrations: MAP_MIGRATIONS, check: mapDiagnostics },
  drawing: mapModel,
  rules: (project, pool) => withMission(mapRules(project, pool), project, pool),
  conflicts: { families: MAP_FAMILIES, describe: describeMapConflict },
  scenarios: {
    quiet: 'Nobody about',
    rolling: 'Occupied in turn',
    all: 'All always occupied',
    lasting: (room) => `${room} always occupied`,
    onset: 0,
  },
  fallback: REPEAT_LAST_OUTPUTS,
  sequencing: undefined,
  enumeration: roomEnumeration,
  picture: floorPlan,
  notices: mapNotices,
  caveats: () => [],
  results: { ...NO_FINDINGS, describe: describeMapResult },
};

function roomEnumeration({ rooms }: MapProject): Enumeration {
  const names = distinctNames(rooms);
  return {
    name: 'room',
    purpose: 'Where the robot is to go in this step',
    none: 'NOWHERE',
    members: rooms.map(({ id }) => ({ id, label: names.get(id)!, output: atSignal(id) })),
  };
}
