import { Progression } from '../../logic/automata/progression';
import { signalsOf, type Formula } from '../../logic/ltl/formula';
import { recurringBody, type NormalForms } from '../../logic/ltl/normal-forms';
import { subjectsOf } from '../../specification/families';
import type { Action, Mission, MissionJob } from '../../specification/mission';
import type { Rule, Specification } from '../../specification/specification';
import { liveMonitorOf, Watcher, type Role } from './watcher';

export function actionsOf({ serve, drop }: MissionJob): Action[] {
  return drop ? [serve, drop] : [serve];
}

/** The condition of a normal form GF p that reads only rooms. It is a stop, and needs no watcher. */
export function visitOf(part: Formula, { rooms }: Mission): Formula | undefined {
  const condition = recurringBody(part);
  const isRoom = (signal: string): boolean => rooms.some(({ output }) => output === signal);
  return condition && [...signalsOf([condition])].every(isRoom) ? condition : undefined;
}

/** Whether steps can break a normal form. */
function canBeBroken({ op, operands, isSafe }: Formula): boolean {
  if (op === 'until') return operands[0].op !== 'true';
  if (op === 'release') return canBeBroken(operands[1]);
  return isSafe || operands[op === 'or' ? 'every' : 'some'](canBeBroken);
}

export interface Watch {
  /** Those of assumptions come first. */
  readonly watchers: readonly Watcher[];
  /** The deliveries whose loads the nodes tell: none, unless a watcher reads a delivery. */
  readonly loads: ReadonlySet<string>;
}

/** For the tour's order, the keys and the written rules, except the soft ones that are `unheeded`. */
export function watchOf(
  mission: Mission,
  { assumed, hard, soft, outputs }: Specification,
  unheeded: ReadonlySet<Rule>,
  forms: NormalForms,
): Watch {
  const progression = new Progression(forms);
  const watcher = (formula: Formula, role: Role): Watcher =>
    new Watcher(progression, forms.normalize(formula), new Set(outputs), role);
  const partsOf = (rules: readonly Rule[]): Formula[] =>
    rules.flatMap((rule) => (rule.isWritten ? forms.conjuncts(forms.normalize(rule.formula)) : []));

  // The graph has one action in a step, and only in its room. Without those rules that is too few.
  const bound = hard.some(({ family }) => family === 'hands') ? subjectsOf(hard, 'work') : [];
  const loose = mission.jobs.filter(({ id }) => !bound.includes(id)).flatMap(actionsOf);
  const written = [
    ...partsOf(hard)
      .filter((part) => canBeBroken(part) || (liveMonitorOf(part) && !visitOf(part, mission)))
      .map((part) => watcher(part, 'hard')),
    ...soft.flatMap((rule, position) =>
      rule.isWritten && rule.ladder[0].level === 'always' && !unheeded.has(rule)
        ? watcher(rule.formula, position)
        : [],
    ),
  ].filter(({ signals }) => !loose.some(({ output }) => signals.has(output)));
  const isRead = (signal: string): boolean => written.some(({ signals }) => signals.has(signal));
  const premises = partsOf(assumed)
    .filter((part) => part.isSafe)
    .filter((part) => [...signalsOf([part])].some((it) => isRead(it) && !outputs.includes(it)))
    .map((part) => watcher(part, 'assumed'));
  const drawn = hard
    .filter(({ family }) => family === 'order' || family === 'key')
    .map(({ formula }) => watcher(formula, 'drawn'));

  const readsDelivery = mission.jobs.some(
    ({ call, serve, drop }) => drop && [call, serve.output, drop.output].some(isRead),
  );
  const carried = subjectsOf(hard, 'carry').filter((id) => bound.includes(id));
  return {
    watchers: [...premises, ...drawn, ...written],
    loads: new Set(readsDelivery ? carried : []),
  };
}
