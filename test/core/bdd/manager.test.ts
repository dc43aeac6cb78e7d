import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../src-core/base/collections';
import { TooLarge } from '../../../src-core/base/errors';
import {
  cubeOf,
  exceptionsFor,
  sizeOf,
  substitution,
  sumOf,
  valueOf,
} from '../../../src-core/logic/bdd/functions';
import { ONE, BddManager, ZERO } from '../../../src-core/logic/bdd/manager';
import { sifted } from '../../../src-core/logic/bdd/sifting';
import { holdsFor, linearText } from '../support/random';
import { holdsInStep, parsed } from '../support/semantics';

const INDICES = range(5);
const ROWS = range(2 ** INDICES.length);
const isOn = (row, varIndex) => Boolean((row >> varIndex) & 1);
const rowWhere = (test) =>
  INDICES.reduce((row, varIndex) => row | (Number(test(varIndex)) << varIndex), 0);
const table = fc.array(fc.boolean(), { minLength: ROWS.length, maxLength: ROWS.length });

// One for all runs, so that its tables grow and its cache is overwritten on the way.
const bdds = new BddManager(1e7, () => {});
const tableOf = (f) => ROWS.map((row) => valueOf(bdds, f, (varIndex) => isOn(row, varIndex)));

function diagramOf(truths, varIndex = 0) {
  if (truths.length === 1) return truths[0] ? ONE : ZERO;
  const [low, high] = [0, 1].map((bit) =>
    diagramOf(
      truths.filter((_, row) => row % 2 === bit),
      varIndex + 1,
    ),
  );
  return bdds.node(varIndex, low, high);
}

test('the operations agree with truth tables, and equal functions are one node', () => {
  holdsFor([table, table, table, fc.subarray(INDICES)], 400, (a, b, c, bound) => {
    const [f, g, h] = [a, b, c].map((truths) => diagramOf(truths));
    expect(tableOf(f)).toEqual(a);
    expect(bdds.ite(f, g, h)).toBe(diagramOf(ROWS.map((row) => (a[row] ? b[row] : c[row]))));

    const free = rowWhere((varIndex) => !bound.includes(varIndex));
    const some = ROWS.map((row) =>
      ROWS.some((other) => ((row ^ other) & free) === 0 && a[other] && b[other]),
    );
    const cube = cubeOf(
      bdds,
      bound.map((varIndex) => [varIndex, true]),
    );
    expect(bdds.andExists(f, g, cube)).toBe(diagramOf(some));

    const replaced = substitution(
      bdds,
      (varIndex) => (bound.includes(varIndex) ? g : bdds.variable(varIndex)),
      h,
    );
    const source = (row) =>
      rowWhere((varIndex) => (bound.includes(varIndex) ? b[row] : isOn(row, varIndex)));
    expect(replaced(f)).toBe(diagramOf(ROWS.map((row) => c[row] && a[source(row)])));

    const on = exceptionsFor(bdds, f, false);
    expect(a[rowWhere((varIndex) => on.has(varIndex))]).toBe(a.includes(true));
  });
});

test('so they do where operands are constant, equal or opposite', () => {
  holdsFor([table, table], 10, (a, b) => {
    const bases = [a, b, ROWS.map(() => false)];
    const all = bases.flatMap((truths) => [truths, truths.map((truth) => !truth)]);
    const everything = cubeOf(
      bdds,
      INDICES.map((varIndex) => [varIndex, true]),
    );
    for (const [x, y] of all.flatMap((one) => all.map((other) => [one, other]))) {
      const [f, g] = [diagramOf(x), diagramOf(y)];
      const canBoth = ROWS.some((row) => x[row] && y[row]);
      expect(bdds.andExists(f, g, everything)).toBe(canBoth ? ONE : ZERO);
      for (const z of all)
        expect(bdds.ite(f, g, diagramOf(z))).toBe(
          diagramOf(ROWS.map((row) => (x[row] ? y : z)[row])),
        );
    }
  });
});

test('a simplified function agrees with the given one wherever that matters', () => {
  holdsFor([table, table], 200, (a, b) => {
    const [f, care] = [a, b].map((truths) => diagramOf(truths));
    expect(bdds.and(bdds.simplify(f, care), care)).toBe(bdds.and(f, care));
  });
});

test('sifting brings together the variables that are compared', () => {
  const pairs = range(8);
  const same = (a, b) => bdds.ite(bdds.variable(a), bdds.variable(b), bdds.not(bdds.variable(b)));
  const allSame = (placeOf) =>
    pairs.reduce((f, pair) => bdds.and(f, same(placeOf(pair), placeOf(pair + 8))), ONE);
  const apart = allSame((varIndex) => varIndex);
  const blocks = range(16).map((varIndex) => [varIndex]);
  const order = sifted(bdds, [apart], blocks, Infinity, () => {}).flat();
  expect(sizeOf(bdds, apart)).toBe(765);
  expect(
    sizeOf(
      bdds,
      allSame((varIndex) => order.indexOf(varIndex)),
    ),
  ).toBe(24);
});

test('a sum is true where its constraint holds', () => {
  const signals = ['c', 'a', 'e', 'b', 'd'];
  holdsFor([linearText(signals.toSorted())], 200, (text) => {
    const atom = parsed(text);
    const f = sumOf(bdds, atom.constraint, (signal) => bdds.variable(signals.indexOf(signal)));
    const letters = ROWS.map((row) => signals.filter((_, varIndex) => isOn(row, varIndex)));
    expect(tableOf(f)).toEqual(letters.map((letter) => holdsInStep(atom, letter)));
  });
});

test('it gives up at its limit', () => {
  const small = new BddManager(100, () => {});
  expect(() => range(100).map((varIndex) => small.variable(varIndex))).toThrow(TooLarge);
});
