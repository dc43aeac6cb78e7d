// Uses the exports as a program of the user's would: by the examples in the manual, and beyond.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generate } from '../../src-core/operations/export/generate';
import { AWKWARD } from './support/awkward';
import {
  designFor,
  readExample,
  seededScenario,
  simulate,
  withoutSequencer,
} from './support/designs';
import { FunctionBlock } from './support/structured-text';
import { Bench, C_WARNINGS, compileTypescript, lacks } from './support/tools';

const manual = readFileSync(new URL('../../docs/exports.md', import.meta.url), 'utf8');
const snippet = (language) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(manual)[1];
const museum = designFor(readExample('museum.leeway'));

test.skipIf(lacks('gcc', 'g++'))('the manual’s C runs, as C and as C++', async () => {
  const bench = new Bench(museum, 'c');
  await bench.make('gcc', ['-std=c99', '-O2', ...C_WARNINGS, '-c', 'museum_guide_controller.c']);
  for (const [compiler, name] of [
    ['gcc', 'user.c'],
    ['g++', 'user.cpp'],
  ]) {
    bench.write(name, snippet('c'));
    await bench.make(compiler, [...C_WARNINGS, name, 'museum_guide_controller.o', '-o', 'user']);
    expect(await bench.make('./user', [])).toBe('to the entrance\n');
  }
});

test.skipIf(lacks('gcc', 'g++')).each(['hostile signals', 'a hostile map', 'a tight network'])(
  'the C for %s has no data, calls no library, and is also C++',
  async (name) => {
    const bench = new Bench(withoutSequencer(designFor(...AWKWARD[name])), 'c');
    const source = bench.first.name.replace(/h$/, 'c');
    await bench.make('gcc', [
      '-std=c99',
      '-fno-stack-protector',
      '-c',
      source,
      '-o',
      'controller.o',
    ]);
    const symbols = (await bench.make('nm', ['controller.o'])).trim().split('\n');
    // On Apple silicon the assembler labels each section, even the unwind table, as `ltmpN`.
    // Data would have a symbol of its own besides.
    expect(symbols.filter((line) => !/ [Tt] | ltmp\d+$/.test(line))).toEqual([]);
    bench.write(
      'user.cpp',
      `#include <cerrno>\n#include <cstdio>\n#include "${bench.first.name}"\n`,
    );
    await bench.make('g++', ['-std=gnu++20', ...C_WARNINGS, '-fsyntax-only', 'user.cpp']);
  },
);

test.skipIf(lacks('python3'))('the manual’s Python runs', async () => {
  const bench = new Bench(museum, 'python');
  expect(await bench.make('python3', ['-c', snippet('python')])).toBe('to the entrance\n');
});

test('the manual’s TypeScript runs', async () => {
  const bench = new Bench(museum, 'typescript');
  bench.write('user.ts', `declare const console: { log(text: string): void };\n${snippet('ts')}`);
  compileTypescript(bench, 'user.ts');
  expect(await bench.make(process.execPath, ['user.js'])).toBe('to the entrance\n');
});

test.skipIf(lacks('yosys'))('the manual’s Verilog is synthesized with the module', async () => {
  const bench = new Bench(museum, 'verilog');
  bench.write('top.v', snippet('verilog'));
  const script = `read_verilog ${bench.first.name} top.v; synth -flatten -noabc -top top; check -assert; select -assert-min 4 t:*DFF*`;
  expect(await bench.run('yosys', ['-q', '-p', script])).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
});

test('a map’s room is the one whose output is true, also while outputs are repeated', () => {
  const design = designFor(...AWKWARD['a hostile map']);
  const trace = simulate(design, seededScenario(design, 100));
  const { values, call } = new FunctionBlock(generate(design, 'st')[0].text);
  const rooms = trace.map(({ inputs }) => {
    for (const name of design.specification.inputs)
      values.set(name.toUpperCase(), inputs.has(name));
    call();
    return values.get('ROOM');
  });
  const valueOf = ([output]) =>
    output === 'at_nowhere' ? 'NOWHERE_ROOM' : (output?.slice(3).toUpperCase() ?? 'NOWHERE');
  expect(rooms).toEqual(trace.map(({ outputs }) => `ROOM_${valueOf([...outputs])}`));
  expect(new Set(rooms).size).toBeGreaterThan(4);
});

test.each([
  ['a keyword as a name', 'step : BOOL;', ';'],
  ['names that differ in case', 'a : BOOL; A : BOOL;', ';'],
  ['a double underscore', 'a__b : BOOL;', ';'],
  ['mixed types', 'a : BOOL; n : INT;', 'n := a + 1;'],
  ['an overflow', 'n : INT;', 'n := 30000; n := n + n;'],
  ['an index out of bounds behind a guard', 'a : ARRAY[0..1] OF BOOL;', 'a[0] := FALSE AND a[2];'],
  ['an empty branch', 'a : BOOL;', 'IF a THEN END_IF;'],
])('the interpreter of Structured Text refuses %s', (_, variables, body) => {
  const source = `FUNCTION_BLOCK B VAR ${variables} END_VAR ${body} END_FUNCTION_BLOCK`;
  expect(() => new FunctionBlock(source).call()).toThrow('Structured Text');
});
