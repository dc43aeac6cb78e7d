// The winning region, as a greatest fixpoint. The argument is our own: see docs/missions.md.
import { unique } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import type { Lookup } from '../../logic/ltl/truth';
import { Arena, type Trip } from './attractor';
import { ANY_STEP, type Goal } from './duties';
import type { Edge, Graph } from './graph';
import type { Tolerances } from './tolerances';

/** In edges that are looked at. */
const MOST_WORK = 100_000_000;

/** What the environment may do. */
export interface Environment {
  /** The inputs that are false again and again. */
  readonly clearing: ReadonlySet<string>;
  /** The inputs of the lasting doors. */
  readonly lasting: ReadonlySet<string>;
  readonly maxShut: number;
}

/** The inputs while these lasting doors are shut, and the robot heads for the goal. */
export function inputsFor(goal: Goal, shut: readonly string[], { lasting }: Environment): Lookup {
  return (input) => (lasting.has(input) ? shut.includes(input) : goal.calls.get(input));
}

/**
 * The nodes from which the robot can keep meeting all the goals, whichever doors shut. From any
 * other node, the environment wins by changing the lasting doors finitely often.
 */
export class WinningRegion {
  readonly nodes: Set<number>;
  private readonly arena: Arena;
  /** Whether a shut door only takes edges away. A written rule may also ask for it to be shut. */
  private readonly isMonotone: boolean;
  private work = 0;

  constructor(
    graph: Graph,
    private readonly tolerances: Tolerances,
    private readonly goals: readonly Goal[],
    private readonly environment: Environment,
    private readonly pause: () => void,
  ) {
    this.nodes = new Set(graph.keys());
    this.arena = new Arena(graph.map((edges) => edges.filter((e) => tolerances.isAllowed(e))));
    this.isMonotone = this.arena.edges.every(({ guard, lasting }) =>
      lasting.every((door) => !guard.get(door)),
    );
  }

  /** Shrinks the region until it is closed, or the start is lost. Says whether the start wins. */
  solve(): boolean {
    const doors = unique(this.arena.edges.flatMap(({ lasting }) => lasting));
    for (let before = Infinity; this.nodes.size < before && this.nodes.has(0);) {
      before = this.nodes.size;
      this.removeLosers([], doors, this.environment.maxShut);
    }
    return this.nodes.has(0);
  }

  /** The nodes of the region that lose if these doors stay shut. */
  losersUnder(shut: readonly string[]): number[] {
    const { nodes, arena, tolerances } = this;
    const isAllRepeatable = arena.edges.every((edge) => tolerances.isRepeatable(edge));
    // An edge that must not repeat is taken only towards the winners of an earlier pass.
    let winners = new Set<number>();
    for (let before = -1; before < winners.size && winners.size < nodes.size;) {
      before = winners.size;
      const onRounds = this.nodesOnRounds(shut, winners);
      if (isAllRepeatable) return [...nodes].filter((node) => !onRounds.has(node));
      winners = this.attracted(ANY_STEP, shut, {
        isEnd: ({ from, to }) => nodes.has(from) && onRounds.has(to),
        isWay: ({ from }) => nodes.has(from),
      });
    }
    return [...nodes].filter((node) => !winners.has(node));
  }

  /** For each way to shut up to `spare` of the `undecided` doors as well. */
  private removeLosers(shut: string[], undecided: readonly string[], spare: number): void {
    const { isMonotone, nodes } = this;
    const losers = this.losersUnder(isMonotone && spare > 0 ? [...shut, ...undecided] : shut);
    const isLast = spare === 0 || (isMonotone && undecided.length <= spare);
    if (isLast || !isMonotone) for (const node of losers) nodes.delete(node);
    if (isLast || (isMonotone && losers.length === 0)) return;
    const choices = undecided.length - (isMonotone ? spare - 1 : 0);
    for (let next = 0; next < choices && nodes.has(0); next++) {
      this.removeLosers([...shut, undecided[next]], undecided.slice(next + 1), spare - 1);
    }
  }

  /** Where the robot keeps meeting all the goals by repeatable edges, or gets to a winner. */
  private nodesOnRounds(shut: readonly string[], winners: ReadonlySet<number>): Set<number> {
    let nodes = this.nodes;
    const isWay = (edge: Edge): boolean =>
      nodes.has(edge.from) && nodes.has(edge.to) && this.tolerances.isRepeatable(edge);
    const escapes = ({ from, to }: Edge): boolean => winners.has(to) && nodes.has(from);
    for (let before = Infinity; nodes.size < before;) {
      before = nodes.size;
      for (const goal of [ANY_STEP, ...this.goals]) {
        const isEnd = (edge: Edge): boolean => (goal.isMetBy(edge) && isWay(edge)) || escapes(edge);
        nodes = this.attracted(goal, shut, { isEnd, isWay });
      }
    }
    return nodes;
  }

  private attracted(
    goal: Goal,
    shut: readonly string[],
    edges: Pick<Trip, 'isEnd' | 'isWay'>,
  ): Set<number> {
    const { arena, environment } = this;
    this.pause();
    this.work += arena.edges.length;
    if (this.work > MOST_WORK) throw new TooLarge('too many doors may be shut at once');
    const plans = arena.plansFor({
      ...edges,
      known: inputsFor(goal, shut, environment),
      clearing: environment.clearing,
      costOf: () => 0,
      isLastResort: () => false,
    });
    return new Set(plans.keys());
  }
}
