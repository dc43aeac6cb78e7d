import type { EvidenceEffort } from '../../src-core/engine/evidence/certify';
import { wantsEvidence, withEveryClaim } from '../../src-core/engine/evidence/claims';
import type { Result } from '../../src-core/engine/result';
import type { Project } from '../../src-core/kinds/kinds';
import type { Deadline } from './deadline';
import type { TaskPool } from './pool';

/** Adds what each claim rests on. If the deadline comes first, that is the search. */
export async function withEvidence(
  pool: TaskPool,
  project: Project,
  result: Result,
  effort: EvidenceEffort,
  deadline: Deadline,
): Promise<Result> {
  const { status, core, faults, ceiling, levels } = result;
  const claims = { status, core, faults, ceiling, levels };
  let found = result.evidence;
  try {
    if (wantsEvidence(result)) {
      found = await pool.run({ kind: 'certify', project, claims, effort }, deadline);
    }
  } catch (error) {
    deadline.reasonFor(error);
  }
  return withEveryClaim(result, found);
}
