import type { Kind } from '../../project/kind';
import { describeNetworkConflict, NETWORK_FAMILIES } from './conflicts';
import { NETWORK_FALLBACK } from './fallback/policy';
import { describeNetworkResult, networkCaveats, networkFindings, networkNotices } from './findings';
import { powerDiagnostics } from './integrity';
import { POWER_MIGRATIONS } from './migrations';
import { powerModel } from './model';
import { networkPictures } from './report';
import { powerRules } from './rules';
import { powerSchema, type PowerProject } from './schema';
import { NETWORK_SEQUENCE } from './sequencing';

export const powerKind: Kind<PowerProject> = {
  file: { schema: powerSchema, migrations: POWER_MIGRATIONS, check: powerDiagnostics },
  drawing: powerModel,
  rules: powerRules,
  conflicts: { families: NETWORK_FAMILIES, describe: describeNetworkConflict },
  scenarios: {
    quiet: 'No faults',
    rolling: 'Rolling faults',
    all: undefined,
    lasting: (supply) => `${supply} fails for good`,
    onset: 4,
  },
  fallback: NETWORK_FALLBACK,
  sequencing: NETWORK_SEQUENCE,
  enumeration: () => undefined,
  picture: networkPictures,
  notices: networkNotices,
  caveats: networkCaveats,
  results: { findings: networkFindings, describe: describeNetworkResult },
};
