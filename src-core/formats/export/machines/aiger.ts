import { obtain, range } from '../../../base/collections';
import { FIRST_NODE, type Circuit as ControllerCircuit } from '../../../controller/machine/circuit';
import type { Design } from '../design';
import { fileStemOf } from '../names';
import { programOf } from '../program/build';
import { bitsFor, lastStateOf, statesIn, type Program } from '../program/program';
import { headerOf } from '../summary';
import type { ExportedFile } from '../targets';
import { textOf } from '../text';
import { Circuit } from './circuit';
import { constantWord, FALSE, Gates, TRUE, type Literal, type Word } from './gates';

/** The inputs and latches of the circuit. */
interface Leaves {
  readonly inputs: ReadonlyMap<string, Literal>;
  readonly state: Word;
  /** Empty unless the fallback repeats the last outputs. */
  readonly last: Word;
}

/** ASCII AIGER, numbered as the binary form demands. `assumed` is the last output. */
export function aigerFiles(design: Design): ExportedFile[] {
  const { inputs, outputs } = design.specification;
  const { circuit } = design.controller;
  const program = programOf(design);
  const stateBits = circuit?.latches.length ?? bitsFor(lastStateOf(program));
  const held = program.test && !program.fallback ? outputs : [];
  const literals = range(inputs.length + stateBits + held.length).map((index) => 2 * index + 2);
  const latches = literals.slice(inputs.length);
  const graph = new Gates(literals.length);
  const step = stepOf(program, circuit, graph, outputs, {
    inputs: new Map(inputs.map((name, index) => [name, literals[index]])),
    state: latches.slice(0, stateBits),
    last: latches.slice(stateBits),
  });
  const next = [...step.state, ...step.outputs.slice(0, held.length)];
  const { gates, roots } = graph.extract([...next, ...step.outputs, step.assumed]);
  const initial = constantWord(program.initial, latches.length);
  const sizes = [inputs.length, latches.length, outputs.length + 1, gates.length];
  const text = textOf([
    ['aag', literals.length + gates.length, ...sizes].join(' '),
    literals.slice(0, inputs.length).map(String),
    latches.map((latch, index) => `${latch} ${roots[index]}${initial[index] ? ' 1' : ''}`),
    roots.slice(latches.length).map(String),
    gates.map((gate) => gate.join(' ')),
    symbolTable(inputs, outputs, stateBits, held.length),
    'c',
    headerOf(design),
  ]);
  return [{ name: `${fileStemOf(design.specification)}.aag`, text }];
}

function stepOf(
  { test, fallback, states }: Program,
  circuit: ControllerCircuit | undefined,
  gates: Gates,
  outputs: readonly string[],
  { inputs, state, last }: Leaves,
): { assumed: Literal; state: Word; outputs: Word } {
  const [byState, byFallback] = [
    new Circuit(gates, inputs, state),
    new Circuit(gates, inputs, state),
  ];
  const assumed = test ? byState.test(test) : TRUE;
  for (const each of states) {
    const isOne = statesIn(each).map((number) => gates.equals(state, number));
    byState.run(
      each.body,
      isOne.reduce((any, literal) => gates.or(any, literal)),
    );
  }
  if (fallback) byFallback.fallBack(fallback);
  const step = circuit ? gatesOf(circuit, gates, inputs, state) : byState;
  return {
    assumed,
    state: step.state.map((bit, index) => gates.select(assumed, bit, state[index])),
    outputs: outputs.map((name, index) =>
      gates.select(assumed, step.output(name), last[index] ?? byFallback.output(name)),
    ),
  };
}

/** Each node of a controller that is a circuit already becomes a multiplexer. */
function gatesOf(
  { wires, nodes, settings, latches }: ControllerCircuit,
  gates: Gates,
  inputs: Leaves['inputs'],
  state: Word,
): Pick<Circuit, 'state' | 'output'> {
  const values = wires.map((name) => inputs.get(name!) ?? FALSE);
  latches.forEach(([wire], at) => (values[wire] = state[at]));
  const done = new Map([FALSE, TRUE].map((constant) => [constant, constant]));
  const literalOf = (node: number): Literal =>
    obtain(done, node, () => {
      const [wire, ifFalse, ifTrue] = nodes[node - FIRST_NODE];
      return gates.select(values[wire], literalOf(ifTrue), literalOf(ifFalse));
    });
  for (const [wire, node] of settings) values[wire] = literalOf(node);
  return {
    state: latches.map(([, node]) => literalOf(node)),
    output: (name) => values[wires.indexOf(name)] ?? FALSE,
  };
}

/** Signals keep their names where they can, since other tools match them with a specification. */
function symbolTable(
  inputs: readonly string[],
  outputs: readonly string[],
  stateBits: number,
  heldCount: number,
): string[] {
  const signals = new Set([...inputs, ...outputs]);
  const taken = new Set(signals);
  const fresh = (name: string): string => {
    const plain = name.replace(/[^!-~]/gu, '_');
    let symbol = plain;
    for (let n = 2; taken.has(symbol); n++) symbol = `${plain}_${n}`;
    taken.add(symbol);
    return symbol;
  };
  const symbolOf = (name: string): string => (/^[!-~]+$/.test(name) ? name : fresh(name));
  const outputSymbols = outputs.map(symbolOf);
  const latches = [
    ...range(stateBits).map((bit) => `state_bit${bit}`),
    ...outputSymbols.slice(0, heldCount).map((symbol) => `last_${symbol}`),
  ];
  return [
    ...inputs.map((name, index) => `i${index} ${symbolOf(name)}`),
    ...latches.map((name, index) => `l${index} ${fresh(name)}`),
    ...[...outputSymbols, fresh('assumed')].map((symbol, index) => `o${index} ${symbol}`),
  ];
}
