import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { printFormula } from '../logic/ltl/printer';
import type { Rule, Specification } from './specification';

/** Changes with the signals, the rules or the objective, and not with labels or positions. */
export function fingerprintOf(specification: Specification): string {
  const { inputs, outputs, assumed, hard, soft, objective, derivation } = specification;
  const printRule = ({ id, formula }: Rule): string[] => [id, printFormula(formula)];
  return digestOf([
    inputs,
    outputs,
    assumed.map(printRule),
    hard.map(printRule),
    soft.map(({ id, ladder }) => [id, ladder.map((rung) => printFormula(rung.formula))]),
    objective.criteria.map((rewards) => rewards.map((r) => [r.rule, r.rung, r.weight])),
    objective.scale,
    ...(derivation ? [derivation.basis()] : []),
    ...(objective.steady ? [objective.steady.tiers, objective.steady.resolution] : []),
  ]);
}

export function digestOf(meaning: unknown): string {
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(meaning)))).slice(0, 32);
}
