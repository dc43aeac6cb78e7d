// A tableau would guess the truth of every G, GF and FG in a premise. Those taken out here need no
// guess: Kesten, Pnueli and Raviv, "Algorithmic Verification of Linear Temporal Logic
// Specifications", ICALP 1998.
import { isBounded, type Formula } from '../../logic/ltl/formula';
import {
  alwaysBody,
  membersOf,
  persistentBody,
  recurrentBody,
  type NormalForms,
} from '../../logic/ltl/normal-forms';

/** If the trigger is met again and again, so is the response. */
export type Compassion<T> = readonly [trigger: T, response: T];

/** A formula as a conjunction. Its invariants, triggers and responses have no temporal operator but X. */
export interface Premise {
  readonly invariants: readonly Formula[];
  readonly compassion: readonly Compassion<Formula>[];
  readonly rest: Formula;
}

export function premiseOf(forms: NormalForms, formula: Formula): Premise {
  const [invariants, rest]: Formula[][] = [[], []];
  const compassion: Compassion<Formula>[] = [];
  for (const part of isBounded(formula) ? [] : forms.conjuncts(forms.normalize(formula))) {
    const body = alwaysBody(part);
    // What holds in the long run holds from every step on.
    const pair = compassionOf(forms, part) ?? (body && compassionOf(forms, body));
    if (pair) compassion.push(pair);
    else if (body && isBounded(body)) invariants.push(body);
    else rest.push(part);
  }
  const isSplit = invariants.length + compassion.length > 0;
  return { invariants, compassion, rest: isSplit ? forms.and(rest) : formula };
}

/** For a disjunction of any number of GF p and at most one FG p. */
function compassionOf(forms: NormalForms, formula: Formula): Compassion<Formula> | undefined {
  const members = membersOf('or', formula);
  const bodiesOf = (bodyOf: (member: Formula) => Formula | undefined): Formula[] =>
    members.flatMap((member) => bodyOf(member) ?? []).filter(isBounded);
  const recurring = bodiesOf(recurrentBody);
  const lasting = bodiesOf(persistentBody);
  if (lasting.length > 1 || recurring.length + lasting.length < members.length) return undefined;
  return [forms.negate(forms.or(lasting)), forms.or(recurring)];
}
