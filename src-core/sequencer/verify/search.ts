// Explicit-state model checking of the sequencer itself. A scan follows each single change, and a
// timer may run out at any moment, so the result holds for all settings and all speeds of the plant.
// States are explored by the number of disturbances that it takes to reach them.
import { Plant, type Sequencer } from '../definition/memory';
import { senseReadiness, startPlant } from '../definition/plant';
import { scan } from '../definition/scan';
import { copy, firstPositionOf, sequencerOf } from '../sequencing';
import { movesOf, type Move } from './moves';
import { BrokenPromise, type Observer } from './observer';
import { beforeScan, checkRest, checkScan } from './promises';
import { Snapshots } from './snapshots';

export interface SearchLimits {
  readonly mostScans?: number;
  readonly mostDisturbances?: number;
  /** See `movesOf`. */
  readonly withOperator?: boolean;
  shouldStop?(): boolean;
}

export interface Coverage {
  /** Every run with up to this many was explored. `Infinity` if more reach nothing new. */
  readonly disturbances: number;
  readonly states: number;
}

/** One more disturbance takes at least about this many times the scans. */
const LEAST_GROWTH = 3;
/** They take about 1 GiB. */
const MOST_STATES = 5_000_000;

class Stopped extends Error {}

export class Search {
  private readonly s: Sequencer;
  private readonly isClosing: boolean[];
  private readonly snapshots: Snapshots;
  private readonly free: Move[];
  private readonly disturbing: Move[];
  private readonly numbers = new Map<string, number>();
  private readonly states: string[] = [];
  /** By state: the one before it, and the move that led here. */
  private readonly parents: number[] = [];
  private readonly arrivals: (Move | undefined)[] = [];
  private scans = 0;

  constructor(
    private readonly observer: Observer,
    private readonly limits: SearchLimits,
  ) {
    this.s = sequencerOf(observer.sequencing);
    this.isClosing = observer.switches.map(() => false);
    this.snapshots = new Snapshots(this.s, this.isClosing);
    const moves = movesOf(observer, this.s, this.isClosing, limits.withOperator ?? false);
    this.free = moves.filter(({ isDisturbance }) => !isDisturbance);
    this.disturbing = moves.filter(({ isDisturbance }) => isDisturbance);
  }

  /** Throws `BrokenPromise`, whose message ends with the way there. */
  run(): Coverage {
    const { mostDisturbances = Infinity, mostScans = Infinity } = this.limits;
    const layers: Coverage[] = [{ disturbances: 0, states: 0 }];
    this.start();
    try {
      for (let disturbances = 0, first = 0; ; disturbances++) {
        this.settleFrom(first);
        const states = this.states.length;
        const coverage = { disturbances: first === states ? Infinity : disturbances, states };
        layers.push(coverage);
        const isBeyondReach = this.scans * LEAST_GROWTH > mostScans;
        if (coverage.disturbances >= mostDisturbances || isBeyondReach) return coverage;
        for (; first < states; first++) this.expand(first, this.disturbing);
      }
    } catch (error) {
      if (error instanceof Stopped) return layers.at(-1)!;
      throw error;
    }
  }

  private start(): void {
    const { s } = this;
    const plant = new Plant(s.site);
    copy(firstPositionOf(this.observer.sequencing), plant.position);
    startPlant(plant);
    senseReadiness(plant);
    copy(plant.position, s.position);
    copy(plant.ready, s.ready);
    this.step(-1, undefined);
  }

  /** Adds all that free moves lead to. They must lead to rest, so they may form no cycle. */
  private settleFrom(first: number): void {
    const successors: number[][] = [];
    for (let state = first; state < this.states.length; state++) {
      const next = this.expand(state, this.free);
      if (next.length === 0)
        this.checking(state, undefined, () => checkRest(this.observer, this.s));
      successors.push(next.map((other) => other - first).filter((other) => other >= 0));
    }
    const restless = nodeAfterCycle(successors);
    if (restless < 0) return;
    throw new BrokenPromise(
      `never comes to rest after: ${this.wayTo(first + restless).join(', ')}`,
    );
  }

  private expand(state: number, moves: readonly Move[]): number[] {
    const { mostScans = Infinity, shouldStop } = this.limits;
    if (this.scans > mostScans || this.states.length > MOST_STATES || shouldStop?.()) {
      throw new Stopped();
    }
    this.snapshots.restore(this.states[state]);
    return moves
      .filter((move) => move.isPossible())
      .map((move, index) => {
        this.scans++;
        if (index > 0) this.snapshots.restore(this.states[state]);
        return this.step(state, move);
      });
  }

  /** Makes the move and the scan after it. Returns the state that they lead to. */
  private step(from: number, move: Move | undefined): number {
    const { s, isClosing, observer } = this;
    move?.make();
    for (const edge of observer.switches) isClosing[edge] &&= !s.position[edge];
    const before = beforeScan(s);
    s.hasNews = true;
    scan(s, 0);
    this.checking(from, move, () => checkScan(observer, s, before, isClosing));
    for (const edge of observer.switches) isClosing[edge] ||= s.command[edge] && !s.position[edge];
    const snapshot = this.snapshots.save();
    const known = this.numbers.get(snapshot);
    if (known !== undefined) return known;
    this.numbers.set(snapshot, this.states.length);
    this.parents.push(from);
    this.arrivals.push(move);
    return this.states.push(snapshot) - 1;
  }

  private checking(state: number, move: Move | undefined, check: () => void): void {
    try {
      check();
    } catch (error) {
      const way = [...this.wayTo(state), ...(move ? [move.words] : [])];
      if (error instanceof BrokenPromise) error.message += ` after: ${way.join(', ')}`;
      throw error;
    }
  }

  private wayTo(state: number): string[] {
    return state > 0 ? [...this.wayTo(this.parents[state]), this.arrivals[state]!.words] : [];
  }
}

/** A node on or behind a cycle, or -1, by Kahn's topological sort. */
function nodeAfterCycle(successors: readonly (readonly number[])[]): number {
  const entering = new Int32Array(successors.length);
  for (const next of successors) for (const node of next) entering[node]++;
  const sorted = [...entering.keys()].filter((node) => entering[node] === 0);
  for (const node of sorted) {
    for (const next of successors[node]) if (--entering[next] === 0) sorted.push(next);
  }
  return entering.findIndex((count) => count > 0);
}
