// The Structured Text and the PLCopen XML under other people's tools, which nothing here installs.
// docs/exports.md says what the variables must name.
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { generate } from '../../src-core/operations/export/generate';
import { readCase } from '../core/support/engine';
import { AWKWARD } from './support/awkward';
import { checkSequencerBlock, expectSameRows, readBack } from './support/blocks';
import { designFor, readExample, seededScenario, simulate } from './support/designs';
import { SITES } from './support/sites';
import { stormOf } from './support/storms';
import { FunctionBlock } from './support/structured-text';
import { Bench } from './support/tools';

const {
  LEEWAY_MATIEC: matiec,
  LEEWAY_PLCOPEN_SCHEMA: schema,
  LEEWAY_BEREMIZ: beremiz,
} = process.env;

const EXAMPLES = ['arbiter', 'museum', 'hospital'];
const ODDITIES = [
  'hostile signals',
  'a hostile map',
  'a controller from elsewhere',
  'no inputs',
  'no outputs',
];
const PROJECTS = {
  ...Object.fromEntries(EXAMPLES.map((name) => [name, [readExample(`${name}.leeway`)]])),
  ...Object.fromEntries(ODDITIES.map((name) => [name, AWKWARD[name]])),
  'data-centre-4': [readCase('sites/data-centre-4.leeway')],
  ...Object.fromEntries(Object.entries(SITES).map(([name, fields]) => [name, [fields]])),
};

/** Beremiz's own reader and generator, without its windows. */
const GENERATE = `
import sys
sys.path.insert(0, sys.argv[1])
from unittest.mock import Mock
import fake_wx
sys.modules["controls"] = sys.modules["controls.CustomToolTip"] = Mock()
from PLCControler import PLCControler
controller = PLCControler()
problem = controller.OpenXMLFile(sys.argv[2])
text, errors, warnings = controller.GenerateProgram()
assert not (problem or errors or warnings), (problem, errors, warnings)
sys.stdout.buffer.write(text.encode())
`;

/** matiec writes C, in which every name is in capitals, so that a signal called EOF meets a macro. */
const driverOf = (blocks) => `
#include "iec_std_lib.h"
#undef EOF
#include "POUS.h"
#include "POUS.c"
TIME __CURRENT_TIME;
BOOL __DEBUG;
static long long next(void) { long long value; if (scanf("%lld", &value) != 1) exit(0); return value; }
int main(int count, char **arguments) {
  ${blocks.map(loopOf).join('\n')}
}`;

const loopOf = ({ name, sections }, index) => `if (atoi(arguments[1]) == ${index}) {
  static ${name} block;
  for (${name}_init__(&block, 0);; puts("")) {
    ${sections.VAR_INPUT.map((input) => `block.${input}.value = next();`).join('\n')}
    ${name}_body__(&block);
    ${sections.VAR_OUTPUT.map((output) => `printf("%lld ", (long long)block.${output}.value);`).join('\n')}
  }
}`;

/** Compiles the source. Gives a function that runs the block of each of the files. */
async function compiled(bench, source, files) {
  bench.write('source.st', source);
  await bench.make(join(matiec, 'iec2c'), ['-I', join(matiec, 'lib'), 'source.st']);
  bench.write('driver.c', driverOf(files.map(({ text }) => new FunctionBlock(text))));
  await bench.make('gcc', ['-w', '-I', join(matiec, 'lib/C'), 'driver.c', '-lm', '-o', 'driver']);
  return files.map((_, index) => async (rows) => {
    const lines = await bench.make('./driver', [String(index)], rows.flat().join(' '));
    return lines.split('\n').map((line) => line.trim().split(' ').map(Number));
  });
}

describe.runIf(matiec || schema).each(Object.keys(PROJECTS))('%s', (name) => {
  let design;
  beforeAll(() => {
    design = designFor(...PROJECTS[name]);
  });

  async function expectToFollowTheSimulator(bench, source) {
    const [run, scan] = await compiled(bench, source, generate(design, 'st'));
    const { inputs, outputs } = design.specification;
    const trace = simulate(design, seededScenario(design, 300));
    const bits = (names, on) => names.map((each) => Number(on.has(each)));
    const rows = await run(trace.map((each) => [0, ...bits(inputs, each.inputs)]));
    expectSameRows(
      rows.map((row) => [...row.slice(0, outputs.length), ...row.slice(-2)]),
      trace.map(({ outputs: on, transition, state }) => [
        ...bits(outputs, on),
        Number(Boolean(transition)),
        transition?.to ?? state,
      ]),
    );
    const sequencing = design.presentation.sequencing();
    if (!sequencing) return;
    await checkSequencerBlock(scan, sequencing, stormOf(sequencing, { count: 100 }));
  }

  test.runIf(matiec)('the Structured Text, compiled by matiec, follows the simulator', async () => {
    const texts = generate(design, 'st').map(({ text }) => text);
    await expectToFollowTheSimulator(new Bench(design, 'st'), texts.join(''));
  });

  test.runIf(schema)('the XML is valid against the schema', async () => {
    const bench = new Bench(design, 'plcopen');
    const verdict = await bench.run('xmllint', ['--noout', '--schema', schema, bench.first.name]);
    expect(verdict).toMatchObject({ status: 0, stderr: `${bench.first.name} validates\n` });
  });

  test.runIf(matiec)('the XML, compiled by matiec, follows the simulator', async () => {
    const bench = new Bench(design, 'plcopen');
    const source = await (beremiz
      ? bench.make('python3', ['-B', '-c', GENERATE, beremiz, bench.first.name])
      : readBack(bench));
    await expectToFollowTheSimulator(bench, source);
  });
});
