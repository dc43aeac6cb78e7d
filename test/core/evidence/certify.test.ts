import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InternalError } from '../../../src-core/base/errors';
import { certify } from '../../../src-core/engine/evidence/certify';
import { markingTrivialCeiling, withEveryClaim } from '../../../src-core/engine/evidence/claims';
import { describeEvidence } from '../../../src-core/engine/evidence/words';
import { validateResult } from '../../../src-core/engine/result';
import { compile } from '../../../src-core/operations/compile';
import { validateProject } from '../../../src-core/operations/load';
import { reviewSaved } from '../../../src-renderer/workspace/result/result-state';
import { quietHost, readCase, solve, specificationOf, written } from '../support/engine';
import { anySpec, floor, gameSpec, network, stepwiseSpec } from '../support/projects';
import { holdsFor } from '../support/random';
import { steadyProjects } from '../support/steady-projects';

const evidenceFor = (project, claims) =>
  certify(specificationOf(project), claims, 'brief', quietHost);
const justBelow = (value) => value.with(-1, value.at(-1) - 0.001);

function resultOf(project, options = {}) {
  const result = markingTrivialCeiling(specificationOf(project))(solve(project, options));
  return withEveryClaim(result, result.evidence ?? evidenceFor(project, result));
}

test.each(Object.entries(readCase('expected.json')))(
  'the ceiling of %s is checked',
  (name, { allSizes }) => {
    const { ceiling } = evidenceFor(readCase(name), { status: 'realizable', ceiling: allSizes });
    expect(ceiling?.basis).toBe('checked');
  },
);

test('the ceiling of a plant is checked by counting, and no lower one is', () => {
  const plant = readCase('plant-6x18.leeway');
  const evidenceOf = (ceiling) => evidenceFor(plant, { status: 'realizable', ceiling });
  expect(evidenceOf([15, 12, 12])).toEqual({ ceiling: { basis: 'checked', by: ['counting'] } });
  expect(evidenceOf([15, 12, 11])).toEqual({});
});

describe.each([
  ['networks', network({ mostLoads: 3 }), 6],
  ['maps', floor({ mostRooms: 4 }), 6],
  ['specifications', gameSpec(), 15],
  ['specifications in any LTL', anySpec(), 15],
  ['specifications without memory', stepwiseSpec(), 15],
])('on random %s', (_, projects, runs) => {
  test('what a controller does is never refuted, and most of what none does is', () => {
    const found = [];
    holdsFor([projects], runs, (project) => {
      const result = solve(project);
      const { ceiling, unrealizable } = evidenceFor(project, result);
      found.push(Boolean(ceiling ?? unrealizable));
      const { core, value } = result;
      const lie = core
        ? { status: 'unrealizable', core: core.slice(1) }
        : { status: 'realizable', ceiling: justBelow(value) };
      expect(evidenceFor(project, lie)).toEqual({});
    });
    expect(found.filter(Boolean).length).toBeGreaterThan(0.8 * found.length);
  });
});

test('under steady, the faults that defeat a core are checked, and defeat no smaller one', () => {
  let checked = 0;
  holdsFor([steadyProjects({ mostSwitches: 6 })], 15, (project) => {
    fc.pre(compile(validateProject(project)).diagnostics.length === 0);
    const result = solve(project);
    if (!result.coreIsMinimal) return;
    expect(evidenceFor(project, result).unrealizable?.basis).toBe('checked');
    expect(evidenceFor(project, { ...result, core: result.core.slice(1) })).toEqual({});
    checked++;
  });
  expect(checked).toBeGreaterThan(0);
});

test('rules that span more steps are refuted by a counter-strategy', () => {
  const { evidence } = resultOf(written({ assume: ['G F i'], hard: ['G (o <-> X X i)'] }));
  expect(evidence.unrealizable).toEqual({ basis: 'checked', by: ['counter-strategy'] });
});

test('evidence against the levels of a controller is an internal error', () => {
  const project = written({ soft: ['G o', 'G !o'] });
  const claims = {
    status: 'realizable',
    ceiling: [2, 0, 0],
    levels: { s0: 'always', s1: 'always' },
  };
  expect(() => evidenceFor(project, claims)).toThrow(InternalError);
});

describe('a result', () => {
  const turns = written({ soft: ['G o', 'G !o'] });
  const [search, trivial] = [{ basis: 'search' }, { basis: 'trivial' }];
  const listed = { basis: 'checked', by: ['enumeration'] };

  test.each([
    [turns, {}, { ceiling: listed, optimal: listed, smallest: search }],
    [turns, { states: 1 }, { ceiling: listed, optimal: search, smallest: trivial }],
    [written({ soft: ['G o'] }), {}, { ceiling: trivial, optimal: trivial, smallest: trivial }],
    [
      written({ hard: ['o', 'X !o'] }),
      { states: 1 },
      { noneWithinBound: search, ceiling: trivial },
    ],
    [written({ hard: ['G (o <-> X i)'] }), {}, { unrealizable: listed, coreIsMinimal: search }],
  ])('has an entry for each claim that it makes (%#)', (project, options, evidence) => {
    expect(resultOf(project, options).evidence).toEqual(evidence);
  });

  test('says in one line what was checked and what was not', () => {
    expect(describeEvidence(resultOf(turns))).toBe(
      'Checked separately, by enumeration: that it is optimal. ' +
        'Resting on the search alone: that no smaller one does as well.',
    );
  });

  test('loses its evidence when it is opened from a file', async () => {
    for (const saved of [resultOf(turns), resultOf(written({ hard: ['G i'] }))]) {
      const verdict = { verified: true, value: saved.value, levels: saved.levels };
      const opened = await reviewSaved(saved, saved.fingerprint, async () => ({
        ok: true,
        value: verdict,
      }));
      expect(opened).toMatchObject({ result: { optimal: 'all-sizes' } });
      expect(opened).not.toHaveProperty('result.evidence');
    }
  });

  test('is read even if it has a field of that name for something else', () => {
    expect(validateResult({ ...solve(turns), evidence: 'see page 4' }).evidence).toBeUndefined();
  });
});
