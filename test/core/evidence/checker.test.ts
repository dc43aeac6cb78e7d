import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EvidenceChecker } from '../../../src-core/controller/evidence/evidence-checker';
import { OpenChoices } from '../../../src-core/controller/evidence/open-choices';
import { scoreOf } from '../../../src-core/specification/objective';
import { compareValues, readCase, specificationOf, written } from '../support/engine';
import { network } from '../support/projects';
import { holdsFor } from '../support/random';

const free = () => {};
const claimsOf = (choice) => choice.flatMap((rung, rule) => (rung < 3 ? { rule, rung } : []));
const checkerOf = (project) => new EvidenceChecker(specificationOf(project), free);
const accepts = (fields, argument) =>
  checkerOf(written(fields)).isValid({ claims: [], ...argument });

describe('counting', () => {
  const rules = (room, ...others) => ({
    outputs: ['a', 'b', 'c', 'd'],
    hard: [`G {2 a + 3 c <= ${room}}`, 'G (i -> !b & !d)', 'G (a | b)', ...others],
  });
  const count = (fields, letter = ['i']) =>
    ['first', 'late'].some((phase) =>
      accepts(fields, { method: 'counting', letter, phase, bounds: [0, 0, 7] }),
    );

  test('shows an overload in the first step or in the long run', () => {
    for (const need of ['G (c | d)', 'c | d', 'F G (c | d)'])
      expect(count(rules(4, need))).toBe(true);
  });

  test.each([
    ['the demands just fit', rules(5, 'G (c | d)')],
    ['the fault is not held', rules(4, 'G (c | d)'), []],
    ['the fault is assumed away', { ...rules(4, 'G (c | d)'), assume: ['G F !i'] }],
    ['one signal meets two needs', rules(2, 'G (a | c)')],
    ['a need has another way out', rules(4, 'G (c | !a | X d)', 'G (c | {a + c >= 1})')],
    [
      'the needs fall in different steps',
      { outputs: ['a', 'c'], hard: ['G {a + c <= 1}', 'a', 'F G c'] },
    ],
    ['a weight is negative', { outputs: ['a', 'b', 'c'], hard: ['G ({a + c - b <= 1} & a & c)'] }],
  ])('is refused if %s', (_, fields, letter = undefined) => {
    expect(count(fields, letter)).toBe(false);
  });

  test('never rules out a choice that an enumeration leaves open', () => {
    let closed = 0;
    holdsFor(
      [network({ mostLoads: 3, restrictSwitching: fc.constant(false) }), fc.nat(7)],
      25,
      (project, mask) => {
        const [counting, listing] = [checkerOf(project), checkerOf(project)];
        const { soft, inputs } = counting.specification;
        const letter = inputs.slice(0, 1);
        const choices = soft.reduce(
          (all) => all.flatMap((c) => [0, 1, 2, 3].map((r) => [...c, r])),
          [[]],
        );
        for (const phase of ['first', 'late']) {
          const all = counting.ledgerOf(letter, phase).bounds.map((_, index) => index);
          const bounds = all.reverse().filter((_, at) => at < 3 && (mask >> at) & 1);
          counting.admit({
            method: 'counting',
            letter,
            phase,
            bounds,
            claims: claimsOf(choices[0]),
          });
        }
        for (const choice of choices.filter((some) => !counting.isOpen(some))) {
          expect(
            listing.isValid({ method: 'enumeration', letters: [letter], claims: claimsOf(choice) }),
          ).toBe(true);
          closed++;
        }
      },
    );
    expect(closed).toBeGreaterThan(0);
  });
});

