import type { SolverName } from '../../src-core/api/api';
import type { TaskPool } from '../jobs/pool';
import { startPool } from '../jobs/start';
import type { ExitCode } from './exit';

export async function withPool(
  command: (pool: TaskPool) => Promise<ExitCode>,
  solver?: SolverName,
  triesInPlace: boolean = false,
): Promise<void> {
  const pool = startPool(solver, triesInPlace);
  try {
    process.exitCode = await command(pool);
  } finally {
    await pool.close();
  }
}
