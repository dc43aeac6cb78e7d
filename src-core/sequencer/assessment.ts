// What a result says about its network's sequencer: how it was verified, and the outages.
import { groupBy } from '../base/collections';
import { counted, grouped, listed, someOf } from '../base/words';
import type { Outage, Outages } from './outages';
import type { Sequencing } from './sequencing';
import { formatSeconds } from './timing';
import { BrokenPromise, Observer } from './verify/observer';
import { Search, type Coverage } from './verify/search';
import { Storm } from './verify/storm';

export interface Verification {
  /** Storms are run in either case. */
  readonly method: 'exhaustive' | 'storms';
  /** Of an exhaustive search: every run with up to this many was explored, or with any number. */
  readonly disturbances?: number | 'any';
  readonly states?: number;
  readonly storms: number;
  /** The promise that was found broken, and how. */
  readonly failure?: string;
}

/** The outages are absent if more sets of faults are allowed than can be listed. */
export interface Assessment extends Partial<Outages> {
  readonly sequencer: Verification & {
    /** A digest of the timing, which the fingerprint of the rules leaves out. */
    readonly timing: string;
    /** A controller that takes turns is struck at one moment of its cycle only. */
    readonly outagesAreLowerBounds?: boolean;
  };
}

/** In scans times the nodes and edges that each may visit, so that every machine gets as far. */
const EFFORT = { search: 330_000, searchWithTurns: 50_000, storms: 150_000 };
const STORMS = { fewest: 1, most: 4, scansOfOne: 100 };
/** The fewest are a fault, and then a second one or a switch that sticks. */
const DISTURBANCES = { fewest: 2, most: 3 };
const MOST_SEARCHED_ELEMENTS = 20;

export const NOT_PROTECTION =
  'The sequencer is not protection, does no synchronising, and is not certified. Keep protective relays and hard-wired interlocks in place.';

/** Takes a fraction of a second. */
export function verifySequencer(sequencing: Sequencing): Verification {
  const { nodeCount, edgeCount, switchCount, faultCount, turnTime } = sequencing.site;
  const observer = new Observer(sequencing);
  const size = nodeCount + edgeCount;
  const affordable = Math.floor(EFFORT.storms / size / STORMS.scansOfOne);
  const storms = Math.max(STORMS.fewest, Math.min(STORMS.most, affordable));
  return orFailure(storms, () => {
    for (let seed = 1; seed <= storms; seed++) runStorm(observer, seed);
    if (switchCount + faultCount > MOST_SEARCHED_ELEMENTS) return undefined;
    // Finding a controller that takes turns has used up most of a user's patience.
    const effort = turnTime > 0 ? EFFORT.searchWithTurns : EFFORT.search;
    const limits = { mostScans: effort / size, mostDisturbances: DISTURBANCES.most };
    return new Search(observer, limits).run();
  });
}

/** Storms for a third of the time, and the search for as far as it gets in the rest. */
export function verifyThoroughly(sequencing: Sequencing, seconds: number): Verification {
  const observer = new Observer(sequencing);
  const start = Date.now();
  const isPast = (share: number): boolean => Date.now() > start + share * seconds * 1000;
  let storms = 0;
  const verification = orFailure(storms, () => {
    do runStorm(observer, ++storms);
    while (!isPast(1 / 3));
    return new Search(observer, { shouldStop: () => isPast(1) }).run();
  });
  return { ...verification, storms };
}

function runStorm(observer: Observer, seed: number): void {
  const storm = new Storm(observer, seed);
  try {
    storm.run();
  } catch (error) {
    const rows = storm.events.map((e) => `${formatSeconds(e.time)},${e.signal},${Number(e.value)}`);
    if (error instanceof BrokenPromise) error.message += ` after the events ${rows.join(' ')}`;
    throw error;
  }
}

function orFailure(storms: number, verify: () => Coverage | undefined): Verification {
  try {
    const { disturbances = 0, states } = verify() ?? {};
    if (disturbances < DISTURBANCES.fewest) return { method: 'storms', storms };
    const depth = disturbances === Infinity ? 'any' : disturbances;
    return { method: 'exhaustive', disturbances: depth, states, storms };
  } catch (error) {
    if (error instanceof BrokenPromise) return { method: 'storms', storms, failure: error.message };
    throw error;
  }
}

/** For a summary. `nameOf` gives the name of the load, or of the faulty element, with an id. */
export function describeAssessment(
  { sequencer, outages, outageBreaches = [] }: Assessment,
  nameOf: (id: string, isLoad: boolean) => string,
): string[] {
  const verified = describeVerification(sequencer);
  if (!outages) return [verified, 'Too many sets of faults are allowed to measure the outages.'];
  const atLeast = sequencer.outagesAreLowerBounds ? 'at least ' : '';
  const lengthOf = ({ seconds, faults }: Outage): string => {
    const names = listed(
      faults.map((id) => nameOf(id, false)),
      'and',
    );
    const cause = faults.length > 0 ? `with a fault of ${names}` : 'without any fault';
    return `${seconds === null ? 'stays dark' : `is dark for ${atLeast}${seconds} s`} ${cause}`;
  };
  const breaches = [...groupBy(outageBreaches, ({ load }) => load)].map(([load, own]) => {
    const worst = outages.find((outage) => outage.load === load)!;
    const sets = counted(own.length, 'set');
    return `OUTAGE TOO LONG: ${nameOf(load, true)} ${lengthOf(worst)}. Its maxOutage of ${own[0].maxOutage} s is exceeded under ${sets} of faults.`;
  });
  const lasting = outages.filter(({ seconds }) => seconds === null);
  const longest = outages
    .filter(({ transferSeconds }) => transferSeconds > 0)
    .sort((one, other) => other.transferSeconds - one.transferSeconds)
    .map(({ load, transferSeconds }) => `${nameOf(load, true)} ${atLeast}${transferSeconds} s`);
  const left = someOf(lasting.map(({ load }) => nameOf(load, true)));
  return [
    verified,
    ...(longest.length > 0 ? [`Longest outages that end by themselves: ${someOf(longest)}.`] : []),
    ...(lasting.length > 0 ? [`Dark for as long as some faults last: ${left}.`] : []),
    ...breaches,
  ];
}

export function describeVerification(verification: Verification): string {
  const { method, disturbances, states = 0, failure } = verification;
  if (failure) return `THE SEQUENCER FAILED ITS CHECK, and must not be used. ${failure}.`;
  const storms = counted(verification.storms, 'seeded storm');
  if (method === 'storms') {
    return `The sequencer kept its promises in ${storms} of faults and stuck switches. That is a test, not a proof: an exhaustive search would take too long.`;
  }
  const bound = disturbances === 'any' ? 'any number of' : `up to ${disturbances}`;
  return `The sequencer keeps its promises in every order of ${bound} disturbances (a fault comes or goes, a switch sticks, a generator fails to start), by exhaustive search of ${grouped(states)} states. It also kept them in ${storms}.`;
}
