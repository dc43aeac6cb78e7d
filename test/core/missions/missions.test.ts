import { describe, expect, test } from 'vitest';
import { withRequests } from '../../../src-core/controller/simulation/requests';
import { checkController } from '../../../src-core/controller/verify';
import { explain } from '../../../src-core/engine/explain/explain';
import { Planner } from '../../../src-core/engine/mission/planner';
import { errandsAt } from '../../../src-core/kinds/map/errands';
import { mapModel } from '../../../src-core/kinds/map/model';
import { printFormula } from '../../../src-core/logic/ltl/printer';
import { describeCore } from '../../../src-core/operations/conflicts';
import { changeId, extract, paste } from '../../../src-core/operations/edit/drawing';
import { readyScenarios } from '../../../src-core/operations/simulate/ready-scenarios';
import { simulatorOf } from '../../../src-core/operations/simulate/simulator';
import { allRules } from '../../../src-core/specification/specification';
import { play, quietHost, repeated, solve, specificationOf } from '../support/engine';
import { Explorer } from './explorer';
import { calling, ring, routeOf, rule } from './ring';

test('the rules are those of the contract', () => {
  const jobs = [
    { id: 'a', to: 'r1' },
    { id: 'b', from: 'r0', to: 'r2' },
  ];
  const rules = allRules(specificationOf(ring({ jobs }, {}, '0-1:briefly 1>2:lasting')));
  const own = rules.filter(({ family }) => !['start', 'place', 'move'].includes(family));
  expect(own.map(({ id, kind, formula }) => `${kind} ${id}: ${printFormula(formula)}`))
    .toMatchInlineSnapshot(`
    [
      "assumed reopens_d01: GF !shut_d01",
      "assumed settles_d12: FG shut_d12 | FG !shut_d12",
      "assumed closures: G {shut_d12 <= 1}",
      "hard door_d01: G ((at_r0 & X shut_d01) -> X !at_r1) & G ((at_r1 & X shut_d01) -> X !at_r0)",
      "hard door_d12: G ((at_r1 & X shut_d12) -> X !at_r2) & G ((at_r2 & X shut_d12) -> X !at_r1)",
      "hard work_a: G (done_a -> call_a) & G (done_a -> at_r1)",
      "hard work_b: G (pick_b -> call_b) & G (pick_b -> at_r0) & G (done_b -> at_r2)",
      "hard hands: G {done_a + pick_b + done_b <= 1}",
      "hard carry_b: (!done_b W (pick_b & !done_b)) & G (pick_b -> X (!pick_b U done_b)) & G (done_b -> X (!done_b W (pick_b & !done_b)))",
      "hard serve_a: GF (!call_a | done_a)",
      "hard serve_b: GF (!call_b | pick_b)",
      "hard home: GF (at_r0 | call_a | call_b)",
    ]
  `);
});

describe('the robot', () => {
  test('turns as soon as a lasting door on its way shuts, and goes home to stay', () => {
    const steps = [...calling(2), ...calling(4, 'shut_d12'), ...repeated(4)];
    expect(routeOf(solve(ring()).controller, steps)).toBe('0 1 0 4 3 2:done 1 0 0 0');
  });

  test('waits for a door that closes briefly, and slips through in a single step', () => {
    const { controller } = solve(ring({}, {}, '0-1 1-2:briefly 2-3 3-4 4-0'));
    expect(routeOf(controller, [...calling(4, 'shut_d12'), ...calling(1)])).toBe('0 1 1 1 2:done');
  });

  test('tries a room that may stay occupied, and once denied keeps to the way round', () => {
    const { controller, levels } = solve(
      ring({}, { 1: { occupancy: 'yield' } }, '0-1 1-2 2-3 3-4 4-0'),
    );
    expect(levels).toEqual({ yield_r1: 'always' });
    expect(routeOf(controller, calling(3))).toBe('0 1 2:done');
    expect(routeOf(controller, [...calling(2, 'occupied_r1'), ...calling(2)])).toBe('0 4 3 2:done');
  });

  test('keeps out of a room in which two doors could lock it', () => {
    const { controller } = solve(ring({ maxShut: 2 }, {}, '0-1:lasting 1-2:lasting 2-3 3-4 4-0'));
    expect(routeOf(controller, calling(4))).toBe('0 4 3 2:done');
  });

  test('keeps up its patrol while jobs take it round its tour', () => {
    const jobs = [{ id: 'bell', from: 'r0', to: 'r0' }];
    const map = ring(
      { jobs, home: undefined, tour: ['r0', 'r2'] },
      { 1: { patrol: true } },
      '0-1:lasting 1-2 2-3 3-4 4-0',
    );
    const planned = new Planner(specificationOf(map), specificationOf(map).mission, () => {}).build(
      [],
    );
    new Explorer(map, planned).expectProgress();
  });

  test('leaves its patrol for a call', () => {
    const { controller } = solve(ring({}, { 3: { patrol: true } }));
    expect(routeOf(controller, [...repeated(5), ...calling(2)])).toBe('0 4 3 4 0 1 2:done');
  });
});

test('the checker refuses a robot that passes a shut door, or waits at a lasting one', () => {
  const map = ring();
  const brokenBy = (other) =>
    checkController(specificationOf(map), {
      ...solve(other).controller,
      inputs: ['shut_d12', 'call_bell'],
    }).failures.map(({ rule }) => rule);
  expect(brokenBy(ring({}, {}, '0-1 1-2 2-3 3-4 4-0'))).toEqual(['door_d12']);
  expect(brokenBy(ring({}, {}, '0-1 1-2:briefly 2-3 3-4 4-0'))).toEqual(['serve_bell', 'home']);
});

