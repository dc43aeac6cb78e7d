// The winning region, as a greatest fixpoint. The argument is our own: see docs/missions.md.
import { groupBy, unique } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import { components } from '../../base/graph';
import { isRepeatable, type Crossings } from './crossings';
import type { Edge, Goal, Graph } from './graph';

/** In edges that are looked at. */
const MOST_WORK = 100_000_000;

/**
 * The nodes from which the robot can keep meeting all the goals, whichever doors shut. From any
 * other node, the environment wins by changing the lasting doors finitely often.
 */
export class WinningRegion {
  readonly nodes: Set<number>;
  private readonly sure: Edge[];
  private readonly repeatable = new Set<Edge>();
  private readonly entries: ReadonlyMap<number, readonly Edge[]>;
  private work = 0;

  constructor(
    private readonly graph: Graph,
    crossings: Crossings,
    private readonly goals: readonly Goal[],
    private readonly pause: () => void,
  ) {
    this.nodes = new Set(graph.keys());
    this.sure = graph.flat().filter((edge) => {
      const crossing = crossings.sure(edge);
      if (crossing && isRepeatable(crossing)) this.repeatable.add(edge);
      return crossing;
    });
    this.entries = groupBy(this.sure, ({ to }) => to);
  }

  /** Shrinks the region until it is closed, or the start is lost. Says whether the start wins. */
  solve(maxShut: number): boolean {
    const doors = unique(this.sure.flatMap(({ lasting }) => lasting));
    for (let before = Infinity; this.nodes.size < before && this.nodes.has(0);) {
      before = this.nodes.size;
      this.removeLosers([], doors, maxShut);
    }
    return this.nodes.has(0);
  }

  /** The nodes of the region that lose if these doors stay shut. */
  losersUnder(shut: readonly string[]): number[] {
    this.pause();
    this.work += this.sure.length;
    if (this.work > MOST_WORK) throw new TooLarge('too many doors may be shut at once');
    const { nodes } = this;
    const isOpen = ({ from, to, lasting }: Edge): boolean =>
      nodes.has(from) && nodes.has(to) && !lasting.some((door) => shut.includes(door));
    const winners = this.nodesOnRounds([...this.repeatable].filter(isOpen));
    for (const node of winners) {
      for (const edge of this.entries.get(node) ?? []) if (isOpen(edge)) winners.add(edge.from);
    }
    return [...nodes].filter((node) => !winners.has(node));
  }

  /** For each way to shut up to `spare` of the `undecided` doors as well. */
  private removeLosers(shut: string[], undecided: readonly string[], spare: number): void {
    const losers = this.losersUnder(spare > 0 ? [...shut, ...undecided] : shut);
    if (spare === 0 || undecided.length <= spare) {
      for (const node of losers) this.nodes.delete(node);
    } else if (losers.length > 0) {
      for (let next = 0; next + spare <= undecided.length && this.nodes.has(0); next++) {
        this.removeLosers([...shut, undecided[next]], undecided.slice(next + 1), spare - 1);
      }
    }
  }

  /** The nodes of the strongly connected components that have an edge for every goal. */
  private nodesOnRounds(edges: readonly Edge[]): Set<number> {
    const successors = this.graph.map((): number[] => []);
    for (const { from, to } of edges) successors[from].push(to);
    const component = components(successors);
    const onCycles = edges.filter(({ from, to }) => component[from] === component[to]);
    const rounds = [...groupBy(onCycles, ({ from }) => component[from]).values()].filter((inner) =>
      this.goals.every((goal) => inner.some(goal)),
    );
    return new Set(rounds.flat().map(({ from }) => from));
  }
}
