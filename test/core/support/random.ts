import fc from 'fast-check';

/** Seeded, so that a failure repeats. Set LEEWAY_SEED and LEEWAY_RUNS (a factor) to search further. */
export function holdsFor(arbitraries, runs, predicate) {
  fc.assert(fc.property(...arbitraries, predicate), seeded(runs));
}

/** The same cases all at once, for a judge that is slow to start. */
export const samplesOf = (arbitrary, runs) => fc.sample(arbitrary, seeded(runs));

const seeded = (runs) => ({
  seed: Number(process.env.LEEWAY_SEED ?? 20261221),
  numRuns: runs * Number(process.env.LEEWAY_RUNS ?? 1),
});

export function linearText(signals) {
  const weight = fc.constantFrom('', '2 ', '3 ', '0.5 ');
  return fc
    .tuple(
      fc.tuple(...signals.map(() => fc.tuple(fc.constantFrom('+', '+', '-'), weight))),
      fc.constantFrom('<=', '>=', '='),
      fc.integer({ min: -1, max: 3 }),
    )
    .map(([terms, comparison, bound]) => {
      const sum = terms.map(([sign, factor], index) => `${sign} ${factor}${signals[index]}`);
      return `{${sum.join(' ')} ${comparison} ${bound}}`;
    });
}

const BOOLEAN = ['&', '|', '->', '<->', 'xor'];

export function formulaText(
  signals,
  depth,
  unary = ['!', 'X', 'F', 'G'],
  binary = [...BOOLEAN, 'U', 'R', 'W'],
) {
  const atom = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...signals, ...signals.map((s) => `!${s}`)) },
    { weight: 1, arbitrary: fc.constantFrom('true', 'false') },
    { weight: 1, arbitrary: linearText(signals) },
  );
  if (depth === 0) return atom;
  const part = formulaText(signals, depth - 1, unary, binary);
  return fc.oneof(
    { weight: 1, arbitrary: atom },
    {
      weight: 3,
      arbitrary: fc.tuple(fc.constantFrom(...unary), part).map(([op, f]) => `${op} (${f})`),
    },
    {
      weight: 3,
      arbitrary: fc
        .tuple(part, fc.constantFrom(...binary), part)
        .map(([left, op, right]) => `(${left}) ${op} (${right})`),
    },
  );
}

export const stepText = (signals, depth) => formulaText(signals, depth, ['!'], BOOLEAN);
export const boundedText = (signals, depth) => formulaText(signals, depth, ['!', 'X'], BOOLEAN);
export const safeText = (signals, depth) =>
  formulaText(signals, depth, ['X', 'G'], ['&', '|', 'R', 'W']);
export const coSafeText = (signals, depth) =>
  formulaText(signals, depth, ['X', 'F'], ['&', '|', 'U']);

/** An infinite word: `letters`, then those from `loop` on for ever. */
export function lasso(signals) {
  return fc
    .tuple(fc.array(fc.subarray(signals), { minLength: 1, maxLength: 6 }), fc.nat())
    .map(([letters, loop]) => ({ letters, loop: loop % letters.length }));
}
