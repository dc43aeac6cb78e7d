import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ModelChecker } from '../../../src-core/controller/check/model-checker';
import { toController } from '../../../src-core/controller/machine/machine';
import { bestChoice, nothingSoft } from '../../../src-core/engine/ceiling';
import { MOST_MOVES, withDecider } from '../../../src-core/engine/decide/select-decider';
import { GameDecider } from '../../../src-core/engine/game/game-decider';
import { Search } from '../../../src-core/engine/search';
import { StepwiseDecider } from '../../../src-core/engine/stepwise/stepwise-decider';
import { CONTROLLER } from '../../../src-core/engine/symbolic/arena';
import { SymbolicGame } from '../../../src-core/engine/symbolic/game';
import { SymbolicDecider } from '../../../src-core/engine/portfolio/symbolic-decider';
import { prepare } from '../../../src-core/engine/task';
import { NormalForms } from '../../../src-core/logic/ltl/normal-forms';
import { endlessProject } from '../../support/projects';
import { quietHost, solve, specificationOf, written } from '../support/engine';
import { graderFor } from '../support/oracle';
import { floor, gameSpec, network } from '../support/projects';
import { formulaText, holdsFor } from '../support/random';

const noPause = () => {};

function valueBy(specification, createDecider) {
  const search = new Search(specification, {}, quietHost);
  const decider = createDecider(prepare(specification));
  if (!decider.isAchievable(nothingSoft(specification))) return undefined;
  const choice = bestChoice(search, decider);
  search.adopt(search.verify(decider.build(choice), choice));
  return search.result().value;
}

test.each([
  ['specifications', gameSpec(), 100],
  ['maps', floor(), 25],
  ['networks', network({ mostLoads: 3 }), 10],
])('the symbolic game and the listed one agree on random %s', (_, projects, runs) => {
  holdsFor([projects], runs, (project) => {
    const specification = specificationOf(project);
    expect(valueBy(specification, (task) => new SymbolicDecider(task, noPause))).toEqual(
      valueBy(specification, (task) => new GameDecider(task, MOST_MOVES.full, noPause)),
    );
  });
});

test('rules without memory are left to SAT, however many outputs they have', () => {
  const specification = specificationOf(endlessProject());
  // The diagram of these 272 outputs would pause thousands of times before it is given up.
  let pauses = 0;
  const search = new Search(specification, {}, { ...quietHost, shouldStop: () => ++pauses > 100 });
  const decider = withDecider(search, prepare(specification), 'full', (found) => found);
  expect(decider).toBeInstanceOf(StepwiseDecider);
});

describe("the winner's strategy passes a model checker", () => {
  const [inputs, outputs] = [
    ['i', 'j'],
    ['o', 'p'],
  ];
  const signals = [...inputs, ...outputs];
  const limit = fc
    .tuple(fc.constantFrom('GF', 'FG'), formulaText(signals, 1))
    .map(([op, f]) => `${op} (${f})`);
  const limits = fc
    .tuple(
      limit,
      fc.constantFrom('&', '|'),
      limit,
      fc.constantFrom('->', '<->'),
      limit,
      fc.constantFrom('&', '|'),
      limit,
    )
    .map(
      ([a, left, b, middle, c, right, d]) => `(${a} ${left} ${b}) ${middle} (${c} ${right} ${d})`,
    );

  const part = formulaText(signals, 1);
  const spelledOut = fc
    .tuple(fc.constantFrom('', '!', 'G', 'F !'), part, part)
    .map(([op, a, b]) => `${op} (F (${a}) -> (!(${a}) U (${b})))`);

  const byLbt = (obligation, strategy) => graderFor(obligation)(strategy);
  const byOurs = (obligation, strategy) =>
    new ModelChecker(specificationOf(obligation)).grade(strategy).choice;

  test.each([
    ['for any formula', formulaText(signals, 3), 150, byLbt],
    [
      'for nested U and R',
      formulaText(signals, 3, ['G', 'F', 'X'], ['U', 'R', 'W', '&', '|']),
      100,
      byLbt,
    ],
    // lbt 1.2.2 errs on these: it has G i satisfy !((GF (i W o) & GF i) <-> (GF false | GFG i)).
    ['for conditions on what recurs', limits, 200, byOurs],
    ['for W spelt out', spelledOut, 60, byLbt],
    ['for deep formulas', formulaText(signals, 4), 200, byOurs],
  ])('%s', (_, formulas, runs, grade) => {
    const winners = new Set();
    holdsFor([formulas], runs, (text) => {
      const { pool, hard } = specificationOf(written({ inputs, outputs, hard: [text] }));
      const forms = new NormalForms(pool);
      const goal = forms.normalize(hard[0].formula);
      const game = new SymbolicGame({ forms, inputs, invariants: [], goal }, noPause);
      const obligation =
        game.winner === CONTROLLER
          ? written({ inputs, outputs, hard: [text] })
          : written({ inputs: outputs, outputs: inputs, hard: [`!(${text})`] });
      const strategy = toController(game.machine(Infinity), obligation);
      expect(grade(obligation, strategy)).toBeDefined();
      // The environment moves first, so what it sets must not depend on the controller's answer.
      for (const { from, set } of game.winner === CONTROLLER ? [] : strategy.transitions) {
        expect(set).toEqual(strategy.transitions.find((other) => other.from === from).set);
      }
      winners.add(game.winner);
    });
    expect(winners.size).toBe(2);
  });
});

describe('more inputs than can be listed', () => {
  const inputs = Array.from({ length: 20 }, (_, index) => `i${index}`);
  const all = (op, part) => `(${inputs.map(part).join(` ${op} `)})`;

  test.each([
    [`${all('&', (i) => `GF ${i}`)} <-> GF o`, 'realizable'],
    [`${all('|', (i) => `FG ${i}`)} <-> GF o`, 'unrealizable'],
    [`${all('|', (i) => `FG ${i}`)} <-> FG o`, 'realizable'],
    [`G (${all('|', String)} -> X o) & G (!${all('|', String)} -> X !o)`, 'realizable'],
    [`G (o <-> X ${all('|', String)})`, 'unrealizable'],
  ])('case %# is decided', (formula, status) => {
    expect(solve(written({ inputs, hard: [formula] }))).toMatchObject({
      status,
      optimal: 'all-sizes',
    });
  });

  test('soft rules reach their best levels', () => {
    const { levels, optimal } = solve(
      written({
        inputs,
        hard: [`G (${all('&', String)} -> F !o)`],
        soft: ['G o', ['G (o <-> X i0)', 'G (X i0 -> F o)']],
      }),
    );
    expect(optimal).toBe('all-sizes');
    expect(levels).toEqual({ s0: 'infinitely-often', s1: 'relaxation-1' });
  });

  test('the checker catches a controller that skips one of them', () => {
    const project = (some) =>
      written({ inputs, hard: [`(${some.map((i) => `GF ${i}`).join(' & ')}) <-> GF o`] });
    const { controller } = solve(project(inputs.slice(1)));
    expect(
      new ModelChecker(specificationOf(project(inputs))).grade(controller).failures,
    ).toHaveLength(1);
  });
});

test('a controller too large to be read back from a file is no result', () => {
  const named = (prefix) => Array.from({ length: 8 }, (_, index) => prefix.repeat(15_000) + index);
  const [inputs, outputs] = [named('i'), named('o')];
  const hard = inputs.map((input, index) => `G (${input} <-> ${outputs[index]})`);
  expect(solve(written({ inputs, outputs, hard }), { states: 1 })).toMatchObject({
    status: 'unknown',
    stopped: 'too-large',
  });
});
