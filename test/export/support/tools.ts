// Builds an export with its real tool. Each builder gives a function from a scenario to a trace.
import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import ts from 'typescript';
import { inject } from 'vitest';
import { findOnPath } from '../../../scripts/commands.js';
import { exportLaunchersDir } from '../../../scripts/test-tools.js';
import { obtain } from '../../../src-core/base/collections';
import { generate } from '../../../src-core/operations/export/generate';

process.env.PATH += delimiter + exportLaunchersDir;

/** A test's own limit would leave the program running. */
const LONGEST_RUN_MS = 100_000;

/** CI never skips: there, a missing tool fails its tests. */
export const lacks = (...tools) => !process.env.CI && !tools.every((tool) => findOnPath(tool));

/** The exported files in a folder of their own, in which programs can be run. */
export class Bench {
  readonly folder = mkdtempSync(join(inject('benches'), 'bench-'));
  /** The file that holds the controller. */
  readonly first;

  constructor(design, target) {
    const files = generate(design, target);
    for (const { name, text } of files) this.write(name, text);
    this.first = files[0];
  }

  named(pattern) {
    return readdirSync(this.folder).filter((name) => pattern.test(name));
  }

  write(name, text) {
    writeFileSync(join(this.folder, name), text);
  }

  read(name) {
    return readFileSync(join(this.folder, name), 'utf8');
  }

  run(program, args, input = '') {
    const options = { cwd: this.folder, maxBuffer: Infinity, timeout: LONGEST_RUN_MS };
    return new Promise((resolve) => {
      const child = execFile(program, args, options, (error, stdout, stderr) =>
        resolve({ status: error ? error.code : 0, stdout, stderr }),
      );
      // A program that refuses its input need not read all of it.
      child.stdin.on('error', () => {}).end(input);
    });
  }

  /** A warning counts as a failure. */
  async make(program, args, input = '') {
    const { status, stdout, stderr } = await this.run(program, args, input);
    if (status !== 0 || stderr)
      throw new Error(`${program}: ${status}\n${stderr}${stdout.slice(-2000)}`);
    return stdout;
  }
}

export const C_WARNINGS = ['-Wall', '-Wextra', '-Werror', '-pedantic'];

async function buildC(design) {
  const bench = new Bench(design, 'c');
  const source = bench.first.name.replace(/h$/, 'c');
  await bench.make('gcc', [
    '-std=c99',
    ...C_WARNINGS,
    '-Wconversion',
    '-Wshadow',
    source,
    'main.c',
    '-o',
    'main',
  ]);
  return (csv) => bench.run('./main', [], csv);
}

/** Past any version manager, whose launcher takes longer than the test. */
export const python = spawnSync('python3', ['-c', 'import sys; print(sys.executable)'])
  .stdout?.toString()
  .trim();

function buildPython(design) {
  const bench = new Bench(design, 'python');
  return (csv) => bench.run(python, ['-S', '-W', 'error', 'main.py'], csv);
}

const libraries = new Map();

/** The compiler runs in this process, which spares reading its libraries again for each export. */
export function compileTypescript(bench, name, isChecked = true) {
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      ...{
        strict: true,
        noUnusedLocals: true,
        noUnusedParameters: true,
        noUncheckedIndexedAccess: true,
      },
      ...{ target: 'es2022', lib: ['es2022'], module: 'nodenext', types: [], skipLibCheck: true },
    },
    bench.folder,
  );
  if (!isChecked) Object.assign(options, { noCheck: true, noLib: true, lib: undefined });
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  host.getSourceFile = (path, ...rest) =>
    path.endsWith('.d.ts')
      ? obtain(libraries, path, () => read(path, ...rest))
      : read(path, ...rest);
  const program = ts.createProgram([join(bench.folder, name)], options, host);
  const diagnostics = isChecked ? ts.getPreEmitDiagnostics(program) : [];
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
  program.emit();
}

function buildTypescript(design) {
  const bench = new Bench(design, 'typescript');
  compileTypescript(bench, 'main.ts');
  return (csv) => bench.run(process.execPath, ['main.js'], csv);
}

async function buildVerilog(design) {
  const bench = new Bench(design, 'verilog');
  const warnings = ['-Wimplicit', '-Wportbind', '-Wselect-range'];
  await bench.make('iverilog', [
    '-g2005',
    ...warnings,
    '-o',
    'bench',
    bench.first.name,
    'testbench.v',
  ]);
  return (csv) => bench.run('vvp', ['-n', 'bench'], csv);
}

export const MAINS = [
  { target: 'c', tools: ['gcc'], build: buildC },
  { target: 'python', tools: ['python3'], build: buildPython },
  { target: 'typescript', tools: [], build: buildTypescript },
  { target: 'verilog', tools: ['iverilog'], build: buildVerilog },
];

/** Each builds a sequencer's timed runner, as a function from arguments and events to a trace. */
export const RUNNERS = [
  {
    target: 'c',
    tools: ['gcc'],
    async build(design) {
      const bench = new Bench(design, 'c');
      const strict = ['-std=c99', ...C_WARNINGS, '-Wconversion', '-Wshadow'];
      await bench.make('gcc', [...strict, '-DLEEWAY_TIMED', ...bench.named(/\.c$/), '-o', 'timed']);
      return (args, events) => bench.run('./timed', args, events);
    },
  },
  {
    target: 'python',
    tools: ['python3'],
    build(design) {
      const bench = new Bench(design, 'python');
      const script = ['-S', '-W', 'error', ...bench.named(/_timed/)];
      return (args, events) => bench.run(python, [...script, ...args], events);
    },
  },
  {
    target: 'typescript',
    tools: [],
    build(design, isChecked) {
      const bench = new Bench(design, 'typescript');
      const [name] = bench.named(/_timed/);
      compileTypescript(bench, name, isChecked);
      return (args, events) =>
        bench.run(process.execPath, [name.replace(/ts$/, 'js'), ...args], events);
    },
  },
];
