import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { written } from '../core/support/engine';
import { casePath, leeway } from '../support/cli';
import { fileWith, sampleProject, specProject } from '../support/projects';
import { scratchFolder } from '../support/system';

const HEADER = 'museum_guide_controller.h';
let museumResult;

beforeAll(async () => {
  museumResult = JSON.parse((await leeway(['synth', casePath('museum'), '--json'])).stdout);
});

async function exportTo(
  target,
  {
    project = casePath('museum'),
    result = museumResult,
    out = join(scratchFolder(), 'new', 'code'),
    flags = [],
  } = {},
) {
  const given = result ? ['--result', fileWith(result, 'result.json')] : [];
  const finished = await leeway([
    'export',
    project,
    ...given,
    '--to',
    target,
    '--out',
    out,
    ...flags,
  ]);
  return { ...finished, out, read: (name) => readFileSync(join(out, name), 'utf8') };
}

test('it names its files, and writes the same bytes wherever the result comes from', async () => {
  const first = await exportTo('c');
  const names = [HEADER, 'museum_guide_controller.c', 'main.c'];
  expect(first).toMatchObject({ code: 0, stderr: '' });
  expect(first.stdout).toBe(names.map((name) => `${join(first.out, name)}\n`).join(''));
  expect(first.read(HEADER)).toContain(`Fingerprint of the rules: ${museumResult.fingerprint}`);
  expect(first.read(HEADER)).toContain('The search reported that no controller of any size');
  const project = fileWith({ ...sampleProject('museum'), result: museumResult });
  const second = await exportTo('c', { project, result: null });
  expect(names.map(second.read)).toEqual(names.map(first.read));
});

test('it replaces no file that differs without --force, and never its own input', async () => {
  const { out, read } = await exportTo('python');
  expect((await exportTo('python', { out })).code).toBe(0);
  writeFileSync(join(out, 'main.c'), 'mine');
  const refused = await exportTo('c', { out });
  expect(refused.code).toBe(2);
  expect(refused.stderr).toMatch(/main\.c is already there[^]*--force/);
  expect([read('main.c'), existsSync(join(out, HEADER))]).toEqual(['mine', false]);
  expect((await exportTo('c', { out, flags: ['--force'] })).code).toBe(0);
  expect(read('main.c')).toContain('int main(void)');

  const own = join(out, 'museum_guide_controller.json');
  writeFileSync(own, JSON.stringify(museumResult));
  const flags = ['--result', own, '--force'];
  expect((await exportTo('json', { out, result: null, flags })).stderr).toContain(
    'made from that file',
  );
});

test('a destination that cannot be written is named, and gets no file', async () => {
  const onFile = await exportTo('c', { out: fileWith('text', 'file.txt') });
  expect([onFile.code, onFile.stderr]).toEqual([2, expect.stringContaining('not a folder')]);
  const out = scratchFolder();
  mkdirSync(join(out, 'main.c'));
  expect((await exportTo('c', { out, flags: ['--force'] })).code).toBe(2);
  expect(readdirSync(out)).toEqual(['main.c']);
});

test('a result that breaks the present rules is refused, with the rule', async () => {
  const hard = [{ id: 'shut', formula: 'G !at_library' }];
  const { code, stderr, out } = await exportTo('c', {
    project: fileWith({ ...sampleProject('museum'), hard }),
  });
  expect([code, existsSync(out)]).toEqual([1, false]);
  expect(stderr).toMatch(/Nothing was exported[^]*breaks the hard rule shut/);
});

test('levels come from the check, and optimality only with the right fingerprint', async () => {
  const modest = { ...museumResult, levels: { avoid_office: 'none' }, fingerprint: 'other' };
  const { read, out } = await exportTo('json', { result: modest });
  const name = 'museum_guide_controller.json';
  const { levels, value, controller, fingerprint } = museumResult;
  expect(JSON.parse(read(name))).toEqual({
    ...{ format: 'leeway-result', version: 1, status: 'realizable', optimal: 'unproven' },
    ...{ levels, value, controller, fingerprint },
  });
  expect((await leeway(['check', casePath('museum'), '--result', join(out, name)])).code).toBe(0);
  const boastful = { ...museumResult, levels: { avoid_office: 'always' } };
  expect((await exportTo('c', { result: boastful })).code).toBe(1);
});

test('an export whose assumptions cannot hold says that it promises nothing', async () => {
  const project = fileWith(specProject(written({ assume: ['G i', 'F !i'], hard: ['G o'] })));
  const { code, stderr, read } = await exportTo('st', { project, result: null });
  expect([code, stderr]).toEqual([0, expect.stringContaining('The assumptions can never hold')]);
  expect(read('test_controller.st')).toContain('WARNING: The assumptions can never hold');
});

test('a report says which reasons it had no time for', async () => {
  const { code, stderr, read } = await exportTo('report', { flags: ['--time-limit', '0.000001'] });
  expect([code, stderr]).toEqual([0, expect.stringContaining('The report lacks 2 reasons')]);
  expect(read('museum_guide_controller.html')).toContain('stopped before it had one');
});

test('an unknown language is refused with the list of known ones', async () => {
  const { code, stderr } = await exportTo('rust');
  expect([code, stderr]).toEqual([2, expect.stringContaining('c, python, typescript, st')]);
});

test('bad timing leaves the sequencer out of the code, and stops the PLCopen XML', async () => {
  const fields = { ...sampleProject('sites/transfer-switch'), timing: { deadTime: -1 } };
  const given = { project: fileWith(fields), result: null };
  const [st, xml] = await Promise.all([exportTo('st', given), exportTo('plcopen', given)]);
  expect([st.code, readdirSync(st.out)]).toEqual([0, ['transfer_switch_controller.st']]);
  expect(st.stderr).toContain('warning: The sequencer is left out: timing.deadTime: ');
  expect([xml.code, existsSync(xml.out)]).toEqual([2, false]);
  expect(xml.stderr).toMatch(/line \d+, column \d+: timing\.deadTime: /);
});