describe('a mission that doors rule out', () => {
  const messagesOf = (map) => mapModel.problems(map).map(({ message }) => message);

  test('is named before any search', () => {
    const two = '0-1 1-2:lasting 2-3:lasting 3-4 4-0';
    expect(messagesOf(ring({}, {}, two))).toEqual([]);
    expect(messagesOf(ring({ maxShut: 2 }, {}, two))).toEqual([
      'If the door d12 between r1 and r2 and the door d23 between r2 and r3 stay shut, the robot cannot get from r0 to r2, for bell.',
    ]);
    expect(messagesOf(ring({}, {}, '0-1 1>2 2>3:lasting 3-4 4-0'))).toEqual([
      'If the door d23 between r2 and r3 stays shut, the robot cannot get from r2 to r0, its home.',
    ]);
    expect(messagesOf(ring({ tour: ['r1', 'r2', 'r4'] }))).toEqual([
      'If the door d12 between r1 and r2 stays shut, the robot has no sure way from r1 to r2, for bell.',
    ]);
    const sensor = { 2: { occupancy: 'blocks', clears: true } };
    expect(messagesOf(ring({}, sensor, '0-1 1-2:briefly 3-4 4-0'))).toEqual([
      'The door d12 between r1 and r2 may be shut whenever r2 is free, and there is no sure way to r2, for bell.',
    ]);
  });

  test('has a core, in words, and inputs that defeat it', () => {
    const map = ring({}, {}, '0-1 1-2:lasting 2-3 3-4');
    const [specification, result] = [specificationOf(map), solve(map)];
    const core = ['start', 'place', 'move_r0', 'move_r1', 'door_d12', 'work_bell', 'serve_bell'];
    expect(result).toMatchObject({ core, coreIsMinimal: true });
    const rules = specification.hard.filter(({ id }) => core.includes(id));
    expect(describeCore(map, rules, true)).toBe(
      'The robot must keep serving bell, but no route from r0 does that if the door d12 between r1 and r2 is shut at the wrong times.',
    );
    expect(explain(specification, result, { kind: 'defeat' }, quietHost)).toMatchObject({
      run: { steps: [['shut_d12', 'call_bell']], loop: 0 },
      attempt: { givenUp: ['serve_bell'] },
    });
  });
});

test('a compromise is explained by the door that forces it, and shown by a run', () => {
  const map = ring({}, { 3: { avoid: true } });
  const [specification, result] = [specificationOf(map), solve(map)];
  const ask = (kind) => explain(specification, result, { kind, rule: 'avoid_r3' }, quietHost);
  expect(ask('why')).toMatchObject({
    finding: 'conflict',
    hard: expect.arrayContaining(['door_d12']),
  });
  const { steps, loop } = ask('show').run;
  expect(steps.slice(loop).every((on) => on.includes('shut_d12'))).toBe(true);
  expect(play(result.controller, steps).slice(loop).flat()).toContain('at_r3');
});

test('a trace tells the route, the load and who waits', () => {
  const [box, bell] = [
    { id: 'box', from: 'r1', to: 'r3' },
    { id: 'bell', to: 'r4' },
  ];
  const map = ring({ jobs: [box, bell] });
  const [specification, { controller }] = [specificationOf(map), solve(map)];
  const simulator = simulatorOf(map, specification, controller);
  const requests = [
    { input: 'call_box', answer: 'pick_box', from: 0 },
    { input: 'call_bell', answer: 'done_bell', from: 1 },
  ];
  const scenario = withRequests(repeated(7), requests, simulator, controller.initial);
  expect(scenario.map((on) => on.length).join('')).toBe('1211100');
  const trace = simulator.run(scenario);
  expect([0, 2, 4, 5].map((step) => errandsAt(map, controller, trace, step))).toEqual([
    { route: ['r1'], headingFor: box, waiting: [{ job: box, steps: 1 }] },
    { route: ['r3'], headingFor: box, carrying: box, waiting: [{ job: bell, steps: 2 }] },
    { route: ['r0'], waiting: [] },
    { route: [], waiting: [] },
  ]);
  const ready = readyScenarios(map, specification, { length: 20, seed: 1 });
  expect(ready.map(({ name }) => name)).toContain('Door d12 (r1 and r2) stays shut');
  expect(
    ready.flatMap(({ scenario }) => simulator.run(scenario)).every((step) => step.transition),
  ).toBe(true);
});

test('edits carry jobs, doors and the home along', () => {
  const map = ring({ hard: rule('G (shut_d12 -> !done_bell)') }, { 1: { pose: { x: 1, y: 2 } } });
  const renamed = [
    ['room:r2', 'ward'],
    ['job:bell', 'call'],
    ['door:r1:ward', 'fire'],
    ['room:r0', 'dock'],
  ].reduce((project, [key, id]) => changeId(project, key, id).project, map);
  expect(renamed).toMatchObject({
    home: 'dock',
    jobs: [{ id: 'call', to: 'ward' }],
    hard: rule('G (shut_fire -> !done_call)'),
  });
  const { project } = paste(map, extract(map, new Set(['room:r1', 'room:r2'])), { x: 0, y: 0 });
  expect([project.doors.at(-1), project.jobs.at(-1), project.rooms.at(-2).pose]).toEqual([
    { from: 'r5', to: 'r6', id: 'd1', closes: 'lasting' },
    { id: 'bell2', to: 'r6' },
    undefined,
  ]);
  const emptied = mapModel.remove(map, new Set(['room:r0', 'room:r2']));
  expect([emptied.home, emptied.jobs]).toEqual([undefined, []]);
});
