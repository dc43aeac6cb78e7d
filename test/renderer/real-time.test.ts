import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatChanges } from '../../src-core/formats/scenarios/events';
import { kindOf } from '../../src-core/kinds/kinds';
import { outagesOver } from '../../src-core/sequencer/outages';
import { timedSignalsOf } from '../../src-core/sequencer/signals';
import { simulateTimed } from '../../src-core/sequencer/simulation';
import { problemWith } from '../../src-renderer/kinds/power/inspector/timing';
import { flowAt } from '../../src-renderer/kinds/power/timed/flow';
import { partsOf } from '../../src-renderer/kinds/power/timed/parts';
import {
  firstDifference,
  holdsEvents,
  readEventFile,
} from '../../src-renderer/views/simulate/timed/event-files';
import { describeDuration } from '../../src-renderer/workspace/timed/durations';
import {
  possibleShift,
  withEvent,
  withoutEvent,
} from '../../src-renderer/workspace/timed/event-edits';
import { logOf } from '../../src-renderer/workspace/timed/log';
import { eventsOfOutage, readyEvents } from '../../src-renderer/workspace/timed/ready-events';
import { Recording } from '../../src-renderer/workspace/timed/recording';
import { outagesIn } from '../../src-renderer/workspace/timed/states';
import { TimeScale } from '../../src-renderer/workspace/timed/time-scale';
import { sequenced, siteProject } from '../core/sequencer/support';

const transfer = sequenced(siteProject('transfer-switch'));
const tie = sequenced(siteProject('main-tie-main'));

const eventsOf = (text) =>
  text.split(' ').map((row) => {
    const [time, signal, value] = row.split(',');
    return { time: time * 1000, signal, value: value === '1' };
  });

function linesOf({ project, sequencing }, events) {
  const recording = new Recording(sequencing, events);
  return logOf(recording, partsOf(project), outagesIn(recording), []).flatMap(({ time, lines }) =>
    lines.map(({ text }) => `${time / 1000} ${text.replaceAll('\u00a0', ' ')}`),
  );
}

