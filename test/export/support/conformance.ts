import { beforeAll, expect, test } from 'vitest';
import { formatScenario, formatTrace } from '../../../src-core/formats/scenarios/write-csv';
import { generate } from '../../../src-core/operations/export/generate';
import { seededScenario, simulate, withoutSequencer } from './designs';
import { readHoa } from './hoa';
import { Netlist } from './netlist';
import { FunctionBlock } from './structured-text';
import { Bench, lacks, MAINS } from './tools';

const bits = (names, on) => names.map((name) => Number(on.has(name)));

const reactionOf = ({ outputs }, step) => [...bits(outputs, step.outputs), +!!step.transition];

/** Finds the first difference, since a diff of a thousand long lines takes minutes. */
function expectSameLines(actual, expected) {
  const at = expected.findIndex((line, index) => line !== actual[index]);
  expect({ at, line: actual[at] }).toEqual({ at, line: expected[at] });
  expect(actual.length).toBe(expected.length);
}

/** Runs the function block, whose first input is `init`, and compares it with the trace. */
export function checkStructuredText(design, trace) {
  const { inputs, outputs } = design.specification;
  const { sections, values, call } = new FunctionBlock(
    generate(withoutSequencer(design), 'st')[0].text,
  );
  const run = (step) => {
    const state = values.get('STATE');
    inputs.forEach((name, at) => values.set(sections.VAR_INPUT[at + 1], step.inputs.has(name)));
    call();
    const flags = [...sections.VAR_OUTPUT.slice(0, outputs.length), 'ASSUMED'];
    return [state, ...flags.map((name) => Number(values.get(name)))].join();
  };
  const expected = trace.map((step) =>
    [step.state, ...reactionOf(design.specification, step)].join(),
  );
  expectSameLines(trace.map(run), expected);
  values.set('INIT', true);
  call();
  values.set('INIT', false);
  expectSameLines(trace.slice(0, 20).map(run), expected.slice(0, 20));
}

/** Exactly one edge reads each step that keeps the assumptions, and none reads other outputs. */
export function checkHoa(design, trace) {
  const { inputs, outputs } = design.specification;
  const { header, states } = readHoa(generate(design, 'hoa')[0].text);
  expect(header).toMatchObject({
    HOA: ['v1'],
    Acceptance: [0, 't'],
    AP: [inputs.length + outputs.length, ...inputs, ...outputs],
    'controllable-AP': outputs.map((_, index) => inputs.length + index),
  });
  let state = states[header.Start[0]];
  const found = trace.map((step, number) => {
    const { name, edges } = state;
    const letter = [...bits(inputs, step.inputs), ...bits(outputs, step.outputs)];
    const flipped = inputs.length + (number % outputs.length);
    const other = letter.map((bit, index) => (index === flipped ? 1 - bit : bit));
    const taken = edges.filter(({ holds }) => holds(letter));
    state = taken.length > 0 ? states[taken[0].to] : state;
    return [
      name,
      taken.length,
      outputs.length > 0 && edges.some(({ holds }) => holds(other)),
    ].join();
  });
  expectSameLines(
    found,
    trace.map((step) => [step.state, +!!step.transition, false].join()),
  );
}

export async function checkAiger(design, trace) {
  const { specification } = design;
  const bench = new Bench(design, 'aiger');
  const netlist = await Netlist.of(bench, `read_aiger ${bench.first.name}`);
  const symbols = [...bench.first.text.matchAll(/^([io])\d+ (.*)/gm)];
  const portsOf = (kind) => symbols.flatMap(([, found, name]) => (found === kind ? name : []));
  const [inputs, outputs] = ['i', 'o'].map(portsOf);
  const run = (step) => {
    const values = bits(specification.inputs, step.inputs);
    return netlist.cycle(
      inputs.map((port, at) => [port, values[at]]),
      outputs,
    );
  };
  expectSameLines(
    trace.map(run).map(String),
    trace.map((s) => String(reactionOf(specification, s))),
  );
}

/** Between some steps comes a cycle in which `step` is low, and nothing may change. */
async function checkSynthesis(design, trace) {
  const { specification } = design;
  const bench = new Bench(design, 'verilog');
  const netlist = await Netlist.of(
    bench,
    `read_verilog ${bench.first.name}; proc -norom; check -assert; opt -fast`,
  );
  const signals = [...netlist.ports.keys()].slice(['clk', 'rst', 'step'].length);
  const inputs = signals.splice(0, specification.inputs.length);
  const outputs = ['state', ...signals.slice(0, specification.outputs.length), 'assumed'];
  const cycle = (rst, step, on) => {
    const values = specification.inputs.map((name, at) => [inputs[at], on(name)]);
    return netlist.cycle([['rst', rst], ['step', step], ...values], outputs);
  };
  expect(cycle(true, false, () => false).slice(1, -1)).not.toContain(1);
  const run = (step, number) => {
    if (number % 10 === 0) cycle(false, false, (name) => !step.inputs.has(name));
    return cycle(false, true, (name) => step.inputs.has(name)).join();
  };
  expectSameLines(
    trace.map(run),
    trace.map((s) => [s.state, ...reactionOf(specification, s)].join()),
  );
}

/** Declares the tests that every export of one design must pass, on 1,000 seeded steps or fewer. */
export function matchesTheSimulator(makeDesign, steps?) {
  let design, trace, csv, expected;
  beforeAll(() => {
    design = withoutSequencer(makeDesign());
    const scenario = seededScenario(design, steps);
    trace = simulate(design, scenario);
    csv = formatScenario(scenario, design.specification);
    expected = formatTrace(trace, design.specification).split('\n');
  });
  const expectTrace = ({ status, stdout, stderr }) => {
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expectSameLines(stdout.split('\n'), expected);
  };

  for (const { target, tools, build } of MAINS) {
    test.concurrent.skipIf(lacks(...tools))(target, async () => {
      const run = await build(design);
      expectTrace(await run(csv));
    });
  }

  test.concurrent.skipIf(lacks('yosys'))('verilog, as gates', () => checkSynthesis(design, trace));
  test.concurrent('st', () => checkStructuredText(design, trace));
  test.concurrent('hoa', () => checkHoa(design, trace));
  test.concurrent.skipIf(lacks('yosys'))('aiger', () => checkAiger(design, trace));

  test.concurrent.skipIf(lacks('dot'))('dot', async () => {
    const bench = new Bench(design, 'dot');
    const plain = await bench.make('dot', ['-Tplain', bench.first.name]);
    const edges = [...plain.matchAll(/^edge (\S+) (\S+)/gm)].map(([, from, to]) => `${from} ${to}`);
    const taken = trace.flatMap(({ transition: t }) => (t ? `${t.from} ${t.to}` : []));
    const possible = design.controller.transitions.map(({ from, to }) => `${from} ${to}`);
    expect(edges).toEqual(expect.arrayContaining([...new Set(taken)]));
    expect(edges.filter((edge) => !possible.includes(edge))).toEqual([
      `start ${design.controller.initial}`,
    ]);
  });
}
