// How the named signals are connected to the memory of the sequencer, and to that of the plant.
import { firstPositionOf } from '../../../sequencer/sequencing';
import { timedSignalsOf, type TimedSignal } from '../../../sequencer/signals';
import type { CodeWriter, Dialect } from '../translation/writer';
import type { Ports, Subject } from './subject';

/** The places in a runner's array `panel` of the inputs that the plant's model does not hold. */
const PANEL = ['reset', 'manual'];

/** What stands before a field of the memory, an input and an output. */
interface Prefixes {
  readonly memory: string;
  readonly inputs: string;
  readonly outputs: string;
}

/** An element of an array, by the array's name in the code. */
export type Element = readonly [array: string, index: number];

/** The statements before and after a scan. */
export function scanWiring(
  ports: Ports,
  writer: CodeWriter,
  { assign, afterElement = '' }: Dialect,
  { memory, inputs, outputs }: Prefixes,
): { before: string[]; after: string[] } {
  const placeOf = ({ role, index }: TimedSignal, suffix: string): string =>
    memory + writer.name('memory', role) + (index === undefined ? '' : `[${index}]${suffix}`);
  return {
    before: ports.inputs.map((port) => assign(placeOf(port, ''), inputs + port.identifier)),
    after: ports.outputs.map((port) =>
      assign(outputs + port.identifier, placeOf(port, afterElement)),
    ),
  };
}

/** The statements before and after the controller's step. */
export function stepWiring(
  { faults, switches }: Ports,
  writer: CodeWriter,
  { assign, field }: Dialect,
  { inputs, outputs }: Omit<Prefixes, 'memory'>,
): { before: string[]; after: string[] } {
  const [asked, target] = ['asked', 'target'].map((name) => field + writer.name('memory', name));
  return {
    before: faults.map((name, at) => assign(inputs + name, `${asked}[${at}]`)),
    after: switches.map((name, at) => assign(`${target}[${at}]`, outputs + name)),
  };
}

/** For a runner with the variables `plant`, `panel`, `inputs` and `sequencer`. */
export interface RunnerWiring {
  readonly settable: readonly (readonly [name: string, place: Element])[];
  readonly traced: readonly (readonly [name: string, value: string])[];
  /** Closes the switches of the first position. */
  readonly start: readonly string[];
  /** By input, its identifier and its value. */
  readonly sensed: readonly (readonly [identifier: string, value: string])[];
  /** From the outputs to the plant. */
  readonly commands: readonly string[];
}

export function runnerWiring(
  { sequencing }: Subject,
  { inputs, outputs }: Ports,
  writer: CodeWriter,
  { assign, afterElement = '', true: yes }: Dialect,
): RunnerWiring {
  const { settable, traced } = timedSignalsOf(sequencing.topology);
  const elementOf = ({ role, index }: Omit<TimedSignal, 'name'>): Element =>
    index === undefined
      ? ['panel', PANEL.indexOf(role)]
      : [`plant.${writer.name('memory', role === 'hand' ? 'position' : role)}`, index];
  const placeOf = (signal: Omit<TimedSignal, 'name'>): string => `${elementOf(signal).join('[')}]`;
  const values = new Map([
    ...inputs.map(({ name, identifier }) => [name, `inputs.${identifier}`] as const),
    ...outputs.map(({ name, identifier }) => [name, `sequencer.outputs.${identifier}`] as const),
  ]);
  return {
    settable: settable.map((signal) => [signal.name, elementOf(signal)]),
    traced: traced.map((each) => [
      each.name,
      values.get(each.name) ?? placeOf(each) + afterElement,
    ]),
    start: firstPositionOf(sequencing).flatMap((isClosed, index) =>
      isClosed ? assign(placeOf({ role: 'position', index }), yes) : [],
    ),
    sensed: inputs.map((port) => [port.identifier, placeOf(port) + afterElement]),
    commands: outputs
      .filter(({ role }) => role === 'command' || role === 'run')
      .map((port) => assign(placeOf(port), values.get(port.name)!)),
  };
}
