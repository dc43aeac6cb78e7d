import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ModelChecker } from '../../../src-core/controller/check/model-checker';
import { findViolation } from '../../../src-core/controller/check/product';
import { Steps } from '../../../src-core/controller/check/steps';
import { SymbolicProduct } from '../../../src-core/controller/check/symbolic';
import { symbolicLassoOf } from '../../../src-core/controller/check/symbolic-lasso';
import { checkController } from '../../../src-core/controller/verify';
import { Translator } from '../../../src-core/logic/automata/translator';
import { BddManager } from '../../../src-core/logic/bdd/manager';
import { NormalForms } from '../../../src-core/logic/ltl/normal-forms';
import { splitAssumptions } from '../../../src-core/specification/assumptions';
import { play, readCase, solve, specificationOf, transitionFor, written } from '../support/engine';
import { graderFor } from '../support/oracle';
import { anySpec, gameSpec } from '../support/projects';
import { formulaText, holdsFor } from '../support/random';
import { holdsOn } from '../support/semantics';

/** Overlapping guards, so that the order of transitions matters, and a catch-all at the end. */
function anyController({ inputs, outputs }) {
  const state = fc.integer({ min: 0, max: 2 });
  const answer = { set: fc.subarray(outputs), to: state };
  const when = fc.record(Object.fromEntries(inputs.map((i) => [i, fc.boolean()])), {
    requiredKeys: [],
  });
  const catchAlls = [0, 1, 2].map((from) =>
    fc.record(answer).map((a) => ({ from, when: {}, ...a })),
  );
  return fc
    .tuple(
      fc.array(fc.record({ from: state, when, ...answer }), { maxLength: 7 }),
      fc.tuple(...catchAlls),
      state,
    )
    .map(([first, last, initial]) => ({
      inputs,
      outputs,
      states: 3,
      initial,
      transitions: [...first, ...last],
    }));
}

test.each([
  ['any LTL', anySpec()],
  ['rules under assumptions', gameSpec()],
])('the checker grades %s as an lbt-based checker does', (_, projects) => {
  const cases = projects.chain((p) =>
    fc.tuple(fc.constant(p), fc.array(anyController(p), { minLength: 4, maxLength: 4 })),
  );
  holdsFor([cases], 60, ([project, controllers]) => {
    const [specification, grade] = [specificationOf(project), graderFor(project)];
    for (const controller of controllers) {
      expect(checkController(specification, controller).value).toEqual(grade(controller));
    }
  });
});

test.each([
  ['any LTL', anySpec()],
  ['rules under assumptions', gameSpec()],
])('for %s, sets find a violation when an automaton does, and trace a true one', (_, projects) => {
  let traced = 0;
  const cases = projects.chain((project) => fc.tuple(fc.constant(project), anyController(project)));
  holdsFor([cases], 200, ([project, controller]) => {
    const specification = specificationOf(project);
    const { pool, inputs, assumed, hard, soft } = specification;
    const forms = new NormalForms(pool);
    const assumptions = splitAssumptions(specification, forms);
    const steps = new Steps(controller, assumptions.invariants);
    for (const { formula } of [...hard, ...soft.flatMap(({ ladder }) => ladder)]) {
      const demand = pool.implies(pool.and(assumptions.general), formula);
      const bdds = new BddManager(1e6, noPause);
      const product = new SymbolicProduct(
        bdds,
        pool,
        pool.not(demand),
        steps,
        assumptions,
        noPause,
      );
      const region = product.fairRegion();
      const violation = findViolation(
        new Translator(forms).translate(demand),
        steps,
        { fairness: assumptions.fairness, settling: [] },
        noPause,
      );
      expect(Boolean(region)).toBe(Boolean(violation));
      if (!region) continue;
      traced++;
      const word = wordOf(controller, symbolicLassoOf(product, region, inputs));
      expect(holdsOn(pool.and(assumed.map((rule) => rule.formula)), word)).toBe(true);
      expect(holdsOn(formula, word)).toBe(false);
    }
  });
  expect(traced).toBeGreaterThan(50);
});

