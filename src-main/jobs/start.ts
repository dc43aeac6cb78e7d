import type { SolverName } from '../../src-core/api/api';
import { installation } from '../installation';
import { chooseSolver } from '../solvers/choice';
import { TaskPool } from './pool';
import { Threads } from './threads';

/** The pool of this installation. Unless it `triesInPlace`, one thread is already on its way. */
export function startPool(wanted?: SolverName, triesInPlace: boolean = false): TaskPool {
  const solver = chooseSolver(installation.nativeSolver, wanted);
  const threads = new Threads(installation.worker);
  if (!triesInPlace) threads.warmUp();
  return new TaskPool(threads, solver, triesInPlace);
}
