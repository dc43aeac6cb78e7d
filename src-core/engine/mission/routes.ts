// Best routes: one tree for each goal and each set of shut doors that lies in the way.
import { obtain, sum } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import type { Lookup } from '../../logic/ltl/truth';
import { Arena, type Plan } from './attractor';
import type { Goal } from './duties';
import type { Edge, Graph } from './graph';
import { assuming, cover, given, mayHold, openInputs } from './guards';
import { inputsFor, type Environment } from './region';
import type { Tolerances } from './tolerances';

/** In nodes of all trees together. */
const MOST_NODES = 5_000_000;
/** They break ties, and make every step cost something. All are far below a millimetre. */
const SURCHARGE = { step: 1e-6, input: 1e-7, move: 1e-8 };

/** A line of a decision list: the first move whose inputs are all true is made. */
export interface Move {
  readonly when: readonly string[];
  readonly edge: Edge;
  /** Whether the robot, having been denied a way, keeps to sure ones until it meets the goal. */
  readonly isWary: boolean;
}

/** Where the robot is heading from, and what it has read of this step's inputs. */
interface Query {
  readonly node: number;
  readonly goal: Goal;
  readonly isWary: boolean;
  /** Lasting doors. */
  readonly shut: readonly string[];
  readonly open: readonly string[];
  readonly known: Lookup;
}

type Tree = ReadonlyMap<number, Plan>;

/** A hopeful robot counts on all other inputs being false. A wary one is ready for any. */
export class Routes {
  private readonly arena: Arena;
  private readonly trees = new Map<Goal, Map<string, Tree>>();
  /** More than any route is long. */
  private readonly costOfViolation: number;
  private size = 0;

  constructor(
    graph: Graph,
    region: ReadonlySet<number>,
    private readonly tolerances: Tolerances,
    private readonly environment: Environment,
    private readonly pause: () => void,
  ) {
    const isUsable = (edge: Edge): boolean =>
      region.has(edge.from) && region.has(edge.to) && tolerances.isAllowed(edge);
    this.arena = new Arena(graph.map((edges) => edges.filter(isUsable)));
    this.costOfViolation = 1 + sum(this.arena.edges.map(({ length }) => length));
  }

  /** By node, the edges that routes may take. */
  get graph(): Graph {
    return this.arena.graph;
  }

  /** While nothing is shut or occupied. */
  distance(node: number, goal: Goal): number {
    const tree = this.treeFor(goal, false, []);
    return tree.has(node) ? sum(edgesAhead(tree, node, goal).map((e) => e.length)) : Infinity;
  }

  /**
   * The first step of the best route that is open. Only the lasting doors on that route are read,
   * and those on its detours.
   */
  movesFrom(node: number, goal: Goal, isWary: boolean): Move[] {
    return this.moves({ node, goal, isWary, shut: [], open: [], known: (i) => goal.calls.get(i) });
  }

  private moves(query: Query): Move[] {
    const { node, goal, isWary, shut } = query;
    const tree = this.treeFor(goal, isWary, shut);
    if (!tree.has(node)) return [];
    const { edges } = tree.get(node)!;
    const waits = isWary ? [] : this.waitsFor(edges[0], query);
    const own = this.firstOf([...edges, ...waits], query);
    const ahead = shut.length < this.environment.maxShut ? edgesAhead(tree, node, goal) : [];
    const detours: Move[] = [];
    const open = [...query.open];
    for (const door of new Set([...ahead, ...waits].flatMap(({ lasting }) => lasting))) {
      if (open.includes(door) || shut.includes(door)) continue;
      const moves = this.moves({ ...query, shut: [...shut, door], open });
      if (areAlike(moves, own)) continue;
      detours.push(...given(door, moves));
      open.push(door);
    }
    return [...detours, ...own];
  }

  /** Takes the first edge whose guard holds. A hopeful robot that is denied them all turns wary. */
  private firstOf(edges: readonly Edge[], query: Query): Move[] {
    const { isWary } = query;
    const known = this.knownIn(query);
    const edge = edges.find(({ guard }) => mayHold(guard, known));
    if (!edge) return isWary ? [] : this.moves({ ...query, isWary: true });
    const input = openInputs(edge.guard, known).at(0);
    if (input === undefined) return [{ when: [], edge, isWary }];
    const [ifTrue, ifFalse] = [true, false].map((value) =>
      this.firstOf(edges, { ...query, known: assuming(query.known, input, value) }),
    );
    return areAlike(ifTrue, ifFalse) ? ifFalse : [...given(input, ifTrue), ...ifFalse];
  }

  /** The robot can wait for one input that clears. It cannot wait for two, which may take turns. */
  private waitsFor({ guard, from }: Edge, query: Query): Edge[] {
    const known = this.knownIn(query);
    const inputs = openInputs(guard, inputsFor(query.goal, query.shut, this.environment));
    if (inputs.length !== 1 || !this.environment.clearing.has(inputs[0])) return [];
    const stays = this.graph[from].filter((e) => e.to === from && !e.deed && !e.broken.length);
    return cover(stays, assuming(known, inputs[0], true)) ? stays : [];
  }

  private knownIn({ shut, known }: Query): Lookup {
    return (input) => (this.environment.lasting.has(input) ? shut.includes(input) : known(input));
  }

  private treeFor(goal: Goal, isWary: boolean, shut: readonly string[]): Tree {
    const { arena, environment, tolerances } = this;
    const trees = obtain(this.trees, goal, () => new Map<string, Tree>());
    return obtain(trees, `${isWary} ${shut.toSorted()}`, () => {
      this.pause();
      this.size += arena.graph.length;
      if (this.size > MOST_NODES) throw new TooLarge('there are too many detours');
      const known = inputsFor(goal, shut, environment);
      // A load is picked up and dropped only in its job's turn.
      const isWay = ({ deed }: Edge): boolean => !deed?.job.drop;
      return arena.plansFor({
        known: isWary ? known : (input) => known(input) ?? false,
        clearing: environment.clearing,
        isEnd: (edge) => goal.isMetBy(edge) && (isWay(edge) || edge.deed?.output === goal.action),
        isWay: (edge) => isWay(edge) && !goal.isMetBy(edge),
        costOf: (edge) => this.costOf(edge),
        isLastResort: (edge) => !tolerances.isRepeatable(edge),
      });
    });
  }

  private costOf(edge: Edge): number {
    const { step, input, move } = SURCHARGE;
    const surcharge = step + input * edge.guard.size + (edge.isStay ? 0 : move);
    return this.tolerances.violationsOn(edge) * this.costOfViolation + edge.length + surcharge;
  }
}

/** Those that the robot may take on its way to the goal, nearest first. */
function edgesAhead(tree: Tree, start: number, goal: Goal): Edge[] {
  const nodes = new Set([start]);
  const ahead: Edge[] = [];
  for (const node of nodes) {
    for (const edge of tree.get(node)!.edges) {
      ahead.push(edge);
      if (!goal.isMetBy(edge)) nodes.add(edge.to);
    }
  }
  return ahead;
}

function areAlike(some: readonly Move[], others: readonly Move[]): boolean {
  const isSame = ({ when, edge, isWary }: Move, other: Move): boolean =>
    edge.to === other.edge.to &&
    edge.deed === other.edge.deed &&
    String([edge.met, isWary, when]) === String([other.edge.met, other.isWary, other.when]);
  return some.length === others.length && some.every((move, at) => isSame(move, others[at]));
}
