import { range } from '../../../src-core/base/collections';
import { NONE } from '../../../src-core/sequencer/definition/site';
import type { Outage } from '../../../src-core/sequencer/outages';
import { firstPositionOf, type Sequencing } from '../../../src-core/sequencer/sequencing';
import { dipLengthOf, PRESS } from './actions';
import { withEvent, type Events } from './event-edits';
import { Recording } from './recording';
import { darkSpellsOf } from './states';
import type { Parts } from './timed-view';

/** In milliseconds. */
const FIRST_EVENT = 5000;
const LEAST_PAUSE = 10_000;
const MINUTE = 60_000;

type Setting = readonly [signal: string, value: boolean, length?: number];
/** What happens at one time. */
type Phase = readonly Setting[];

export interface ReadyEvents {
  readonly name: string;
  /** It simulates, so it is called only for the one that is chosen. */
  events(): Events;
}

const RESET: Setting = ['reset', true, PRESS];

const all = (signals: readonly string[], value: boolean): Phase =>
  signals.map((signal) => [signal, value]);

/** Each phase comes on a full minute, once the plant has dealt with the one before. */
function inTurn(sequencing: Sequencing, phases: readonly Phase[]): Events {
  let events: Events = [];
  for (const phase of phases) {
    const rest = events.length > 0 ? new Recording(sequencing, events).latest : undefined;
    const time =
      rest === undefined ? FIRST_EVENT : Math.ceil((rest + LEAST_PAUSE) / MINUTE) * MINUTE;
    for (const [signal, value, length] of phase) {
      events = withEvent(events, { time, signal, value }, length);
    }
  }
  return events;
}

/** By their headings. */
export function readyEvents(sequencing: Sequencing, parts: Parts): Record<string, ReadyEvents[]> {
  const { site, topology } = sequencing;
  const supplies = range(site.supplyCount).map((node) => ({ ...parts.nodes[node], node }));
  const normal = supplies.filter(({ node }) => !site.isStandby[node]);
  const failing = normal.filter(({ node }) => site.supplyFault[node] !== NONE);
  const isClosed = firstPositionOf(sequencing);
  const ready = (name: string, phases: () => Phase[]): ReadyEvents => ({
    name,
    events: () => inTurn(sequencing, phases()),
  });
  const comeAndGo = (signal: string) => (): Phase[] => [[[signal, true]], [[signal, false]]];
  const mishap = (signal: string, causes: readonly string[]): Phase[] => [
    all([signal, ...causes], true),
    [[signal, false], RESET],
    all(causes, false),
  ];
  const losses = normal.map(
    ({ id, node }) => `${site.supplyFault[node] === NONE ? 'test' : 'fault'}_${id}`,
  );
  return {
    'A fault': parts.fallible.map(({ id, name }) =>
      ready(`${name} fails and returns`, comeAndGo(`fault_${id}`)),
    ),
    'A dip': failing.map(({ id, name }) =>
      ready(`${name} dips`, () => [[[`fault_${id}`, true, dipLengthOf(sequencing)]]]),
    ),
    'A stuck breaker': failing.flatMap(({ id, name, node }) => {
      const edge = topology.incident[node].find((own) => isClosed[own]);
      if (edge === undefined) return [];
      return ready(`${name} fails, and ${parts.switches[edge].name} sticks`, () =>
        mishap(`stuck_${topology.edges[edge].output}`, [`fault_${id}`]),
      );
    }),
    'A failed start': supplies
      .filter(({ node }) => site.isStandby[node] && losses.length > 0)
      .map(({ id, name, node }) =>
        ready(`${name} does not start`, () =>
          mishap(`nostart_${id}`, lossesThatStart(sequencing, node, losses)),
        ),
      ),
    'A test under load': normal.map(({ id, name }) =>
      ready(`Test of ${name}`, comeAndGo(`test_${id}`)),
    ),
  };
}

/** One loss of a supply that calls for this generator, or else all of them. */
function lossesThatStart(sequencing: Sequencing, supply: number, losses: string[]): string[] {
  const starts = (signal: string): boolean =>
    new Recording(sequencing, [{ time: 0, signal, value: true }]).track('run', supply).length > 0;
  const one = losses.find(starts);
  return one ? [one] : losses;
}

/**
 * Events that bring about an outage of the load at this node. As in the assessment, its faults come
 * and go together, or one of them is the last to come and the first to go.
 */
export function eventsOfOutage(
  sequencing: Sequencing,
  load: number,
  { faults, seconds }: Outage,
): Events {
  const signals = faults.map((id) => `fault_${id}`);
  const staggered = signals.map((last) => {
    const others = signals.filter((signal) => signal !== last);
    return [all(others, true), all([last], true), all([last], false), all(others, false)];
  });
  if (seconds === null) return inTurn(sequencing, [all(signals, true)]);
  const orders = [
    [all(signals, true), all(signals, false)],
    ...(signals.length > 1 ? staggered : []),
  ];
  // The nearest, since a controller that takes turns may be struck at another point of its cycle.
  const runs = orders.map((phases) => {
    const events = inTurn(sequencing, phases);
    const spells = darkSpellsOf(new Recording(sequencing, events), load);
    return {
      events,
      miss: Math.min(...spells.map(({ length }) => Math.abs(length / 1000 - seconds))),
    };
  });
  return runs.reduce((best, run) => (run.miss < best.miss ? run : best)).events;
}
