// The sequencer of campus-4x6: a simulated hour, and the scans of its C.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatChanges } from '../../src-core/formats/scenarios/events';
import { kindOf } from '../../src-core/kinds/kinds';
import { specify } from '../../src-core/operations/compile';
import { validateProject } from '../../src-core/operations/load';
import { timedSignalsOf } from '../../src-core/sequencer/signals';
import { scansIn, stormOf } from '../export/support/storms';
import { casePath, leeway } from '../support/cli';

const COLUMNS = { 'Sequencer of campus-4x6': 52, Time: 10, Budget: 14 };
const BUDGET = { hourSeconds: 1, scanMicroseconds: 100 };
const [HOUR, EVENTS_IN_AN_HOUR, EVENTS_IN_A_STORM, RUNS] = [3_600_000, 48, 400, 5];

/** Reads `elapsed` and the inputs of each scan. Its time is the least of many, each from the same memory. */
const timerOf = (inputs) => `
#include <stdio.h>
#include <time.h>
#include "site_sequencer.h"
static long next(void) { long value; return scanf("%ld", &value) == 1 ? value : -1; }
static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e6 + time.tv_nsec / 1e3;
}
int main(void) {
  static SiteSequencer sequencer, trial;
  SiteSequencerInputs inputs;
  site_sequencer_init(&sequencer);
  for (long elapsed; (elapsed = next()) >= 0; sequencer = trial) {
    double least = 1e9;
    ${inputs.map(({ name }) => `inputs.${name} = next();`).join('\n')}
    for (int run = 0; run < 15; run++) {
      trial = sequencer;
      double start = now();
      site_sequencer_scan(&trial, &inputs, elapsed);
      double time = now() - start;
      if (time < least) least = time;
    }
    printf("%f %d\\n", least, trial.due);
  }
}`;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const row = (name, value, unit, budget) => [
  name,
  `${value.toFixed(2)} ${unit}`,
  `${budget} ${unit} ${value <= budget ? 'met' : 'MISSED'}`,
];

async function succeeded(args) {
  const { code, stdout, stderr } = await leeway(args);
  if (code !== 0) throw new Error(stderr);
  return stdout;
}

export async function measureSequencer(folder, printTable) {
  const saved = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));
  const fields = {
    ...JSON.parse(readFileSync(casePath('sites/campus-4x6'), 'utf8')),
    name: 'Site',
  };
  const file = saved('site.leeway', JSON.stringify(fields));
  const result = await succeeded(['synth', file, '--json']);
  const given = [file, '--result', saved('result.json', result)];
  const project = validateProject(fields);
  const { controller } = JSON.parse(result);
  const sequencing = kindOf(project).sequencing.of(project, specify(project), controller);

  const gaps = [500, 5000, 60_000, (3 * HOUR) / EVENTS_IN_AN_HOUR];
  const events = stormOf(sequencing, { count: EVENTS_IN_AN_HOUR, gaps }).events.filter(
    ({ time }) => time <= HOUR,
  );
  const scenario = ['--scenario', saved('events.csv', formatChanges(events)), '--until', '3600'];
  const seconds = [];
  while (seconds.length < RUNS) {
    const started = performance.now();
    await succeeded(['simulate', ...given, '--timed', ...scenario]);
    seconds.push((performance.now() - started) / 1000);
  }

  await succeeded(['export', ...given, '--to', 'c', '--out', folder]);
  saved('timer.c', timerOf(timedSignalsOf(sequencing.topology).inputs));
  const sources = ['timer.c', 'site_sequencer.c', 'site_controller.c'];
  execFileSync('cc', ['-O2', ...sources, '-o', 'timer'], { cwd: folder });
  await printTable(
    COLUMNS,
    [
      row(
        `An hour with ${events.length} events, whole process`,
        median(seconds),
        's',
        BUDGET.hourSeconds,
      ),
      ...scanRows(join(folder, 'timer'), sequencing),
    ],
    (cells) => cells,
  );
}

/** The simulator scans only when something happens, and then once more, which is mostly a quiet scan. */
function scanRows(timer, sequencing) {
  const { events, until } = stormOf(sequencing, { count: EVENTS_IN_A_STORM });
  const timesOf = (kept) => {
    const scans = scansIn(sequencing, { events: kept, until });
    const input = scans.flatMap(({ given }) => given).join(' ');
    const lines = execFileSync(timer, { input, encoding: 'utf8' }).trim().split('\n');
    const rows = lines.map((line) => line.split(' ').map(Number));
    if (scans.some(({ gave }, at) => gave.at(-1) !== rows[at][1]))
      throw new Error('The C differs.');
    return rows.map(([time]) => time);
  };
  const scanRow = (name, time) => row(name, time, 'µs', BUDGET.scanMicroseconds);
  const stormRows = (name, times) => [
    scanRow(
      `C, storm ${name} lockouts: median busy scan`,
      median(times.filter((_, at) => at % 2 === 0)),
    ),
    scanRow(`C, storm ${name} lockouts: worst scan`, Math.max(...times)),
  ];
  const calm = timesOf(events.filter(({ signal }) => !/^(stuck|nostart|hand)_/.test(signal)));
  return [
    scanRow('C, quiet scan', median(calm.filter((_, at) => at % 2 === 1))),
    ...stormRows('without', calm),
    ...stormRows('with', timesOf(events)),
  ];
}
