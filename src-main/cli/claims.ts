import { compareLexicographically } from '../../src-core/base/collections';
import { counted } from '../../src-core/base/words';
import type { Failure, Verdict } from '../../src-core/controller/check/verdict';
import type { Result } from '../../src-core/engine/result';
import type { Level, Specification } from '../../src-core/specification/specification';
import { formatValue } from './report';

export type Grades = Pick<Extract<Verdict, { verified: true }>, 'value' | 'levels' | 'waits'>;

/** Where a result promises more than the checker found. Promising less is no fault. */
export function overclaims(
  specification: Specification,
  claimed: Result,
  found: Grades,
): Failure[] {
  const ladders = new Map(
    specification.soft.map(({ id, ladder }): [string, Level[]] => [
      id,
      [...ladder.map(({ level }) => level), 'none'],
    ]),
  );
  const levelFailures = Object.entries(claimed.levels ?? {}).flatMap(([rule, level]): Failure[] => {
    const claim = `The result claims "${level}" for ${rule}`;
    const ladder = ladders.get(rule);
    if (!ladder) return [{ message: `${claim}, which is not a soft rule of this project.` }];
    const reached = found.levels[rule];
    if (ladder.slice(ladder.indexOf(reached)).includes(level)) return [];
    return [{ rule, message: `${claim}, but the controller reaches "${reached}".` }];
  });
  const failures = [...levelFailures, ...waitFailures(claimed, found)];
  if (!claimed.value || reaches(found.value, claimed.value)) return failures;
  const message = `The result claims the value ${formatValue(claimed.value)}, but the controller reaches ${formatValue(found.value)}.`;
  return [...failures, { message }];
}

function waitFailures(claimed: Result, { waits = {} }: Grades): Failure[] {
  return Object.entries(claimed.waits ?? {}).flatMap(([job, wait]) => {
    if (wait === null) return [];
    const claim = `The result claims that ${job} waits at most ${counted(wait, 'step')}`;
    if (!Object.hasOwn(waits, job))
      return { message: `${claim}, but the project has no such job.` };
    if ((waits[job] ?? Infinity) <= wait) return [];
    return { message: `${claim}, but it may wait for ${waits[job] ?? 'any number'}.` };
  });
}

function reaches(value: readonly number[], claim: readonly number[]): boolean {
  return value.length === claim.length && compareLexicographically(value, claim) >= 0;
}
