import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MOST_MOVES } from '../../../src-core/engine/decide/select-decider';
import { GameDecider } from '../../../src-core/engine/game/game-decider';
import { Symmetries } from '../../../src-core/engine/symmetry';
import { prepare } from '../../../src-core/engine/task';
import { readCase, specificationOf, written } from '../support/engine';
import { holdsFor } from '../support/random';

const imagesOf = (project, choice) =>
  new Symmetries(prepare(specificationOf(project))).imagesOf(choice);

const sizes = (length) =>
  fc.array(fc.constantFrom(1, 1, 2), { minLength: length, maxLength: length });
/** Each supply reaches each load, so those of one size are alike. */
const network = fc.tuple(sizes(2), sizes(3)).map(([capacities, demands]) => {
  const supplies = capacities.map((capacity, at) => ({ id: `P${at}`, capacity }));
  const loads = demands.map((demand, at) => ({ id: `L${at}`, demand, role: 'optional' }));
  const lines = supplies.flatMap((supply) =>
    loads.map(({ id }) => ({ supply: supply.id, load: id })),
  );
  return { kind: 'power', supplies, loads, lines, restrictSwitching: true };
});

test('choices that a symmetry exchanges are achievable alike', () => {
  let others = 0;
  holdsFor([network, fc.infiniteStream(fc.nat(3))], 15, (project, rungs) => {
    const task = prepare(specificationOf(project));
    const decider = new GameDecider(task, MOST_MOVES.full, () => {});
    const choice = task.ladders.map((ladder) => Math.min(ladder.length, rungs.next().value));
    const images = new Symmetries(task).imagesOf(choice);
    expect(new Set(images.map((image) => decider.isAchievable(image))).size).toBe(1);
    others += images.length - 1;
  });
  expect(others).toBeGreaterThan(5);
});

test('all symmetries are found: three supplies, two critical loads and four optional ones', () => {
  const project = { ...readCase('power-02.leeway'), restrictSwitching: true };
  const unlike = Array.from({ length: 22 }, (_, rule) => rule);
  expect(imagesOf(project, unlike)).toHaveLength(6 * 2 * 24);
});

test.each([
  [{}, 2],
  [{ hard: ['G (o U p)'] }, 1],
  [{ hard: ['G {2 o + p <= 2}'] }, 1],
  [{ assume: ['GF i'] }, 1],
  [{ hard: ['GF (i | j)'], assume: ['GF i', 'GF j'] }, 2],
  [{ hard: ['GF i'], assume: ['GF j'] }, 1],
  [{ inputs: ['i'], outputs: ['j', 'o', 'p'] }, 1],
])('whatever tells signals apart breaks their symmetry: %j', (changes, count) => {
  const rules = { inputs: ['i', 'j'], outputs: ['o', 'p'], soft: ['G (i -> o)', 'G (j -> p)'] };
  expect(imagesOf(written({ ...rules, ...changes }), [0, 1])).toHaveLength(count);
});
