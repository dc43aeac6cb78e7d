// The techniques that race for one choice of levels. Two take the goal itself. The others take a
// goal that implies it and is often far easier, so that only their wins count.
import { signalsOf, type Formula } from '../../logic/ltl/formula';
import { alwaysBody, eventuallyBody } from '../../logic/ltl/normal-forms';
import type { Choice } from '../../specification/objective';
import type { Order } from '../fixpoint/arena';
import { FixpointGame } from '../fixpoint/game';
import type { GameFormulas } from '../symbolic/automaton';
import { SymbolicGame } from '../symbolic/game';
import { rewrite } from '../symbolic/rewrite';
import type { SynthesisTask } from '../task';
import { goalOf } from './goal';
import type { Race } from './race';
import { simplified, type Simplified } from './simplify';

export type Game = SymbolicGame | FixpointGame;

export interface Entry {
  readonly name: string;
  readonly share: number;
  readonly isExact: boolean;
  /** Undefined if another entry has the same. */
  readonly goal: () => Simplified | undefined;
  readonly play: (formulas: GameFormulas) => Game;
  game?: Game;
}

export function entriesFor(
  task: SynthesisTask,
  choice: Choice,
  race: Race,
  order?: Order,
): Entry[] {
  const seen = new Set<Formula>();
  const lazily = (
    own: SynthesisTask,
    formulasOf: (own: SynthesisTask) => GameFormulas,
  ): Entry['goal'] => {
    let made: [Simplified | undefined] | undefined;
    const make = (): Simplified | undefined => {
      // Fixing one of these at its best value would defeat the assumptions.
      const kept = new Set(assumedOutputsOf(own));
      const simple = simplified(formulasOf(own), race.pauseOnly, kept);
      return seen.size < seen.add(simple.formulas.goal).size ? simple : undefined;
    };
    return () => (made ??= [make()])[0];
  };
  const exact = { isExact: true, goal: lazily(task, (own) => goalOf(own, choice)) };
  // It must be the first to be seen.
  exact.goal();
  const stronger = { isExact: false, share: 0.5 };
  const eagerly = (own: SynthesisTask): GameFormulas => eager(goalOf(own, choice));
  const unassuming = { ...task, assumptions: { ...task.assumptions, general: [] } };
  // Each FG around a rule with an F in it adds a level of fixpoints, which G does not.
  const raised = choice.map((rung, rule) => (rung < task.ladders[rule].length - 1 ? 0 : rung));
  const byStates = (formulas: GameFormulas): Game => new SymbolicGame(formulas, race.pause);
  const bySets = (formulas: GameFormulas): Game =>
    new FixpointGame(formulas, race.pause, race.pauseOnly, order);
  return [
    { name: 'states', ...exact, share: 0.5, play: byStates },
    { name: 'sets', ...exact, share: 1, play: bySets },
    { name: 'unassuming', ...stronger, goal: lazily(unassuming, eagerly), play: byStates },
    { name: 'eager', ...stronger, goal: lazily(task, eagerly), play: byStates },
    { name: 'raised', ...stronger, goal: lazily(task, (own) => goalOf(own, raised)), play: bySets },
  ];
}

export function assumedOutputsOf({ assumptions, specification }: SynthesisTask): string[] {
  const mentioned = signalsOf(assumptions.general);
  return specification.outputs.filter((output) => mentioned.has(output));
}

/** G (a → F b) becomes GF b: what is granted unasked needs no memory of who asked. */
function eager(formulas: GameFormulas): GameFormulas {
  const { forms } = formulas;
  const goal = rewrite(forms, formulas.goal, (_part, _operands, rebuilt) => {
    const body = alwaysBody(rebuilt);
    const responses = body?.op === 'or' ? body.operands.filter(eventuallyBody) : [];
    return responses.length > 0 ? forms.always(forms.or(responses)) : rebuilt;
  });
  return { ...formulas, goal };
}
