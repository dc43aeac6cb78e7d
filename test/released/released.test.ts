import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/paths.js';
import { parseProject } from '../../src-core/operations/load';
import { FunctionBlock } from '../export/support/structured-text';
import { C_WARNINGS, compileTypescript, lacks } from '../export/support/tools';
import { leeway } from '../support/cli';
import { scratchFolder } from '../support/system';

const pathOf = (...names: string[]): string => join(root, 'test', 'released', ...names);
const read = (...names: string[]): string => readFileSync(pathOf(...names), 'utf8');

async function printedBy(...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await leeway(args);
  expect(code, stderr).toBe(0);
  return stdout;
}

const PROJECTS = ['power', 'map', 'spec', 'buses', 'missions', 'circuit'];

describe.each(PROJECTS)('the released %s project', (kind) => {
  const project = pathOf(kind, 'project.leeway');
  const { status, optimal, value, ceiling, levels, fingerprint } = JSON.parse(
    read(kind, 'result.json'),
  );

  test('opens with its scenarios, settings and unknown fields', () => {
    const text = read(kind, 'project.leeway');
    const saved = JSON.parse(text);
    expect(parseProject(text)).toEqual({ ...saved, version: saved.kind === 'spec' ? 1 : 2 });
  });

  test('has the same rules', async () => {
    const printed = await printedBy('spec', project, '--format', 'json');
    expect(JSON.parse(printed)).toEqual(JSON.parse(read(kind, 'rules.json')));
  });

  test.each([
    ['saved result', []],
    ['result file', ['--result', pathOf(kind, 'result.json')]],
  ])('passes the check with its %s', async (_, flags) => {
    const verdict = JSON.parse(await printedBy('check', project, '--json', ...flags));
    expect(verdict).toMatchObject({ verified: true, value, levels });
  });

  test('is synthesized to the same value and fingerprint', async () => {
    const result = JSON.parse(await printedBy('synth', project, '--json'));
    expect(result).toMatchObject({ status, optimal, value, ceiling, levels, fingerprint });
  });

  test('simulates to the same trace, also beyond the assumptions', async () => {
    const trace = await printedBy('simulate', project, '--scenario', pathOf(kind, 'scenario.csv'));
    expect(trace).toBe(read(kind, 'trace.csv'));
    expect(trace).toMatch(/,0$/m);
  });
});

describe('the released caller runs against a fresh export', () => {
  const [header, ...rows] = read('map', 'trace.csv')
    .split('\n')
    .map((line) => line.split(','));
  const columns = ['state', 'at_Dock', 'at_Office', 'assumed'].map((name) => header.indexOf(name));
  const lines = rows.slice(0, 7).map((row) => `${columns.map((column) => row[column])}\n`);
  const expected = lines.join('').repeat(2);

  async function exportBesideCallers(target: string) {
    const folder = scratchFolder();
    await printedBy('export', pathOf('map', 'project.leeway'), '--to', target, '--out', folder);
    cpSync(pathOf('callers'), folder, { recursive: true });
    const run = (program: string, ...args: string[]): string =>
      execFileSync(program, args, { cwd: folder, encoding: 'utf8', timeout: 100_000 });
    return { folder, run };
  }

  test.skipIf(lacks('gcc'))('in C', async () => {
    const { run } = await exportBesideCallers('c');
    run('gcc', '-std=c99', ...C_WARNINGS, 'caller.c', 'courier_controller.c', '-o', 'caller');
    expect(run('./caller')).toBe(expected);
  });

  test.skipIf(lacks('python3'))('in Python', async () => {
    const { run } = await exportBesideCallers('python');
    expect(run('python3', 'caller.py')).toBe(expected);
  });

  test('in TypeScript', async () => {
    const { folder, run } = await exportBesideCallers('typescript');
    compileTypescript({ folder }, 'caller.ts');
    expect(run(process.execPath, 'caller.js')).toBe(expected);
  });

  test.skipIf(lacks('iverilog'))('in Verilog', async () => {
    const { run } = await exportBesideCallers('verilog');
    run('iverilog', '-g2005', '-o', 'caller', 'caller.v', 'courier_controller.v');
    expect(run('vvp', '-n', 'caller')).toBe(expected);
  });

  test('in Structured Text', async () => {
    const { folder } = await exportBesideCallers('st');
    const controller = readFileSync(join(folder, 'courier_controller.st'), 'utf8');
    const { sections, values, call } = new FunctionBlock(read('callers', 'caller.st'), controller);
    const printed = [...lines, ...lines].map(() => {
      call();
      return `${sections.VAR_OUTPUT.map((name) => Number(values.get(name)))}\n`;
    });
    expect(printed.join('')).toBe(expected);
  });
});
