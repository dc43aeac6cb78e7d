import { describe, expect, it } from 'vitest';
import type { Verdict } from '../../src-core/controller/check/verdict';
import type { Result } from '../../src-core/engine/result';
import { specify } from '../../src-core/operations/compile';
import { criteriaOf } from '../../src-renderer/views/result/criteria';
import { reviewSaved } from '../../src-renderer/workspace/result/result-state';
import { summarize } from '../../src-renderer/workspace/result/summary';
import { sampleProject } from '../support/projects';

const transitions = [{ from: 0, when: {}, set: [], to: 0 }];
const controller = { inputs: [], outputs: [], states: 1, initial: 0, transitions };
const header = { format: 'leeway-result', version: 1, fingerprint: 'rules' } as const;
const best: Result = {
  ...header,
  status: 'realizable',
  optimal: 'all-sizes',
  smallest: true,
  value: [1, 0, 0],
  levels: { r: 'always' },
  controller,
};
const passed: Verdict = { verified: true, value: [1, 0, 0], levels: { r: 'infinitely-often' } };

const review = (saved: unknown, verdict: Verdict = passed) =>
  reviewSaved(saved, 'rules', async () => ({ ok: true, value: verdict }));

function statusLine(resultState: Parameters<typeof summarize>[0]) {
  const { headline, facts } = summarize(resultState);
  return [headline, ...facts].join(' · ');
}

describe('a fresh result', () => {
  const none = { controller: undefined, smallest: undefined, optimal: 'unproven' } as const;
  it.each<[Partial<Result>, string]>([
    [{}, 'Verified · optimal for every size · 1 state, proven smallest'],
    [
      { optimal: 'within-bound', bound: 4, smallest: false },
      'Verified · optimal within 4 states · 1 state',
    ],
    [
      { optimal: 'unproven', stopped: 'time-limit', smallest: false },
      'Verified · not proven optimal · 1 state · time limit reached',
    ],
    [{ ...none, status: 'unrealizable' }, 'No controller exists'],
    [{ ...none, status: 'none-within-bound', bound: 7 }, 'No controller within 7 states'],
    [{ ...none, status: 'unknown', stopped: 'cancelled' }, 'No answer · stopped'],
  ])('with %j reads "%s"', (changes, line) => {
    const result = { ...best, ...changes };
    expect(statusLine({ state: 'answered', result, isFromFile: false })).toBe(line);
  });
});

describe('a saved result', () => {
  it('shows the levels of the checker, and its claims only as reports', async () => {
    const resultState = await review(best);
    expect(resultState).toMatchObject({ result: { levels: { r: 'infinitely-often' } } });
    expect(statusLine(resultState)).toBe(
      'Verified · saved search reported optimal for every size · 1 state',
    );
    expect(summarize(resultState).explanation.join()).not.toContain('proven');
  });

  it.each([{ value: [1, 1, 1] }, { fingerprint: undefined }])(
    'loses its claims with %j',
    async (changes) => {
      const resultState = await review({ ...best, ...changes });
      expect(statusLine(resultState)).toBe('Verified · not proven optimal · 1 state');
    },
  );

  it('shows the waits of the checker, never those of the file', async () => {
    const saved = { ...best, waits: { bell: 99 } };
    expect(await review(saved, { ...passed, waits: { bell: 4 } })).toMatchObject({
      result: { waits: { bell: 4 } },
    });
    expect(await review(saved)).not.toHaveProperty('result.waits');
  });

  it('is out of date for other rules', async () => {
    expect(await review({ ...best, fingerprint: 'other' })).toEqual({ state: 'outdated' });
    const impossible = { ...header, status: 'unrealizable', fingerprint: undefined };
    expect(await review(impossible)).toEqual({ state: 'outdated' });
  });

  it('cannot pass off an unchecked controller under another status', async () => {
    const resultState = await review({ ...best, status: 'unrealizable' });
    expect(statusLine(resultState)).toBe('No controller exists · as the saved search reported');
  });

  it('is rejected if it is damaged, empty or fails the check', async () => {
    const failed: Verdict = { verified: false, failures: [{ message: 'it breaks a rule' }] };
    expect(await review(best, failed)).toEqual({
      state: 'rejected',
      reasons: ['it breaks a rule'],
    });
    for (const saved of [
      null,
      7,
      { ...best, controller: {} },
      { ...best, controller: undefined },
    ]) {
      expect((await review(saved)).state).toBe('rejected');
    }
  });
});

describe('the entries of a value', () => {
  const labelsOf = (fields: object) =>
    criteriaOf(specify({ ...sampleProject('museum'), ...fields })).map(
      (c) => `${c.label}: ${c.most}`,
    );
  const balanced = [
    'Again and again, or better: 3',
    'Always, after a while, or better: 3',
    'Always: 3',
  ];

  it('are named for each objective', () => {
    expect(labelsOf({})).toEqual(balanced);
    expect(labelsOf({ objective: 'strict' })).toEqual(balanced.toReversed());
    expect(labelsOf({ objective: 'weighted' })).toEqual(['Total weight: 9']);
    expect(labelsOf({ objective: 'priority', ranking: ['avoid_office'] }).slice(2, 4)).toEqual([
      'Tier 1: Always: 1',
      'Tier 2: Again and again, or better: 2',
    ]);
  });
});
