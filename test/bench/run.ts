// npm run bench -- [--only PATTERN] [--clasp-limit SECONDS] [--highs-limit SECONDS]
// npm run bench -- --syntcomp FOLDER [--seed N] [--sample N] [--limit SECONDS] [--only PATTERN]
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../../scripts/paths.js';
import { entries, hasShared, scratch } from './entries';
import { MEMORY_BUDGET, timeClasp, timeSynth } from './measure';
import { measureSequencer } from './sequencer';
import { measureNetwork, NETWORK_COLUMNS, networks } from './networks';
import { compareOnSyntcomp } from './syntcomp/compare';

const { values: options } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    'clasp-limit': { type: 'string', default: '10' },
    'highs-limit': { type: 'string', default: '10' },
    syntcomp: { type: 'string' },
    seed: { type: 'string', default: '1' },
    sample: { type: 'string', default: '2' },
    limit: { type: 'string', default: '10' },
  },
});
const isWanted = (name) => new RegExp(options.only).test(name);

async function claspCell({ file, states }, { seconds, result }) {
  if (!states) return '';
  const clasp = await timeClasp(file, states, options['clasp-limit']);
  const n = Object.keys(result.levels ?? {}).length;
  const weight = result.value?.reduce((sum, count) => sum * n + count, 0) ?? null;
  if (clasp.isDone && clasp.weight !== weight)
    throw new Error(`clasp finds ${clasp.weight} for ${file}, not ${weight}`);
  const over = clasp.isDone ? '' : '>';
  return `${over}${clasp.seconds.toFixed(2)} (${over}${(clasp.seconds / seconds).toFixed(1)}×)`;
}

async function measure(entry) {
  const { name, file, states, expected, status, budget } = entry;
  const flags = states ? ['--states', states] : (entry.flags ?? []);
  const native = await timeSynth(file, [...flags, '--solver', 'native']);
  const wasm = await timeSynth(file, [...flags, '--solver', 'wasm']);
  const { value = null, optimal, controller, smallest } = native.result;
  const isWrong = [native, wasm].some(
    ({ result }) =>
      (expected !== undefined && String(result.value ?? null) !== String(expected)) ||
      (status && ![status, 'unknown'].includes(result.status)),
  );
  if (isWrong) process.exitCode = 1;
  const isOver = native.seconds > budget || native.memory > MEMORY_BUDGET || optimal === 'unproven';
  return [
    name,
    states ?? 'any',
    status ? native.result.status : (value?.join(', ') ?? 'none'),
    optimal,
    controller ? `${controller.states}${smallest ? '*' : ''}` : '',
    native.seconds.toFixed(2),
    native.memory ? native.memory.toFixed(0) : '',
    wasm.seconds.toFixed(2),
    await claspCell(entry, native),
    isWrong ? 'WRONG' : `${budget} s ${isOver ? 'MISSED' : 'met'}`,
  ];
}

const COLUMNS = {
  Project: 22,
  Bound: 5,
  Value: 12,
  Optimal: 12,
  States: 6,
  'Native s': 8,
  MiB: 4,
  'WASM s': 6,
  'clasp s': 16,
  Budget: 11,
};

/** `columns` has the width of each heading. Each row is printed as soon as it is measured. */
async function printTable(columns, items, cellsOf) {
  if (items.length === 0) return;
  const widths = Object.values(columns);
  const printRow = (cells) =>
    console.log(`| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`);
  printRow(Object.keys(columns));
  printRow(widths.map((width) => '-'.repeat(width)));
  for (const item of items) printRow(await cellsOf(item));
  console.log();
}

async function networkCells(network) {
  const { cells, isWrong } = await measureNetwork(network, Number(options['highs-limit']));
  if (isWrong) process.exitCode = 1;
  return cells;
}

async function measureProjects() {
  if (!hasShared)
    console.log('The real maps, networks and TLSF files are left out: ../shared is missing.');
  console.log('* is proven smallest.\n');
  await printTable(
    COLUMNS,
    entries.filter(({ name, states }) => isWanted(`${name} ${states ?? 'any'}`)),
    measure,
  );
  await printTable(
    NETWORK_COLUMNS,
    networks.filter(({ name }) => isWanted(`${name} steady`)),
    networkCells,
  );
  if (isWanted('sequencer')) await measureSequencer(scratch, printTable);
  for (const script of ['editor', 'timeline'].filter(isWanted)) {
    execFileSync(process.execPath, [join(root, `test/bench/${script}.js`)], { stdio: 'inherit' });
  }
}

try {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}.\n`);
  const [seed, sample, limit] = [options.seed, options.sample, options.limit].map(Number);
  const folder = options.syntcomp;
  if (folder === undefined) await measureProjects();
  else await compareOnSyntcomp({ folder, seed, sample, limit, isWanted, printTable, scratch });
} finally {
  rmSync(scratch, { recursive: true });
}
