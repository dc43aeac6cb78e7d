import { Numbering, obtain } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import { Decisions, type Decision } from '../../controller/machine/decisions';
import { machineOf, type Machine } from '../../controller/machine/machine';
import { substitution } from '../../logic/bdd/functions';
import { ONE, ZERO, type Bdd, type Pause, type VarIndex } from '../../logic/bdd/manager';
import type { SetArena } from './arena';
import type { Strategy } from './strategy';

/** Listing a case takes this many steps of a BDD operation, and one more for each function. */
const WORK_PER_CASE = 20;
/** The state in which the game is won for good. */
const OVER = 'over';

/** Lists the states that a strategy reaches, and what it does in each. */
export function tableOf(
  arena: SetArena,
  strategy: Strategy,
  mostRows: number,
  pause: Pause,
): Machine {
  const { bdds, outputs, possible } = arena;
  const latchNumbers = new Map([...strategy.latches.keys()].map((varIndex, at) => [varIndex, at]));
  const decisions = new Decisions();
  const states = new Numbering<string>(String);
  let cases = 0;

  /** Whether the inputs are possible, whether they end the game, the outputs, and the latches. */
  const functionsIn = (state: string): Bdd[] => {
    if (state === OVER) return [possible, ONE];
    const chosen = new Map<VarIndex, Bdd>();
    const given = substitution(bdds, (varIndex) => {
      const latch = latchNumbers.get(varIndex);
      if (latch !== undefined) return state[latch] === '1' ? ONE : ZERO;
      return chosen.get(varIndex) ?? bdds.variable(varIndex);
    });
    for (const [varIndex, f] of strategy.choices) chosen.set(varIndex, given(f));
    const ending = given(strategy.ending);
    const goesOn = bdds.not(ending);
    return [
      possible,
      ending,
      ...outputs.map((output) => chosen.get(arena.varIndices.get(output)!)!),
      ...[...strategy.latches.values()].map((f) => bdds.and(goesOn, given(f))),
    ];
  };

  const done = new Map<string, [Decision | undefined]>();
  const decide = (functions: readonly Bdd[]): Decision | undefined =>
    functions[0] === ZERO ? undefined : obtain(done, `${functions}`, () => [split(functions)])[0];
  const split = (functions: readonly Bdd[]): Decision | undefined => {
    pause(WORK_PER_CASE + functions.length);
    if (++cases > 2 * mostRows) throw new TooLarge('its table is too large');
    const top = functions.reduce((first, f) => Math.min(first, bdds.topIndex(f)), Infinity);
    if (top < bdds.topIndex(ONE)) {
      const given = (value: boolean): Bdd[] => functions.map((f) => bdds.cofactor(f, top, value));
      return decisions.test(arena.nameOf(top), decide(given(false)), decide(given(true)));
    }
    const next = functions[1] === ONE ? OVER : functions.slice(2 + outputs.length).join('');
    const set = outputs.filter((_, at) => functions[2 + at] === ONE);
    return decisions.answer(set, states.numberOf(next));
  };

  states.numberOf('0'.repeat(latchNumbers.size));
  const table: Decision[] = [];
  for (const state of states.items) {
    pause(WORK_PER_CASE * (1 + latchNumbers.size));
    if (table.push(decide(functionsIn(state))!) > mostRows) throw new TooLarge('too many states');
  }
  return machineOf(table, mostRows);
}
