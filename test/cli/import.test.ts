import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PLANT } from '../core/import/layout-samples';
import { line, netOf, RING } from '../core/import/nets';
import {
  BOARDS,
  BUILDING,
  GRID,
  PGM,
  ROUTES,
  schedulePath,
  TEMPLATE,
} from '../core/import/samples';
import { leeway } from '../support/cli';
import { scratchFolder } from '../support/system';

function folderWith(files) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  return {
    run: (line) => leeway(line.split(' '), { cwd }),
    has: (name) => existsSync(join(cwd, name)),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
  };
}

test('a schedule is imported, and then simulated on a scenario from a spreadsheet', async () => {
  const storm = Buffer.from(
    '\uFEFFStorm\r\nFAULT_GRID\tfault_Diesel\r\nno\tno\r\nTRUE\t0\r\n',
    'utf16le',
  );
  const { run } = folderWith({ 's.csv': TEMPLATE, 'storm.txt': storm });
  expect(await run('import s.csv --out p.leeway')).toEqual({
    code: 0,
    stdout: 'Wrote p.leeway: 3 supplies, 6 loads and 14 lines.\n',
    stderr: '',
  });
  const { code, stdout } = await run('simulate p.leeway --scenario storm.txt');
  const [header, , last] = stdout
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const step = Object.fromEntries(header.map((name, index) => [name, last[index]]));
  expect([code, step.fault_Grid, step.feed_firePump_Diesel]).toEqual([0, '1', '1']);
});

test('a layout lists the jobs that it offers, and takes those that are named', async () => {
  const { run, read, has } = folderWith({ 'p.lif': PLANT });
  const [listing, taking, astray] = await Promise.all([
    run('import p.lif --out a.leeway'),
    run('import p.lif --out b.leeway --layout ground --vehicle-type fork --jobs N2ToN3'),
    run('import p.lif --out c.leeway --layout ground --jobs goToU1'),
  ]);
  expect(listing.stderr).toContain('--jobs with some of N2ToN3, chargeN1, goToU1.');
  expect(taking.stdout).toMatch(/3 rooms and 3 doors .*; 1 job\./);
  expect(JSON.parse(read('b.leeway')).jobs).toMatchObject([{ from: 'N2', to: 'N3' }]);
  expect([astray.code, has('c.leeway')]).toEqual([2, false]);
  expect(astray.stderr).toContain('--jobs: "goToU1" is not among N2ToN3, chargeN1');
});

test('a pandapower network is imported with its loop named, and gets a controller', async () => {
  const meshed = { ...RING, switch: RING.switch.map((row) => ({ ...row, closed: true })) };
  const { run } = folderWith({ 'n.json': netOf(meshed) });
  expect(await run('import n.json --out p.leeway')).toEqual({
    code: 0,
    stdout: 'Wrote p.leeway: 1 supply, 7 buses, 2 loads and 10 branches (6 switched).\n',
    stderr: expect.stringMatching(/meshed as drawn: the branches .*North.* form a loop/),
  });
  expect((await run('synth p.leeway')).code).toBe(0);
});

test('a bad pandapower network is refused with its element, and nothing is written', async () => {
  const { run, has } = folderWith({ 'n.json': netOf({ ...RING, line: [line(1, 3)], switch: [] }) });
  const { code, stderr } = await run('import n.json --out p.leeway');
  expect([code, has('p.leeway')]).toEqual([2, false]);
  expect(stderr).toMatch(/n\.json: line \d+, column \d+: .*line\[0\]\.to_bus: there is no bus 3/);
});

test('a schedule with boards starts its generator when the grid fails', async () => {
  const { run } = folderWith({ 's.csv': BOARDS });
  expect((await run('import s.csv --out p.leeway')).stdout).toContain('3 buses, 4 loads');
  const { stdout } = await run('contingencies p.leeway');
  expect(stdout).toMatch(/^Grid,[^,]*,DieselToEssential,Diesel,/m);
});

test('an existing file is replaced only with --force, and a source never', async () => {
  const { run, read } = folderWith({ 'b.yaml': BUILDING, 'p.leeway': 'mine' });
  const refused = await run('import b.yaml --out p.leeway');
  expect([refused.code, refused.stderr, read('p.leeway')]).toEqual([
    2,
    expect.stringContaining('--force'),
    'mine',
  ]);
  expect((await run('import b.yaml --out ./b.yaml --force')).code).toBe(2);
  expect(read('b.yaml')).toBe(BUILDING);
  const { stderr } = await run('import b.yaml --out p.leeway --force --level ground --graph 0,1');
  expect(stderr).toContain('Left out: the level upper, as chosen.');
  expect(JSON.parse(read('p.leeway')).rooms).toHaveLength(4);
});

