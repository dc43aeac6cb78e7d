import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { readXlsx } from 'hucre/xlsx';
import { expect, test } from 'vitest';
import { range } from '../../src-core/base/collections';
import { bytesOf } from '../../src-core/formats/export/bytes';
import { formatChanges, parseEvents } from '../../src-core/formats/scenarios/events';
import { generate } from '../../src-core/operations/export/generate';
import { timedSignalsOf } from '../../src-core/sequencer/signals';
import { simulateTimed } from '../../src-core/sequencer/simulation';
import { casePath, leeway } from '../support/cli';
import { scratchFolder } from '../support/system';
import { designFor } from './support/designs';

const SWITCH = casePath('sites/transfer-switch');
const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

async function sheetsOf(bytes) {
  const { sheets } = await readXlsx(bytes);
  return Object.fromEntries(sheets.map(({ name, rows }) => [name, rows]));
}

async function packOf(fields) {
  const design = designFor(fields);
  const files = generate(design, 'handover');
  return { design, files, page: files[0].text, sheets: await sheetsOf(bytesOf(files[1])) };
}

/** Each test's command, and what it expects as rows of a trace. */
function testsIn(sheets) {
  const tests = [];
  let start;
  for (const [first, at, , after, , signals] of sheets['Acceptance test'].slice(2)) {
    if (first?.startsWith('leeway ')) tests.push({ args: first.split(' ').slice(1), rows: [] });
    start = at ?? start;
    const time = Math.round(1000 * (start + after)) / 1000;
    for (const one of signals?.split(' ') ?? []) {
      tests.at(-1).rows.push(`${time},${one.replace('=', ',')}`);
    }
  }
  return tests;
}

/** Nothing more and nothing less, apart from the start and the scenario's own events. */
function expectTrace(trace, scenario, { args, rows }) {
  const given = new Set(scenario.split('\n'));
  const news = (all) => all.filter((row) => !given.has(row)).sort();
  const [start, end] = [parseFloat(scenario.split('\n')[1]), Number(args.at(-1))];
  const changes = trace
    .split('\n')
    .filter((row) => parseFloat(row) >= start && parseFloat(row) < end);
  expect(news(rows), args.join(' ')).toEqual(news(changes));
}

test('the command of every test replays it, with the results that the workbook expects', async () => {
  const cwd = scratchFolder();
  const result = join(scratchFolder(), 'result.json');
  writeFileSync(result, generate(designFor(read(SWITCH)), 'json')[0].text);
  const exported = await leeway([
    'export',
    SWITCH,
    '--result',
    result,
    '--to',
    'handover',
    '--out',
    cwd,
  ]);
  expect(exported.code, exported.stderr).toBe(0);
  const kinds = ['dip', 'loss', 'loss', 'stuck', 'stuck', 'nostart', 'test', 'manual'];
  const names = kinds.map((kind, at) => `test_0${at + 1}_${kind}.csv`);
  const [page, workbook] = ['html', 'xlsx'].map((type) => `transfer_switch_handover.${type}`);
  expect(readdirSync(cwd).sort()).toEqual([...names, page, workbook]);

  const tests = testsIn(await sheetsOf(readFileSync(join(cwd, workbook))));
  expect(tests.map(({ args }) => args[4])).toEqual(names);
  for (const one of tests) {
    const args = [...one.args.with(1, SWITCH), '--result', result];
    const { stdout, code } = await leeway(args, { cwd });
    expect(code).toBe(0);
    expectTrace(stdout, readFileSync(join(cwd, args[4]), 'utf8'), one);
    expect(readFileSync(join(cwd, page), 'utf8')).toContain(one.args.join(' '));
  }
}, 60_000);

const TURNS = {
  kind: 'power',
  supplies: [
    { id: 'a', capacity: 1 },
    { id: 'b', capacity: 1 },
  ],
  loads: [
    { id: 'a', demand: 1 },
    { id: 'y', demand: 1 },
  ],
  lines: ['a', 'b'].flatMap((supply) => ['a', 'y'].map((load) => ({ supply, load }))),
};

test.each([
  [
    'a bus that can fail',
    { ...read(SWITCH), buses: [{ id: 'board', canFail: true }], timing: { pickupDelay: 2.5 } },
  ],
  ['no delays', { ...read(SWITCH), timing: { failDelay: 0, deadTime: 0, switchTime: 0 } }],
  ['turns', { ...TURNS, timing: { turnTime: 60 } }],
  ['turns without a pause', { ...TURNS, timing: { turnTime: 0.5, returnDelay: 5 } }],
])('with %s, the tests expect what their scenarios do', async (_, fields) => {
  const { design, files, sheets } = await packOf(fields);
  const sequencing = design.presentation.sequencing();
  const tests = testsIn(sheets);
  expect(tests.length).toBeGreaterThan(5);
  expect(String(sheets['Sequence of operations']).includes('In the end')).toBe(
    sequencing.site.turnTime === 0,
  );
  for (const one of tests) {
    const { text } = files.find(({ name }) => name === one.args[4]);
    const events = parseEvents(text, timedSignalsOf(sequencing.topology));
    const trace = simulateTimed(sequencing, events, 1000 * one.args.at(-1));
    expectTrace(formatChanges(trace), text, one);
  }
});

