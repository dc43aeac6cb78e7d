// The counting argument: the sums that are bounded, added up, leave less room than is asked for.
import { sum } from '../../base/collections';
import type { Formula } from '../../logic/ltl/formula';
import type { LinearConstraint } from '../../logic/ltl/linear';
import { membersOf } from '../../logic/ltl/normal-forms';
import type { Demand } from './demands';

/** Whether counting shows that the first step, or every late one, cannot meet the demands. */
export function isOverloaded(demands: readonly Demand[]): boolean {
  return [0, 'lasting'].some((when) =>
    exceedsRoom(
      demands
        .filter(({ timing }) => timing === 'always' || timing === when)
        .flatMap(({ condition }) => membersOf('and', condition)),
    ),
  );
}

function exceedsRoom(conditions: readonly Formula[]): boolean {
  const needs = needsIn(conditions);
  const needOf = new Map(needs.flatMap((need) => need.map((signal) => [signal, need] as const)));
  // Any choice of bounds is sound. One that only a single need draws on seldom helps.
  const bounds = conditions
    .flatMap((condition) => (condition.op === 'linear' ? condition.constraint : []))
    .filter(isUpperBound)
    .filter(({ terms }) => new Set(terms.flatMap((t) => needOf.get(t.signal)?.[0] ?? [])).size > 1);
  const weights = new Map<string, number>();
  for (const { signal, weight } of bounds.flatMap(({ terms }) => terms)) {
    weights.set(signal, (weights.get(signal) ?? 0) + weight);
  }
  const least = needs.map((need) => Math.min(...need.map((signal) => weights.get(signal) ?? 0)));
  return sum(least) > sum(bounds.map(({ bound }) => bound));
}

/** Sets of signals, no two of which overlap, and in each of which one must be true. */
function needsIn(conditions: readonly Formula[]): string[][] {
  const off = new Set(conditions.flatMap(({ op, operands }) => (op === 'not' ? operands : [])));
  const taken = new Set<string>();
  return conditions.flatMap((condition) => {
    const options = membersOf('or', condition).filter((option) => !off.has(option));
    const signals = options.flatMap((option) => (option.op === 'signal' ? option.name : []));
    if (signals.length < options.length || signals.some((signal) => taken.has(signal))) return [];
    signals.forEach((signal) => taken.add(signal));
    return [signals];
  });
}

function isUpperBound({ comparison, terms }: LinearConstraint): boolean {
  return comparison !== '>=' && terms.every(({ weight }) => weight >= 0);
}
