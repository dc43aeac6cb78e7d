import fc from 'fast-check';
import { boundedText, formulaText, stepText } from './random';

export const INPUTS = ['i', 'j'];
export const OUTPUTS = ['o', 'p'];

/** A rule in a pattern of real specifications. What it demands is said of `own` signals. */
function pattern(own) {
  const signals = [...INPUTS, ...OUTPUTS];
  const parts = [stepText(signals, 1), stepText(own, 1), boundedText(signals, 2)];
  const shapes = fc.constantFrom(
    (_, b) => b,
    (_, b) => `G ${b}`,
    (_, b) => `G X ${b}`,
    (_, b) => `GF ${b}`,
    (_, b) => `FG ${b}`,
    (a, b, c) => `GF (${c} -> (${a} U ${b}))`,
    (a, b, c) => `FG (${c} & (${a} R ${b}))`,
    (a, b) => `G (${a} -> ${b})`,
    (a, b) => `G (${a} -> X ${b})`,
    (a, b) => `G (${a} -> F ${b})`,
    (a, b) => `GF ${a} -> GF ${b}`,
    (_, b, c) => `G (${c} -> X X ${b})`,
    (_, b, c) => `G (${c} -> F ${b})`,
    (a, b, c) => `G (${c} -> X (${b} W ${a}))`,
    (a, b, c) => `(${a} -> X ${b}) W ${c}`,
    (a, b, c) => `G ${b} | G (${a} -> ${c})`,
  );
  const patterned = fc
    .tuple(shapes, ...parts)
    .map(([shape, ...texts]) => shape(...texts.map((text) => `(${text})`)));
  return fc.oneof({ weight: 8, arbitrary: patterned }, formulaText(signals, 2));
}

/** Assumptions and hard rules, some of which share a premise of their own. */
export const reactiveRules = fc
  .record({
    assume: fc.array(pattern(INPUTS), { maxLength: 2 }),
    plain: fc.array(pattern(OUTPUTS), { minLength: 1, maxLength: 3 }),
    premise: pattern(INPUTS),
    guarded: fc.array(pattern(OUTPUTS), { maxLength: 2 }),
  })
  .map(({ assume, plain, premise, guarded }) => ({
    assume,
    hard: [...plain, ...guarded.map((rule) => `(${premise}) -> (${rule})`)],
  }));
