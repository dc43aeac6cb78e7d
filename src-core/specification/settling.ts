import type { Formula } from '../logic/ltl/formula';
import { alwaysBody, eventuallyBody } from '../logic/ltl/normal-forms';

/** x, if the normal form is FG x ∨ FG ¬x for an input x: it changes only finitely often. */
export function settlingInput(formula: Formula, inputs: readonly string[]): string | undefined {
  if (formula.op !== 'or' || formula.operands.length !== 2) return undefined;
  const bodies = formula.operands.map((operand) => alwaysBody(eventuallyBody(operand)));
  const signal = bodies.find((body) => body?.op === 'signal');
  const negation = bodies.find((body) => body?.op === 'not');
  const isPair = signal?.op === 'signal' && negation?.operands[0] === signal;
  return isPair && inputs.includes(signal.name) ? signal.name : undefined;
}