describe('enumeration', () => {
  const list = (fields, letters) => accepts(fields, { method: 'enumeration', letters });
  const foretelling = { hard: ['G (o <-> X i)'] };

  test('needs every letter that the environment uses', () => {
    expect(list(foretelling, [[], ['i']])).toBe(true);
    for (const letters of [[[]], [['i']], []]) expect(list(foretelling, letters)).toBe(false);
  });

  test.each([
    ['!o W i', 'F o', [], true],
    ['!o W i', 'F o', ['i'], false],
    ['!o W p', 'F o & G !p', [], true],
    ['!o W p', 'G !p', [], false],
    ['!o U p', 'G !p', [], true],
    ['!o U p', '!p & X (p & o) & X X G (o & !p)', [], false],
    ['p R !o', 'X (p & o) & !p', [], true],
  ])('follows %s beside %s, holding %j', (waiting, other, letter, isRefuted) => {
    expect(list({ outputs: ['o', 'p'], hard: [waiting, other] }, [letter])).toBe(isRefuted);
  });

  test('does not mix letters that an assumption keeps apart', () => {
    expect(list({ ...foretelling, assume: ['G (i <-> X i)'] }, [[], ['i']])).toBe(false);
  });

  test('is refused if the controller can defeat the assumptions', () => {
    expect(list({ hard: ['G !i'] }, [['i']])).toBe(true);
    expect(list({ hard: ['G !i'], assume: ['G (o -> !i)'] }, [['i']])).toBe(false);
  });

  test('is refused with a claim left out, weakened or made up', () => {
    const checker = checkerOf(readCase('power-01.leeway'));
    const letters = [['fault_P1']];
    const refutes = (...claims) =>
      checker.admit({
        method: 'enumeration',
        letters,
        claims: claims.map(([rule, rung]) => ({ rule, rung })),
      });
    expect(refutes([0, 1])).toBe(false);
    expect(refutes([0, 2], [1, 2])).toBe(false);
    expect(refutes([0, 1], [1, 2], [1, 3])).toBe(false);
    expect(checker.bestOpenChoice()).toEqual([0, 0]);
    expect(refutes([0, 1], [1, 2])).toBe(true);
    expect(checker.bestOpenChoice()).toEqual([2, 0]);
  });
});

describe('a counter-strategy', () => {
  const plays = (fields, rows) => {
    const transitions = rows.map(([from, when, set, to]) => ({ from, when, set, to }));
    const states = new Set(rows.map(([from]) => from)).size;
    const environment = { inputs: ['o'], outputs: ['i'], states, initial: 0, transitions };
    return accepts(fields, { method: 'counter-strategy', environment });
  };
  const foretelling = { hard: ['G (o <-> X i)'] };
  const contrary = [
    [0, { o: true }, [], 0],
    [0, { o: false }, [], 1],
    [1, {}, ['i'], 1],
  ];

  test('is accepted if it defeats every controller', () => {
    expect(plays(foretelling, contrary)).toBe(true);
  });

  test.each([
    ['goes the wrong way', foretelling, contrary.with(1, [0, { o: false }, [], 0])],
    ['has no answer to some outputs', foretelling, contrary.toSpliced(1, 1)],
    ['breaks an assumption', { ...foretelling, assume: ['G F !i'] }, contrary],
    [
      'looks at the outputs of the same step',
      { hard: ['G (o <-> i)'] },
      [
        [0, { o: true }, [], 0],
        [0, { o: false }, ['i'], 0],
      ],
    ],
  ])('is refused if it %s', (_, fields, rows) => {
    expect(plays(fields, rows)).toBe(false);
  });
});

test.each([
  { objective: 'balanced' },
  { objective: 'strict' },
  { objective: 'priority', ranking: ['s2', 's0'] },
  { objective: 'weighted', weights: { s0: [0, 2.5, 1], s1: [3, 0] } },
])('the best open choice is that of brute force, under $objective', (preferences) => {
  const soft = ['G o', ['G i', 'F i'], 'G !o'];
  const specification = specificationOf(written({ soft, ...preferences }));
  const score = (choice) => choice && scoreOf(specification.objective, choice);
  const all = [0, 1, 2, 3].flatMap((a) =>
    [0, 1, 2].flatMap((b) => [0, 1, 2, 3].map((c) => [a, b, c])),
  );
  const claim = fc
    .tuple(fc.nat(2), fc.nat(2))
    .map(([rule, n]) => ({ rule, rung: rule === 1 ? n % 2 : n }));
  holdsFor([fc.array(fc.array(claim, { maxLength: 3 }), { maxLength: 5 })], 60, (conflicts) => {
    const choices = new OpenChoices(specification, free);
    conflicts.forEach((claims) => choices.exclude(claims));
    const open = all.filter((choice) =>
      conflicts.every((claims) => claims.some(({ rule, rung }) => choice[rule] > rung)),
    );
    expect(score(choices.best())).toEqual(open.map(score).sort(compareValues).at(-1));
  });
});
