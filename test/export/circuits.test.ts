import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withTable } from '../../src-core/controller/machine/circuit-table';
import { parseResult } from '../../src-core/engine/result';
import { generate } from '../../src-core/operations/export/generate';
import { anyCircuit } from '../core/support/circuits';
import { written } from '../core/support/engine';
import { holdsFor } from '../core/support/random';
import { checkAiger, checkStructuredText } from './support/conformance';
import { designFor, seededScenario, simulate } from './support/designs';
import { lacks } from './support/tools';

const signals = { inputs: [...'abc'], outputs: [...'op'] };
const project = written({ ...signals, assume: ['G !(a & b)'] });

test.skipIf(lacks('yosys'))('a circuit runs in AIGER as it does in the simulator', async () => {
  for (const controller of fc.sample(anyCircuit(signals), { seed: 1, numRuns: 4 })) {
    const design = designFor(project, controller);
    await checkAiger(design, simulate(design, seededScenario(design, 200)));
  }
});

test('JSON keeps a circuit, and a language gets its table', () => {
  holdsFor([anyCircuit(signals)], 10, (controller) => {
    const design = designFor(project, controller);
    expect(parseResult(generate(design, 'json')[0].text).controller).toEqual(controller);
    const listed = { ...design, controller: withTable(controller, design.specification) };
    checkStructuredText(design, simulate(listed, seededScenario(design, 100)));
  });
});
