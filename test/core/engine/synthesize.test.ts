import { describe, expect, test } from 'vitest';
import { InternalError } from '../../../src-core/base/errors';
import { checkController } from '../../../src-core/controller/verify';
import { mergeResults } from '../../../src-core/engine/merge';
import { anytimeSearch, synthesize } from '../../../src-core/engine/pipeline/synthesize';
import { building, withSensorsEverywhere } from '../../bench/generate';
import {
  compareValues,
  quietHost,
  readCase,
  solve,
  specificationOf,
  written,
} from '../support/engine';

test.each([
  ['nothing at all', { inputs: [], outputs: [] }, 'realizable'],
  ['no outputs', { outputs: [], hard: ['GF i'] }, 'unrealizable'],
  ['no inputs', { inputs: [], hard: ['G (o <-> X !o)'] }, 'realizable'],
  ['answering in the same step', { hard: ['G (i <-> o)'] }, 'realizable'],
  ['foreseeing an input', { hard: ['G (X i <-> o)'] }, 'unrealizable'],
  ['an input held for ever', { hard: ['GF o', 'G (i -> !o)'] }, 'unrealizable'],
  ['an input that lets go', { assume: ['GF !i'], hard: ['GF o', 'G (i -> !o)'] }, 'realizable'],
  ['weak until', { hard: ['o W i'] }, 'realizable'],
  ['strong until', { hard: ['o U i'] }, 'unrealizable'],
  ['false assumptions', { assume: ['G i', 'GF !i'], hard: ['false'] }, 'realizable'],
  ['assumptions that it can defeat', { assume: ['GF o'], hard: ['false'] }, 'realizable'],
  [
    'an assumption with memory',
    { assume: ['G (i <-> X !i)'], hard: ['G (X i <-> o)'] },
    'realizable',
  ],
  ['a rule with no monitor', { hard: ['GF i <-> GF o'] }, 'realizable'],
  ['a lost cause with no monitor', { hard: ['GF i <-> FG o'] }, 'unrealizable'],
  ['an assumption with no monitor', { assume: ['FG i'], hard: ['G (X i <-> o)'] }, 'unrealizable'],
  [
    'names of the language',
    { inputs: ['__proto__'], outputs: ['constructor'], hard: ['G (__proto__ <-> constructor)'] },
    'realizable',
  ],
])('with %s the verdict is proven', (_, rules, status) => {
  expect(solve(written(rules))).toMatchObject({ status, optimal: 'all-sizes' });
});

test('demands are compared exactly', () => {
  const withCapacity = (capacity) =>
    solve({
      kind: 'power',
      maxFaults: 0,
      supplies: [{ id: 'P', capacity }],
      loads: [0.1, 0.2].map((demand, index) => ({ id: `L${index}`, role: 'critical', demand })),
      lines: [0, 1].map((index) => ({ supply: 'P', load: `L${index}` })),
    });
  expect(withCapacity(0.3).status).toBe('realizable');
  expect(withCapacity(0.299).core).toEqual(['critical_L0', 'critical_L1', 'capacity_P']);
});

test('a written rule on a drawing counts like any other', () => {
  const hard = [{ id: 'rest', formula: 'G (at_exhibition2 -> F (at_corridor2 & X at_corridor2))' }];
  const soft = [{ id: 'brisk', formula: 'G (at_corridor2 -> X !at_corridor2)' }];
  const { optimal, levels } = solve({ ...readCase('museum.leeway'), hard, soft });
  expect([optimal, levels.brisk]).toEqual(['all-sizes', 'infinitely-often']);
});

test('a sensor in every room is read only next door', () => {
  const { optimal, controller } = solve(withSensorsEverywhere(building(40, 1)));
  expect([optimal, controller.inputs.length]).toEqual(['all-sizes', 40]);
  expect(
    Math.max(...controller.transitions.map(({ when }) => Object.keys(when).length)),
  ).toBeLessThanOrEqual(4);
});

test.each(['museum.leeway', 'power-04.leeway', 'power-11.leeway', 'plant-6x18.leeway'])(
  '%s gives the same result twice',
  (name) => expect(solve(readCase(name))).toEqual(solve(readCase(name))),
);

describe.each([
  ['power-10.leeway', { states: 1 }, [10, 6, 6]],
  ['power-04.leeway', {}, [4, 2, 2]],
  ['museum.leeway', { states: 8 }, [3, 1, 1]],
])('%s with %j', (name, options, optimum) => {
  function expectHonest({ status, optimal, value, ceiling, controller }) {
    expect(compareValues(ceiling, optimum)).toBeGreaterThanOrEqual(0);
    expect(status).toBe(controller ? 'realizable' : 'unknown');
    if (optimal !== 'unproven') expect(value).toEqual(optimum);
    if (controller)
      expect(checkController(specificationOf(readCase(name)), controller).value).toEqual(value);
  }

  test('claims nothing false, wherever it is stopped', () => {
    let polls = 0;
    const run = (limit) => {
      polls = 0;
      const shouldStop = () => ++polls > limit;
      return synthesize(specificationOf(readCase(name)), options, { ...quietHost, shouldStop });
    };
    run(Infinity);
    const total = polls;
    for (let tenth = 0; tenth <= 10; tenth++) expectHonest(run((total * tenth) / 10));
  });

  test('reports nothing false on the way, in either lane or in both together', () => {
    const [main, anytime] = [synthesize, anytimeSearch].map((lane) => {
      const results = [];
      lane(specificationOf(readCase(name)), options, {
        ...quietHost,
        report: ({ result }) => results.push(result),
      });
      return results;
    });
    expect(anytime.at(-1).controller).toBeDefined();
    for (const result of [...main, ...anytime]) expectHonest(result);
    for (const result of main) expectHonest(mergeResults(result, anytime.at(-1)));
  });
});

test('a solver that lies causes a fault, never a result', () => {
  const createSolver = () => ({
    addClauses() {},
    prefer() {},
    close() {},
    solve: () => ({ kind: 'satisfiable', model: new Uint8Array(100_000).fill(1) }),
  });
  const specification = specificationOf(written({ hard: ['G (i <-> X o)'] }));
  expect(() => synthesize(specification, {}, { ...quietHost, createSolver })).toThrow(
    InternalError,
  );
});

test('an input that only an assumption reads, and holds true, does not upset the polishing', () => {
  const rules = { assume: ['G j'], hard: ['FG p', '(G !i) -> G X (o | !p)'], soft: ['G p'] };
  expect(solve(written({ inputs: ['i', 'j'], outputs: ['o', 'p'], ...rules })).value).toEqual([
    1, 1, 1,
  ]);
});
