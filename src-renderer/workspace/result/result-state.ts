import type { Outcome } from '../../../src-core/api/api';
import { InputError } from '../../../src-core/base/errors';
import { patched } from '../../../src-core/base/records';
import type { Verdict } from '../../../src-core/controller/check/verdict';
import { validateResult, type Result } from '../../../src-core/engine/result';

/** A result that may be shown. Its controller, if it has one, has been model checked. */
export interface Answer {
  readonly state: 'answered';
  /** Its fingerprint is that of the rules which it answers. */
  readonly result: Result;
  /** Then all but the controller's levels, value and waits is only what the file says. */
  readonly isFromFile: boolean;
  readonly seconds?: number;
}

/** What is known about the project's controller. */
export type ResultState =
  | Answer
  | { readonly state: 'none' | 'checking' | 'outdated' }
  | { readonly state: 'rejected'; readonly reasons: readonly string[] };

/** Decides how much of a saved result to believe. It trusts no level, value or wait in the file. */
export async function reviewSaved(
  saved: unknown,
  fingerprint: string,
  check: (result: Result) => Promise<Outcome<Verdict>>,
): Promise<ResultState> {
  const claimed = readSaved(saved);
  if (Array.isArray(claimed)) return { state: 'rejected', reasons: claimed };
  const isForTheseRules = claimed.fingerprint === fingerprint;
  if (claimed.status !== 'realizable') {
    const { controller, levels, value, waits, ...claims } = claimed;
    return isForTheseRules ? fromFile(claims) : { state: 'outdated' };
  }
  if (claimed.fingerprint !== undefined && !isForTheseRules) return { state: 'outdated' };
  const { format, version, status, controller } = claimed;
  if (!controller) return { state: 'rejected', reasons: ['it has no controller'] };
  const outcome = await check(claimed);
  if (!outcome.ok) return { state: 'rejected', reasons: [outcome.message] };
  const verdict = outcome.value;
  if (!verdict.verified) {
    return { state: 'rejected', reasons: verdict.failures.map(({ message }) => message) };
  }
  const { value, levels, waits } = verdict;
  const claims =
    isForTheseRules && String(claimed.value) === String(value)
      ? claimed
      : { format, version, status, controller, optimal: 'unproven' as const };
  return fromFile(patched<Result>({ ...claims, value, levels, fingerprint }, { waits }));
}

/** The evidence was checked in another run, if at all, so it is not shown. */
function fromFile({ evidence, ...result }: Result): Answer {
  return { state: 'answered', result, isFromFile: true };
}

function readSaved(saved: unknown): Result | string[] {
  try {
    return validateResult(saved);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.message.split('\n').slice(0, 5);
  }
}
