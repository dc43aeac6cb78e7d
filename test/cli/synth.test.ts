import { readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { casePath, Cli, leeway } from '../support/cli';
import { endlessProject, fileWith, sampleProject, specProject } from '../support/projects';
import { isRunning, isWindows, PATIENTLY, scratchFolder } from '../support/system';
import { skipsNative, solversOf } from '../support/system';

const network = [casePath('power-03'), '--states', '3'];

test('prints the levels in words', async () => {
  const { code, stdout } = await leeway(['synth', ...network]);
  expect(code).toBe(0);
  expect(stdout).toMatch(/Verified controller · optimal .* · 3 states/);
  expect(stdout).toMatch(/^Always, after a while\. .*\n {2}.* \(powered_\w+\)$/m);
  expect(stdout).toContain('Value (balanced): [2, 2, 1]');
  expect(stdout).toContain('Checked separately, by counting: that it is optimal.');
});

test('--out writes what --json prints', async () => {
  const out = join(scratchFolder(), 'result.json');
  const { stdout } = await leeway(['synth', ...network, '--json', '--out', out]);
  expect(JSON.parse(stdout)).toMatchObject({ format: 'leeway-result', value: [2, 2, 1] });
  expect(readFileSync(out, 'utf8')).toBe(stdout);
});

test('--out is checked before the search starts', async () => {
  const out = join(scratchFolder(), 'missing', 'result.json');
  expect(await leeway(['synth', ...network, '--out', out])).toEqual({
    code: 2,
    stdout: '',
    stderr: `leeway: Cannot write ${out}: no such file or folder.\n`,
  });
});

test.skipIf(isWindows)('--out never replaces the project, under any name', async () => {
  const project = sampleProject('power-01');
  const file = fileWith(project);
  const alias = join(dirname(file), 'alias');
  symlinkSync(file, alias);
  for (const out of [file, alias]) {
    expect((await leeway(['synth', file, '--out', out])).code).toBe(2);
  }
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(project);
});

test('exits with 1 when no controller exists', async () => {
  const hard = [
    { id: 'on', formula: 'G a' },
    { id: 'off', formula: 'F !a' },
  ];
  const { code, stdout } = await leeway([
    'synth',
    fileWith(specProject({ hard })),
    '--states',
    '2',
  ]);
  expect(code).toBe(1);
  expect(stdout).toContain('No controller of');
});

describe('without the native solver', () => {
  const env = { LEEWAY_NATIVE_SOLVER: 'missing' };

  test('the embedded one serves, with a notice on standard error', async () => {
    const { stdout, stderr } = await leeway(['synth', ...network, '--json'], { env });
    expect(JSON.parse(stdout).value).toEqual([2, 2, 1]);
    expect(stderr.match(/WebAssembly/g)).toHaveLength(1);
  });

  test('asking for it is an error', async () => {
    const { code, stdout, stderr } = await leeway(['synth', ...network, '--solver=native'], {
      env,
    });
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toContain('The native solver is not available');
  });
});

describe('a search that is cut short', () => {
  const startEndless = (...flags: string[]) =>
    new Cli(['synth', fileWith(endlessProject()), '--states', '1', ...flags]);

  async function searchingSolvers(cli: Cli): Promise<number[]> {
    await cli.printed('stderr', /best so far/);
    let solvers: number[] = [];
    await expect.poll(() => (solvers = solversOf(cli.child.pid!)), PATIENTLY).not.toEqual([]);
    return solvers;
  }

  test('exits with 3 if it has no answer', async () => {
    const { code, stdout } = await startEndless('--time-limit', '0.001', '--json').finished;
    expect(code).toBe(3);
    expect(JSON.parse(stdout)).toMatchObject({ status: 'unknown', stopped: 'time-limit' });
  });

  test.skipIf(isWindows)('never calls its controller optimal', async () => {
    const cli = startEndless('--solver', 'wasm');
    await cli.printed('stderr', /best so far/);
    const { code, stdout } = await cli.kill('SIGTERM');
    expect(code).toBe(0);
    expect(stdout).toContain('Verified controller · a better one may exist');
    expect(stdout).not.toMatch(/optimal/i);
  });

  describe.skipIf(skipsNative || isWindows)('on the native solver', () => {
    test('answers Ctrl-C with its best controller, and leaves no process', async () => {
      const cli = startEndless('--json');
      const solvers = await searchingSolvers(cli);
      const { code, stdout } = await cli.pressCtrlC();
      expect([code, solvers.filter(isRunning)]).toEqual([0, []]);
      expect(JSON.parse(stdout)).toMatchObject({
        status: 'realizable',
        optimal: 'unproven',
        stopped: 'cancelled',
      });
      const result = fileWith(stdout, 'result.json');
      expect((await leeway(['check', fileWith(endlessProject()), '--result', result])).code).toBe(
        0,
      );
    });

    test('takes its solver along even when it is killed outright', async () => {
      const cli = startEndless();
      const solvers = await searchingSolvers(cli);
      await cli.kill('SIGKILL');
      await expect.poll(() => solvers.filter(isRunning), PATIENTLY).toEqual([]);
    });

    test('exits with 4 and a clear message when its solver is killed', async () => {
      const cli = startEndless('--json');
      await searchingSolvers(cli);
      // The engine may close a solver of its own accord just before the signal arrives.
      const killUntilEnded = () => {
        for (const pid of solversOf(cli.child.pid!).filter(isRunning)) process.kill(pid, 'SIGKILL');
        return cli.child.exitCode;
      };
      await expect.poll(killUntilEnded, PATIENTLY).toBe(4);
      const { stdout, stderr } = await cli.finished;
      expect(stdout).toBe('');
      expect(stderr).toMatch(
        /The native solver was killed \(SIGKILL\) before the job was done\.\n$/,
      );
    });
  });
});
