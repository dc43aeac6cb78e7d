import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isRealizable } from '../../../src-core/engine/decide/core';
import { Planner } from '../../../src-core/engine/mission/planner';
import { synthesize } from '../../../src-core/engine/pipeline/synthesize';
import { Search } from '../../../src-core/engine/search';
import { quietHost, specificationOf } from '../support/engine';
import { holdsFor } from '../support/random';
import { smallMaps, withWrittenRule } from './maps';

test('the general engine confirms the levels and the cores of the planner', () => {
  const formulas = ['G !at_r1', 'G (at_r1 -> X !at_r1)', 'G (done_j0 -> X !at_r0)', 'G !done_j0'];
  const written = fc.tuple(fc.constantFrom('', '', 'hard', 'soft'), fc.constantFrom(...formulas));
  const tiny = fc.tuple(smallMaps(true, 4), written).map(([map, [list, formula]]) => ({
    ...map,
    jobs: map.jobs.slice(0, 1),
    ...(list && map.jobs.length > 0 && { [list]: [{ id: 'own', formula }] }),
  }));
  holdsFor([tiny], 15, (map) => {
    const specification = specificationOf(map);
    const { hard, soft } = specification;
    const search = new Search({ ...specification, mission: undefined }, {}, quietHost);
    const canKeep = (rules) => isRealizable(search, { hard: rules }, false);
    const { core, coreIsMinimal, levels } = synthesize(specification, {}, quietHost);
    if (core) {
      const rules = hard.filter(({ id }) => core.includes(id));
      expect(canKeep(rules)).toBe(false);
      expect(coreIsMinimal).toBe(true);
      for (const rule of rules)
        expect(canKeep(rules.filter((r) => r !== rule)), rule.id).toBe(true);
      return;
    }
    const rungOf = ({ id, ladder }) => ladder.findIndex(({ level }) => level === levels[id]);
    for (const raised of soft.filter((rule) => rungOf(rule) > 0)) {
      const kept = soft.map((rule) => ({
        ...rule,
        ...rule.ladder[rungOf(rule) - (rule === raised)],
      }));
      expect(canKeep([...hard, ...kept]), raised.id).toBe(false);
    }
  });
});

test('the general engine confirms the planner’s refutations of written rules that read inputs', () => {
  const tiny = smallMaps(true, 3).map((map) => ({ ...map, jobs: map.jobs.slice(0, 1) }));
  const verdicts = new Set();
  holdsFor([withWrittenRule(tiny)], 16, (map) => {
    const specification = specificationOf(map);
    const { hard, soft, mission } = specification;
    const search = new Search({ ...specification, mission: undefined }, {}, quietHost);
    const planner = new Planner(specification, mission, () => {}, { isThorough: true });
    const own = soft.find(({ isWritten }) => isWritten);
    for (const rung of own ? [0, 1, 2] : [0]) {
      const verdict = planner.isAchievable(soft.map((rule) => (rule === own ? rung : 3)));
      verdicts.add(verdict);
      if (verdict) break;
      const rules = own ? [...hard, { ...own, ...own.ladder[rung] }] : hard;
      expect(isRealizable(search, { hard: rules }, false)).toBe(false);
    }
  });
  expect(verdicts.size).toBe(2);
});
