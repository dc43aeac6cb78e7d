import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../src-core/base/collections';
import { assess, isAssessmentOf } from '../../../src-core/operations/sequencer';
import { timedSignalsOf } from '../../../src-core/sequencer/signals';
import { simulateTimed, TimedSimulator } from '../../../src-core/sequencer/simulation';
import { dangerOfClosing } from '../../../src-core/sequencer/verify/hazards';
import { Observer } from '../../../src-core/sequencer/verify/observer';
import { Search } from '../../../src-core/sequencer/verify/search';
import { Storm } from '../../../src-core/sequencer/verify/storm';
import { faultSetOf, positionOf } from '../../../src-core/specification/network/topology';
import { holdsFor } from '../support/random';
import { steadyProjects } from '../support/steady-projects';
import { sequenced, siteProject } from './support';

const transfer = sequenced(siteProject('transfer-switch'));
const tied = sequenced(siteProject('main-tie-main'));
const storms = (observer, count) => range(count).forEach((seed) => new Storm(observer, seed).run());
const assessed = ({ project, specification, controller }) =>
  assess(project, specification, controller);

const timings = fc.record({
  failDelay: fc.constantFrom(1, 0, 3),
  returnDelay: fc.constantFrom(300, 0, 0.5),
  deadTime: fc.constantFrom(1, 0, 0.05),
  pickupDelay: fc.constantFrom(0, 0.5, 3),
  switchTime: fc.constantFrom(0.1, 0, 1.9),
});

test('random networks keep every promise, in storms and in every order of events', () => {
  let checked = 0;
  holdsFor([steadyProjects(), timings, fc.boolean()], 40, (project, timing, withOperator) => {
    const network = sequenced({ ...project, timing });
    if (!network) return;
    const observer = new Observer(network.sequencing);
    storms(observer, 6);
    new Search(observer, { mostScans: 2000, withOperator }).run();
    checked++;
  });
  expect(checked).toBeGreaterThan(20);
});

test.each(['aircraft-4', 'data-centre-4'])('%s keeps every promise in storms', (name) => {
  const observer = new Observer(sequenced(siteProject(name)).sequencing);
  expect(() => storms(observer, 15)).not.toThrow();
});

test('the search of a transfer switch with one load ends, whatever happens however often', () => {
  const { supplies, loads, branches } = siteProject('transfer-switch');
  const fields = {
    supplies,
    loads: loads.slice(0, 1),
    branches: [...branches.slice(0, 2), { ...branches[2], fixed: true }],
    ranking: [],
  };
  const observer = new Observer(sequenced(siteProject('transfer-switch', fields)).sequencing);
  expect(new Search(observer, {}).run().disturbances).toBe(Infinity);
});

test.each([
  ['joins two supplies', ['utilityAToBusA', 'utilityBToBusB'], 'busAToBusB', [], []],
  ['is at a fault', [], 'busAToBusB', ['busA'], []],
  ['feeds a fault', ['busAToBusB'], 'utilityBToBusB', ['busA'], []],
  ['not ready', [], 'dieselToEssential', [], [2]],
  ['overloads', ['busAToEssential', 'busAToImaging', 'dieselToEssential'], 'busAToKitchen', [], []],
])('a closing that %s is seen as a danger', (words, closed, closing, faults, stopped) => {
  const { topology } = tied.sequencing;
  const before = positionOf(topology, new Set(closed.map((id) => `closed_${id}`)));
  const edge = topology.edges.findIndex(({ id }) => id === closing);
  const set = faultSetOf(topology, new Set(faults.map((id) => `fault_${id}`)));
  expect(dangerOfClosing(topology, before, [edge], set, stopped)).toContain(words);
});

/** The checks hold the true network against a sequencer that was given wrong tables. */
function misled({ sequencing }, tables) {
  const site = { ...sequencing.site, ...tables(sequencing.site) };
  return Object.assign(new Observer(sequencing), { sequencing: { ...sequencing, site } });
}

test.each([
  ['overloads', transfer, ({ capacity }) => ({ capacity: capacity.map(() => 1e6) })],
  [
    'drops lifeSafety before diesel',
    transfer,
    ({ isStandby }) => ({ isStandby: isStandby.map(() => false) }),
  ],
  [
    'leaves a critical load dark',
    transfer,
    ({ isCritical }) => ({ isCritical: isCritical.map(() => false) }),
  ],
])('the search finds a sequencer that %s', (words, network, tables) => {
  const search = new Search(misled(network, tables), { mostDisturbances: 3, withOperator: true });
  expect(() => search.run()).toThrow(new RegExp(`(${words}).* after: `));
});

