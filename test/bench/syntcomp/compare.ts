// Leeway beside `ltlsynt`, one process at a time. An instance is solved if the tool prints its
// verdict, and a controller where there is one, and exits within the limit.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../../../scripts/paths.js';
import { groupBy } from '../../../src-core/base/collections';
import { sampleOf } from './instances';
import { ltlsyntArguments } from './ltlsynt';

const MEMORY_CAP_KIB = 4 * 2 ** 20;
/** Leeway may overrun its own limit by this much. */
const GRACE_SECONDS = 0.5;
const QUICK_SECONDS = 1;

function runCapped(command, args, limit) {
  const started = performance.now();
  const { stdout, status } = spawnSync(
    'sh',
    ['-c', `ulimit -d ${MEMORY_CAP_KIB}; exec "$@"`, 'sh', command, ...args],
    { encoding: 'utf8', timeout: limit * 1000, killSignal: 'SIGKILL', maxBuffer: Infinity },
  );
  if (status === 127) throw new Error(`${command} is not on the PATH; conda-forge has Spot.`);
  return { stdout, status, seconds: (performance.now() - started) / 1000 };
}

function byLeeway({ file, parameters }, limit) {
  const settings = Object.entries(parameters).flatMap((pair) => ['--param', pair.join('=')]);
  const args = ['synth', file, '--json', '--time-limit', String(limit), ...settings];
  const program = join(root, 'bin', 'leeway.js');
  const { stdout, status, seconds } = runCapped(process.execPath, [program, ...args], 2 * limit);
  const verdict = [0, 1, 3].includes(status) ? JSON.parse(stdout).status : 'failed';
  const isSolved = verdict.endsWith('realizable') && seconds <= limit + GRACE_SECONDS;
  return { verdict, seconds, isSolved };
}

function byLtlsynt(instance, limit, scratch) {
  let args;
  try {
    args = ltlsyntArguments(instance, join(scratch, 'formula.ltl'));
  } catch {
    return { verdict: 'not expanded', seconds: 0, isSolved: false };
  }
  const { stdout, status, seconds } = runCapped('ltlsynt', args, limit);
  const verdict = [0, 1].includes(status) && /^(UN)?REALIZABLE/.exec(stdout)?.[0].toLowerCase();
  return { verdict: verdict || 'unknown', seconds, isSolved: Boolean(verdict) };
}

function countsOf(family, runs) {
  const solvedBy = (tool) => runs.filter((run) => run[tool].isSolved).length;
  return [family, runs.length, solvedBy('leeway'), solvedBy('ltlsynt')].map(String);
}

function printFindings(runs, limit) {
  const list = (heading, some) =>
    console.log(`${heading}: ${some.map(({ name }) => name).join('; ') || 'none'}.`);
  const both = runs.filter(({ leeway, ltlsynt }) => leeway.isSolved && ltlsynt.isSolved);
  const differing = both.filter(({ leeway, ltlsynt }) => leeway.verdict !== ltlsynt.verdict);
  if (differing.length > 0) process.exitCode = 1;
  list('Verdicts that differ', differing);
  list(
    `Solved by ltlsynt within ${QUICK_SECONDS} s and not by Leeway`,
    runs.filter(
      ({ leeway, ltlsynt }) =>
        !leeway.isSolved && ltlsynt.isSolved && ltlsynt.seconds <= QUICK_SECONDS,
    ),
  );
  list(
    `Over the limit by more than ${GRACE_SECONDS} s`,
    runs.filter(({ leeway }) => leeway.seconds > limit + GRACE_SECONDS),
  );
  const ratios = both.map(({ leeway, ltlsynt }) => leeway.seconds / ltlsynt.seconds);
  const median = ratios.sort((a, b) => a - b)[ratios.length >> 1]?.toFixed(1);
  console.log(
    `Median of Leeway's time over ltlsynt's, on the ${both.length} both solve: ${median}`,
  );
}

export async function compareOnSyntcomp({ folder, seed, sample, limit, ...bench }) {
  const { isWanted, printTable, scratch } = bench;
  const instances = sampleOf(folder, seed, sample).filter(({ family, name }) =>
    isWanted(`${family} ${name}`),
  );
  const runs = [];
  await printTable({ Instance: 48, Leeway: 20, ltlsynt: 20 }, instances, (instance) => {
    const [leeway, ltlsynt] = [byLeeway(instance, limit), byLtlsynt(instance, limit, scratch)];
    runs.push({ ...instance, leeway, ltlsynt });
    const cell = ({ verdict, seconds }) => `${verdict} ${seconds.toFixed(2)} s`;
    return [instance.name, cell(leeway), cell(ltlsynt)];
  });
  await printTable(
    { Family: 28, Instances: 9, Leeway: 6, ltlsynt: 7 },
    [...groupBy(runs, ({ family }) => family), ['All', runs]],
    ([family, own]) => countsOf(family, own),
  );
  printFindings(runs, limit);
}
