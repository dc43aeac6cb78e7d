// Textbook operations on BDDs: vector composition, support, cubes and linear constraints.
import { obtain, sum } from '../../base/collections';
import type { Formula, Junction } from '../ltl/formula';
import { compares, type LinearConstraint } from '../ltl/linear';
import { ONE, ZERO, type Bdd, type BddManager, type VarIndex } from './manager';
import { NodeMap } from './node-map';

/** The operations recurse once for each variable, and must not overflow the stack. */
export const MOST_VARIABLES = 1500;

export type Transform = (f: Bdd) => Bdd;

/** Replaces all variables at once. The results are false outside of `care`. */
export function substitution(
  bdds: BddManager,
  replacementFor: (varIndex: VarIndex) => Bdd,
  care: Bdd = ONE,
): Transform {
  const done = new NodeMap();
  const visit: Transform = (f) => {
    if (f <= ONE) return f === ONE ? care : ZERO;
    const known = done.get(f);
    if (known >= 0) return known;
    const test = replacementFor(bdds.topIndex(f));
    if (test <= ONE) return done.set(f, visit(test === ONE ? bdds.high(f) : bdds.low(f)));
    return done.set(f, bdds.ite(test, visit(bdds.high(f)), visit(bdds.low(f))));
  };
  return visit;
}

/** Keeps the tests before an index, and replaces what they lead to with functions from it on. */
export function mappingFrom(bdds: BddManager, varIndex: VarIndex, replace: Transform): Transform {
  const done = new NodeMap();
  const visit: Transform = (f) => {
    const known = done.get(f);
    if (known >= 0) return known;
    const top = bdds.topIndex(f);
    if (top >= varIndex) return done.set(f, replace(f));
    return done.set(f, bdds.node(top, visit(bdds.low(f)), visit(bdds.high(f))));
  };
  return visit;
}

/** The conjunction of the variables, as `exists` takes it. */
export function allOf(bdds: BddManager, varIndices: Iterable<VarIndex>): Bdd {
  return cubeOf(
    bdds,
    [...varIndices].map((varIndex) => [varIndex, true] as const),
  );
}

/** Combines halves, since a growing result would be copied for each operand. */
export function junctionOf(bdds: BddManager, op: Junction, operands: readonly Bdd[]): Bdd {
  if (operands.length <= 1) return operands[0] ?? (op === 'and' ? ONE : ZERO);
  const middle = operands.length >> 1;
  return bdds[op](
    junctionOf(bdds, op, operands.slice(0, middle)),
    junctionOf(bdds, op, operands.slice(middle)),
  );
}

/** Makes the function from propositional normal forms to their diagrams. */
export function translation(
  bdds: BddManager,
  variableFor: (signal: string) => Bdd,
  done = new Map<Formula, Bdd>(),
): (formula: Formula) => Bdd {
  const connect = (formula: Formula): Bdd => {
    const { op, operands } = formula;
    if (op === 'signal') return variableFor(formula.name);
    if (op === 'linear') return sumOf(bdds, formula.constraint, variableFor);
    if (op === 'not') return bdds.not(visit(operands[0]));
    if (op === 'and' || op === 'or') return junctionOf(bdds, op, operands.map(visit));
    return op === 'true' ? ONE : ZERO;
  };
  const visit = (formula: Formula): Bdd => obtain(done, formula, () => connect(formula));
  return visit;
}

/** The nodes of some diagrams but the constants, each after its branches. */
export function nodesOf(bdds: BddManager, roots: Iterable<Bdd>): Bdd[] {
  const nodes: Bdd[] = [];
  const seen = new NodeMap();
  const visit = (f: Bdd): void => {
    if (f <= ONE || seen.get(f) >= 0) return;
    visit(bdds.low(f));
    visit(bdds.high(f));
    seen.set(f, nodes.push(f));
  };
  for (const root of roots) visit(root);
  return nodes;
}

/** The variables on which `f` depends. */
export function supportOf(bdds: BddManager, f: Bdd): Set<VarIndex> {
  return new Set(nodesOf(bdds, [f]).map((node) => bdds.topIndex(node)));
}

export function valueOf(
  bdds: BddManager,
  f: Bdd,
  isTrue: (varIndex: VarIndex) => boolean,
): boolean {
  let node = f;
  while (node > ONE) node = isTrue(bdds.topIndex(node)) ? bdds.high(node) : bdds.low(node);
  return node === ONE;
}

/** In order, each variable takes the `usual` value if `f` can still hold. Returns the others. */
export function exceptionsFor(bdds: BddManager, f: Bdd, usual: boolean): Set<VarIndex> {
  const exceptions = new Set<VarIndex>();
  for (let node = f; node > ONE;) {
    const varIndex = bdds.topIndex(node);
    const isForced = bdds.cofactor(node, varIndex, usual) === ZERO;
    if (isForced) exceptions.add(varIndex);
    node = bdds.cofactor(node, varIndex, usual !== isForced);
  }
  return exceptions;
}

export function cubeOf(bdds: BddManager, values: Iterable<readonly [VarIndex, boolean]>): Bdd {
  return [...values]
    .sort(([one], [other]) => other - one)
    .reduce(
      (rest, [varIndex, value]) => bdds.node(varIndex, value ? ZERO : rest, value ? rest : ZERO),
      ONE,
    );
}

export function sumOf(
  bdds: BddManager,
  { terms, comparison, bound }: LinearConstraint,
  variableFor: (signal: string) => Bdd,
): Bdd {
  const sorted = terms
    .map(({ signal, weight }) => ({ variable: variableFor(signal), weight }))
    .sort((one, other) => bdds.topIndex(one.variable) - bdds.topIndex(other.variable));
  const done = sorted.map(() => new Map<number, Bdd>());
  // The sum lies between `least` and `most`, whatever the terms from `index` on are.
  const visit = (index: number, least: number, most: number): Bdd => {
    const atLeast = compares(least, comparison, bound);
    const isOpen =
      comparison === '='
        ? least <= bound && bound <= most
        : atLeast !== compares(most, comparison, bound);
    if (index === sorted.length || !isOpen) return atLeast ? ONE : ZERO;
    const { variable, weight } = sorted[index];
    const given = (share: number): Bdd =>
      visit(index + 1, least + share - Math.min(weight, 0), most + share - Math.max(weight, 0));
    return obtain(done[index], least, () => bdds.ite(variable, given(weight), given(0)));
  };
  const extreme = (pick: (...values: number[]) => number): number =>
    sum(sorted.map(({ weight }) => pick(weight, 0)));
  return visit(0, extreme(Math.min), extreme(Math.max));
}

/** The number of its nodes. */
export function sizeOf(bdds: BddManager, f: Bdd): number {
  return nodesOf(bdds, [f]).length;
}
