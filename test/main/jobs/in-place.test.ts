import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { outDir } from '../../../scripts/paths.js';
import { InputError } from '../../../src-core/base/errors';
import { TaskPool } from '../../../src-main/jobs/pool';
import { Threads } from '../../../src-main/jobs/threads';

// A clock would make it depend on the machine which way a task goes.
const clock = vi.hoisted(() => ({ isUp: false }));
vi.mock('node:vm', () => ({
  runInNewContext(_code, { work }) {
    if (clock.isUp) throw new Error('Script execution timed out');
    return work();
  },
}));

const taskWith = (...formulas) => ({
  kind: 'synthesize',
  options: {},
  project: {
    ...{ format: 'leeway', version: 1, kind: 'spec', name: 'Small' },
    ...{ inputs: ['r'], outputs: ['g'] },
    hard: formulas.map((formula, index) => ({ id: `h${index}`, formula })),
  },
});

async function run(task, triesInPlace) {
  const threads = new Threads(join(outDir, 'main', 'worker.mjs'));
  const lease = vi.spyOn(threads, 'lease');
  const pool = new TaskPool(threads, { name: 'wasm' }, triesInPlace);
  onTestFinished(() => pool.close());
  const phases = [];
  const answer = await pool.run(task, { onProgress: ({ phase }) => phases.push(phase) });
  return { answer, phases, threads: lease.mock.calls.length };
}

test.each([
  ['needs no solver', false, 0, ['G (r -> g)']],
  ['needs the solver', false, 0, ['G (r -> F g)', 'G (g -> X !g)']],
  ['runs out of time', true, 1, ['G (r -> g)', 'G (g -> X !g)']],
])('a small task that %s has the answer and the reports of a thread', async (...row) => {
  const [, isUp, threads, formulas] = row;
  clock.isUp = isUp;
  const task = taskWith(...formulas);
  expect(await run(task, true)).toEqual({ ...(await run(task, false)), threads });
});

test('bad input is reported as a thread reports it', async () => {
  clock.isUp = false;
  await expect(run(taskWith('G ('), true)).rejects.toThrow(InputError);
});

test('the build keeps the bytecode of the command line and the engine', () => {
  const kept = readdirSync(join(outDir, 'main')).filter((name) => name.endsWith('.cache'));
  expect(kept).toEqual(
    expect.arrayContaining(['cli.cjs.cache', expect.stringMatching(/^perform/)]),
  );
});
