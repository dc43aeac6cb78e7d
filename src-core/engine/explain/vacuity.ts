import { NormalForms } from '../../logic/ltl/normal-forms';
import { truthOf } from '../../logic/ltl/truth';
import { splitAssumptions } from '../../specification/assumptions';
import { settlingInput } from '../../specification/settling';
import type { Specification } from '../../specification/specification';
import type { Vacuity } from './explanation';

export const VACUITY_WORDS: Record<NonNullable<Vacuity['warning']>, string> = {
  impossible:
    'The assumptions can never hold, so every rule counts as kept and this result promises nothing.',
  defeated:
    'The controller itself keeps the assumptions from holding, so every rule counts as kept and this result promises nothing.',
  defeatable:
    'After some inputs the controller keeps the assumptions from holding, and from then on this result promises nothing.',
};

/** False if the inputs can keep all the assumptions by just staying off, which spares a job. */
export function mayBeVacuous(specification: Specification): boolean {
  const forms = new NormalForms(specification.pool);
  const { invariants, fairness, general } = splitAssumptions(specification, forms);
  const areSettling = general.every((part) => settlingInput(part, specification.inputs));
  return !areSettling || ![...invariants, ...fairness].every((f) => truthOf(f, () => false));
}
