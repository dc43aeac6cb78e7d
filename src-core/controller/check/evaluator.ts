import type { Formula } from '../../logic/ltl/formula';

/**
 * The checker's own reading of propositional normal forms. It repeats on purpose what the engine
 * has elsewhere, so that a slip in one is caught by the other.
 */

/** True, false, or the name of an open signal on which the answer depends. */
type Reading = boolean | string;

/** The inputs that are fixed so far. */
export type Cube = ReadonlyMap<string, boolean>;

export class PartialEvaluator {
  constructor(private readonly inputs: ReadonlySet<string>) {}

  read(formula: Formula, cube: Cube, trueOutputs: ReadonlySet<string>): Reading {
    const valueOf = (signal: string): Reading =>
      this.inputs.has(signal) ? (cube.get(signal) ?? signal) : trueOutputs.has(signal);
    return readFormula(formula, valueOf);
  }

  /** Whether `extend` would succeed. Most often it is enough to make all open inputs false. */
  canHold(formulas: readonly Formula[], cube: Cube, trueOutputs: ReadonlySet<string>): boolean {
    const valueOf = (signal: string): boolean => cube.get(signal) ?? trueOutputs.has(signal);
    return (
      formulas.every((formula) => readFormula(formula, valueOf)) ||
      this.extend(formulas, cube, trueOutputs) !== undefined
    );
  }

  /** The cube with more inputs fixed, as false as they can be, so that all the formulas hold. */
  extend(
    formulas: readonly Formula[],
    cube: Cube,
    trueOutputs: ReadonlySet<string>,
  ): Cube | undefined {
    const readings = formulas.map((formula) => this.read(formula, cube, trueOutputs));
    if (readings.includes(false)) return undefined;
    const open = readings.find((reading) => typeof reading === 'string');
    if (open === undefined) return cube;
    const undecided = formulas.filter((_, index) => readings[index] !== true);
    const tryOut = (value: boolean): Cube | undefined =>
      this.extend(undecided, new Map(cube).set(open, value), trueOutputs);
    return tryOut(false) ?? tryOut(true);
  }
}

function readFormula(
  formula: Formula,
  valueOf: (signal: string) => Reading,
  seen?: Map<Formula, Reading>,
): Reading {
  if (formula.op === 'signal') return valueOf(formula.name);
  if (formula.op === 'linear') return readSum(formula, valueOf);
  if (formula.operands.length === 0) return formula.op === 'true';
  let reading = seen?.get(formula);
  if (reading === undefined) {
    // Only parts that have several parts themselves can be met exponentially often.
    if (formula.operands.some(({ operands }) => operands.length > 1)) seen ??= new Map();
    const parts = formula.operands.map((operand) => readFormula(operand, valueOf, seen));
    const open = parts.find((part) => typeof part === 'string');
    if (formula.op === 'not') reading = open ?? !parts[0];
    else if (formula.op === 'and') reading = !parts.includes(false) && (open ?? true);
    else reading = parts.includes(true) || (open ?? false);
    seen?.set(formula, reading);
  }
  return reading;
}

function readSum(
  { constraint: { terms, comparison, bound } }: Formula & { op: 'linear' },
  valueOf: (signal: string) => Reading,
): Reading {
  let [excess, mayAdd, mayRemove] = [-bound, 0, 0];
  let open: string | undefined;
  for (const { signal, weight } of terms) {
    const value = valueOf(signal);
    if (value === true) excess += weight;
    if (typeof value !== 'string') continue;
    open ??= signal;
    if (weight > 0) mayAdd += weight;
    else mayRemove -= weight;
  }
  const [lowest, highest] = [excess - mayRemove, excess + mayAdd];
  const mayBeBelow = lowest < 0 && comparison !== '<=';
  const mayBeAbove = highest > 0 && comparison !== '>=';
  if (!mayBeBelow && !mayBeAbove) return true;
  if ((mayBeBelow && highest < 0) || (mayBeAbove && lowest > 0)) return false;
  return open!;
}