test('the picture of a ROS map is found beside it', async () => {
  const { run, read } = folderWith({ 'g.geojson': ROUTES, 'm.yaml': GRID, 'hall.pgm': PGM });
  await run('import m.yaml g.geojson --out p.leeway');
  expect(JSON.parse(read('p.leeway')).floorPlan).toMatchObject({ width: 4, height: 2 });
});

test('each doubt names the flag that settles it, and nothing is written until all are', async () => {
  const text = 'Ding;kW;Priority;Source\n\xcd\xe0\xf1\xee\xf1;1.250;High;G';
  const { run, has, read } = folderWith({ 's.csv': Buffer.from(text, 'latin1') });
  let line = 'import s.csv --out p.leeway --capacity G=2000';
  for (const flag of [
    '--encoding cp1251',
    '--column name=Ding',
    '--role high=critical',
    '--decimal comma',
  ]) {
    const { code, stderr } = await run(line);
    expect([code, has('p.leeway')]).toEqual([2, false]);
    expect(stderr).toMatch(
      new RegExp(`^leeway: s.csv: (row|line) \\d.*\\n.*${flag.split(' ')[0]}`),
    );
    line += ` ${flag}`;
  }
  expect((await run(`${line} --level 1`)).stderr).toContain('--level: no source is a building');
  await run(line);
  expect(JSON.parse(read('p.leeway'))).toMatchObject({
    supplies: [{ id: 'G', capacity: 2000 }],
    loads: [{ label: 'Насос', demand: 1250, role: 'critical' }],
  });
});

test('a project in the Western European code page is read, with a warning', async () => {
  const text =
    '{"format":"leeway","version":1,"kind":"spec","name":"K\xfcche \x80","inputs":[],"outputs":[]}';
  const { stdout, stderr } = await folderWith({ p: Buffer.from(text, 'latin1') }).run('spec p');
  expect(stdout).toContain('Küche €');
  expect(stderr).toContain('Windows-1252');
});

test('a question names its column and the flags that answer it', async () => {
  const { run, has, read } = folderWith({
    's.csv': readFileSync(schedulePath('quantity-unclear.csv')),
  });
  const asked = await run('import s.csv --out p.leeway');
  expect([asked.code, has('p.leeway')]).toEqual([2, false]);
  expect(asked.stderr).toMatch(/"Qty".*\n.*--each "Power \(kW\)" or --total "Power \(kW\)"/);
  expect((await run('import s.csv --out p.leeway --each Watts')).stderr).toContain(
    '--each: there is no column',
  );
  const { stderr } = await run('import s.csv --out p.leeway --each power(kW)');
  expect(stderr).toContain('Fan: 2.2 kW (Power) × 12 (Qty) = 26.4 kW.');
  expect(JSON.parse(read('p.leeway')).loads).toMatchObject([{ demand: 30 }, { demand: 26.4 }]);
});

test('a workbook is read, from the sheet that is asked for', async () => {
  const { run } = folderWith({ 'w.xlsx': readFileSync(schedulePath('load-list.xlsx')) });
  const line = 'import w.xlsx --out p.leeway --force';
  expect((await run(line)).stdout).toContain('2 supplies, 3 loads and 5 lines');
  expect((await run(`${line} --sheet old`)).stdout).toContain('0 supplies, 1 load');
  expect(await run(`${line} --sheet New`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('there are "Cover", "Load list" and "Old"'),
  });
});

test('a missing demand is kept, and no rules or controller are made with it', async () => {
  const { run, read } = folderWith({ 's.csv': TEMPLATE.replace(',22,', ',n/a,') });
  expect((await run('import s.csv --out p.leeway')).stderr).toContain(
    'No demand is given for Fire pump',
  );
  expect(JSON.parse(read('p.leeway')).loads[0].demand).toBeNull();
  for (const line of ['synth p.leeway', 'spec p.leeway', 'export p.leeway --to c --out code']) {
    expect(await run(line)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(
        /line \d+, column \d+: loads\[0\].demand: the demand of Fire pump is missing/,
      ),
    });
  }
});
