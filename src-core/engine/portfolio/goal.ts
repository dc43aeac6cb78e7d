import { groupBy } from '../../base/collections';
import type { Formula } from '../../logic/ltl/formula';
import { membersOf, type NormalForms } from '../../logic/ltl/normal-forms';
import type { Choice } from '../../specification/objective';
import type { GameFormulas } from '../symbolic/automaton';
import type { SynthesisTask } from '../task';

/** What a controller must bring about for a choice of levels, as one formula. */
export function goalOf(task: SynthesisTask, choice: Choice): GameFormulas {
  const { forms, specification, assumptions, hard, ladders } = task;
  const { invariants, fairness, general } = assumptions;
  const recurring = fairness.map((condition) =>
    forms.normalize(forms.pool.always(forms.pool.eventually(condition))),
  );
  const promises = [...hard, ...ladders.flatMap((ladder, rule) => ladder.at(choice[rule]) ?? [])];
  // The environment can always be fair later, so fairness alone excuses no safe rule.
  const isExcusable = (part: Formula): boolean => general.length > 0 || !part.isSafe;
  const goal = forms.and([
    factored(
      forms,
      promises.filter((part) => !isExcusable(part)),
    ),
    forms.or([
      forms.negate(forms.and([...recurring, ...general])),
      factored(forms, promises.filter(isExcusable)),
    ]),
  ]);
  return { forms, inputs: specification.inputs, invariants, goal };
}

/** The conjunction, with (a → b) ∧ (a → c) as a → b ∧ c, so that a premise is followed only once. */
function factored(forms: NormalForms, parts: readonly Formula[]): Formula {
  const groups: Formula[] = [];
  for (let rest = parts; ;) {
    const uses = rest
      .filter(({ op }) => op === 'or')
      .flatMap((part) => part.operands.map((member) => ({ part, member })))
      .filter(({ member }) => !member.isPropositional);
    const sharing = [...groupBy(uses, ({ member }) => member).values()]
      .reduce((most, others) => (others.length > most.length ? others : most), [])
      .map(({ part }) => part);
    if (sharing.length < 2) return forms.and([...rest, ...groups]);
    const counts = groupBy(
      sharing.flatMap(({ operands }) => operands),
      (member) => member,
    );
    const isCommon = (member: Formula): boolean => counts.get(member)!.length === sharing.length;
    const remainders = sharing.flatMap(({ operands }) =>
      membersOf('and', forms.or(operands.filter((member) => !isCommon(member)))),
    );
    groups.push(forms.or([...sharing[0].operands.filter(isCommon), factored(forms, remainders)]));
    const taken = new Set(sharing);
    rest = rest.filter((part) => !taken.has(part));
  }
}
