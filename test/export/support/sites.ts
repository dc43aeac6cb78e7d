import { readCase } from '../../core/support/engine';
import { AWKWARD } from './awkward';
import { readExample } from './designs';

const network = (fields) => ({ kind: 'power', version: 2, lines: [], ...fields });

/** Networks that between them reach every corner of a sequencer's export. */
export const SITES = {
  'transfer-switch': readExample('transfer-switch.leeway'),
  'interlocks and a pickup delay': {
    ...readCase('sites/main-tie-main.leeway'),
    maxFaults: 1,
    timing: { pickupDelay: 0.5, returnDelay: 20 },
    hard: [
      { id: 'key', formula: 'G !(closed_dieselToEssential & closed_busAToBusB)' },
      { id: 'heat', formula: 'G {2 live_busB + live_kitchen + live_chillers <= 3}' },
    ],
  },
  'a rotating controller': { ...readExample('power-01.leeway'), timing: { turnTime: 25 } },
  'hostile names, without standby': {
    ...AWKWARD['a hostile network'][0],
    name: 'is "new""" */ *) ]]> <a>& \\N{x} ??/',
    loads: ['if', 'VAR', 'x'.repeat(64)].map((id, at) => ({
      ...AWKWARD['a hostile network'][0].loads[at],
      id,
      role: at === 0 ? 'critical' : 'optional',
    })),
    lines: ['if', 'VAR', 'x'.repeat(64)].flatMap((load) =>
      ['int', 'end'].map((supply) => ({ load, supply })),
    ),
  },
  'totals of 64 bits, without faults': network({
    maxFaults: 0,
    supplies: [
      { id: 'P', capacity: 9_000_000, canFail: false },
      { id: 'Q', capacity: 5_000_000, canFail: false, standby: true },
    ],
    loads: [4_000_000.001, 4_000_000].map((demand, at) => ({ id: `L${at}`, demand })),
    lines: ['L0', 'L1'].flatMap((load) => ['P', 'Q'].map((supply) => ({ load, supply }))),
  }),
  'no switches': AWKWARD['an empty network'][0],
};
