import { expect, test } from 'vitest';
import { synthesize } from '../../../src-core/engine/pipeline/synthesize';
import { modelOf } from '../../../src-core/kinds/kinds';
import { quietHost, solve, specificationOf } from '../support/engine';
import { holdsFor } from '../support/random';
import { Explorer } from './explorer';
import { smallMaps } from './maps';

test('on every run no shut door is passed, every call is served, and the routes are shortest', () => {
  holdsFor([smallMaps(false)], 25, (map) => {
    const { controller, optimal, waits } = solve(map);
    expect(optimal).toBe('all-sizes');
    const explorer = new Explorer(map, controller);
    explorer.expectProgress();
    explorer.expectShortestRoutes();
    expect(waits).toEqual(explorer.waits());
  });
});

test('jobs and doors work together with tours, patrols, keys and sensors', () => {
  const statuses = new Set();
  holdsFor([smallMaps(true)], 35, (map) => {
    const phases = [];
    const host = { ...quietHost, report: ({ phase }) => phases.push(phase) };
    const { status, controller, waits = {} } = synthesize(specificationOf(map), {}, host);
    statuses.add(status);
    expect(phases, 'the general engine is not needed').not.toContain('Studying the rules');
    if (!controller) return;
    const problems = modelOf(map).problems(map);
    expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    const explorer = new Explorer(map, controller);
    explorer.expectProgress();
    expect(waits).toEqual(explorer.waits());
  });
  expect(statuses).toEqual(new Set(['realizable', 'unrealizable']));
});
