// Each export of the sequencer against the simulator, under its real compiler.
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { formatChanges } from '../../src-core/formats/scenarios/events';
import { generate } from '../../src-core/operations/export/generate';
import { simulateTimed } from '../../src-core/sequencer/simulation';
import { checkSequencerBlock, expectSameRows, interpreted, readBack } from './support/blocks';
import { designFor } from './support/designs';
import { SITES } from './support/sites';
import { scansIn, stormOf } from './support/storms';
import { Bench, C_WARNINGS, compileTypescript, lacks, python, RUNNERS } from './support/tools';

/** A 32-bit clock of milliseconds wraps around a minute into such a storm. */
const BEFORE_WRAP = 2 ** 32 - 60_006;

const [designs, runners] = [{}, {}];
const designOf = (name) => (designs[name] ??= unassessed(designFor(SITES[name]), name));
/** Sites differ only in their tables and names, so few need their types checked. */
const runnerOf = (name, { target, build }) =>
  (runners[name + target] ??= build(designOf(name), /hostile|no switches/.test(name)));

/** The assessment only adds to a comment, and takes longer than all the rest. */
function unassessed(design, name) {
  if (/transfer|hostile/.test(name)) return design;
  return {
    ...design,
    presentation: { ...design.presentation, assessment: () => ({ sentences: [] }) },
  };
}

