import fc from 'fast-check';
import { circuitController } from '../../../src-core/controller/machine/controller';
import { subsetsOf } from './semantics';

const LATCHES = 2;

/** Any circuit with two latches and a wire of its own. Its diagrams keep to no order. */
export function anyCircuit({ inputs, outputs }) {
  const wires = [...inputs, ...Array(LATCHES + 1).fill(null), ...outputs];
  const firstSet = inputs.length + LATCHES;
  const diagram = (readable, depth = 3) =>
    depth === 0
      ? fc.nat(1)
      : fc.tuple(fc.nat(readable - 1), diagram(readable, depth - 1), diagram(readable, depth - 1));
  const settings = wires.slice(firstSet).map((_, at) => diagram(firstSet + at));
  const latches = Array(LATCHES).fill(diagram(wires.length));
  return fc.tuple(fc.tuple(...settings), fc.tuple(...latches)).map(([set, next]) => {
    const nodes = [];
    const add = (tree) =>
      Array.isArray(tree) ? 1 + nodes.push([tree[0], add(tree[1]), add(tree[2])]) : tree;
    const circuit = {
      wires,
      nodes,
      settings: set.map((tree, at) => [firstSet + at, add(tree)]),
      latches: next.map((tree, at) => [inputs.length + at, add(tree)]),
    };
    return circuitController(circuit, { inputs, outputs });
  });
}

/** A row for each value of the latches and the inputs, straight from the format's definition. */
export function fullTableOf({ inputs, outputs, states, circuit }) {
  const { wires, nodes, settings, latches } = circuit;
  const rowOf = (from, on) => {
    const values = wires.map((name) => on.includes(name));
    latches.forEach(([wire], bit) => (values[wire] = Boolean((from >> bit) & 1)));
    const truth = (node) =>
      node < 2 ? node === 1 : truth(nodes[node - 2][values[nodes[node - 2][0]] ? 2 : 1]);
    for (const [wire, node] of settings) values[wire] = truth(node);
    return {
      from,
      when: Object.fromEntries(inputs.map((input) => [input, on.includes(input)])),
      set: outputs.filter((output) => values[wires.indexOf(output)]),
      to: latches.reduce((state, [, node], bit) => state + (truth(node) << bit), 0),
    };
  };
  const transitions = Array.from({ length: states }, (_, from) =>
    subsetsOf(inputs).map((on) => rowOf(from, on)),
  ).flat();
  return { inputs, outputs, states, initial: 0, transitions };
}
