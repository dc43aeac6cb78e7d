import { z } from 'zod';
import type { Diagnostic } from '../../base/errors';
import { diagnosticIf, repeats } from '../../input/checks';

const index = z.int().min(0);
/** A wire, and the node whose value it takes. */
const assignments = z.array(z.tuple([index, index]));

/** Node 0 is false and node 1 is true. The listed ones follow. */
export const FIRST_NODE = 2;

export const circuitSchema = z.looseObject({
  /** The name of an input or an output, or null for a wire of its own. An output without one is false. */
  wires: z.array(z.string().nullable()),
  /** A wire, and the earlier nodes whose value it has if that is false, and if it is true. */
  nodes: z.array(z.tuple([index, index, index])),
  /** Made in this order in each step, once the inputs are read. */
  settings: assignments,
  /** They start false, and take their values all at once at the end of each step. */
  latches: assignments,
});

/** A controller as decision diagrams, for one whose table would be too large. */
export type Circuit = z.infer<typeof circuitSchema>;

/** The values of the latches, as a 0 or a 1 for each. */
export type CircuitState = string;

export function isCircuit(built: Circuit | readonly unknown[]): built is Circuit {
  return !Array.isArray(built);
}

export function startOf({ latches }: Circuit): CircuitState {
  return '0'.repeat(latches.length);
}

/** The true outputs of one step, and the next state. */
export function stepOf(
  { wires, nodes, settings, latches }: Circuit,
  state: CircuitState,
  inputs: ReadonlySet<string>,
): { set: string[]; next: CircuitState } {
  const values = wires.map((name) => Number(name !== null && inputs.has(name)));
  latches.forEach(([wire], at) => (values[wire] = Number(state[at])));
  const valueOf = (node: number): number => {
    while (node >= FIRST_NODE) {
      const [wire, ifFalse, ifTrue] = nodes[node - FIRST_NODE];
      node = values[wire] ? ifTrue : ifFalse;
    }
    return node;
  };
  for (const [wire, node] of settings) values[wire] = valueOf(node);
  return {
    set: settings.flatMap(([wire]) => (values[wire] ? (wires[wire] ?? []) : [])),
    next: latches.map(([, node]) => valueOf(node)).join(''),
  };
}

/** The first way in which a circuit does not give each wire one value in each step. */
export function circuitDiagnostics(
  circuit: Circuit,
  signals: Record<'inputs' | 'outputs', readonly string[]>,
): Diagnostic[] {
  const faults = wireDiagnostics(circuit, signals);
  const [first] = faults.length > 0 ? faults : nodeDiagnostics(circuit);
  return first ? [{ ...first, path: ['circuit', ...first.path] }] : [];
}

function wireDiagnostics(
  { wires, settings, latches }: Circuit,
  { inputs, outputs }: Record<'inputs' | 'outputs', readonly string[]>,
): Diagnostic[] {
  const [isInput, isOutput] = [new Set(inputs), new Set(outputs)];
  const sources = wires.map((name) => Number(name !== null && isInput.has(name)));
  for (const [wire] of [...settings, ...latches]) sources[wire]++;
  const isLatch = new Set(latches.map(([wire]) => wire));
  const faultOf = (name: string | null, wire: number): string | undefined => {
    if (name !== null && !isInput.has(name) && !isOutput.has(name))
      return `unknown signal ${JSON.stringify(name)}`;
    if (name !== null && isLatch.has(wire)) return 'a latch cannot be a signal';
    return sources[wire] === 1 ? undefined : 'a wire must be one input, setting or latch';
  };
  return [
    ...wires.flatMap((name, wire) => {
      const fault = faultOf(name, wire);
      return fault ? [{ path: ['wires', wire], message: fault }] : [];
    }),
    ...repeats(
      wires.filter((name) => name !== null),
      String,
      (name) => ({ path: ['wires'], message: `duplicate signal ${JSON.stringify(name)}` }),
    ),
  ];
}

function nodeDiagnostics({ wires, nodes, settings, latches }: Circuit): Diagnostic[] {
  const settingOf = new Map(settings.map(([wire], at) => [wire, at]));
  // By node, the last setting that it reads.
  const lastRead = [-1, -1];
  for (const [at, [wire, ifFalse, ifTrue]] of nodes.entries()) {
    if (wire >= wires.length || Math.max(ifFalse, ifTrue) >= lastRead.length)
      return [{ path: ['nodes', at], message: 'a node must name a wire and two earlier nodes' }];
    lastRead.push(Math.max(settingOf.get(wire) ?? -1, lastRead[ifFalse], lastRead[ifTrue]));
  }
  const isUnknown = ([wire, node]: readonly number[]): boolean =>
    wire >= wires.length || node >= lastRead.length;
  return [
    ...settings.flatMap((it, at) => [
      ...diagnosticIf(isUnknown(it), ['settings', at], 'unknown wire or node'),
      ...diagnosticIf(
        lastRead[it[1]] >= at,
        ['settings', at],
        'it reads a wire that is not yet set',
      ),
    ]),
    ...latches.flatMap((it, at) =>
      diagnosticIf(isUnknown(it), ['latches', at], 'unknown wire or node'),
    ),
  ];
}
