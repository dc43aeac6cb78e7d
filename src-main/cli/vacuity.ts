import { mayBeVacuous, VACUITY_WORDS } from '../../src-core/engine/explain/vacuity';
import type { Result } from '../../src-core/engine/result';
import { runExplanation } from '../jobs/explanation';
import type { TaskPool } from '../jobs/pool';
import type { LoadedProject } from './inputs';
import { warn } from './terminal';

/** In seconds. It gets a moment even if the search has used up the time. */
const TIME_LIMIT = { least: 0.2, most: 5 };

/** Warns if a verified controller keeps its rules only because the assumptions fail. */
export async function warnIfVacuous(
  pool: TaskPool,
  { project, specification }: LoadedProject,
  result: Result,
  signal: AbortSignal,
  secondsLeft = Infinity,
): Promise<void> {
  if (!result.controller || !mayBeVacuous(specification)) return;
  const question = { kind: 'vacuity' } as const;
  const timeLimit = Math.min(TIME_LIMIT.most, Math.max(TIME_LIMIT.least, secondsLeft));
  const request = { project, result, question, timeLimit };
  const answer = await runExplanation(pool, request, signal);
  if (answer.kind !== 'vacuity') warn('It was not checked whether the assumptions can hold.');
  else if (answer.warning) warn(`warning: ${VACUITY_WORDS[answer.warning]}`);
}
