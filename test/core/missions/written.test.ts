import { describe, expect, test } from 'vitest';
import { synthesize } from '../../../src-core/engine/pipeline/synthesize';
import { describeResult } from '../../../src-main/cli/report';
import { quietHost, repeated, solve, specificationOf } from '../support/engine';
import { Explorer } from './explorer';
import { doorsOf, roomsOf } from './maps';
import { calling, ring, routeOf, rule } from './ring';

/** Solves a map, and insists that the general engine takes no part. */
function plan(map) {
  const report = ({ phase }) => expect(phase).not.toBe('Studying the rules');
  return synthesize(specificationOf(map), {}, { ...quietHost, report });
}
const PLAIN = '0-1 1-2 2-3 3-4 4-0';
const sensor = (clears) => ({ 3: { occupancy: 'yield', clears } });
const persists = rule('G (call_bell & !done_bell -> X call_bell)');
const box = { id: 'box', from: 'r0', to: 'r2' };

describe('a hard rule', () => {
  test('on rooms shapes the routes', () => {
    const { controller } = plan(ring({ hard: rule('G (at_r1 -> X !at_r2)') }));
    expect(routeOf(controller, [...calling(4), ...repeated(2)])).toBe('0 4 3 2:done 1 0');
  });

  test('on a load holds while that is on board', () => {
    const hard = rule('G (pick_box -> X at_r0 & (!at_r1 U done_box))');
    const { controller } = plan(ring({ jobs: [box], hard }));
    expect(routeOf(controller, [['call_box'], ...repeated(6)])).toBe('0:pick 0 4 3 2:done 1 0');
  });

  test('on a sensor is waited for if that clears, and else gone round', () => {
    const hard = rule('G (occupied_r5 -> !at_r1)');
    const steps = [...calling(2, 'occupied_r5'), ...calling(2)];
    const routeIf = (clears) => {
      const rooms = roomsOf(6, { 5: { occupancy: 'yield', clears } });
      return routeOf(plan(ring({ hard, rooms }, {}, PLAIN)).controller, steps);
    };
    expect([routeIf(true), routeIf(false)]).toEqual(['0 0 1 2:done', '0 4 3 2:done']);
  });

  test('drives the robot from its home, to which it returns', () => {
    const map = ring({ hard: rule('G (occupied_r3 -> !at_r0)'), start: 'r1' }, sensor(true), PLAIN);
    const steps = [[], [], ['occupied_r3'], ['occupied_r3'], [], []];
    expect(routeOf(plan(map).controller, steps)).toMatch(/^1 0 ([14]) \1 0 0$/);
  });

  test('on a lasting door gets a detour', () => {
    const doors = '0-1 1-2 2-3 3-4 4-0 1-5:lasting';
    const map = ring({ rooms: roomsOf(6), hard: rule('G (shut_d15 -> !at_r1)') }, {}, doors);
    const { controller } = plan(map);
    expect(routeOf(controller, calling(3))).toBe('0 1 2:done');
    expect(routeOf(controller, calling(4, 'shut_d15'))).toBe('0 4 3 2:done');
  });

  test('that remembers an input is kept on every run', () => {
    const map = ring({ hard: rule('G (done_bell & X call_bell -> X !done_bell)') });
    const { controller, waits } = plan(map);
    const explorer = new Explorer(map, controller);
    explorer.expectProgress();
    const serves = ({ set }) => set.includes('done_bell');
    expect(explorer.steps.filter(serves).some(({ to }) => to.steps.some(serves))).toBe(false);
    expect(waits).toEqual(explorer.waits());
  });

  test('that demands a visit sends the robot there once, and home', () => {
    const { controller } = plan(ring({ hard: rule('G (shut_d12 -> F at_r3)') }));
    expect(routeOf(controller, [[], ['shut_d12'], ...repeated(5)])).toBe('0 0 4 3 4 0 0');
  });

  test.each([
    ['G (call_bell -> !pick_box)', ['serve_box', 'own']],
    ['G (call_bell -> F done_bell)', ['start', 'place', 'work_bell', 'own']],
  ])('that calls can defeat is in the core: %s', (formula, core) => {
    const jobs = [{ id: 'bell', to: 'r2' }, box];
    expect(plan(ring({ jobs, hard: rule(formula) }))).toMatchObject({ core, coreIsMinimal: true });
  });

  test('with a deadline is kept if calls are not withdrawn', () => {
    const hard = rule('G (call_bell -> done_bell | X (done_bell | X (done_bell | X done_bell)))');
    const jobs = [
      { id: 'bell', to: 'r1' },
      { id: 'far', to: 'r3' },
    ];
    const { status, waits } = plan(ring({ jobs, hard, assume: persists }, {}, PLAIN));
    expect([status, waits.bell]).toEqual(['realizable', 3]);
  });
});

test.each([
  ['G (at_r0 & X shut_d12 -> X !at_r1)', 'always'],
  ['G (done_bell & X call_bell -> X !done_bell)', 'always'],
  ['G (shut_d12 -> !at_r4)', 'infinitely-often'],
  ['G !done_bell', 'infinitely-often'],
  ['G !call_bell', 'none'],
])('a soft rule gets its best level: %s', (formula, level) => {
  expect(plan(ring({ soft: rule(formula) }))).toMatchObject({
    optimal: 'all-sizes',
    levels: { own: level },
  });
});

test('an assumption can make a mission possible', () => {
  const cutOff = (assume) => plan(ring({ assume }, {}, '0-1 1-2:lasting')).status;
  expect(cutOff([])).toBe('unrealizable');
  expect(cutOff(rule('GF !shut_d12'))).toBe('realizable');
});

test('a rule that the planner cannot follow goes to the general engine, or on a large map is named', () => {
  const hard = rule('FG !at_r1');
  expect(solve(ring({ hard }, {}, PLAIN)).status).toBe('realizable');
  const corridor = repeated(97).map((_, n) => `${n + 4}-${n + 5}`);
  const map = ring({ hard, rooms: roomsOf(102), doors: doorsOf([PLAIN, ...corridor].join(' ')) });
  const result = plan(map);
  expect(result).toMatchObject({ status: 'unknown', stopped: 'too-large', obstacles: ['own'] });
  expect(describeResult(specificationOf(map), result, map)).toContain(
    'A written rule is in the way: FG !at_r1 (own).',
  );
});
