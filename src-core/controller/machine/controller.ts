import { z } from 'zod';
import { groupBy, sum } from '../../base/collections';
import type { Diagnostic } from '../../base/errors';
import { LARGEST_FILE_BYTES } from '../../base/limits';
import { counted } from '../../base/words';
import { diagnosticIf, repeats } from '../../input/checks';
import { circuitDiagnostics, circuitSchema, type Circuit } from './circuit';

/** A damaged file can have millions, and the first few tell the story. */
const MOST_DIAGNOSTICS = 20;

/** In bytes, at most. */
const PUNCTUATION = { transition: 64, signal: 11, node: 48 };

const state = z.int().min(0);

const transitionSchema = z.looseObject({
  from: state,
  /** The inputs that must have these values; the others do not matter. */
  when: z.record(z.string(), z.boolean()),
  /** The outputs that are true in this step. */
  set: z.array(z.string()),
  to: state,
});

export const controllerSchema = z.looseObject({
  inputs: z.array(z.string()),
  outputs: z.array(z.string()),
  states: z.int().min(1),
  initial: state,
  /** A state takes the first of its transitions that matches. */
  transitions: z.array(transitionSchema),
  /** In the place of transitions. `states` is then only an upper bound. */
  circuit: circuitSchema.optional(),
});

/** A Mealy machine: in each step it reads the inputs, then sets the outputs. */
export type Controller = z.infer<typeof controllerSchema>;
export type Transition = z.infer<typeof transitionSchema>;

export function circuitController(
  circuit: Circuit,
  { inputs, outputs }: Record<'inputs' | 'outputs', readonly string[]>,
): Controller {
  const states = Math.min(2 ** circuit.latches.length, Number.MAX_SAFE_INTEGER);
  return {
    inputs: [...inputs],
    outputs: [...outputs],
    states,
    initial: 0,
    transitions: [],
    circuit,
  };
}

/** "9 states", or for a circuit "40 latches". */
export function describeSize({ states, circuit }: Controller): string {
  return circuit ? counted(circuit.latches.length, 'latch', 'latches') : counted(states, 'state');
}

/** Makes the function that finds the first of one state's transitions that matches the true inputs. */
export function transitionFinder(
  transitions: readonly Transition[],
): (inputs: ReadonlySet<string>) => Transition | undefined {
  const entries = transitions.map(({ when }, index) => ({
    index,
    when,
    needed: Object.keys(when).filter((input) => when[input]),
  }));
  // A table has a row for each set of faults, of which few need any one given fault.
  const byNeeded = groupBy(entries, ({ needed }) => needed.at(0));
  return (inputs) => {
    const on = [...inputs];
    const matches = ({ when, needed }: (typeof entries)[number]): boolean =>
      needed.every((input) => inputs.has(input)) && on.every((input) => when[input] !== false);
    const found = [undefined, ...on].map(
      (input) => byNeeded.get(input)?.find(matches)?.index ?? Infinity,
    );
    return transitions[Math.min(...found)];
  };
}

/** Whether it leaves half of the largest file that Leeway reads to the project around it. */
export function fitsInFile({ transitions, circuit }: Controller): boolean {
  const bytesOf = ({ when, set }: Transition): number =>
    PUNCTUATION.transition +
    sum([...Object.keys(when), ...set].map((name) => PUNCTUATION.signal + name.length));
  const forNodes = PUNCTUATION.node * (circuit?.nodes.length ?? 0);
  return sum(transitions.map(bytesOf)) + forNodes <= LARGEST_FILE_BYTES / 2;
}

/** About how many transitions fit, if each names half of the signals. */
export function mostRowsInFile({
  inputs,
  outputs,
}: Record<'inputs' | 'outputs', readonly string[]>): number {
  const forNames = sum([...inputs, ...outputs].map((name) => PUNCTUATION.signal + name.length)) / 2;
  return Math.floor(LARGEST_FILE_BYTES / 2 / (PUNCTUATION.transition + forNames));
}

/** Where a controller names a state or a signal that it does not have. */
export function controllerDiagnostics(controller: Controller): Diagnostic[] {
  const { inputs, outputs, states, circuit } = controller;
  const declared = { when: new Set(inputs), set: new Set(outputs) };
  const checkState = (path: (string | number)[], state: number): Diagnostic[] =>
    diagnosticIf(
      state >= states,
      path,
      `unknown state ${state}: the states are 0 to ${states - 1}`,
    );
  const checkSignals = (index: number, field: 'when' | 'set', names: string[]): Diagnostic[] =>
    names
      .filter((name) => !declared[field].has(name))
      .slice(0, MOST_DIAGNOSTICS)
      .map((name) => ({
        path: ['transitions', index, field],
        message: `unknown ${field === 'when' ? 'input' : 'output'} ${JSON.stringify(name)}`,
      }));
  const diagnosticsOf = ({ from, when, set, to }: Transition, index: number): Diagnostic[] => [
    ...checkState(['transitions', index, 'from'], from),
    ...checkState(['transitions', index, 'to'], to),
    ...checkSignals(index, 'when', Object.keys(when)),
    ...checkSignals(index, 'set', set),
  ];
  const diagnostics = [
    ...repeats([...inputs, ...outputs], String, (name, index) => ({
      path: [index < inputs.length ? 'inputs' : 'outputs'],
      message: `duplicate signal ${JSON.stringify(name)}`,
    })),
    ...checkState(['initial'], controller.initial),
    ...(circuit ? circuitDiagnostics(circuit, controller) : []),
    ...diagnosticIf(
      circuit !== undefined && controller.transitions.length + controller.initial > 0,
      ['transitions'],
      'a controller with a circuit has no transitions, and starts in state 0',
    ),
  ];
  for (const [index, transition] of controller.transitions.entries()) {
    if (diagnostics.length >= MOST_DIAGNOSTICS) break;
    diagnostics.push(...diagnosticsOf(transition, index));
  }
  return diagnostics;
}
