import { TooLarge } from '../../base/errors';
import { signalsOf, type Formula } from '../../logic/ltl/formula';
import { PartialEvaluator } from '../check/evaluator';
import type { Spend } from './refutation';

export const MOST_POSITIONS = 1024;
const MOST_SIGNALS = 1000;
const WORK_PER_PART = 2;
const NONE: ReadonlySet<string> = new Set();

interface OpenCondition {
  readonly condition: Formula;
  readonly signals: ReadonlySet<string>;
  readonly size: number;
  /** A signal on which it still depends. */
  readonly pivot: string;
}

/** All ways to set the signals that are not given so that the conditions hold, each as the set of the true ones. */
export function positionsOf(
  signals: ReadonlySet<string>,
  given: ReadonlyMap<string, boolean>,
  conditions: readonly Formula[],
  spend: Spend,
): ReadonlySet<string>[] {
  if (signals.size > MOST_SIGNALS) throw new TooLarge('too many outputs to enumerate');
  const evaluator = new PartialEvaluator(signals);
  const values = new Map(given);
  const positions: ReadonlySet<string>[] = [];
  const extend = (before: readonly OpenCondition[], changed?: string): void => {
    const open: OpenCondition[] = [];
    spend(before.length);
    for (const entry of before) {
      const isAffected = changed === undefined || entry.signals.has(changed);
      if (isAffected) spend(WORK_PER_PART * entry.size);
      const pivot = isAffected ? evaluator.read(entry.condition, values, NONE) : entry.pivot;
      if (pivot === false) return;
      if (pivot !== true) open.push(isAffected ? { ...entry, pivot } : entry);
    }
    const next = open.at(0)?.pivot ?? [...signals].find((signal) => !values.has(signal));
    if (next === undefined) {
      positions.push(new Set([...signals].filter((signal) => values.get(signal))));
      if (positions.length > MOST_POSITIONS) throw new TooLarge('too many positions');
      return;
    }
    for (const value of [false, true]) {
      values.set(next, value);
      extend(open, next);
    }
    values.delete(next);
  };
  const entries = conditions.map((condition) => ({
    condition,
    signals: signalsOf([condition]),
    size: sizeOf(condition),
    pivot: '',
  }));
  extend(entries.sort((one, other) => one.size - other.size));
  return positions;
}

export function sizeOf(formula: Formula): number {
  const parts = new Set([formula]);
  let size = 0;
  for (const part of parts) {
    part.operands.forEach((operand) => parts.add(operand));
    size += 1 + (part.op === 'linear' ? part.constraint.terms.length : part.operands.length);
  }
  return size;
}