test('a run is the whole trace of the command line, and the drawing lights just its live loads', () => {
  const { project, sequencing } = tie;
  const names = timedSignalsOf(sequencing.topology).settable.map(({ name }) => name);
  const event = fc.record({
    time: fc.nat(40_000),
    signal: fc.constantFrom(...names),
    value: fc.constant(true),
  });
  const runs = fc.array(fc.tuple(event, fc.integer({ min: 1, max: 400_000 })), { maxLength: 8 });
  const property = fc.property(runs, (pulses) => {
    const events = pulses.reduce((all, [start, length]) => withEvent(all, start, length), []);
    const recording = new Recording(sequencing, events);
    const trace = simulateTimed(sequencing, events, 1e9);
    expect(recording.isAtRest).toBe(true);
    expect(formatChanges(recording.trace)).toBe(formatChanges(trace));
    for (const time of new Set(trace.map((change) => change.time))) {
      const isLive = ({ id }) =>
        trace.findLast((c) => c.time <= time && c.signal === `live_${id}`).value;
      const lit = flowAt(project, { recording, time }).loads.map(
        ({ feeders }) => feeders.length > 0,
      );
      expect(lit).toEqual(project.loads.map(isLive));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 10 });
});

test('playing a breach of the result shows an outage of that length', () => {
  const loads = tie.project.loads.map((load) => ({ ...load, maxOutage: 0 }));
  const project = { ...tie.project, loads };
  const sequencing = kindOf(project).sequencing.of(project, tie.specification, tie.controller);
  const faults = sequencing.topology.fallible.map((_, index) => index);
  const pairs = faults.flatMap((one) => faults.slice(one + 1).map((other) => [one, other]));
  const { outageBreaches } = outagesOver(sequencing, [[], ...faults.map((one) => [one]), ...pairs]);
  expect(outageBreaches.some(({ seconds, faults }) => seconds && faults.length === 2)).toBe(true);
  for (const breach of outageBreaches) {
    const index = loads.findIndex(({ id }) => id === breach.load);
    const events = eventsOfOutage(sequencing, sequencing.site.firstLoad + index, breach);
    const { spells } = outagesIn(new Recording(sequencing, events))[index];
    expect(
      spells.map(({ length }) => length / 1000),
      JSON.stringify(breach),
    ).toContain(breach.seconds ?? Infinity);
  }
});

test.each([
  ['utility fails and returns', '360 The return delay of 5 min is over for utility.'],
  ['utility dips', '5.5 utility is back after a dip of 0.5 s, too short to count.'],
  [
    'utility fails, and utility to board sticks',
    '8 utility to board has not followed within 2 s, and is locked out.',
  ],
  ['diesel does not start', '36 diesel has not started within 30 s, and is locked out.'],
  ['Test of utility', '15.2 lifeSafety, servers and lifts are live after 1.1 s in the dark.'],
])('the ready scenario "%s" shows what it is for, and ends with all loads live', (name, line) => {
  const { sequencing, project } = transfer;
  const ready = Object.values(readyEvents(sequencing, partsOf(project))).flat();
  const events = ready.find((one) => one.name === name).events();
  expect(linesOf(transfer, events)).toContain(line);
  const recording = new Recording(sequencing, events);
  expect(outagesIn(recording).flatMap(({ spells }) => spells.filter((s) => s.isUnended))).toEqual(
    [],
  );
  expect(recording.at(recording.end, 'alarm')).toBe(false);
});

test('the log says why a wait or a test ends early, and leaves names as they are', () => {
  const supplies = transfer.project.supplies.map((s, at) =>
    at ? s : { ...s, label: '$& [a|b] 5%' },
  );
  const named = { ...transfer, project: { ...transfer.project, supplies } };
  expect(
    linesOf(named, eventsOf('5,fault_utility,1 60,fault_utility,0 70,fault_diesel,1')),
  ).toContain('71 The return delay of $& [a|b] 5% is cut short, to feed a critical load.');
  expect(linesOf(transfer, eventsOf('0,fault_diesel,1 5,test_utility,1'))).toContain(
    '6 The test of utility is given up, to feed a critical load.',
  );
});

test('edits keep the events of a signal in turn', () => {
  const fault = eventsOf('10,f,1 60,f,0');
  const [early, late] = eventsOf('5,f,1 9.8,f,1');
  expect(withEvent(fault, early)).toEqual(eventsOf('5,f,1 60,f,0'));
  expect(withEvent(fault, early, 500)).toEqual(eventsOf('5,f,1 5.5,f,0 10,f,1 60,f,0'));
  expect(withEvent(fault, late, 500)).toEqual(eventsOf('9.8,f,1 60,f,0'));
  expect(withoutEvent(fault, fault[0])).toEqual([]);
  expect(possibleShift(fault, [fault[0]], 90_000)).toBe(49_999);
  expect(possibleShift(fault, fault, -90_000)).toBe(-10_000);
});

test('a trace is read for its events, and what it cannot hold is noticed', () => {
  const { sequencing } = transfer;
  const signals = timedSignalsOf(sequencing.topology);
  const traceOf = (events) => new Recording(sequencing, events).trace;
  const text = formatChanges(traceOf(eventsOf('1,nostart_diesel,1 5,fault_utility,1')));
  const { events, trace } = readEventFile(text, signals);
  expect(events).toEqual(eventsOf('5,fault_utility,1'));
  expect(firstDifference(trace, traceOf(events))).toBe(14_000);
  expect(() => readEventFile('time,signal,value\n1,run_diesel,1', signals)).toThrow(
    'comes from the sequencer',
  );
  expect(() => readEventFile('time,signal,value\n1,alarm,1', signals)).toThrow(
    'comes from the sequencer',
  );
  expect([text, 'Site A\r\n"Time";"Signal";"Value"', 'time,fault_a\n0,1'].map(holdsEvents)).toEqual(
    [true, true, false],
  );
});

test('a tenth of a second stays wide enough to see beside five minutes, and clicks land on round times', () => {
  const scale = new TimeScale([0, 5000, 5100, 305_100], true);
  expect(scale.placeOf(5100) - scale.placeOf(5000)).toBeGreaterThan(0.05);
  expect(scale.snappedAt(scale.placeOf(5100) + 0.004, 0.005)).toBe(5100);
  expect(scale.snappedAt(scale.placeOf(101_234), 0.005)).toBe(100_000);
  expect([9100, 300_000, 3_720_500].map(describeDuration)).toEqual([
    '9.1 s',
    '5 min',
    '1 h 2 min 0.5 s',
  ]);
});

test('a time is judged apart from the errors of others', () => {
  expect(problemWith({ deadTime: 'long', failDelay: 2 }, 'failDelay')).toBeUndefined();
  expect(problemWith({ deadTime: 'long', switchTime: 3 }, 'switchTime')).toMatch(
    /switch timeout \(2 s\)/,
  );
  expect(problemWith({ maxOutage: -1 }, 'maxOutage')).toMatch(/-1/);
});