async function expectTrace(run, sequencing, { events, until }, ...period) {
  const { status, stdout, stderr } = await run(
    [String(until / 1000), ...period],
    formatChanges(events),
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const expected = formatChanges(simulateTimed(sequencing, events, until));
  expectSameRows(stdout.split('\n'), expected.split('\n'));
  expect(stdout.length).toBe(expected.length);
}

describe.each(Object.keys(SITES))('%s', (name) => {
  let design, sequencing;
  beforeAll(() => {
    design = designOf(name);
    sequencing = design.presentation.sequencing();
  });

  for (const runner of RUNNERS) {
    test.concurrent.skipIf(lacks(...runner.tools))(runner.target, async () => {
      const run = await runnerOf(name, runner);
      const start = sequencing.site.turnTime > 0 ? 0 : BEFORE_WRAP;
      await expectTrace(run, sequencing, stormOf(sequencing, { count: 150, start }));
    });
  }

  test.concurrent('st, with every operand evaluated and every index checked', async () => {
    const run = interpreted(generate(design, 'st')[1].text);
    await checkSequencerBlock(run, sequencing, stormOf(sequencing, { seed: 2, count: 30 }));
  });
});

test('the sites and storms hold what their names promise', () => {
  const siteOf = (name) => designOf(name).presentation.sequencing().site;
  expect(siteOf('a rotating controller').turnTime).toBe(25_000);
  expect(siteOf('interlocks and a pickup delay').ruleCount).toBe(2);
  expect(generate(designOf('totals of 64 bits, without faults'), 'st')[1].text).toContain(
    'OF LINT',
  );
  expect(generate(designOf('transfer-switch'), 'st')[1].text).not.toContain('LINT');
  const sequencing = designOf('transfer-switch').presentation.sequencing();
  const { events, until } = stormOf(sequencing, { count: 150 });
  const raised = [...events, ...simulateTimed(sequencing, events, until)].filter(
    ({ value }) => value,
  );
  const kinds = new Set(raised.map(({ signal }) => signal.split('_')[0]));
  expect([...kinds]).toEqual(
    expect.arrayContaining('fault test stuck nostart hand manual reset lockout run'.split(' ')),
  );
});

describe.each(RUNNERS)('the runner in $target', (runner) => {
  const { tools } = runner;
  let run, sequencing;
  beforeAll(async () => {
    if (lacks(...tools)) return;
    run = await runnerOf('transfer-switch', runner);
    sequencing = designOf('transfer-switch').presentation.sequencing();
  });

  test.skipIf(lacks(...tools))('gives the same trace with a scan every 10 ms', () =>
    expectTrace(
      run,
      sequencing,
      stormOf(sequencing, { count: 30, gaps: [50, 1000, 2100, 9000] }),
      '0.01',
    ),
  );

  test.skipIf(lacks(...tools))(
    'takes a spreadsheet’s file, and names the row of a bad event',
    async () => {
      const { stdout } = await run(
        ['2'],
        '\ufefftime,signal,value,note\r\n\r\n1.5, "manual" ,1,why\r\n',
      );
      expect(stdout.endsWith('\n1.5,manual,1\n')).toBe(true);
      for (const [rows, message] of [
        ['2,manual,1\n1,manual,0', 'row 3: the time goes back'],
        ['99,alarm,1', 'row 2: no event can set this signal'],
        ['0x1,reset,1', 'row 2: the time must be a number of seconds'],
        ['1,reset', 'row 2: the value must be 0 or 1'],
      ]) {
        expect(await run(['5'], `time,signal,value\n${rows}`)).toMatchObject({
          status: 2,
          stderr: `${message}\n`,
        });
      }
    },
  );
});

describe('the manual’s examples, whose clock wraps around and then steps back', () => {
  const manual = readFileSync(new URL('../../docs/exports.md', import.meta.url), 'utf8');
  const chapter = manual.slice(manual.indexOf('## The sequencer'));
  const snippet = (language) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(chapter)[1];
  const benchFor = (target) => new Bench(designOf('transfer-switch'), target);
  const PRINTED = '1000 0\n400 0\n400 0\n2000 1\n';

  test.skipIf(lacks('gcc', 'g++'))(
    'c, which has no data, and leaves main.c as it was',
    async () => {
      const bench = benchFor('c');
      await bench.make('gcc', [
        '-std=c99',
        ...C_WARNINGS,
        '-fno-stack-protector',
        '-c',
        ...bench.named(/\.c$/),
      ]);
      await bench.make('gcc', [...bench.named(/\.o$/), '-o', 'main']);
      expect(await bench.make('./main', [], 'fault_utility\n1\n')).toMatch(/^step,state,/);
      const symbols = await bench.make('nm', bench.named(/sequencer\.o$/));
      expect(symbols).not.toMatch(/ [BbCDd] | U (?!_?transfer_switch_)/);
      bench.write('user.cpp', snippet('c'));
      await bench.make('g++', [
        ...C_WARNINGS,
        'user.cpp',
        ...bench.named(/(controller|sequencer)\.o$/),
        '-o',
        'user',
      ]);
      expect(await bench.make('./user', [])).toBe(PRINTED);
    },
  );

  test.skipIf(lacks('python3'))('python', async () => {
    expect(await benchFor('python').make(python, ['-c', snippet('python')])).toBe(PRINTED);
  });

  test('typescript', async () => {
    const bench = benchFor('typescript');
    bench.write(
      'user.ts',
      `declare const console: { log(...all: unknown[]): void };\n${snippet('ts')}`,
    );
    compileTypescript(bench, 'user.ts');
    expect(await bench.make(process.execPath, ['user.js'])).toBe(PRINTED);
  });
});

test('the opening comment has the settings, the verification and what it is not', () => {
  const comment = generate(designOf('transfer-switch'), 'st')[1]
    .text.split('*)')[0]
    .replace(/\s+/g, ' ');
  expect(comment).toContain('deadTime 1 s.');
  expect(comment).toContain('Standby supply diesel: startTimeout 30 s, coolDown 300 s.');
  expect(comment).toContain(designOf('transfer-switch').presentation.assessment().sentences[0]);
  expect(comment).toMatch(/not protection, does no synchronising, and is not certified/);
});

test('st: a clock that steps back lets no time pass', () => {
  const design = designOf('transfer-switch');
  const [{ given }] = scansIn(design.presentation.sequencing(), { events: [], until: 0 });
  const rows = [0, 2 ** 31, 2 ** 32 - 5, 400].map((elapsed) => [0, elapsed, ...given.slice(1)]);
  const outputs = interpreted(generate(design, 'st')[1].text)(rows);
  expect(outputs.map((row) => row.at(-1))).toEqual([1000, 1000, 1000, 600]);
});

test.skipIf(lacks('python3'))('the PLCopen XML, read back, follows the simulator', async () => {
  const design = designOf('hostile names, without standby');
  const sequencing = design.presentation.sequencing();
  const run = interpreted(await readBack(new Bench(design, 'plcopen'), 1));
  await checkSequencerBlock(run, sequencing, stormOf(sequencing, { count: 20 }));
});
