import { Monitor } from '../../logic/automata/monitor';
import { Progression } from '../../logic/automata/progression';
import { signalsOf, type Formula } from '../../logic/ltl/formula';
import type { NormalForms } from '../../logic/ltl/normal-forms';
import type { Mission } from '../../specification/mission';
import type { Rule, SoftRule } from '../../specification/specification';

/** Follows a rule that depends on the rooms which the robot has passed. */
export interface Watcher {
  readonly monitor: Monitor;
  /** The position of a soft rule. Absent for a hard one. */
  readonly soft?: number;
}

export function speaksOnlyOfRooms({ rooms }: Mission, formula: Formula): boolean {
  const outputs = new Set(rooms.map(({ output }) => output));
  return [...signalsOf([formula])].every((signal) => outputs.has(signal));
}

/** For the tour's order, the keys, and the written safety rules on rooms. */
export function watchersOf(
  mission: Mission,
  hard: readonly Rule[],
  soft: readonly SoftRule[],
  forms: NormalForms,
): Watcher[] {
  const progression = new Progression(forms);
  const safeParts = (formula: Formula): Formula[] =>
    forms
      .conjuncts(forms.normalize(formula))
      .filter((part) => part.isSafe && speaksOnlyOfRooms(mission, part));
  const parts = hard.flatMap(({ family, formula, isWritten }) => {
    if (isWritten) return safeParts(formula);
    return family === 'order' || family === 'key' ? [forms.normalize(formula)] : [];
  });
  return [
    ...parts.map((part) => ({ monitor: new Monitor(progression, 'once', part) })),
    ...soft.flatMap(({ isWritten, ladder, formula }, position) => {
      const isStandard = ladder[0].level === 'always';
      if (!isWritten || !isStandard || !speaksOnlyOfRooms(mission, formula)) return [];
      const body = forms.normalize(formula.operands[0]);
      return [{ monitor: new Monitor(progression, 'each', body), soft: position }];
    }),
  ];
}
