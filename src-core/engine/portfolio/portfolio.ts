import { unique } from '../../base/collections';
import { InternalError, unlessTooLarge } from '../../base/errors';
import type { Circuit } from '../../controller/machine/circuit';
import { tableOf } from '../../controller/machine/circuit-table';
import type { Machine } from '../../controller/machine/machine';
import { signalsOf } from '../../logic/ltl/formula';
import type { Choice } from '../../specification/objective';
import type { Order } from '../fixpoint/arena';
import { FixpointGame } from '../fixpoint/game';
import { CONTROLLER } from '../symbolic/arena';
import type { GameFormulas } from '../symbolic/automaton';
import { SymbolicGame } from '../symbolic/game';
import type { SynthesisTask } from '../task';
import { checkCounterStrategy } from './counter-strategy';
import { goalOf } from './goal';
import { FIRST_EFFORT, Race, type Contender } from './race';
import { simplified, withOutputs, withWires, type Simplified } from './simplify';
import { eager } from './stronger';

const MOST_ROWS = 250_000;
/** A round may list one row for this much of its effort, so the smallest tables come first. */
const EFFORT_PER_ROW = 250;
/** A stronger goal pays at once or not at all. */
const EFFORT_FOR_STRONGER = 700_000;

/** A circuit is the answer once all have looked for a small table, and its own is not much larger. */
const ROWS_BEFORE_CIRCUIT = { byAll: 2_500, byCircuit: 20_000 };
const LARGEST_SHARE = 32;

type Game = SymbolicGame | FixpointGame;

/** One technique on one goal. */
interface Entry {
  readonly name: string;
  readonly share: number;
  readonly mostEffort: number;
  /** If not, its goal is stronger than the task's, and only a win counts. */
  readonly isExact: boolean;
  /** Undefined if another entry has the same. */
  readonly goal: () => Simplified | undefined;
  readonly play: (formulas: GameFormulas) => Game;
  game?: Game;
}

/** The entry that decided a choice, and the share that it needed. It goes first for the next one. */
export interface Favourite {
  readonly name: string;
  readonly share: number;
  readonly order?: Order;
}

/** Decides one choice of levels, and builds its machine, by a race of techniques. */
export class Portfolio {
  readonly isWon: boolean;
  readonly favourite: Favourite;
  private readonly race: Race;
  private readonly entries: readonly Entry[];
  private readonly assumedOutputs: ReadonlySet<string>;

  constructor(
    private readonly task: SynthesisTask,
    choice: Choice,
    pause: () => void,
    mostEffort: number,
    favourite?: Favourite,
  ) {
    this.race = new Race(pause);
    const assumedOf = signalsOf(task.assumptions.general);
    this.assumedOutputs = new Set(task.specification.outputs.filter((it) => assumedOf.has(it)));
    this.entries = this.entriesFor(choice, mostEffort, favourite?.order);
    const first = this.entries.find(({ name }) => name === favourite?.name);
    const deciding = unique([first ?? [], this.entries].flat()).map((entry) => {
      const share = entry === first ? favourite!.share : entry.share;
      const attempt = (effort: number): [Entry, number] | undefined =>
        this.decides(entry) ? [entry, (share * effort) / FIRST_EFFORT] : undefined;
      return { ...entry, share, attempt };
    });
    const [{ name, game, goal }, share] = this.race.run(deciding);
    this.isWon = game!.winner === CONTROLLER;
    const order = game instanceof FixpointGame ? game.order : favourite?.order;
    this.favourite = { name, share: Math.min(share, LARGEST_SHARE), order };
    if (!this.isWon && game instanceof SymbolicGame)
      checkCounterStrategy(task, goalOf(task, choice), game, goal()!.fixed, pause);
  }

  get work(): number {
    return this.race.work;
  }

  /** A table if one comes easily, or if there is no other way. */
  build(takesCircuit: boolean): Machine | Circuit {
    const building = this.entries.map((entry): Contender<Machine | Circuit> => ({
      ...entry,
      attempt: (effort) => {
        if (!this.decides(entry)) return undefined;
        if (entry.game!.winner !== CONTROLLER)
          throw new InternalError('Two techniques disagree on the winner of a game');
        const mostRows = Math.min(MOST_ROWS, effort / EFFORT_PER_ROW);
        const built = unlessTooLarge(() => this.builtBy(entry, mostRows, takesCircuit));
        return built ?? (mostRows < MOST_ROWS ? 'later' : undefined);
      },
    }));
    return this.race.run(building);
  }

  private decides(entry: Entry): boolean {
    const goal = entry.goal();
    if (!goal) return false;
    entry.game ??= entry.play(goal.formulas);
    return entry.game.winner === CONTROLLER || entry.isExact;
  }

  private builtBy(
    { game, goal }: Entry,
    mostRows: number,
    takesCircuit: boolean,
  ): Machine | Circuit {
    const { task, race } = this;
    const mayBeVacuous = this.assumedOutputs.size > 0;
    const alwaysOn = task.specification.outputs.filter((output) => goal()!.fixed.get(output));
    if (game instanceof SymbolicGame) {
      const nonVacuous = mayBeVacuous ? game.nonVacuousMachine(mostRows) : undefined;
      return withOutputs(nonVacuous ?? game.machine(mostRows), alwaysOn);
    }
    const nonVacuous = mayBeVacuous ? game!.nonVacuousCircuit() : undefined;
    const circuit = withWires(nonVacuous ?? game!.circuit(), alwaysOn);
    const { invariants } = task.assumptions;
    if (mostRows < ROWS_BEFORE_CIRCUIT.byAll || !takesCircuit)
      return tableOf(circuit, invariants, mostRows, race.pause);
    const { byCircuit } = ROWS_BEFORE_CIRCUIT;
    return unlessTooLarge(() => tableOf(circuit, invariants, byCircuit, race.pauseOnly)) ?? circuit;
  }

  private entriesFor(choice: Choice, mostEffort: number, order?: Order): Entry[] {
    const { task, race } = this;
    const seen = new Set<unknown>();
    const goal = (formulasOf: () => GameFormulas): Entry['goal'] => {
      let made: [Simplified | undefined] | undefined;
      return () => {
        if (made) return made[0];
        const simple = simplified(formulasOf(), race.pauseOnly, this.assumedOutputs);
        made = [seen.has(simple.formulas.goal) ? undefined : simple];
        seen.add(simple.formulas.goal);
        return made[0];
      };
    };
    const eagerly = (formulas: GameFormulas): GameFormulas => ({
      ...formulas,
      goal: eager(task.forms, formulas.goal),
    });
    const unassuming = { ...task, assumptions: { ...task.assumptions, general: [] } };
    const exact = { goal: goal(() => goalOf(task, choice)), isExact: true, mostEffort };
    exact.goal();
    const stronger = [
      { name: 'unassuming', goal: goal(() => eagerly(goalOf(unassuming, choice))) },
      { name: 'eager', goal: goal(() => eagerly(goalOf(task, choice))) },
    ].map((it) => ({
      ...it,
      isExact: false,
      mostEffort: Math.min(mostEffort, EFFORT_FOR_STRONGER),
    }));
    const byStates = (formulas: GameFormulas): Game => new SymbolicGame(formulas, race.pause);
    const bySets = (formulas: GameFormulas): Game =>
      new FixpointGame(formulas, race.pause, race.pauseOnly, order);
    return [
      { ...exact, name: 'states', share: 0.5, play: byStates },
      { ...exact, name: 'sets', share: 1, play: bySets },
      ...stronger.map((it) => ({ ...it, share: 0.5, play: byStates })),
    ];
  }
}
