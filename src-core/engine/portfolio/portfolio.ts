import { unique } from '../../base/collections';
import { InternalError, unlessTooLarge } from '../../base/errors';
import type { Circuit } from '../../controller/machine/circuit';
import { tableOf } from '../../controller/machine/circuit-table';
import type { Machine } from '../../controller/machine/machine';
import type { Choice } from '../../specification/objective';
import type { Order } from '../fixpoint/arena';
import { FixpointGame } from '../fixpoint/game';
import { CONTROLLER } from '../symbolic/arena';
import { SymbolicGame } from '../symbolic/game';
import type { SynthesisTask } from '../task';
import { checkCounterStrategy } from './counter-strategy';
import { assumedOutputsOf, entriesFor, type Entry } from './entries';
import { goalOf } from './goal';
import { FIRST_EFFORT, Race, type Contender } from './race';
import { withOutputs, withWires } from './simplify';

/** A stronger goal pays at once or not at all. */
const EFFORT_FOR_STRONGER = 700_000;
const LARGEST_SHARE = 32;
const MOST_ROWS = 250_000;
/** A round may list one row for this much of its effort, so the smallest tables come first. */
const EFFORT_PER_ROW = 250;
/** A circuit is the answer once all have looked for a small table, and its own is not much larger. */
const ROWS_BEFORE_CIRCUIT = { byAll: 2_500, byCircuit: 20_000 };
/** A row with more outputs and latches counts as several. */
const USUAL_WIDTH = 60;

/** The entry that decided a choice, and the share that it needed. It goes first for the next one. */
export interface Favourite {
  readonly name: string;
  readonly share: number;
  readonly order?: Order;
  readonly canCheck?: boolean;
}

/** Decides one choice of levels, and builds its controller, by a race of techniques. */
export class Portfolio {
  readonly isWon: boolean;
  readonly favourite: Favourite;
  private readonly race: Race;
  private readonly entries: readonly Entry[];

  constructor(
    private readonly task: SynthesisTask,
    choice: Choice,
    pause: () => void,
    private readonly mostEffort: number,
    favourite?: Favourite,
  ) {
    this.race = new Race(pause);
    this.entries = entriesFor(task, choice, this.race, favourite?.order);
    const first = this.entries.filter(({ name }) => name === favourite?.name);
    const deciding = unique([...first, ...this.entries]).map((entry) => {
      const share = first.includes(entry) ? favourite!.share : entry.share;
      const attempt = (effort: number): [Entry, number] | undefined =>
        decides(entry) ? [entry, (share * effort) / FIRST_EFFORT] : undefined;
      return { share, mostEffort: this.effortFor(entry), attempt };
    });
    const [{ name, game, goal }, share] = this.race.run(deciding);
    this.isWon = game!.winner === CONTROLLER;
    const order = game instanceof FixpointGame ? game.order : favourite?.order;
    // Where one counter-strategy is too much to check, so are those for the other choices.
    const canCheck =
      favourite?.canCheck !== false &&
      (this.isWon ||
        !(game instanceof SymbolicGame) ||
        checkCounterStrategy(task, goalOf(task, choice), game, goal()!.fixed, pause));
    this.favourite = { name, share: Math.min(share, LARGEST_SHARE), order, canCheck };
  }

  get work(): number {
    return this.race.work;
  }

  /** A table if one comes easily, or if the task takes no circuit. */
  build(): Machine | Circuit {
    const building = this.entries.map((entry): Contender<Machine | Circuit> => ({
      share: entry.share,
      mostEffort: entry.name === this.favourite.name ? this.mostEffort : this.effortFor(entry),
      attempt: (effort) => {
        if (!decides(entry)) return undefined;
        if (entry.game!.winner !== CONTROLLER)
          throw new InternalError('Two techniques disagree on the winner of a game');
        const mostRows = Math.min(MOST_ROWS, effort / EFFORT_PER_ROW);
        const built = unlessTooLarge(() => this.builtBy(entry, mostRows));
        return built ?? (mostRows < MOST_ROWS ? 'later' : undefined);
      },
    }));
    return this.race.run(building);
  }

  private effortFor({ isExact }: Entry): number {
    return Math.min(this.mostEffort, isExact ? Infinity : EFFORT_FOR_STRONGER);
  }

  private builtBy({ game, goal }: Entry, mostRows: number): Machine | Circuit {
    const { task } = this;
    const mayBeVacuous = assumedOutputsOf(task).length > 0;
    const alwaysOn = task.specification.outputs.filter((output) => goal()!.fixed.get(output));
    if (game instanceof SymbolicGame) {
      const nonVacuous = mayBeVacuous ? game.nonVacuousMachine(mostRows) : undefined;
      return withOutputs(nonVacuous ?? game.machine(mostRows), alwaysOn);
    }
    const nonVacuous = mayBeVacuous ? game!.nonVacuousCircuit() : undefined;
    return this.listed(withWires(nonVacuous ?? game!.circuit(), alwaysOn), mostRows);
  }

  private listed(circuit: Circuit, mostRows: number): Machine | Circuit {
    const { task, race } = this;
    const { invariants } = task.assumptions;
    if (mostRows < ROWS_BEFORE_CIRCUIT.byAll || !task.takesCircuit)
      return tableOf(circuit, invariants, mostRows, race.pause);
    const width = circuit.settings.length + circuit.latches.length;
    const rows = ROWS_BEFORE_CIRCUIT.byCircuit / Math.max(1, width / USUAL_WIDTH);
    return unlessTooLarge(() => tableOf(circuit, invariants, rows, race.pauseOnly)) ?? circuit;
  }
}

/** Plays the entry's game, and tells whether its outcome counts. */
function decides(entry: Entry): boolean {
  const goal = entry.goal();
  if (!goal) return false;
  entry.game ??= entry.play(goal.formulas);
  return entry.game.winner === CONTROLLER || entry.isExact;
}
