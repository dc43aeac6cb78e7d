// The attractor of a game under fairness, as in Bloem and others, "Synthesis of Reactive(1)
// Designs", JCSS 78, 2012. It grows in the order of Dijkstra's algorithm, so its routes are shortest.
import FlatQueue from 'flatqueue';
import { groupBy, obtain } from '../../base/collections';
import type { Lookup } from '../../logic/ltl/truth';
import type { Edge, Graph } from './graph';
import { assuming, cover, implies, mayHold, openInputs } from './guards';

/** In each step the environment sets the inputs that are not `known`, and the robot then takes an edge. */
export interface Trip {
  readonly known: Lookup;
  /** The inputs that are false again and again. */
  readonly clearing: ReadonlySet<string>;
  /** The edges that end it. */
  isEnd(edge: Edge): boolean;
  /** The edges that may come before. */
  isWay(edge: Edge): boolean;
  costOf(edge: Edge): number;
  /** The ways on which the robot waits only if nothing else gets it to an end. */
  isLastResort(edge: Edge): boolean;
}

/** At a node the robot takes the first edge whose guard holds. */
export interface Plan {
  /** Those that make progress, cheapest first, and then those on which it waits. */
  readonly edges: readonly Edge[];
  readonly cost: number;
}

export class Arena {
  readonly edges: readonly Edge[];
  readonly entries: ReadonlyMap<number, readonly Edge[]>;

  constructor(readonly graph: Graph) {
    this.edges = graph.flat();
    this.entries = groupBy(this.edges, ({ to }) => to);
  }

  /** A plan for each node from which the robot is sure to get to an end. */
  plansFor(trip: Trip): ReadonlyMap<number, Plan> {
    return new Attractor(this, trip).grow();
  }
}

class Attractor {
  private readonly plans = new Map<number, Plan>();
  /** Of the nodes whose edges of progress do not cover all inputs yet. */
  private readonly drafts = new Map<number, Plan>();
  /** By clearing input, the nodes that make progress as soon as it is false. */
  private readonly waiting = new Map<string, Set<number>>();
  private readonly queue = new FlatQueue<Edge>();

  constructor(
    private readonly arena: Arena,
    private readonly trip: Trip,
  ) {}

  grow(): ReadonlyMap<number, Plan> {
    const { queue, trip } = this;
    for (const edge of this.arena.edges) if (trip.isEnd(edge)) this.offer(edge, 0);
    for (let before = -1; before < this.plans.size;) {
      while (queue.length > 0) this.add(queue.peekValue()!, queue.pop()!);
      before = this.plans.size;
      for (const input of this.waiting.keys()) this.await(input, trip.isWay);
    }
    return this.plans;
  }

  private offer(edge: Edge, rest: number): void {
    if (this.plans.has(edge.from) || !mayHold(edge.guard, this.trip.known)) return;
    this.queue.push(edge, this.trip.costOf(edge) + rest);
  }

  private add(cost: number, edge: Edge): void {
    const { known, clearing, isWay, isLastResort } = this.trip;
    const node = edge.from;
    if (this.plans.has(node)) return;
    const cheaper = this.drafts.get(node)?.edges ?? [];
    if (cheaper.some(({ guard }) => implies(edge.guard, guard))) return;
    const edges = [...cheaper, edge];
    if (edge.guard.size === 0 || cover(edges, known)) return this.settle(node, { edges, cost });
    this.drafts.set(node, { edges, cost });
    for (const input of new Set(edges.flatMap(({ guard }) => openInputs(guard, known)))) {
      if (!clearing.has(input) || !cover(edges, assuming(known, input, false))) continue;
      obtain(this.waiting, input, () => new Set()).add(node);
      this.await(input, (way) => isWay(way) && !isLastResort(way));
    }
  }

  /** Settles the nodes among which the robot can stay for as long as the input is true. */
  private await(input: string, canWaitOn: (edge: Edge) => boolean): void {
    const nodes = new Set([...this.waiting.get(input)!].filter((node) => !this.plans.has(node)));
    const known = assuming(this.trip.known, input, true);
    const edgesAt = (node: number): Edge[] => [
      ...this.drafts.get(node)!.edges,
      ...this.arena.graph[node]
        .filter((edge) => nodes.has(edge.to) && canWaitOn(edge))
        .sort((one, other) => this.trip.costOf(one) - this.trip.costOf(other)),
    ];
    for (let before = Infinity; nodes.size < before;) {
      before = nodes.size;
      for (const node of nodes) if (!cover(edgesAt(node), known)) nodes.delete(node);
    }
    for (const node of nodes)
      this.settle(node, { ...this.drafts.get(node)!, edges: edgesAt(node) });
  }

  private settle(node: number, plan: Plan): void {
    this.plans.set(node, plan);
    for (const edge of this.arena.entries.get(node) ?? []) {
      if (this.trip.isWay(edge)) this.offer(edge, plan.cost);
    }
  }
}
