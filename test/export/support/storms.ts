// Networks for the exports of the sequencer, and seeded events to run them on.
import { range } from '../../../src-core/base/collections';
import { timedSignalsOf } from '../../../src-core/sequencer/signals';
import { scan } from '../../../src-core/sequencer/definition/scan';
import { simulateTimed, TimedSimulator } from '../../../src-core/sequencer/simulation';
import { randomNumbers } from '../../../src-core/base/random';

/** In milliseconds. They race with the default delays, and all are whole hundredths of a second. */
const GAPS = [10, 50, 100, 500, 1000, 1100, 2000, 4000, 9000, 31_000, 310_000];
const ROLES = 'raised raised raised raised isStuck isStuck failsToStart reset manual hand'.split(
  ' ',
);
const MOST_RAISED = 5;

/** Faults beyond the allowed number, tests, stuck switches, failed starts, resets, manual and hand. */
export function stormOf({ topology }, { seed = 1, count = 60, start = 0, gaps = GAPS } = {}) {
  const random = randomNumbers(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const { settable } = timedSignalsOf(topology);
  const raised = new Set();
  let time = start;
  const events = range(count).flatMap(() => {
    const role = pick(ROLES);
    const takesBack = random() < raised.size / MOST_RAISED / 2 || raised.has('manual');
    const signal = takesBack
      ? pick([...raised])
      : pick(settable.filter((s) => s.role === role))?.name;
    if (!signal) return [];
    if (!raised.delete(signal)) raised.add(signal);
    return { time: (time += pick(gaps)), signal, value: raised.has(signal) };
  });
  return { events, until: time + 2 * gaps.at(-1) };
}

/** What each scan of the simulator was given and gave: `[elapsed, ...inputs]` and `[...outputs, due]`. */
export function scansIn(sequencing, { events, until }) {
  const { inputs, outputs } = timedSignalsOf(sequencing.topology);
  const scans = [];
  const simulator = new TimedSimulator(sequencing, (s, elapsed) => {
    const bits = (signals) => signals.map((signal) => Number(simulator.read(signal)));
    const given = [elapsed % 2 ** 32, ...bits(inputs)];
    scan(s, elapsed);
    scans.push({ given, gave: [...bits(outputs), s.due] });
  });
  simulateTimed(sequencing, events, until, simulator);
  return scans;
}