test('a slow generator shows in the sequence, the settings and the breaches', async () => {
  const fields = read(SWITCH);
  Object.assign(fields.supplies[1], { label: 'Diesel', startTime: 12 });
  const { page, sheets } = await packOf(fields);
  const lines = (name) => sheets[name].map((row) => row.filter((cell) => cell !== null));
  expect(lines('Sequence of operations').slice(3, 10)).toEqual([
    ['Fault of utility'],
    ['Fault comes', 0, 'Loads lifeSafety, servers, lifts and chiller go dark.'],
    [
      1,
      'Supply Diesel is told to start. Switches utilityToBoard and boardToChiller are told to open.',
    ],
    [1.1, 'Switches utilityToBoard and boardToChiller are confirmed open.'],
    [13, 'Supply Diesel is ready. Switch dieselToBoard is told to close.'],
    [
      13.1,
      'Switch dieselToBoard is confirmed closed. Loads lifeSafety, servers and lifts are live again after 13.1 s without power.',
    ],
    ['In the end chiller is dark. Supply Diesel runs.'],
  ]);
  expect(lines('Contingency matrix')[3]).toEqual([
    'utility',
    'utilityToBoard and boardToChiller',
    'dieselToBoard',
    'Diesel',
    'chiller',
    100,
  ]);
  expect(lines('I-O list')).toContainEqual(['run_diesel', 'Output', 'Diesel is to run', 0]);
  expect(lines('Settings')).toContainEqual(['Start time', 'Diesel', 12, 8, expect.any(String)]);
  expect(lines('Outages')[2]).toEqual(['lifeSafety', 13.1, 'utility', 13.1, 10, 'YES']);
  expect(lines('Breaches')[2]).toEqual(['lifeSafety', 13.1, 'utility', 10]);
  for (const text of [page, String(sheets.Overview)]) {
    expect(text).toMatch(/not protection.*not certified[^]*exceeded for lifeSafety[^]*no voltages/);
  }
});

test('labels stay text, and alike ones are told apart', async () => {
  const fields = { ...read(SWITCH), name: "'}</style><script>&P\u0000/../x" };
  const labels = [
    '=cmd|"/c calc"!A1',
    '@x\u0007\u202e<img src=x>$&',
    '+_x0041_\ud800',
    'é'.repeat(40_000),
  ];
  labels.forEach((label, at) => (fields.loads[at].label = label));
  for (const supply of fields.supplies) supply.label = '-1';
  const { design, files, page, sheets } = await packOf(fields);
  expect(sheets.Outages.slice(2, 6).map(([load, , cause]) => [load, cause])).toEqual(
    [labels[0], '@x <img src=x>$&', '+_x0041_\ufffd', `${'é'.repeat(59)}…`].map((load) => [
      load,
      '-1 (utility)',
    ]),
  );
  const parts = Object.values(unzipSync(bytesOf(files[1]))).map((part) => strFromU8(part));
  for (const text of [page, ...parts])
    expect(text).not.toMatch(/<(f|img|script)\b|[^\P{Cc}\n]|\u202e/u);
  expect(page.match(/<\/style>/g)).toHaveLength(1);
  expect(page).toContain("content: '\\27 \\7d \\3c \\2f style");
  for (const { name } of files) expect(name).toMatch(/^\w+\.\w+$/);
  expect(generate(design, 'handover')).toEqual(files);
});

test('a large network gets every kind of test, and the pack says what it leaves out', async () => {
  const fields = read(SWITCH);
  for (const n of range(100)) {
    fields.buses.push({ id: `b${n}` });
    fields.branches.push({ id: `c${n}`, from: 'board', to: `b${n}`, canFail: true });
  }
  const { files, page, sheets } = await packOf(fields);
  expect(files).toHaveLength(2 + 99);
  expect(files.at(-1).name).toBe('test_99_manual.csv');
  for (const text of [page, String(sheets.Overview)])
    expect(text).toContain('Only 99 of 108 tests');
});

test('another kind, or bad timing, is an input error with its place', async () => {
  const out = scratchFolder();
  const bad = join(scratchFolder(), 'bad.leeway');
  writeFileSync(bad, JSON.stringify({ timing: { deadTime: -1 }, ...read(SWITCH) }, null, 1));
  for (const [file, message] of [
    [casePath('museum'), /for power networks only/],
    [bad, /bad\.leeway.*line 3.*timing\.deadTime/],
  ] as const) {
    const { code, stderr } = await leeway(['export', file, '--to', 'handover', '--out', out]);
    expect([code, stderr, readdirSync(out)]).toEqual([2, expect.stringMatching(message), []]);
  }
});
