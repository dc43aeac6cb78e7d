import { perfectScore, valueOf } from '../../specification/objective';
import type { Specification } from '../../specification/specification';
import type { Result } from '../result';
import type { Evidence, Support } from './evidence';

const SEARCH: Support = { basis: 'search' };
const TRIVIAL: Support = { basis: 'trivial' };

/** Makes the function that marks a ceiling at which every soft rule holds at its top level. */
export function markingTrivialCeiling(specification: Specification): (result: Result) => Result {
  const { objective, soft } = specification;
  const perfect = String(valueOf(objective, perfectScore(specification)));
  const isTrivial = ({ ceiling, value, levels }: Result): boolean =>
    objective.steady
      ? String(ceiling) === String(value) &&
        soft.every(({ id, ladder }) => levels?.[id] === ladder[0].level)
      : String(ceiling) === perfect;
  return (result) =>
    result.ceiling && isTrivial(result) ? { ...result, evidence: { ceiling: TRIVIAL } } : result;
}

/** Whether the result makes a claim for which evidence is worth looking for. */
export function wantsEvidence({ status, ceiling, steady, evidence }: Result): boolean {
  return status === 'unrealizable' || (ceiling !== undefined && !steady && !evidence?.ceiling);
}

/** Gives each claim its entry. Only `unrealizable` and `ceiling` have evidence of their own. */
export function withEveryClaim(result: Result, found: Evidence | undefined): Result {
  const { controller, ...rest } = result;
  const { status, optimal, steady } = result;
  const ceiling = found?.ceiling ?? SEARCH;
  // Under `steady`, "optimal" also speaks of standby supplies and moves, which no ceiling bounds.
  const meetsCeiling = !steady && String(result.value) === String(result.ceiling);
  const evidence: Evidence = {
    ...(status === 'unrealizable' && { unrealizable: found?.unrealizable ?? SEARCH }),
    ...(result.coreIsMinimal && { coreIsMinimal: SEARCH }),
    ...(status === 'none-within-bound' && { noneWithinBound: SEARCH }),
    ...(result.ceiling && { ceiling }),
    ...(controller && optimal !== 'unproven' && { optimal: meetsCeiling ? ceiling : SEARCH }),
    ...(result.smallest && { smallest: controller?.states === 1 ? TRIVIAL : SEARCH }),
  };
  return { ...rest, evidence, ...(controller && { controller }) };
}
