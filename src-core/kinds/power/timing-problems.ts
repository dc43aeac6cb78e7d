import { describeDiagnostic, InputError, type Diagnostic } from '../../base/errors';
import { problem, type Problem } from '../../project/editing/model';
import { readTiming } from '../../sequencer/timing';
import type { ElementKey } from '../../specification/elements';
import { loadKey, supplyKey } from './keys';
import type { PowerProject } from './schema';

const MOST_SHOWN = 20;
const FIX = 'Correct it, or remove it to get the default.';

/** Only warnings, since the controller does not depend on the timing. */
export function timingProblems(project: PowerProject): Problem[] {
  const keysOf = ({ path: [list, index] }: Diagnostic): ElementKey[] => {
    if (list === 'supplies') return [supplyKey(project.supplies[Number(index)].id)];
    return list === 'loads' ? [loadKey(project.loads[Number(index)].id)] : [];
  };
  try {
    readTiming(project);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.diagnostics.slice(0, MOST_SHOWN).map((diagnostic) => {
      const message = `There is no sequencer while its timing is bad: ${describeDiagnostic(diagnostic)}.`;
      return problem('warning', message, FIX, keysOf(diagnostic));
    });
  }
}
