// The graphs of these maps are from github.com/open-rmf/rmf_demos, and stay outside the project.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Explorer } from '../core/missions/explorer';
import { solve } from '../core/support/engine';
import { checkStructuredText } from '../export/support/conformance';
import { designFor, seededScenario, simulate } from '../export/support/designs';

const read = (name) =>
  JSON.parse(
    readFileSync(new URL(`../../../shared/cases/errands/${name}`, import.meta.url), 'utf8'),
  );

test('every run in the office is safe, serves all calls and takes the shortest routes', () => {
  const map = read('office.leeway');
  const { controller, optimal, waits } = solve(map);
  const explorer = new Explorer(map, controller);
  explorer.expectProgress();
  explorer.expectShortestRoutes();
  expect({ optimal, waits }).toEqual({ optimal: 'all-sizes', waits: explorer.waits() });
});

test('the airport has a table, and code that does the same', () => {
  const design = designFor(read('airport.leeway'));
  expect(design.claims.optimal).toBe('all-sizes');
  checkStructuredText(design, simulate(design, seededScenario(design)));
});
