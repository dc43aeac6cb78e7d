// Shortest routes by label correction (Bellman, Ford and Moore), one tree for each goal and each
// set of shut doors that lies in the way.
import { groupBy, obtain } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import type { Crossing, Crossings } from './crossings';
import type { Edge, Goal, Graph } from './graph';

/** In nodes of all trees together. */
const MOST_NODES = 20_000_000;
/** They break ties, and make every step cost something. Both are far below a millimetre. */
const SURCHARGE = { step: 1e-6, door: 1e-7 };

/** A line of a decision list: the first move whose inputs are all true is made. */
export interface Move {
  readonly when: readonly string[];
  readonly edge: Edge;
  /** Whether the robot, having been denied a way, keeps to sure ones until it meets the goal. */
  readonly isWary: boolean;
}

interface Arc extends Crossing {
  readonly edge: Edge;
}

/** The best route from a node. `rest` is absent where the first arc meets the goal. */
interface Route {
  readonly arc: Arc;
  readonly rest?: Route;
  readonly violations: number;
  readonly length: number;
}

export class Routes {
  /** The hopeful arcs and the sure ones, by the node that they enter. */
  private readonly entries: readonly ReadonlyMap<number, readonly Arc[]>[];
  private readonly trees = new Map<Goal, Map<string, (Route | undefined)[]>>();
  private size = 0;

  constructor(
    private readonly graph: Graph,
    private readonly region: ReadonlySet<number>,
    private readonly crossings: Crossings,
    private readonly maxShut: number,
    private readonly pause: () => void,
  ) {
    const edges = graph.flat().filter(({ from, to }) => region.has(from) && region.has(to));
    this.entries = (['hopeful', 'sure'] as const).map((way) => {
      const arcs = edges.flatMap((edge) => {
        const crossing = crossings[way](edge);
        return crossing ? [{ ...crossing, edge }] : [];
      });
      return groupBy(arcs, ({ edge }) => edge.to);
    });
  }

  /** While nothing is shut or occupied. */
  distance(node: number, goal: Goal): number {
    return this.treeFor(goal, false, [])[node]?.length ?? Infinity;
  }

  /**
   * The first step of the best route that is open, given that the doors in `shut` are shut and
   * those in `open` are not. Only the doors on that route are read, and those on its detours.
   */
  movesFrom(
    node: number,
    goal: Goal,
    isWary: boolean,
    shut: readonly string[] = [],
    open: readonly string[] = [],
  ): Move[] {
    const route = this.treeFor(goal, isWary, shut)[node];
    if (!route) return [];
    const { edge, waitsFor, givesWayTo } = route.arc;
    const own = [
      ...givesWayTo.flatMap((input) => given(input, this.movesFrom(node, goal, true, shut, open))),
      ...(waitsFor === undefined ? [] : given(waitsFor, this.stayAt(node, isWary))),
      { when: [], edge, isWary },
    ];
    const detours: Move[] = [];
    const tested = [...open];
    for (const door of shut.length < this.maxShut ? doorsOn(route) : []) {
      if (tested.includes(door)) continue;
      const moves = this.movesFrom(node, goal, isWary, [...shut, door], tested);
      if (areAlike(moves, own)) continue;
      detours.push(...given(door, moves));
      tested.push(door);
    }
    return [...detours, ...own];
  }

  /** Empty if a written rule forbids it. The checker then finds what that breaks. */
  stayAt(node: number, isWary: boolean): Move[] {
    return this.graph[node]
      .filter((edge) => (edge.isStay || node === 0) && this.region.has(edge.to))
      .filter((edge) => !edge.mustAct && this.crossings.sure(edge))
      .slice(0, 1)
      .map((edge) => ({ when: [], edge, isWary }));
  }

  private treeFor(goal: Goal, isWary: boolean, shut: readonly string[]): (Route | undefined)[] {
    const trees = obtain(this.trees, goal, () => new Map<string, (Route | undefined)[]>());
    return obtain(trees, `${isWary} ${shut.toSorted()}`, () => {
      this.pause();
      this.size += this.graph.length;
      if (this.size > MOST_NODES) throw new TooLarge('there are too many detours');
      return shortestRoutes(this.graph.length, this.entries[Number(isWary)], goal, shut);
    });
  }
}

function shortestRoutes(
  size: number,
  entries: ReadonlyMap<number, readonly Arc[]>,
  goal: Goal,
  shut: readonly string[],
): (Route | undefined)[] {
  const routes = new Array<Route | undefined>(size).fill(undefined);
  const pending = new Set<number>();
  const offer = (arc: Arc, rest?: Route): void => {
    const { from, lasting, barriers } = arc.edge;
    if (lasting.some((door) => shut.includes(door))) return;
    const surcharge = SURCHARGE.step + SURCHARGE.door * (lasting.length + barriers.length);
    const violations = arc.violations + (rest?.violations ?? 0);
    const length = arc.edge.length + surcharge + (rest?.length ?? 0);
    const known = routes[from];
    if (known && (violations - known.violations || length - known.length) >= 0) return;
    routes[from] = { arc, rest, violations, length };
    pending.add(from);
  };
  for (const arcs of entries.values()) for (const arc of arcs) if (goal(arc.edge)) offer(arc);
  for (const node of pending) {
    pending.delete(node);
    for (const arc of entries.get(node) ?? []) if (!arc.edge.mustAct) offer(arc, routes[node]);
  }
  return routes;
}

function doorsOn(route: Route): Set<string> {
  const doors = new Set<string>();
  for (let rest: Route | undefined = route; rest; rest = rest.rest) {
    for (const door of rest.arc.edge.lasting) doors.add(door);
  }
  return doors;
}

export function given<T extends Pick<Move, 'when'>>(input: string, lines: readonly T[]): T[] {
  return lines.map((line) => ({ ...line, when: [input, ...line.when] }));
}

function areAlike(some: readonly Move[], others: readonly Move[]): boolean {
  const isSame = ({ when, edge, isWary }: Move, other: Move): boolean =>
    edge === other.edge && isWary === other.isWary && String(when) === String(other.when);
  return some.length === others.length && some.every((move, at) => isSame(move, others[at]));
}
