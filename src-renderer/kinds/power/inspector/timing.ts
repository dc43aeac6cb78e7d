// The sequencer's times are no part of a network's schema, so an edit has to judge them itself.
import { InputError, type Diagnostic } from '../../../../src-core/base/errors';
import { sentence } from '../../../../src-core/base/words';
import {
  readTiming,
  SETTINGS,
  TIMING_FIELDS,
  type Setting,
} from '../../../../src-core/sequencer/timing';

export type TimingName = Setting | 'maxOutage';
/** A network's `timing`, a supply or a load. */
export type Holder = Readonly<Record<string, unknown>>;

export const SETTINGS_OF = {
  network: Object.keys(TIMING_FIELDS.timing) as Setting[],
  supply: Object.keys(TIMING_FIELDS.supply) as Setting[],
};

export const TIMING_WORDS: Record<TimingName, { name: string; help: string; fallback?: number }> = {
  ...SETTINGS,
  maxOutage: {
    name: 'Allowed outage (s)',
    help: 'The result reports each set of faults that leaves it dark for longer',
  },
};

/** The first of each must be shorter than the second. */
const PAIRS: readonly TimingName[][] = [
  ['switchTime', 'switchTimeout'],
  ['startTime', 'startTimeout'],
];

/** What is wrong with one time, alone or beside its timeout, in the words of the window. */
export function problemWith(holder: Holder, setting: TimingName): string | undefined {
  const pair = PAIRS.find((names) => names.includes(setting)) ?? [];
  const only = (names: readonly string[]): Holder =>
    Object.fromEntries(names.filter((name) => name in holder).map((name) => [name, holder[name]]));
  // A bad partner has its own field to say so in.
  const isAboutIt = ({ path, message }: Diagnostic): boolean =>
    path.at(-1) === setting || message.includes(`${setting} (`);
  const message = diagnosticsOf(only([setting, ...pair]), setting).find(isAboutIt)?.message;
  const nameOf = (word: string): string =>
    word in SETTINGS ? `the ${SETTINGS[word as Setting].name.toLowerCase()}` : word;
  return message && sentence(message.replace(/\b[a-z]+[A-Z]\w+(?= \()/g, nameOf));
}

function diagnosticsOf(holder: Holder, setting: TimingName): readonly Diagnostic[] {
  try {
    readTiming({
      timing: setting in TIMING_FIELDS.timing ? holder : {},
      supplies: setting in TIMING_FIELDS.supply ? [holder] : [],
      loads: setting in TIMING_FIELDS.load ? [holder] : [],
    });
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics;
    throw error;
  }
}
