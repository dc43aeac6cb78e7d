import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { range } from '../../../src-core/base/collections';
import { ModelChecker } from '../../../src-core/controller/check/model-checker';
import { isCircuit } from '../../../src-core/controller/machine/circuit';
import { withTable } from '../../../src-core/controller/machine/circuit-table';
import { circuitController } from '../../../src-core/controller/machine/controller';
import { toController } from '../../../src-core/controller/machine/machine';
import { Design, SetArena } from '../../../src-core/engine/fixpoint/arena';
import { FixpointGame } from '../../../src-core/engine/fixpoint/game';
import { Solver } from '../../../src-core/engine/fixpoint/solver';
import { goalOf } from '../../../src-core/engine/portfolio/goal';
import { Portfolio } from '../../../src-core/engine/portfolio/portfolio';
import { simplified } from '../../../src-core/engine/portfolio/simplify';
import { CONTROLLER } from '../../../src-core/engine/symbolic/arena';
import { SymbolicGame } from '../../../src-core/engine/symbolic/game';
import { prepare } from '../../../src-core/engine/task';
import { BddManager } from '../../../src-core/logic/bdd/manager';
import { NormalForms } from '../../../src-core/logic/ltl/normal-forms';
import { solve, specificationOf, written } from '../support/engine';
import { formulaText, holdsFor } from '../support/random';
import { INPUTS, OUTPUTS, reactiveRules } from '../support/reactive';

const noPause = () => {};
const anyFormula = formulaText([...INPUTS, ...OUTPUTS], 4).map((text) => ({ hard: [text] }));
const specified = (rules) =>
  specificationOf(written({ inputs: INPUTS, outputs: OUTPUTS, ...rules }));

/** By the game on single states, on the rules as they are written. */
function isRealizable({ pool, inputs, assumed, hard }) {
  const forms = new NormalForms(pool);
  const all = (rules) => pool.and(rules.map(({ formula }) => formula));
  const goal = forms.normalize(pool.implies(all(assumed), all(hard)));
  return new SymbolicGame({ forms, inputs, invariants: [], goal }, noPause).winner === CONTROLLER;
}

/** A circuit is listed, and its table is checked rule by rule with automata. */
function failuresOf(specification, built) {
  const table = isCircuit(built)
    ? withTable(circuitController(built, specification), specification)
    : toController(built, specification);
  const checker = new ModelChecker(specification);
  return specification.hard.find((rule) => checker.counterexample(table, rule, rule.formula));
}

test.each([
  ['any formula', anyFormula, 60],
  ['assumptions and guarantees', reactiveRules, 50],
])('the game on sets finds the winner, and a controller that passes, for %s', (_, rules, runs) => {
  const verdicts = new Set();
  holdsFor([rules], runs, (some) => {
    const specification = specified(some);
    const game = new FixpointGame(goalOf(prepare(specification), []), noPause, noPause);
    const isWon = game.winner === CONTROLLER;
    expect(isWon).toBe(isRealizable(specification));
    if (isWon) expect(failuresOf(specification, game.circuit())).toBeUndefined();
    verdicts.add(isWon);
  });
  expect(verdicts.size).toBe(2);
});

test('simplifying a goal keeps its winner, and so does another order of variables', () => {
  let changed = 0;
  holdsFor([reactiveRules], 50, (rules) => {
    const specification = specified(rules);
    const given = goalOf(prepare(specification), []);
    const { formulas } = simplified(given, noPause);
    const design = new Design(formulas, noPause);
    const first = new SetArena(design, design.firstOrder, Infinity, noPause);
    const { isWon } = new Solver(first, true, noPause);
    expect(isWon).toBe(isRealizable(specification));
    const second = new SetArena(design, first.betterOrder(Infinity, noPause), Infinity, noPause);
    expect(new Solver(second, true, noPause).isWon).toBe(isWon);
    changed += Number(formulas.goal !== given.goal);
  });
  expect(changed).toBeGreaterThan(20);
});

test.each(['states', 'sets', 'eager', 'unassuming'])('a race that "%s" leads is right', (name) => {
  holdsFor([reactiveRules], 15, (rules) => {
    const specification = specified(rules);
    const race = new Portfolio(prepare(specification), [], noPause, 1e9, { name, share: 1 });
    expect(race.isWon).toBe(isRealizable(specification));
    if (race.isWon) expect(failuresOf(specification, race.build())).toBeUndefined();
  });
});

test('a game that is interrupted again and again comes to the same end', () => {
  holdsFor([reactiveRules, fc.integer({ min: 30, max: 500 })], 15, (rules, turn) => {
    const specification = specified(rules);
    const formulas = goalOf(prepare(specification), []);
    let left = Infinity;
    const pause = (work) => {
      if ((left -= work) < 0) throw new RangeError();
    };
    for (const game of [
      new SymbolicGame(formulas, pause),
      new FixpointGame(formulas, pause, noPause),
    ]) {
      let winner;
      for (let effort = turn; winner === undefined; effort *= 2) {
        left = effort;
        try {
          winner = game.winner;
        } catch (error) {
          if (!(error instanceof RangeError)) throw error;
        }
      }
      expect(winner === CONTROLLER).toBe(isRealizable(specification));
    }
  });
});

test('a game may be interrupted in any operation on its diagrams', () => {
  let left = Infinity;
  // In a small game the package itself never pauses, since it does so every few thousand steps.
  const { ite } = BddManager.prototype;
  const spy = vi.spyOn(BddManager.prototype, 'ite').mockImplementation(function (...operands) {
    if (left-- === 0) throw new RangeError();
    return ite.apply(this, operands);
  });
  onTestFinished(() => spy.mockRestore());
  const persistently = (ask) => {
    for (let turn = 0; ; turn = Math.ceil(1.1 * turn + 1)) {
      left = turn;
      try {
        return ask();
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
      } finally {
        left = Infinity;
        spy.mockClear();
      }
    }
  };
  holdsFor([reactiveRules], 20, (rules) => {
    const specification = specified(rules);
    const formulas = goalOf(prepare(specification), []);
    const byStates = new SymbolicGame(formulas, noPause);
    const bySets = new FixpointGame(formulas, noPause, noPause);
    const isWon = isRealizable(specification);
    for (const game of [byStates, bySets])
      expect(persistently(() => game.winner) === CONTROLLER).toBe(isWon);
    const builders = isWon ? [() => byStates.machine(Infinity), () => bySets.circuit()] : [];
    for (const build of builders)
      expect(failuresOf(specification, persistently(build))).toBeUndefined();
  });
});

test('two small conflicts are found among many soft rules', () => {
  const [inputs, outputs] = ['i', 'o'].map((prefix) => range(24).map((index) => prefix + index));
  const echoes = inputs.map((input, index) => `G (${input} -> X ${outputs[index]})`);
  // While its input stays on, an output can only be on and off in turn.
  const soft = [...echoes, 'G !o7', 'G !o19'];
  expect(solve(written({ inputs, outputs, soft }))).toMatchObject({
    optimal: 'all-sizes',
    value: [26, 22, 22],
  });
});
