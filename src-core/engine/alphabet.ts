import { signalsOf, type Formula } from '../logic/ltl/formula';
import { satisfyingValuations, type Valuation } from '../logic/ltl/valuations';
import { guaranteesOf, type SynthesisTask } from './task';

const MOST_INPUT_CLASSES = 4096;

/** Inputs that a controller need not tell apart. */
export interface InputClass {
  /** What the controller reads. */
  readonly inputs: Valuation;
  /** A propositional normal form with this class's inputs filled in. */
  restrict(formula: Formula): Formula;
}

/** Every allowed valuation of the inputs that rules mention. The first is the quietest. */
export function fullAlphabet(task: SynthesisTask): InputClass[] {
  return alphabetWith(task, new Map());
}

/**
 * Where an input can only ever make the rules harder to keep, as an occupied room does, a
 * controller for its worst value serves for both, with the same size and score. So it is fixed.
 */
export function worstCaseAlphabet(task: SynthesisTask): InputClass[] {
  const { invariants, fairness, general } = task.assumptions;
  const assumedOf = signalsOf([...invariants, ...fairness, ...general]);
  const helps = helpfulValues(guaranteesOf(task));
  const worst = task.specification.inputs
    .filter((input) => !assumedOf.has(input) && helps.get(input)?.size === 1)
    .map((input) => [input, helps.get(input)!.has(false)] as const);
  return alphabetWith(task, new Map(worst));
}

function alphabetWith(task: SynthesisTask, fixed: Valuation): InputClass[] {
  const { specification, forms, assumptions } = task;
  const { invariants, fairness, general } = assumptions;
  const mentioned = signalsOf([...guaranteesOf(task), ...fairness, ...general]);
  const read = specification.inputs.filter((input) => mentioned.has(input) && !fixed.has(input));
  return satisfyingValuations(invariants, read, MOST_INPUT_CLASSES).map((inputs) => {
    const done = new Map<Formula, Formula>();
    const known = (signal: string): boolean | undefined => inputs.get(signal) ?? fixed.get(signal);
    return { inputs, restrict: (formula) => forms.restrict(formula, known, done) };
  });
}

/** For each signal, the values that can help to satisfy some normal form. */
export function helpfulValues(formulas: readonly Formula[]): Map<string, Set<boolean>> {
  const helps = new Map<string, Set<boolean>>();
  const note = (signal: string, value: boolean): void => {
    helps.set(signal, (helps.get(signal) ?? new Set<boolean>()).add(value));
  };
  const parts = new Set(formulas);
  for (const part of parts) {
    const [atom, positive] = part.op === 'not' ? [part.operands[0], false] : [part, true];
    if (atom.op === 'signal') note(atom.name, positive);
    else if (atom.op === 'linear') {
      const { terms, comparison } = atom.constraint;
      for (const { signal, weight } of terms) {
        if (comparison !== '<=') note(signal, weight > 0 === positive);
        if (comparison !== '>=') note(signal, weight < 0 === positive);
      }
    } else part.operands.forEach((operand) => parts.add(operand));
  }
  return helps;
}
