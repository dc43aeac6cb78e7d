import { expect, test } from 'vitest';
import { casePath, leeway } from '../support/cli';
import { fileWith, sampleProject } from '../support/projects';

const SITE = 'sites/transfer-switch';
const events = (rows) => ['--scenario', fileWith(`time,signal,value\n${rows}\n`, 'events.csv')];

test('synth reports the outages, and simulate --timed shows them', async () => {
  const out = fileWith('', 'result.json');
  const result = JSON.parse(
    (await leeway(['synth', casePath(SITE), '--json', '--out', out])).stdout,
  );
  expect(result.sequencer.method).toBe('exhaustive');
  expect(result.outages[0]).toMatchObject({ load: 'lifeSafety', seconds: 9.1 });
  const flags = ['--timed', '--until', '19.1', '--result', out, ...events('10,fault_utility,1')];
  const { code, stdout } = await leeway(['simulate', casePath(SITE), ...flags]);
  const rows = stdout.trim().split('\n');
  expect([code, rows[0]]).toEqual([0, 'time,signal,value']);
  expect(rows.filter((row) => row.startsWith('0,'))).toHaveLength(32);
  expect(rows.filter((row) => row.includes('live_lifeSafety'))).toEqual([
    '0,live_lifeSafety,1',
    '10,live_lifeSafety,0',
    '19.1,live_lifeSafety,1',
  ]);
});

test('assess exits with 1 on a breach of maxOutage', async () => {
  const file = fileWith({ ...sampleProject(SITE), timing: { failDelay: 3 } });
  const { code, stdout } = await leeway(['assess', file, '--time-limit', '0.1']);
  expect(stdout).toContain('OUTAGE TOO LONG: lifeSafety is dark for 11.1 s');
  expect(code).toBe(1);
});

test.each([
  [SITE, {}, ['--timed'], '--timed needs --until'],
  [SITE, {}, ['--timed', '--until', 'soon'], '--until must be a number of seconds'],
  [SITE, {}, ['--timed', '--until', '9'], 'events.csv: row 2, column 2: unknown signal "x"'],
  [SITE, { timing: { deadTime: -1 } }, ['--timed', '--until', '9'], /line \d+.*timing.deadTime/],
  ['museum', {}, ['--timed', '--until', '9'], '--timed is for power networks only'],
])('bad request %# exits with 2', async (name, fields, flags, message) => {
  const file = fileWith({ ...sampleProject(name), ...fields });
  const { code, stdout, stderr } = await leeway(['simulate', file, ...flags, ...events('1,x,1')]);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
});
