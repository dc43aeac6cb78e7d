import { Monitor } from '../../logic/automata/monitor';
import { Progression } from '../../logic/automata/progression';
import { signalsOf, type Formula } from '../../logic/ltl/formula';
import type { NormalForms } from '../../logic/ltl/normal-forms';
import { subjectsOf } from '../../specification/families';
import type { Action, Mission, MissionJob } from '../../specification/mission';
import type { Rule, SoftRule } from '../../specification/specification';

/** Follows a rule that depends on what the robot has done so far. */
export interface Watcher {
  readonly monitor: Monitor;
  readonly signals: ReadonlySet<string>;
  /** The position of a soft rule. Absent for a hard one. */
  readonly soft?: number;
}

export function actionsOf({ serve, drop }: MissionJob): Action[] {
  return drop ? [serve, drop] : [serve];
}

export function readsOnly(formula: Formula, sources: readonly { output: string }[]): boolean {
  const outputs = new Set(sources.map(({ output }) => output));
  return [...signalsOf([formula])].every((signal) => outputs.has(signal));
}

/** Whether steps can break a normal form. That an "until" ends is left to the model checker. */
function canBeBroken({ op, operands, isSafe }: Formula): boolean {
  if (op === 'until') return operands[0].op !== 'true';
  if (op === 'release') return canBeBroken(operands[1]);
  return isSafe || operands[op === 'or' ? 'every' : 'some'](canBeBroken);
}

/** For the tour's order, the keys, and the written rules on outputs. */
export function watchersOf(
  { rooms, jobs }: Mission,
  hard: readonly Rule[],
  soft: readonly SoftRule[],
  forms: NormalForms,
): Watcher[] {
  // The graph has one action in a step, and only in its room. Without those rules that is too few.
  const areActionsBound =
    hard.some(({ family }) => family === 'hands') &&
    subjectsOf(hard, 'work').length === jobs.length;
  const sources = [...rooms, ...(areActionsBound ? jobs.flatMap(actionsOf) : [])];
  const progression = new Progression(forms);
  const watcher = (kind: 'once' | 'each', formula: Formula): Watcher => ({
    monitor: new Monitor(progression, kind, formula),
    signals: signalsOf([formula]),
  });
  const parts = hard.flatMap(({ family, formula, isWritten }) => {
    if (!isWritten) return family === 'order' || family === 'key' ? forms.normalize(formula) : [];
    return forms
      .conjuncts(forms.normalize(formula))
      .filter((part) => canBeBroken(part) && readsOnly(part, sources));
  });
  return [
    ...parts.map((part) => watcher('once', part)),
    ...soft.flatMap(({ isWritten, ladder, formula }, position) => {
      const isStandard = ladder[0].level === 'always';
      if (!isWritten || !isStandard || !readsOnly(formula, sources)) return [];
      return { ...watcher('each', forms.normalize(formula.operands[0])), soft: position };
    }),
  ];
}
