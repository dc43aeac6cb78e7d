import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { copyFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { InputError } from '../../../src-core/base/errors';
import type { Progress } from '../../../src-core/engine/host';
import type { Project } from '../../../src-core/kinds/kinds';
import { Deadline } from '../../../src-main/jobs/deadline';
import { TaskPool } from '../../../src-main/jobs/pool';
import { runSynthesis } from '../../../src-main/jobs/synthesis';
import { Threads } from '../../../src-main/jobs/threads';
import type { SolverChoice } from '../../../src-main/solvers/choice';
import {
  isWindows,
  nativeSolver,
  PATIENTLY,
  scratchFolder,
  skipsNative,
  solversOf,
} from '../../support/system';
import type { Script } from './scripted-engine';

const HEAP_LIMIT_MB = 400;
const WASM: SolverChoice = { name: 'wasm' };
const NATIVE: SolverChoice = { name: 'native', executable: nativeSolver };
const bundles = mkdtempSync(join(tmpdir(), 'leeway-worker-'));

beforeAll(async () => {
  const replacement = fileURLToPath(new URL('./scripted-engine.ts', import.meta.url));
  await build({
    logLevel: 'error',
    resolve: { alias: [{ find: /^.*\/pipeline\/synthesize$/, replacement }] },
    ssr: { noExternal: true },
    build: {
      ssr: 'src-main/jobs/worker.ts',
      outDir: bundles,
      rolldownOptions: { output: { entryFileNames: 'worker.mjs', codeSplitting: false } },
    },
  });
  const binary = createRequire(import.meta.url).resolve('cadical-wasm/cadical.wasm');
  await copyFile(binary, join(bundles, 'cadical.wasm'));
});
afterAll(() => rmSync(bundles, { recursive: true }));

function poolWith(solver: SolverChoice, script = join(bundles, 'worker.mjs')): TaskPool {
  const pool = new TaskPool(new Threads(script, HEAP_LIMIT_MB), solver);
  onTestFinished(() => pool.close());
  return pool;
}

function projectNamed(name: Script): Project {
  return { format: 'leeway', version: 1, kind: 'spec', name, inputs: [], outputs: ['a'] };
}

function start(pool: TaskPool, script: Script, timeLimit = 600) {
  const stopper = new AbortController();
  const reports: Progress[] = [];
  const result = runSynthesis(
    pool,
    { project: projectNamed(script), timeLimit },
    { signal: stopper.signal, onProgress: (progress) => reports.push(progress) },
  );
  const hasController = () =>
    expect.poll(() => reports.at(-1)?.result.controller, PATIENTLY).toBeDefined();
  return { result, reports, hasController, stop: () => stopper.abort() };
}

async function expectNextJobToWork(pool: TaskPool): Promise<void> {
  const result = await start(pool, 'answer').result;
  expect([result.value, result.stopped]).toEqual([[2, 0, 0], undefined]);
}

for (const solver of [WASM, NATIVE]) {
  describe.skipIf(solver === NATIVE && skipsNative)(`a job on the ${solver.name} solver`, () => {
    test.each(['solve', 'spin'] as const)('stops in "%s" with its best so far', async (script) => {
      const pool = poolWith(solver);
      const job = start(pool, script);
      await job.hasController();
      job.stop();
      expect(await job.result).toMatchObject({ value: [1, 0, 0], stopped: 'cancelled' });
      await expectNextJobToWork(pool);
      expect(job.reports.map(({ phase }) => phase)).toEqual(['started']);
    });

    test('stops without disturbing another job', async () => {
      const pool = poolWith(solver);
      const [first, second] = [start(pool, 'spin'), start(pool, 'solve')];
      await Promise.all([first.hasController(), second.hasController()]);
      first.stop();
      await first.result;
      await expectNextJobToWork(pool);
      second.stop();
      expect(await second.result).toMatchObject({ value: [1, 0, 0], stopped: 'cancelled' });
    });
  });
}

describe('a job', () => {
  test('ends at its time limit', async () => {
    expect((await start(poolWith(WASM), 'spin', 0.5).result).stopped).toBe('time-limit');
  });

  test('keeps only a share of its time once its answer is proven', async () => {
    const keepOnly = vi.spyOn(Deadline.prototype, 'keepOnly');
    onTestFinished(() => keepOnly.mockRestore());
    const job = start(poolWith(WASM), 'refine');
    await expect.poll(() => keepOnly.mock.calls, PATIENTLY).toEqual([[0.5]]);
    job.stop();
    expect(await job.result).toMatchObject({ value: [9, 0, 0], optimal: 'all-sizes' });

    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const deadline = new Deadline(10);
    vi.advanceTimersByTime(2_000);
    deadline.keepOnly(0.5);
    vi.advanceTimersByTime(3_999);
    expect(deadline.signal.aborted).toBe(false);
    vi.advanceTimersByTime(1);
    expect(deadline.signal.aborted).toBe(true);
  });

  test('still gets its evidence if the share for refining runs out', async () => {
    const { keepOnly } = Deadline.prototype;
    const spy = vi.spyOn(Deadline.prototype, 'keepOnly').mockImplementation(function () {
      keepOnly.call(this, 0);
    });
    onTestFinished(() => spy.mockRestore());
    const hard = [{ id: 'never', formula: 'G a & F !a' }];
    const project = { ...projectNamed('shrinkCore'), hard };
    expect(await runSynthesis(poolWith(WASM), { project })).toMatchObject({
      stopped: 'time-limit',
      evidence: { unrealizable: { basis: 'checked' } },
    });
  });

  test('takes a time limit beyond the range of timers for a long one', async () => {
    expect((await start(poolWith(WASM), 'answer', 1e12).result).stopped).toBeUndefined();
  });

  test('that is stopped before its first report has no answer', async () => {
    const job = start(poolWith(WASM), 'spin');
    job.stop();
    expect(await job.result).toMatchObject({ status: 'unknown', stopped: 'cancelled' });
  });

  test("falls back on the anytime search's controller while it has none of its own", async () => {
    const job = start(poolWith(WASM), 'fruitless');
    await job.hasController();
    job.stop();
    expect(await job.result).toMatchObject({ value: [3, 0, 0], optimal: 'unproven' });
  });

  test.each(['hoard', 'hoardInLargePieces', 'allocate'] as const)(
    'keeps its best result when "%s" exhausts its memory',
    async (script) => {
      const pool = poolWith(WASM);
      const result = await start(pool, script).result;
      expect(result).toMatchObject({ value: [1, 0, 0], stopped: 'too-large' });
      await expectNextJobToWork(pool);
    },
  );

  test.each([
    ['fail', 'a bug'],
    ['contradictAnytime', 'proven impossible'],
    ['exit', 'The worker ended before the job was done.'],
  ] as const)('fails clearly on "%s", and the next one works', async (script, message) => {
    const pool = poolWith(WASM);
    await expect(start(pool, script).result).rejects.toThrow(message);
    await expectNextJobToWork(pool);
  });

  test('passes on bad input as bad input', async () => {
    const error = await start(poolWith(WASM), 'refuse').result.catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.diagnostics).toEqual([{ path: ['soft', 0], message: 'no good' }]);
  });

  test('fails clearly if its worker crashes outright', async () => {
    const script = join(scratchFolder(), 'broken.mjs');
    writeFileSync(script, 'throw new Error("torn file");');
    const { result } = start(poolWith(WASM, script), 'answer');
    await expect(result).rejects.toThrow('The worker crashed: torn file');
  });

  test('fails clearly if the solver cannot be started', async () => {
    const pool = poolWith({ name: 'native', executable: join(scratchFolder(), 'missing') });
    await expect(start(pool, 'answer').result).rejects.toThrow('could not be started');
  });
});

describe.skipIf(skipsNative)('a solver process', () => {
  const oneSolverRuns = () => expect.poll(() => solversOf(process.pid), PATIENTLY).toHaveLength(1);

  test('is gone when its job is over, even if the engine left it open', async () => {
    await expectNextJobToWork(poolWith(NATIVE));
    expect(solversOf(process.pid)).toEqual([]);
  });

  test('is gone when its job has been stopped', async () => {
    const job = start(poolWith(NATIVE), 'solve');
    await oneSolverRuns();
    job.stop();
    await job.result;
    expect(solversOf(process.pid)).toEqual([]);
  });

  test('that is killed fails its job clearly, and the next job works', async () => {
    const pool = poolWith(NATIVE);
    const job = start(pool, 'solve');
    await oneSolverRuns();
    process.kill(solversOf(process.pid)[0], 'SIGKILL');
    // Windows has no signals: a process that another one kills ends with this code.
    const how = isWindows ? 'ended with exit code 1' : 'was killed (SIGKILL)';
    await expect(job.result).rejects.toThrow(`The native solver ${how}`);
    await expectNextJobToWork(pool);
  });
});