test('inputs that settle are judged as by an automaton for that assumption', () => {
  const settles = fc.subarray(['FG i | FG !i', 'FG !j | FG j'], { minLength: 1 });
  const others = fc.subarray(['G {i + j <= 1}', 'G (i | j)', 'GF i', 'GF !j']);
  const rules = fc.tuple(fc.constantFrom('GF', 'FG'), formulaText(['i', 'j', 'o'], 2));
  const signals = { inputs: ['i', 'j'], outputs: ['o'] };
  let excused = 0;
  holdsFor(
    [settles, others, rules, anyController(signals)],
    300,
    (some, more, rule, controller) => {
      const hard = [`${rule[0]} (${rule[1]})`];
      const specification = specificationOf(
        written({ ...signals, assume: [...some, ...more], hard }),
      );
      const { pool, assumed } = specification;
      const [{ formula }] = specification.hard;
      const forms = new NormalForms(pool);
      const { invariants, fairness, general } = splitAssumptions(specification, forms);
      const isBrokenUnder = (premises) => {
        const automaton = new Translator(forms).translate(
          pool.implies(pool.and(premises), formula),
        );
        const steps = new Steps(controller, invariants);
        return Boolean(findViolation(automaton, steps, { fairness, settling: [] }, noPause));
      };
      const run = new ModelChecker(specification).counterexample(controller, {}, formula);
      expect(Boolean(run)).toBe(isBrokenUnder(general));
      if (!run) return void (excused += Number(isBrokenUnder([])));
      const word = wordOf(controller, run);
      expect(holdsOn(pool.and(assumed.map((each) => each.formula)), word)).toBe(true);
      expect(holdsOn(formula, word)).toBe(false);
    },
  );
  expect(excused).toBeGreaterThan(5);
});

/** The controller must be back in the same state when the run's loop closes. */
function wordOf(controller, { steps, loop }) {
  const outputs = play(controller, steps);
  const stateAfter = (prefix) =>
    prefix.reduce((state, on) => transitionFor(controller, state, on).to, controller.initial);
  expect(stateAfter(steps)).toBe(stateAfter(steps.slice(0, loop)));
  return { letters: steps.map((on, step) => [...on, ...outputs[step]]), loop };
}

const noPause = () => {};

const machine = (transitions) => ({
  inputs: ['i'],
  outputs: ['o'],
  states: 1,
  initial: 0,
  transitions,
});
const onlyWhenQuiet = machine([{ from: 0, when: { i: false }, set: ['o'], to: 0 }]);

test('a missing transition is a failure, unless the assumptions rule its inputs out', () => {
  expect(checkController(specificationOf(written({ hard: ['G o'] })), onlyWhenQuiet)).toEqual({
    verified: false,
    failures: [{ message: 'State 0 has no transition when i is true' }],
  });
  const assumed = specificationOf(written({ assume: ['G !i'], hard: ['G o'] }));
  expect(checkController(assumed, onlyWhenQuiet).verified).toBe(true);
});

test("a controller for another project's signals is refused", () => {
  const { failures } = checkController(specificationOf(written({ outputs: ['p'] })), onlyWhenQuiet);
  expect(failures.map(({ message }) => message)).toEqual([
    'The controller lacks the outputs p',
    'The project lacks the outputs o',
  ]);
});

test('closing one switch onto a faulty supply is caught and named', () => {
  const project = readCase('power-02.leeway');
  const { controller } = solve(project);
  const last = controller.transitions.findLast(({ when }) => when.fault_P2);
  last.set = [...last.set.filter((output) => !output.startsWith('feed_L1_')), 'feed_L1_P2'];
  const { failures } = checkController(specificationOf(project), controller);
  expect(failures.map(({ rule }) => rule)).toEqual(['isolate_P2']);
});
