// Goals that imply a given one and are often far easier. A controller for one of them will do.
import type { Formula } from '../../logic/ltl/formula';
import { alwaysBody, eventuallyBody, type NormalForms } from '../../logic/ltl/normal-forms';
import { rewrite } from '../symbolic/rewrite';

/** G (a → F b) becomes GF b: what is granted unasked needs no memory of who asked. */
export function eager(forms: NormalForms, goal: Formula): Formula {
  return rewrite(forms, goal, (_part, _operands, rebuilt) => {
    const body = alwaysBody(rebuilt);
    const responses = body?.op === 'or' ? body.operands.filter(eventuallyBody) : [];
    return responses.length > 0 ? forms.always(forms.or(responses)) : rebuilt;
  });
}
