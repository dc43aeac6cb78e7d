import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { casePath, leeway } from '../support/cli';
import { fileWith, sampleProject } from '../support/projects';

test('synth tells the waits, and check refuses a result that understates one', async () => {
  const out = fileWith({}, 'result.json');
  const { stdout } = await leeway(['synth', casePath('ring-a'), '--out', out]);
  expect(stdout).toContain('job2 waits at most 5 steps.');
  const result = { ...JSON.parse(readFileSync(out, 'utf8')), waits: { job1: 5, job2: 4 } };
  const file = fileWith(result, 'result.json');
  const checked = await leeway(['check', casePath('ring-a'), '--result', file, '--json']);
  expect([checked.code, JSON.parse(checked.stdout)]).toMatchObject([
    1,
    {
      waits: { job1: 5, job2: 5 },
      failures: [{ message: expect.stringContaining('job2 waits at most 4 steps') }],
    },
  ]);
});

test('synth names the doors that would cut off a job before it searches', async () => {
  const map = fileWith({
    ...sampleProject('ring-b'),
    maxShut: 2,
    doors: sampleProject('ring-b').doors.slice(1),
  });
  const { code, stderr } = await leeway(['synth', map]);
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/^leeway: problem: If the door d\d .* shut/),
  ]);
});
