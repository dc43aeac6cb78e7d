import type { Result } from '../../src-core/engine/result';
import { kindOf, type Project } from '../../src-core/kinds/kinds';
import type { Deadline } from './deadline';
import type { TaskPool } from './pool';

/** Adds how the sequencer was verified and the outages, unless the deadline comes first. */
export async function withAssessment(
  pool: TaskPool,
  project: Project,
  result: Result,
  deadline: Deadline,
): Promise<Result> {
  const { controller, ...rest } = result;
  if (!controller || !kindOf(project).sequencing) return result;
  try {
    const assessment = await pool.run({ kind: 'assess', project, controller }, deadline);
    return { ...rest, ...assessment, controller };
  } catch (error) {
    deadline.reasonFor(error);
    return result;
  }
}
