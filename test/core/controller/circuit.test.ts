import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ModelChecker } from '../../../src-core/controller/check/model-checker';
import { vacuityOf } from '../../../src-core/controller/check/vacuity';
import { withTable } from '../../../src-core/controller/machine/circuit-table';
import { circuitController } from '../../../src-core/controller/machine/controller';
import { Simulator } from '../../../src-core/controller/simulation/simulator';
import { checkController } from '../../../src-core/controller/verify';
import { parseResult } from '../../../src-core/engine/result';
import { anyCircuit, fullTableOf } from '../support/circuits';
import { play, readCase, solve, specificationOf, written } from '../support/engine';
import { graderFor } from '../support/oracle';
import { anySpec } from '../support/projects';
import { boundedText, formulaText, holdsFor } from '../support/random';
import { INPUTS, OUTPUTS, reactiveRules } from '../support/reactive';

const signals = { inputs: INPUTS, outputs: OUTPUTS };

test('a circuit gets the grades that an lbt-based checker gives its table', () => {
  const cases = anySpec().chain((project) => fc.tuple(fc.constant(project), anyCircuit(project)));
  holdsFor([cases], 25, ([project, controller]) => {
    expect(checkController(specificationOf(project), controller).value).toEqual(
      graderFor(project)(fullTableOf(controller)),
    );
  });
});

test('the rungs that the checker is told to expect do not change its grades', () => {
  const cases = anySpec().chain((project) => fc.tuple(fc.constant(project), anyCircuit(project)));
  holdsFor([cases, fc.infiniteStream(fc.nat())], 40, ([project, controller], numbers) => {
    const specification = specificationOf({ ...project, hard: [] });
    const expected = specification.soft.map(
      ({ ladder }) => numbers.next().value % (ladder.length + 1),
    );
    const checker = new ModelChecker(specification);
    expect(checker.grade(controller, expected)).toEqual(checker.grade(controller));
  });
});

/** Premises that the checker takes out of its tableau, as assumptions and as a rule's own. */
const longRunPremise = fc
  .tuple(
    fc.constantFrom(
      (a, b) => `GF ${a} -> GF ${b}`,
      (a, b) => `G (FG ${a} | GF ${b})`,
      (a, b, c) => `FG ${a} | GF ${b} | GF ${c}`,
      (a, b, c) => `FG ${a} | FG ${b} | GF ${c}`,
      (a) => `FG ${a}`,
      (a, b) => `G (${a} | ${b})`,
    ),
    ...[0, 1, 2].map(() => boundedText([...INPUTS, ...OUTPUTS], 1).map((text) => `(${text})`)),
  )
  .map(([shape, ...parts]) => `(${shape(...parts)})`);
const longRunRules = fc
  .array(longRunPremise, { minLength: 6, maxLength: 6 })
  .map(([a, b, c, d, e, f]) => ({
    assume: [a, b],
    hard: [c, `${c} & ${d} -> ${e}`, `${f} R i`, `X (${d} | ${f})`],
  }));

test.each([
  ['patterns', reactiveRules],
  ['conditions on the long run', longRunRules],
  ['any formulas', fc.array(formulaText([...INPUTS, ...OUTPUTS], 3)).map((hard) => ({ hard }))],
])('forward checking finds the broken rules that automata do, among %s', (_, rules) => {
  const counts = { kept: 0, broken: 0 };
  holdsFor([rules, anyCircuit(signals)], 35, (some, controller) => {
    const specification = specificationOf(written({ ...signals, ...some }));
    const [checker, table] = [new ModelChecker(specification), fullTableOf(controller)];
    const broken = specification.hard
      .filter((rule) => checker.counterexample(table, rule, rule.formula))
      .map(({ id }) => id);
    for (const form of [controller, table])
      expect(checker.grade(form).failures?.map(({ rule }) => rule) ?? []).toEqual(broken);
    counts.broken += broken.length;
    counts.kept += specification.hard.length - broken.length;
  });
  expect(Math.min(counts.kept, counts.broken)).toBeGreaterThan(20);
});

test('the simulator and the listed table do what the circuit does', () => {
  const specification = specificationOf(written(signals));
  const scenarios = fc.array(fc.subarray(INPUTS), { minLength: 12 });
  holdsFor([anyCircuit(signals), scenarios], 25, (controller, scenario) => {
    const expected = play(fullTableOf(controller), scenario);
    const trace = new Simulator(specification, controller, () => new Set()).run(scenario);
    expect(trace.map(({ outputs }) => [...outputs])).toEqual(expected);
    expect(play(withTable(controller, specification), scenario)).toEqual(expected);
  });
});

describe('a memory of twenty inputs', () => {
  const named = (prefix) => Array.from({ length: 20 }, (_, index) => prefix + index);
  const [inputs, outputs] = [named('i'), named('o')];
  const hard = inputs.map((input, index) => `G (${input} <-> X ${outputs[index]})`);
  const project = written({ inputs, outputs, hard });
  const result = solve(project);

  test('is a circuit, which reads back', () => {
    expect(result).toMatchObject({ status: 'realizable', optimal: 'all-sizes', smallest: false });
    expect(result.controller.circuit.latches.length).toBeGreaterThanOrEqual(20);
    expect(parseResult(JSON.stringify(result))).toEqual(result);
  });

  test('fails its check with one latch stuck', () => {
    const { circuit } = result.controller;
    const latches = circuit.latches.map(([wire, node], at) => [wire, at === 7 ? 0 : node]);
    const stuck = { ...result.controller, circuit: { ...circuit, latches } };
    expect(checkController(specificationOf(project), stuck).failures).toHaveLength(1);
  });

  test('is vacuous under assumptions that no run keeps', () => {
    const impossible = specificationOf(
      written({ inputs, outputs, hard, assume: ['F i0', 'G !i0'] }),
    );
    expect(vacuityOf(impossible, result.controller, () => {})).toBe('impossible');
  });
});

describe('a circuit is refused', () => {
  const sound = {
    wires: ['i', null, 'o'],
    nodes: [[0, 0, 1]],
    settings: [[2, 2]],
    latches: [[1, 2]],
  };
  const faultOf = (changes, project = written({})) => {
    const specification = specificationOf(project);
    const controller = circuitController({ ...sound, ...changes }, specification);
    return checkController(specification, controller).failures?.[0].message;
  };

  test.each([
    [{}, undefined],
    [{ wires: ['x', null, 'o'] }, 'unknown signal "x"'],
    [{ wires: ['i', null, 'o', 'i'] }, 'duplicate signal "i"'],
    [{ wires: ['i', 'o', null] }, 'a latch cannot be a signal'],
    [{ latches: [] }, 'a wire must be one input, setting or latch'],
    [{ settings: [...sound.settings, [0, 1]] }, 'a wire must be one input, setting or latch'],
    [{ nodes: [[0, 0, 2]] }, 'a node must name a wire and two earlier nodes'],
    [{ nodes: [[3, 0, 1]] }, 'a node must name a wire and two earlier nodes'],
    [{ nodes: [[2, 1, 0]] }, 'it reads a wire that is not yet set'],
    [{ latches: [[1, 3]] }, 'unknown wire or node'],
    [{ latches: [...sound.latches, [9, 0]] }, 'unknown wire or node'],
  ])('for its wiring: %j', (changes, message) => {
    expect(faultOf(changes)).toBe(message);
  });

  test('for a drawing', () => {
    const idle = { wires: [], nodes: [], settings: [], latches: [] };
    expect(faultOf(idle, readCase('power-01.leeway'))).toMatch(/must be a table/);
  });
});
