// Rudell, "Dynamic Variable Ordering for Ordered Binary Decision Diagrams", ICCAD 1993, on blocks of
// variables and on a copy of the diagrams: the caller starts again with the order that it finds.
import { sum } from '../../base/collections';
import { ONE, type Bdd, type BddManager, type Pause, type VarIndex } from './manager';
import { NodeMap } from './node-map';

/** Variables that stay together. */
export type Block = readonly VarIndex[];

/** A block is moved no further once the diagrams have grown by this factor. */
const MOST_GROWTH = 1.2;
/** A node's part in a swap takes about this many steps of a BDD operation. */
const WORK_PER_NODE = 0.25;

/**
 * The blocks in an order that makes the diagrams smaller, as far as the `effort` goes. They are given
 * in their present order, and hold every variable of the diagrams.
 */
export function sifted(
  bdds: BddManager,
  roots: readonly Bdd[],
  blocks: readonly Block[],
  effort: number,
  pause: Pause,
): Block[] {
  const diagram = new Levels(bdds, roots, blocks.flat());
  const order = [...blocks];
  const swapWithNext = (place: number): void => {
    const [upper, lower] = [order[place], order[place + 1]];
    let work = 0;
    for (const above of upper.toReversed())
      for (const below of lower) work += 1 + WORK_PER_NODE * diagram.swap(above, below);
    [order[place], order[place + 1]] = [lower, upper];
    effort -= work;
    pause(work);
  };
  const sizes = new Map(blocks.map((block) => [block, sum(block.map((v) => diagram.sizeAt(v)))]));
  for (const block of blocks.toSorted((a, b) => sizes.get(b)! - sizes.get(a)!)) {
    if (effort < 0 || sizes.get(block) === 0) break;
    let place = order.indexOf(block);
    let best = { place, size: diagram.size };
    const step = (goal: number): void => swapWithNext(goal > place ? place++ : --place);
    const [start, last] = [place, order.length - 1];
    for (const end of 2 * place > last ? [last, 0] : [0, last]) {
      while (place !== start) step(start);
      while (place !== end && diagram.size <= MOST_GROWTH * best.size) {
        step(end);
        if (diagram.size < best.size) best = { place, size: diagram.size };
      }
    }
    while (place !== best.place) step(best.place);
  }
  return order;
}

/** Diagrams with counted references, whose nodes are listed by variable. */
class Levels {
  size = 0;
  private readonly variables = [-1, -1];
  private readonly lows = [0, 1];
  private readonly highs = [0, 1];
  private readonly references = [0, 0];
  private readonly unused: number[] = [];
  private readonly nodesAt: number[][] = [];
  /** The nodes of the upper variable during a swap, by open addressing. */
  private table = new Int32Array(64);
  private mask = 0;

  constructor(bdds: BddManager, roots: readonly Bdd[], varIndices: readonly VarIndex[]) {
    for (const varIndex of varIndices) this.nodesAt[varIndex] = [];
    const copies = new NodeMap();
    const copy = (f: Bdd): number => {
      const known = f <= ONE ? f : copies.get(f);
      if (known >= 0) return known;
      return copies.set(f, this.add(bdds.topIndex(f), copy(bdds.low(f)), copy(bdds.high(f))));
    };
    for (const root of roots) this.references[copy(root)]++;
  }

  sizeAt(varIndex: VarIndex): number {
    return this.nodesAt[varIndex].length;
  }

  /** Exchanges two neighbours in the order, and returns the number of nodes that it looked at. */
  swap(upper: VarIndex, lower: VarIndex): number {
    const { variables, lows, highs, references, nodesAt } = this;
    const [above, below] = [nodesAt[upper], nodesAt[lower]];
    if (below.length === 0) return 0;
    const testsLower = (node: number): boolean =>
      variables[lows[node]] === lower || variables[highs[node]] === lower;
    const moving = above.filter(testsLower);
    if (moving.length === 0) return above.length >> 2;
    this.clearTable(above.length + moving.length);
    nodesAt[upper] = above.filter((node) => !testsLower(node));
    for (const node of nodesAt[upper]) this.table[this.slotOf(lows[node], highs[node])] = node;

    const given = (branches: number[], node: number): number =>
      variables[node] === lower ? branches[node] : node;
    for (const node of moving) {
      const low = lows[node];
      const high = highs[node];
      lows[node] = this.refer(upper, given(lows, low), given(lows, high));
      highs[node] = this.refer(upper, given(highs, low), given(highs, high));
      references[low]--;
      references[high]--;
    }
    for (const node of moving) variables[node] = lower;
    for (const node of below) {
      if (references[node] > 0) moving.push(node);
      else this.remove(node);
    }
    nodesAt[lower] = moving;
    return above.length + below.length;
  }

  private refer(varIndex: VarIndex, low: number, high: number): number {
    const node =
      low === high ? low : (this.table[this.slotOf(low, high)] ||= this.add(varIndex, low, high));
    this.references[node]++;
    return node;
  }

  private add(varIndex: VarIndex, low: number, high: number): number {
    const node = this.unused.pop() ?? this.lows.length;
    this.variables[node] = varIndex;
    this.lows[node] = low;
    this.highs[node] = high;
    this.references[node] = 0;
    this.references[low]++;
    this.references[high]++;
    this.nodesAt[varIndex].push(node);
    this.size++;
    return node;
  }

  /** Its branches live on, below the nodes that took its place. */
  private remove(node: number): void {
    this.references[this.lows[node]]--;
    this.references[this.highs[node]]--;
    this.unused.push(node);
    this.size--;
  }

  private clearTable(entries: number): void {
    const length = 2 ** Math.ceil(Math.log2(2 * entries));
    if (length > this.table.length) this.table = new Int32Array(length);
    else this.table.fill(0, 0, length);
    this.mask = length - 1;
  }

  private slotOf(low: number, high: number): number {
    const { table, mask, lows, highs } = this;
    const mixed = Math.imul(low, 0x9e3779b1) + Math.imul(high, 0x85ebca77);
    let at = (mixed ^ (mixed >>> 15)) & mask;
    while (table[at] > 0 && (lows[table[at]] !== low || highs[table[at]] !== high))
      at = (at + 1) & mask;
    return at;
  }
}
