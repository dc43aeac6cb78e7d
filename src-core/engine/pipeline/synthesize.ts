import { fingerprintOf } from '../../specification/fingerprint';
import { perfectScore, valueOf } from '../../specification/objective';
import type { Specification } from '../../specification/specification';
import type { EngineHost, SynthesisOptions } from '../host';
import { synthesizeMission, withWaits } from './mission';
import { RESULT_VERSION, type Result } from '../result';
import { Search } from '../search';
import { synthesizeSteady } from '../steady/synthesize';
import { runPipeline } from './pipeline';

/** Finds the best controller. Blocks until it is proven best or the host says stop. */
export function synthesize(
  specification: Specification,
  options: SynthesisOptions,
  host: EngineHost,
): Result {
  const { steady } = specification.objective;
  if (steady) return synthesizeSteady(specification, steady, options, host);
  const { mission } = specification;
  if (mission) return synthesizeMission(specification, mission, options, host);
  return runPipeline(new Search(specification, options, host), 'prove');
}

/** Reports good verified controllers early, in a second thread, while `synthesize` proves. */
export function anytimeSearch(
  specification: Specification,
  options: SynthesisOptions,
  host: EngineHost,
): void {
  // The steady search reports a whole table early by itself.
  if (specification.objective.steady) return;
  // Nothing finds a controller sooner than the planner, unless a written rule defeats that.
  if (specification.mission && !specification.hard.some(({ isWritten }) => isWritten)) return;
  const addWaits = withWaits(specification);
  const report: EngineHost['report'] = ({ phase, result }) =>
    host.report({ phase, result: addWaits(result) });
  runPipeline(new Search(specification, options, { ...host, report }), 'anytime');
}

/** The answer of a job that was stopped before it began. */
export function unknownResult(specification: Specification, options: SynthesisOptions): Result {
  return {
    format: 'leeway-result',
    version: RESULT_VERSION,
    status: 'unknown',
    optimal: 'unproven',
    ...(options.states !== undefined && { bound: options.states }),
    ...(!specification.objective.steady && {
      ceiling: valueOf(specification.objective, perfectScore(specification)),
    }),
    fingerprint: fingerprintOf(specification),
  };
}
