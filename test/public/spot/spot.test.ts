// Spot as an outside judge of the translator, the exports, the verdicts and the optima.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sum } from '../../../src-core/base/collections';
import { invariantOf } from '../../../src-core/formats/export/program/assumptions';
import { Translator } from '../../../src-core/logic/automata/translator';
import { FormulaPool } from '../../../src-core/logic/ltl/formula';
import { NormalForms } from '../../../src-core/logic/ltl/normal-forms';
import { generate } from '../../../src-core/operations/export/generate';
import {
  compareValues,
  readCase,
  solve,
  specificationOf,
  written,
} from '../../core/support/engine';
import { formulaText, safeText, samplesOf, stepText } from '../../core/support/random';
import { INPUTS, OUTPUTS, reactiveRules } from '../../core/support/reactive';
import { parsed } from '../../core/support/semantics';
import { designFor } from '../../export/support/designs';
import { areRealizable, judge, lacksSpot, promiseOf, spotText } from './spot';

const SIGNALS = [...INPUTS, ...OUTPUTS];
const softRule = fc.oneof(
  stepText(SIGNALS, 2).map((step) => `G (${step})`),
  fc.tuple(stepText(SIGNALS, 1), stepText(SIGNALS, 1)).map(([a, b]) => `G ((${a}) -> X (${b}))`),
  safeText(SIGNALS, 2).map((body) => `G (${body})`),
);
const projects = (mostSoft) =>
  fc
    .tuple(reactiveRules, fc.array(softRule, { minLength: mostSoft && 1, maxLength: mostSoft }))
    .map(([rules, soft]) => written({ inputs: INPUTS, outputs: OUTPUTS, ...rules, soft }));

/** The cases of which Spot does not say yes. */
const refused = (cases, answers) => cases.filter((_, index) => !answers[index]);

/** Our universal co-Büchi automaton, read as a Büchi automaton for the negation. */
function hoaOf(automaton) {
  const label = (formula) => spotText(formula, (name) => SIGNALS.indexOf(name), ['f', 't']);
  const states = automaton.flatMap((edges, state) => [
    `State: ${state}`,
    ...edges.map((edge) => `[${label(edge.label)}] ${edge.to}${edge.rejecting ? ' {0}' : ''}`),
  ]);
  const names = SIGNALS.map((name) => `"${name}"`).join(' ');
  const header = `HOA: v1 States: ${automaton.length} Start: 0 AP: ${SIGNALS.length} ${names}`;
  return [header, 'Acceptance: 1 Inf(0) --BODY--', ...states, '--END--', ''].join('\n');
}

function questionsOn(design) {
  const { specification, levels } = design;
  const { pool, outputs } = specification;
  const [hoa, aiger] = ['hoa', 'aiger'].map((target) => generate(design, target)[0].text);
  const formula = promiseOf(specification, levels);
  const allowed = spotText(pool.always(invariantOf(specification)));
  return [
    { ask: 'keeps', hoa, formula },
    { ask: 'answersAll', hoa, outputs, formula: allowed },
    { ask: 'keeps', aiger, formula },
  ];
}

describe.skipIf(lacksSpot)('Spot', () => {
  test('finds our automata equivalent to their formulas', () => {
    const texts = samplesOf(formulaText(SIGNALS, 3), 400);
    const questions = texts.map((text) => {
      const pool = new FormulaPool();
      const formula = parsed(text, pool);
      const hoa = hoaOf(new Translator(new NormalForms(pool)).translate(formula));
      return { ask: 'acceptsExactly', hoa, formula: spotText(pool.not(formula)) };
    });
    expect(refused(texts, judge(questions))).toEqual([]);
  });

  test('model checks the HOA and AIGER exports against the rules and levels', () => {
    const drawn = ['museum', 'power-01', 'power-03'].map((name) => readCase(`${name}.leeway`));
    const designs = [...drawn, ...samplesOf(projects(2), 80)].flatMap(
      (one) => designFor(one) ?? [],
    );
    expect(designs.length).toBeGreaterThan(25);
    const questions = designs.flatMap(questionsOn);
    expect(refused(questions, judge(questions))).toEqual([]);
  });

  test('refuses an export that is held to a level that it does not reach', () => {
    const design = designFor(readCase('power-02.leeway'));
    const levels = Object.fromEntries(Object.keys(design.levels).map((id) => [id, 'always']));
    expect(judge(questionsOn({ ...design, levels }))).toEqual([false, true, false]);
  });

  test('gives the same verdicts', () => {
    const all = samplesOf(projects(0), 200);
    const theirs = areRealizable(
      all.map((project) => promiseOf(specificationOf(project), {})),
      OUTPUTS,
    );
    expect(new Set(theirs).size).toBe(2);
    const agrees = (project, index) =>
      solve(project).status === (theirs[index] ? 'realizable' : 'unrealizable');
    expect(refused(all, all.map(agrees))).toEqual([]);
  });

  test('finds the same optimum, by trying every choice of levels', () => {
    const all = samplesOf(projects(2), 60);
    const agrees = (project) => {
      const specification = specificationOf(project);
      const { soft, objective } = specification;
      const choices = soft.reduce(
        (earlier, { ladder }) =>
          earlier.flatMap((rungs) => [...ladder.keys(), Infinity].map((rung) => [...rungs, rung])),
        [[]],
      );
      const levelsOf = (rungs) =>
        Object.fromEntries(soft.map(({ id, ladder }, at) => [id, ladder[rungs[at]]?.level]));
      const valueOf = (rungs) =>
        objective.criteria.map((rewards) =>
          sum(rewards.map(({ rule, rung, weight }) => (rungs[rule] <= rung ? weight : 0))),
        );
      const formulas = choices.map((rungs) => promiseOf(specification, levelsOf(rungs)));
      const verdicts = areRealizable(formulas, OUTPUTS);
      const values = choices.filter((_, index) => verdicts[index]).map(valueOf);
      return compareValues(solve(project).value, values.sort(compareValues).at(-1)) === 0;
    };
    expect(refused(all, all.map(agrees))).toEqual([]);
  });
});
