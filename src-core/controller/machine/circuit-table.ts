import { Numbering, obtain } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import { junctionOf, substitution, supportOf, translation } from '../../logic/bdd/functions';
import { BddManager, ONE, ZERO, type Bdd, type Pause } from '../../logic/bdd/manager';
import { signalsOf, type Formula } from '../../logic/ltl/formula';
import { NormalForms } from '../../logic/ltl/normal-forms';
import { splitAssumptions } from '../../specification/assumptions';
import type { Specification } from '../../specification/specification';
import { startOf, type Circuit, type CircuitState } from './circuit';
import type { Controller } from './controller';
import { Decisions, type Decision } from './decisions';
import { machineOf, toController, type Machine } from './machine';

const MOST_NODES = 4_000_000;
/** Listing a case takes this many steps of a BDD operation, and one more for each function. */
const WORK_PER_CASE = 20;
const CASES_PER_ROW = 2;
/** After so many states, it gives up if those that it has met promise that many times too much. */
const FORECAST = { states: 8, margin: 2 };

/** About as many as a file holds. */
const MOST_ROWS = 250_000;

/** The controller as a table, which does the same while the invariants hold. May throw `TooLarge`. */
export function withTable(
  controller: Controller,
  specification: Specification,
  pause: () => void = () => undefined,
  mostRows: number = MOST_ROWS,
): Controller {
  if (!controller.circuit) return controller;
  const { invariants } = splitAssumptions(specification, new NormalForms(specification.pool));
  return toController(tableOf(controller.circuit, invariants, mostRows, pause), controller);
}

/** Lists the states that a circuit reaches, and what it does in each while the invariants hold. */
export function tableOf(
  circuit: Circuit,
  invariants: readonly Formula[],
  mostRows: number,
  pause: Pause,
): Machine {
  const { wires, nodes, settings, latches } = circuit;
  const bdds = new BddManager(MOST_NODES, pause);
  const names = [...wires, ...[...signalsOf(invariants)].filter((it) => !wires.includes(it))];
  const diagramOf = translation(bdds, (input) => bdds.variable(names.indexOf(input)));
  // Under invariants that no inputs keep, any table will do, but each state needs a row.
  const possible = junctionOf(bdds, 'and', invariants.map(diagramOf)) || ONE;
  const functions = [ZERO, ONE];
  for (const [wire, ifFalse, ifTrue] of nodes)
    functions.push(bdds.ite(bdds.variable(wire), functions[ifTrue], functions[ifFalse]));
  const outputs = settings.map(([wire]) => wire).filter((wire) => wires[wire] !== null);

  /** Of the inputs alone: whether they are possible, the outputs, and the next state. */
  const functionsIn = (state: CircuitState): Bdd[] => {
    const values: Bdd[] = [];
    latches.forEach(([wire], at) => (values[wire] = Number(state[at])));
    const given = substitution(bdds, (wire) => values[wire] ?? bdds.variable(wire));
    for (const [wire, node] of settings) values[wire] = given(functions[node]);
    const next = latches.map(([, node]) => given(functions[node]));
    return [possible, ...outputs.map((wire) => values[wire]), ...next];
  };

  const decisions = new Decisions();
  const states = new Numbering<CircuitState>(String);
  const done = new Map<string, [Decision | undefined]>();
  const decide = (vector: readonly Bdd[]): Decision | undefined => {
    if (done.size > CASES_PER_ROW * mostRows) throw new TooLarge('its table is too large');
    return vector[0] === ZERO ? undefined : obtain(done, `${vector}`, () => [split(vector)])[0];
  };
  const split = (vector: readonly Bdd[]): Decision | undefined => {
    pause(WORK_PER_CASE + vector.length);
    const top = vector.reduce((first, f) => Math.min(first, bdds.topIndex(f)), Infinity);
    if (top < names.length) {
      const given = (value: boolean): Bdd[] => vector.map((f) => bdds.cofactor(f, top, value));
      return decisions.test(names[top]!, decide(given(false)), decide(given(true)));
    }
    const set = outputs.filter((_, at) => vector[1 + at] === ONE).map((wire) => wires[wire]!);
    return decisions.answer(set, states.numberOf(vector.slice(1 + outputs.length).join('')));
  };

  states.numberOf(startOf(circuit));
  const table: Decision[] = [];
  for (const state of states.items) {
    pause(WORK_PER_CASE * (1 + latches.length));
    if (states.items.length > mostRows / CASES_PER_ROW)
      throw new TooLarge('it has too many states');
    const vector = functionsIn(state);
    if (2 ** independentAmong(bdds, vector) > mostRows)
      throw new TooLarge('its table is too large');
    table.push(decide(vector)!);
    const expected = (done.size / table.length) * states.items.length;
    if (table.length >= FORECAST.states && expected > FORECAST.margin * CASES_PER_ROW * mostRows)
      throw new TooLarge('its table would be too large');
  }
  return machineOf(table, mostRows);
}

/** So many of the functions vary freely while the first holds, as no two of them read the same input. */
function independentAmong(bdds: BddManager, [possible, ...functions]: readonly Bdd[]): number {
  const read = supportOf(bdds, possible);
  let count = 0;
  for (const f of functions.filter((it) => it > ONE)) {
    const own = [...supportOf(bdds, f)];
    if (own.some((input) => read.has(input))) continue;
    own.forEach((input) => read.add(input));
    count++;
  }
  return count;
}
