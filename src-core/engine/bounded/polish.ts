// A greedy pass over preferences, with one SAT query for each. The method is our own.
import { unlessTooLarge } from '../../base/errors';
import { rowFor, type Machine, type Row } from '../../controller/machine/machine';
import { TRUE } from '../../logic/sat/cnf';
import type { SatInstance } from '../../logic/sat/instance';
import { keepGreedily } from '../../logic/sat/maxsat';
import type { Literal } from '../../logic/sat/solver';
import type { Choice } from '../../specification/objective';
import { fullAlphabet, type InputClass } from '../alphabet';
import type { Search } from '../search';
import { rulesByImportance, type SynthesisTask } from '../task';
import { Annotations } from './annotations';
import { MachineTemplate, type Cell } from './template';

interface Rough {
  readonly machine: Machine;
  readonly choice: Choice;
}

const EFFORT = { literals: 1_000_000, preferences: 4_000, conflictsPerPreference: 200 };
/** For a `brief` polish, since each preference costs time in proportion to the instance. */
const PREFERENCES_TIMES_LITERALS = 4e7;

/**
 * Chooses the outputs of a machine anew, keeping its transitions and levels. In this order, and
 * for quiet inputs first: no soft rule broken, wishes met, outputs left as they were.
 */
export function polishBySat(
  search: Search,
  task: SynthesisTask,
  candidate: Rough,
  isBrief: boolean,
): Machine {
  const polished = unlessTooLarge(() =>
    search.withSat((sat) => new Polisher(sat, task, candidate).run(isBrief), {
      light: true,
      mostLiterals: EFFORT.literals,
    }),
  );
  return polished ?? candidate.machine;
}

/** A class leaves out the inputs that no rule reads, and the assumptions may not let those be false. */
function rowWithin(rows: readonly Row[], { inputs }: InputClass): Row {
  const fits = (row: Row): boolean =>
    [...row.inputs].every(([input, value]) => value === (inputs.get(input) ?? value));
  return rowFor(rows, inputs) ?? rows.find(fits)!;
}

class Polisher {
  private readonly template: MachineTemplate;
  private readonly annotations: Annotations;
  /** Column by column, so that the quiet inputs come first. */
  private readonly cells: readonly Cell[];

  constructor(
    private readonly sat: SatInstance,
    private readonly task: SynthesisTask,
    private readonly candidate: Rough,
  ) {
    const alphabet = fullAlphabet(task);
    const { machine } = candidate;
    const nextOf = (state: number, inputClass: InputClass): number =>
      rowWithin(machine[state], inputClass).to;
    this.template = new MachineTemplate(sat, alphabet, machine.length, { nextOf });
    this.annotations = new Annotations(sat, task, this.template);
    this.cells = alphabet.flatMap((_, index) => this.template.cellsOf.map((row) => row[index]));
  }

  run(isBrief: boolean): Machine | undefined {
    const { sat, task, candidate } = this;
    const levels = task.ladders.flatMap((ladder, rule) => ladder.at(candidate.choice[rule]) ?? []);
    this.annotations.require([...task.hard, ...levels], TRUE);
    const present = this.cells.flatMap((cell) => this.presentOutputs(cell));
    const preferences = [...this.unbrokenRules(), ...this.wishes(), ...this.unchangedOutputs()];
    const { model } = sat.solve(present);
    if (!model) return undefined;
    const most = isBrief ? PREFERENCES_TIMES_LITERALS / sat.size : Infinity;
    const affordable = preferences.slice(0, Math.min(most, EFFORT.preferences));
    return this.template.decode(
      keepGreedily(sat, model, affordable, EFFORT.conflictsPerPreference),
    );
  }

  private presentOutputs(cell: Cell): Literal[] {
    const on = new Set(rowWithin(this.candidate.machine[cell.state], cell.inputClass).outputs);
    return this.task.specification.outputs.map(
      (o) => (on.has(o) ? 1 : -1) * cell.outputs.signal(o),
    );
  }

  private unbrokenRules(): Literal[] {
    const { specification, bodies } = this.task;
    const byRule = rulesByImportance(specification).flatMap((rule) => {
      const body = bodies[rule];
      if (!body || this.candidate.choice[rule] === 0) return [];
      const isUnbroken = new Map(this.cells.map((cell) => [cell, this.sat.fresh()]));
      this.annotations.checkEverywhere(
        body,
        TRUE,
        () => TRUE,
        (cell) => isUnbroken.get(cell)!,
      );
      return [isUnbroken];
    });
    return this.cells.flatMap((cell) => byRule.map((isUnbroken) => isUnbroken.get(cell)!));
  }

  private wishes(): Literal[] {
    const { specification, forms } = this.task;
    return specification.wishes.flatMap((wish) =>
      this.cells.map((cell) => cell.witness(forms.normalize(wish))),
    );
  }

  /** While the inputs stay the same, and then when they leave the quiet ones. */
  private unchangedOutputs(): Literal[] {
    const { cellsOf } = this.template;
    const pairsFrom = (column: (index: number) => number): [Cell, Cell][] =>
      cellsOf[0].flatMap((_, index) =>
        cellsOf.map((row): [Cell, Cell] => {
          const before = row[column(index)];
          return [before, cellsOf[before.next.indexOf(TRUE)][index]];
        }),
      );
    return [...pairsFrom((index) => index), ...pairsFrom(() => 0).slice(cellsOf.length)]
      .filter(([before, after]) => before !== after)
      .flatMap(([before, after]) =>
        this.task.specification.outputs.map((output) => {
          const [was, is] = [before.outputs.signal(output), after.outputs.signal(output)];
          const isSame = this.sat.fresh();
          this.sat.add([-isSame, -was, is]);
          this.sat.add([-isSame, was, -is]);
          return isSame;
        }),
      );
  }
}
