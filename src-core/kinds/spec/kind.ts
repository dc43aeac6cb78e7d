import { timingNotice } from '../../formats/tlsf/origin';
import { NO_FINDINGS, REPEAT_LAST_OUTPUTS, type Kind } from '../../project/kind';
import { specModel } from './model';
import { specDiagnostics, specSchema, type SpecProject } from './schema';

/** It has no drawing: its signals are listed, and all its rules are written. */
export const specKind: Kind<SpecProject> = {
  file: { schema: specSchema, migrations: [], check: specDiagnostics },
  drawing: specModel,
  rules: ({ inputs, outputs }) => ({
    inputs: inputs.map((name) => ({ name })),
    outputs: outputs.map((name) => ({ name })),
    rules: [],
    capacities: new Map(),
    wishes: [],
    diagnostics: [],
  }),
  conflicts: { families: {}, describe: () => undefined },
  scenarios: {
    quiet: 'All inputs off',
    rolling: 'On in turn',
    all: 'All inputs on',
    lasting: (input) => `${input} always on`,
    onset: 0,
  },
  fallback: REPEAT_LAST_OUTPUTS,
  sequencing: undefined,
  enumeration: () => undefined,
  picture: () => undefined,
  notices: ({ tlsf }) => [timingNotice(tlsf) ?? []].flat(),
  caveats: () => [],
  results: NO_FINDINGS,
};
