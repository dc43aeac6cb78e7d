// On-the-fly game solving: it solves the part built so far with the open positions lost, and then
// won. The schedule is our own.
import type { Machine } from '../../controller/machine/machine';
import { ONE, type Pause } from '../../logic/bdd/manager';
import { Arena, CONTROLLER, ENVIRONMENT, type Player, type Position } from './arena';
import { SymbolicAutomaton, type GameFormulas } from './automaton';
import { machineFor } from './extract';
import { solve, type Strategy } from './solver';

/** Together about 700 MiB. */
export const MOST_NODES = 8_000_000;
const MOST_POSITIONS = 800_000;
const POSITIONS_AT_FIRST = 300;
const GROWTH = 3;

/** In steps of a BDD operation. */
const WORK_PER_POSITION = 25;

type Outcome = readonly [Player, Strategy];

/**
 * Decides any LTL. It builds the game only until the winner no longer hangs on the rest. If `pause`
 * throws, the next question goes on with what was built.
 */
export class SymbolicGame {
  private readonly arena: Arena;
  private readonly play: () => Outcome;
  private readonly playOn: () => Outcome;

  constructor(
    formulas: GameFormulas,
    private readonly pause: Pause,
    mostNodes: number = MOST_NODES,
  ) {
    const automaton = new SymbolicAutomaton(formulas, mostNodes, pause);
    const arena = (this.arena = new Arena(automaton, MOST_POSITIONS));
    const isOver = (position: Position): boolean =>
      arena.arrivals[position]?.state.acceptance === ONE;
    this.play = this.playing(() => arena.successors);
    this.playOn = this.playing(() =>
      arena.successors.map((targets, position) =>
        arena.ownerOf(position) === CONTROLLER && !targets.every(isOver)
          ? targets.filter((to) => !isOver(to))
          : targets,
      ),
    );
  }

  get winner(): Player {
    return this.play()[0];
  }

  /** The winner's strategy. */
  machine(mostRows: number): Machine {
    return machineFor(this.arena, ...this.play(), mostRows, this.pause);
  }

  /** A controller that never ends the game by its own choice, as breaking an assumption would. */
  nonVacuousMachine(mostRows: number): Machine | undefined {
    const [winner, strategy] = this.playOn();
    return winner === CONTROLLER
      ? machineFor(this.arena, winner, strategy, mostRows, this.pause)
      : undefined;
  }

  private playing(moves: () => Arena['successors']): () => Outcome {
    const { arena, pause } = this;
    let isSettled: (position: Position) => boolean = () => false;
    let outcome: Outcome | undefined;
    let size = 0;
    return () => {
      while (!outcome) {
        size ||= Math.max(POSITIONS_AT_FIRST, GROWTH * arena.size);
        this.grow(isSettled, size);
        const successors = moves();
        const [unsafe, won] = solve(arena, successors, ENVIRONMENT, pause);
        if (won.has(arena.start)) return (outcome = [CONTROLLER, won]);
        const isWhole = successors.every((targets) => targets.length > 0);
        const lost = isWhole ? unsafe : solve(arena, successors, CONTROLLER, pause)[ENVIRONMENT];
        if (lost.has(arena.start)) return (outcome = [ENVIRONMENT, lost]);
        isSettled = (position) => won.has(position) || lost.has(position);
        size = 0;
      }
      return outcome;
    };
  }

  /** Breadth first through the positions that are still in doubt. */
  private grow(isSettled: (position: Position) => boolean, size: number): void {
    const { arena } = this;
    const reached = new Set([arena.start]);
    for (const position of reached) {
      if (isSettled(position)) continue;
      // The ends of the game cost nothing, and settle much.
      if (
        arena.isOpen(position) &&
        (arena.size < size || arena.arrivals[position]!.state.acceptance <= ONE)
      ) {
        const before = arena.size;
        arena.expand(position);
        this.pause(WORK_PER_POSITION * (1 + arena.size - before));
      }
      for (const next of arena.successors[position]) reached.add(next);
    }
  }
}
