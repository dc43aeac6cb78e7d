import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { outDir } from '../../scripts/paths.js';
import { validateProject } from '../../src-core/operations/load';
import { TaskPool } from '../../src-main/jobs/pool';
import { runSynthesis } from '../../src-main/jobs/synthesis';
import { Threads } from '../../src-main/jobs/threads';
import expected from '../cases/expected.json';
import { casePath, leeway } from '../support/cli';
import { sampleProject } from '../support/projects';
import { nativeSolver, skipsNative } from '../support/system';

const optima: Record<string, { byStates?: Record<string, number[] | null> }> = expected;
const networks = Array.from({ length: 12 }, (_, i) => `power-${String(i + 1).padStart(2, '0')}`);

const optimumOf = (name, states) => optima[`${name}.leeway`].byStates![states];

function expectOptimum(result, optimum, states) {
  if (optimum === null) {
    expect([result.status, result.controller]).toEqual(['none-within-bound', undefined]);
  } else {
    expect([result.status, result.value]).toEqual(['realizable', optimum]);
    expect(['within-bound', 'all-sizes']).toContain(result.optimal);
    expect(result.controller.states).toBeLessThanOrEqual(states);
  }
}

// The job that `synth` runs, in one pool: starting Leeway takes longer than most of these do.
describe.skipIf(skipsNative)('the native solver proves the known optimum', () => {
  let pool;
  beforeAll(() => {
    const threads = new Threads(join(outDir, 'main', 'worker.mjs'));
    pool = new TaskPool(threads, { name: 'native', executable: nativeSolver });
    return () => pool.close();
  });

  test.each(networks.flatMap((name) => [1, 2, 3, 4].map((states) => [name, states])))(
    'of %s within %d states',
    async (name, states) => {
      const project = validateProject(sampleProject(name));
      expectOptimum(await runSynthesis(pool, { project, states }), optimumOf(name, states), states);
    },
  );
});

test.each([
  ['wasm', 'power-04', 4],
  ['wasm', 'museum', 8],
  ...(skipsNative ? [] : [7, 8].map((states) => ['native', 'museum', states])),
])(
  'synth with the %s solver proves the known optimum of %s within %d states',
  async (solver, name, states) => {
    const args = ['synth', casePath(name), '--states', `${states}`, '--solver', solver, '--json'];
    const { code, stdout } = await leeway(args);
    expect(code).toBe(optimumOf(name, states) === null ? 1 : 0);
    expectOptimum(JSON.parse(stdout), optimumOf(name, states), states);
  },
);
