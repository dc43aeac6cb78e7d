// The recursive algorithm for Muller games, here with an Emerson-Lei condition: Zielonka, "Infinite
// Games on Finitely Coloured Graphs with Applications to Automata on Infinite Trees", TCS 200,
// 1998.
import { groupBy } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import { components } from '../../base/graph';
import type { Bdd, Pause } from '../../logic/bdd/manager';
import { opponentOf, type Arena, type Player, type Position } from './arena';
import { ZielonkaTree, type Failures } from './zielonka-tree';

/** How a player wins from some positions: by a fixed move, or by taking stages in turn. */
export type Strategy = Map<Position, Position | Round>;

export interface Round {
  readonly stages: readonly Stage[];
}

/**
 * It ends with a failure outside of `child`. If that never comes, its strategy wins all the same.
 */
export interface Stage {
  readonly child: Failures;
  readonly strategy: Strategy;
}

/** By player. Each has exactly the positions that the player wins. */
export type Solution = readonly [Strategy, Strategy];

/** In a strategy, for a position at which the player has nothing to choose. */
const NO_MOVE: Position = -1;
/** In visits to positions: some ten seconds. */
const EFFORT = 60_000_000;
/** In steps of a BDD operation. */
const WORK_PER_VISIT = 2;

/**
 * Solves the part of a game that has been built, by McNaughton and Zielonka's recursion on the
 * failures that may recur. Arrivals that are not expanded count as won by `openWinner`.
 */
export function solve(
  arena: Arena,
  successors: Arena['successors'],
  openWinner: Player,
  pause: Pause,
): Solution {
  return new Solver(arena, successors, pause).run(openWinner);
}

class Solver {
  private readonly predecessors: Position[][];
  private readonly tree: ZielonkaTree;
  /** The subgame at depth d of the recursion has the positions that are at least d deep. */
  private readonly depths: Int32Array;
  private effort = EFFORT;

  constructor(
    private readonly arena: Arena,
    private readonly successors: Arena['successors'],
    private readonly pause: Pause,
  ) {
    this.predecessors = successors.map(() => []);
    successors.forEach((targets, from) =>
      targets.forEach((to) => this.predecessors[to].push(from)),
    );
    this.tree = new ZielonkaTree(arena.automaton.bdds);
    this.depths = new Int32Array(arena.size).fill(1);
  }

  /**
   * Component by component from the sinks, since the acceptance condition is the same throughout
   * each.
   */
  run(openWinner: Player): Solution {
    const { arena, depths, successors } = this;
    const solution: Solution = [new Map(), new Map()];
    const settle = (player: Player, strategy: Strategy): void =>
      this.removeDominion(solution[player], player, strategy, 1);
    const positions = [...successors.keys()];
    settle(openWinner, new Map(positions.filter((p) => arena.isOpen(p)).map((p) => [p, NO_MOVE])));
    const component = components(successors);
    const groups = [...groupBy(positions, (p) => component[p])].sort(([a], [b]) => a - b);
    for (const [, members] of groups) {
      const area = members.filter((position) => depths[position] > 0);
      if (area.length === 0) continue;
      const { acceptance } =
        arena.arrivals[area.find((position) => arena.arrivals[position])!]!.state;
      const strategies = this.solveWithin(area, acceptance, 2);
      strategies.forEach((strategy, player) => settle(player as Player, strategy));
    }
    return solution;
  }

  /** Every position of the area has a successor in it. Leaves the area one less deep. */
  private solveWithin(area: readonly Position[], acceptance: Bdd, depth: number): Solution {
    const solution: Solution = [new Map(), new Map()];
    for (const position of area) this.depths[position] = depth;
    for (let rest = area; rest.length > 0; rest = rest.filter((p) => this.depths[p] >= depth)) {
      const [player, strategy] = this.findDominion(rest, acceptance, depth);
      this.removeDominion(solution[player], player, strategy, depth);
    }
    return solution;
  }

  /**
   * Positions that one player wins without leaving them. The tree node's winner gets all or none.
   */
  private findDominion(
    area: readonly Position[],
    acceptance: Bdd,
    depth: number,
  ): [Player, Strategy] {
    const failuresAt = (position: Position): readonly number[] =>
      this.arena.arrivals[position]?.failed ?? [];
    const failing = area.filter((position) => failuresAt(position).length > 0);
    const { winner, children } = this.tree.nodeFor(
      acceptance,
      new Set(failing.flatMap(failuresAt)),
    );
    const stages: Stage[] = [];
    for (const child of children) {
      this.spend(area.length);
      const goals = failing.filter((position) =>
        failuresAt(position).some((leaf) => !child.has(leaf)),
      );
      const strategy: Strategy = new Map(goals.map((position) => [position, NO_MOVE]));
      this.attract(winner, strategy, depth);
      const inner = this.solveWithin(
        area.filter((position) => !strategy.has(position)),
        acceptance,
        depth + 1,
      );
      if (inner[opponentOf(winner)].size > 0)
        return [opponentOf(winner), inner[opponentOf(winner)]];
      inner[winner].forEach((entry, position) => strategy.set(position, entry));
      stages.push({ child, strategy });
    }
    if (stages.length === 1) return [winner, stages[0].strategy];
    const round: Round = { stages };
    const entryAt = (position: Position): Position | Round =>
      stages.length > 0 ? round : this.successors[position].find((to) => this.depths[to] >= depth)!;
    return [winner, new Map(area.map((position) => [position, entryAt(position)]))];
  }

  /**
   * Takes a dominion and its attractor out of the subgame, and adds them to the player's strategy.
   */
  private removeDominion(whole: Strategy, player: Player, dominion: Strategy, depth: number): void {
    this.attract(player, dominion, depth);
    dominion.forEach((entry, position) => {
      whole.set(position, entry);
      this.depths[position] = depth - 1;
    });
  }

  /**
   * Adds to a strategy every position of the subgame from which the player can force the way into
   * it.
   */
  private attract(player: Player, strategy: Strategy, depth: number): void {
    const { arena, depths, successors } = this;
    const isBarred = (position: Position): boolean =>
      depths[position] < depth || strategy.has(position);
    for (const target of strategy.keys()) {
      for (const source of this.predecessors[target]) {
        if (isBarred(source)) continue;
        if (arena.ownerOf(source) === player) strategy.set(source, target);
        else if (successors[source].every(isBarred)) strategy.set(source, NO_MOVE);
      }
    }
    this.spend(strategy.size);
  }

  private spend(visits: number): void {
    this.pause(WORK_PER_VISIT * (1 + visits));
    this.effort -= visits;
    if (this.effort < 0) throw new TooLarge('the game takes too much work');
  }
}
