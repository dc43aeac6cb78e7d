// Conditions as threshold gates, which one short loop of the sequencer evaluates.
import { commonDivisor, obtain } from '../base/collections';
import type { Formula } from '../logic/ltl/formula';
import type { LinearConstraint } from '../logic/ltl/linear';
import type { Site } from './definition/site';

type Term = readonly [signal: number, weight: number];

type GateTables = Pick<
  Site,
  'gateCount' | 'ruleCount' | 'firstTerm' | 'termSignal' | 'termWeight' | 'gateBound' | 'ruleSignal'
>;

/** `conditions` are normal forms of one step. The gates are numbered from `firstGate`. */
export function gateTablesOf(
  conditions: readonly Formula[],
  signals: ReadonlyMap<string, number>,
  firstGate: number,
): GateTables {
  const [termSignal, termWeight, gateBound, firstTerm]: number[][] = [[], [], [], [0]];
  const atLeast = (bound: number, terms: readonly Term[]): number => {
    const divisor = commonDivisor([bound, ...terms.map(([, weight]) => weight)].map(Math.abs));
    for (const [signal, weight] of terms) {
      termSignal.push(signal);
      termWeight.push(weight / divisor);
    }
    firstTerm.push(termSignal.length);
    return firstGate + gateBound.push(bound / divisor) - 1;
  };
  const some = (count: number, operands: readonly number[]): number =>
    atLeast(
      count,
      operands.map((operand) => [operand, 1]),
    );
  const compared = ({ terms, comparison, bound }: LinearConstraint): number => {
    const side = (sign: number): number =>
      atLeast(
        sign * bound || 0,
        terms.map(({ signal, weight }) => [signals.get(signal)!, sign * weight || 0]),
      );
    return comparison === '=' ? some(2, [side(1), side(-1)]) : side(comparison === '>=' ? 1 : -1);
  };
  const known = new Map<Formula, number>();
  const gateOf = (formula: Formula): number =>
    obtain(known, formula, () => {
      if (formula.op === 'signal') return signals.get(formula.name)!;
      if (formula.op === 'linear') return compared(formula.constraint);
      const operands = formula.operands.map(gateOf);
      if (formula.op === 'not') return atLeast(0, [[operands[0], -1]]);
      return some(formula.op === 'and' || formula.op === 'true' ? operands.length : 1, operands);
    });
  const ruleSignal = conditions.map(gateOf);
  const counts = { gateCount: gateBound.length, ruleCount: ruleSignal.length };
  return { ...counts, firstTerm, termSignal, termWeight, gateBound, ruleSignal };
}