test.each([
  ['in the dead time', { deadTime: 900 }],
  ['acts on a dip', { failDelay: 900 }],
  ['ends a wait', { returnDelay: 200_000 }],
  ['for the wrong time', { returnDelay: 400_000 }],
  ['out too soon', { switchTimeout: 1000 }],
  ['out late', { switchTimeout: 3000 }],
  ['cooled down', { coolDown: [0, 1000] }],
])('storms find a sequencer that errs "%s"', (words, tables) => {
  const observer = misled(transfer, () => tables);
  expect(() => storms(observer, 60)).toThrow(words);
});

test('going from event to event gives the trace of a scan in every millisecond', () => {
  const timing = { returnDelay: 0.4, failDelay: 0.05, deadTime: 0.03, pickupDelay: 0.02 };
  const project = siteProject('main-tie-main', {
    timing: { ...timing, switchTime: 0.01, switchTimeout: 0.04 },
  });
  Object.assign(project.supplies[2], { startTime: 0.1, startTimeout: 0.3, coolDown: 0.2 });
  const { sequencing } = sequenced(project);
  class Scanning extends TimedSimulator {
    get due() {
      return this.time + 1;
    }
  }
  for (const seed of range(5)) {
    const storm = new Storm(new Observer(sequencing), seed);
    storm.run();
    const run = (simulator) =>
      simulateTimed(sequencing, storm.events, storm.events.at(-1).time + 1000, simulator);
    const trace = run(undefined);
    expect(trace.length).toBeGreaterThan(timedSignalsOf(sequencing.topology).traced.length + 20);
    expect(run(new Scanning(sequencing))).toEqual(trace);
  }
});

test('an assessment says how it verified, and gives the outages', () => {
  const { sequencer, outages, outageBreaches } = assessed(transfer);
  expect(sequencer).toMatchObject({ method: 'exhaustive', disturbances: 3 });
  expect(outages[0]).toEqual({
    load: 'lifeSafety',
    seconds: 9.1,
    faults: ['utility'],
    transferSeconds: 9.1,
  });
  expect(outages[3]).toMatchObject({ load: 'chiller', seconds: null });
  expect(outageBreaches).toEqual([]);
  expect(assessed(sequenced(siteProject('aircraft-4'))).sequencer.method).toBe('storms');
});

test('a slow generator breaches maxOutage, and so does being shed', () => {
  const project = siteProject('transfer-switch');
  project.supplies[1].startTime = 9;
  project.loads[3].maxOutage = 3600;
  const assessment = assessed(sequenced(project));
  expect(assessment.outageBreaches).toEqual([
    { load: 'lifeSafety', seconds: 10.1, faults: ['utility'], maxOutage: 10 },
    { load: 'chiller', seconds: null, faults: ['utility'], maxOutage: 3600 },
  ]);
  expect(isAssessmentOf(project, assessment)).toBe(true);
  expect(isAssessmentOf(transfer.project, assessment)).toBe(false);
});

test('the outages of random networks are those of their traces', () => {
  holdsFor([steadyProjects()], 40, (project) => {
    const network = sequenced({ ...project, maxFaults: 1 });
    if (!network) return;
    const longest = {};
    for (const signal of [undefined, ...network.specification.inputs]) {
      const events = [10_000, 1e6].map((time) => ({ time, signal, value: time < 1e6 }));
      const since = {};
      const trace = simulateTimed(network.sequencing, signal ? events : [], 2e6);
      for (const change of trace.filter(({ signal }) => signal.startsWith('live_'))) {
        const load = change.signal.slice('live_'.length);
        const lasted = change.value ? change.time - (since[load] ?? change.time) : 0;
        since[load] = change.value ? undefined : change.time;
        longest[load] = Math.max(longest[load] ?? 0, lasted > 900_000 ? Infinity : lasted / 1000);
      }
      for (const load in since) if (since[load] !== undefined) longest[load] = Infinity;
    }
    const found = assessed(network).outages.map(({ load, seconds }) => [load, seconds ?? Infinity]);
    expect(Object.fromEntries(found)).toEqual(longest);
  });
});
