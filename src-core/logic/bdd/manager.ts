// A BDD package with a unique table, a computed table and if-then-else as its main connective:
// Brace, Rudell and Bryant, "Efficient Implementation of a BDD Package", DAC 1990. It has no
// complement edges, reordering or garbage collection.
import { TooLarge } from '../../base/errors';

/** A Boolean function. Two of one `BddManager` are equal exactly when they are the same number. */
export type Bdd = number;

/** A variable's place in the order. Lower indices are tested first. */
export type VarIndex = number;

export const ZERO: Bdd = 0;
export const ONE: Bdd = 1;
const CONSTANT_INDEX: VarIndex = 2 ** 30;

/** Hears of the work since its last call, in steps of a BDD operation. It may throw to end it. */
export type Pause = (work: number) => void;

const FIRST_CAPACITY = 1 << 10;
const LARGEST_CACHE = 1 << 20;
const STEPS_BETWEEN_PAUSES = 1 << 12;
/** Operations may find their nodes made already, so the nodes alone do not bound the time. */
const STEPS_PER_NODE = 12;

/**
 * Reduced ordered binary decision diagrams. Nothing is ever freed: one of these serves one
 * question, and throws `TooLarge` at `mostNodes`, which take 16 bytes each and a table.
 */
export class BddManager {
  /** For each node its index, its two branches and the next node of its hash bucket. */
  private nodes = new Int32Array(4 * FIRST_CAPACITY);
  private buckets = new Int32Array(FIRST_CAPACITY);
  /**
   * For each entry three operands and the result. A newer entry may take its place. Each operation
   * but `ite` negates another of the operands.
   */
  private cache = new Int32Array(4 * FIRST_CAPACITY);
  private count = 2;
  private steps = 0;

  constructor(
    private readonly mostNodes: number,
    private readonly pause: Pause,
  ) {
    this.nodes.set([CONSTANT_INDEX, ZERO, ZERO, 0, CONSTANT_INDEX, ONE, ONE, 0]);
  }

  topIndex(f: Bdd): VarIndex {
    return this.nodes[4 * f];
  }

  low(f: Bdd): Bdd {
    return this.nodes[4 * f + 1];
  }

  high(f: Bdd): Bdd {
    return this.nodes[4 * f + 2];
  }

  /** `f` with a variable fixed, which must not come after its first. */
  cofactor(f: Bdd, varIndex: VarIndex, value: boolean): Bdd {
    return this.nodes[4 * f] === varIndex ? this.nodes[4 * f + (value ? 2 : 1)] : f;
  }

  variable(varIndex: VarIndex): Bdd {
    return this.node(varIndex, ZERO, ONE);
  }

  /** The index must come before those of both branches. */
  node(varIndex: VarIndex, low: Bdd, high: Bdd): Bdd {
    if (low === high) return low;
    const { nodes, buckets } = this;
    const bucket = hash(varIndex, low, high) & (buckets.length - 1);
    for (let at = 4 * buckets[bucket]; at > 0; at = 4 * nodes[at + 3]) {
      if (nodes[at] === varIndex && nodes[at + 1] === low && nodes[at + 2] === high) return at >> 2;
    }
    if (this.count >= this.mostNodes) throw new TooLarge('its decision diagrams are too large');
    const made = this.count++;
    nodes[4 * made] = varIndex;
    nodes[4 * made + 1] = low;
    nodes[4 * made + 2] = high;
    nodes[4 * made + 3] = buckets[bucket];
    buckets[bucket] = made;
    if (this.count === buckets.length) this.grow();
    return made;
  }

  not(f: Bdd): Bdd {
    return this.ite(f, ZERO, ONE);
  }

  and(f: Bdd, g: Bdd): Bdd {
    return this.junction(f, g, ZERO);
  }

  or(f: Bdd, g: Bdd): Bdd {
    return this.junction(f, g, ONE);
  }

  /** If `f` then `g`, else `h`. */
  ite(f: Bdd, g: Bdd, h: Bdd): Bdd {
    if (f <= ONE) return f === ONE ? g : h;
    if (g === f) g = ONE;
    if (h === f) h = ZERO;
    if (g === h) return g;
    if (h === ZERO) return this.junction(f, g, ZERO);
    if (g === ONE) return this.junction(f, h, ONE);
    const known = this.cacheLookup(f, g, h);
    if (known >= 0) return known;
    const top = Math.min(this.topIndex(f), this.topIndex(g), this.topIndex(h));
    const low = this.ite(
      this.cofactor(f, top, false),
      this.cofactor(g, top, false),
      this.cofactor(h, top, false),
    );
    const high = this.ite(
      this.cofactor(f, top, true),
      this.cofactor(g, top, true),
      this.cofactor(h, top, true),
    );
    return this.cacheInsert(f, g, h, this.node(top, low, high));
  }

  /** Whether some values of the `bound` variables, given as their conjunction, satisfy both. */
  andExists(f: Bdd, g: Bdd, bound: Bdd): Bdd {
    if (f > g) return this.andExists(g, f, bound);
    if (f === ZERO || g === ONE) return f;
    const top = Math.min(this.topIndex(f), this.topIndex(g));
    while (this.topIndex(bound) < top) bound = this.high(bound);
    if (bound === ONE) return this.and(f, g);
    const known = this.cacheLookup(g, f, -bound);
    if (known >= 0) return known;
    const isBound = this.topIndex(bound) === top;
    const low = this.andExists(this.cofactor(f, top, false), this.cofactor(g, top, false), bound);
    if (isBound && low === ONE) return this.cacheInsert(g, f, -bound, ONE);
    const high = this.andExists(this.cofactor(f, top, true), this.cofactor(g, top, true), bound);
    return this.cacheInsert(g, f, -bound, isBound ? this.or(low, high) : this.node(top, low, high));
  }

  /** Whether some values of the `bound` variables, given as their conjunction, satisfy `f`. */
  exists(f: Bdd, bound: Bdd): Bdd {
    return this.andExists(ONE, f, bound);
  }

  /** `f` where `care` holds, and elsewhere whatever keeps it small: Coudert and Madre's restrict. */
  simplify(f: Bdd, care: Bdd): Bdd {
    if (f <= ONE || care <= ONE) return f;
    const known = this.cacheLookup(-f, care, 0);
    if (known >= 0) return known;
    const top = this.topIndex(f);
    if (this.topIndex(care) < top) {
      const either = this.or(this.low(care), this.high(care));
      return this.cacheInsert(-f, care, 0, this.simplify(f, either));
    }
    const [ifLow, ifHigh] = [this.cofactor(care, top, false), this.cofactor(care, top, true)];
    const low = ifLow === ZERO ? -1 : this.simplify(this.low(f), ifLow);
    const high = ifHigh === ZERO ? low : this.simplify(this.high(f), ifHigh);
    return this.cacheInsert(-f, care, 0, low < 0 ? high : this.node(top, low, high));
  }

  /** A conjunction if false is the `absorbing` value, else a disjunction. It is the hot loop. */
  private junction(one: Bdd, other: Bdd, absorbing: Bdd): Bdd {
    const f = one < other ? one : other;
    const g = one < other ? other : one;
    if (f <= ONE) return f === absorbing ? f : g;
    if (f === g) return f;
    const known = this.cacheLookup(f, -g, absorbing);
    if (known >= 0) return known;
    const { nodes } = this;
    const fTop = nodes[4 * f];
    const gTop = nodes[4 * g];
    const fHigh = fTop <= gTop ? nodes[4 * f + 2] : f;
    const gHigh = gTop <= fTop ? nodes[4 * g + 2] : g;
    const low = this.junction(
      fTop <= gTop ? nodes[4 * f + 1] : f,
      gTop <= fTop ? nodes[4 * g + 1] : g,
      absorbing,
    );
    const high = this.junction(fHigh, gHigh, absorbing);
    return this.cacheInsert(f, -g, absorbing, this.node(fTop < gTop ? fTop : gTop, low, high));
  }

  /** The result of an earlier operation, or -1. */
  private cacheLookup(f: number, g: number, h: number): Bdd {
    const { cache } = this;
    const at = (4 * hash(f, g, h)) & (cache.length - 1);
    return cache[at] === f && cache[at + 1] === g && cache[at + 2] === h ? cache[at + 3] : -1;
  }

  private cacheInsert(f: number, g: number, h: number, result: Bdd): Bdd {
    if ((++this.steps & (STEPS_BETWEEN_PAUSES - 1)) === 0) this.checkLimits();
    const { cache } = this;
    const at = (4 * hash(f, g, h)) & (cache.length - 1);
    cache[at] = f;
    cache[at + 1] = g;
    cache[at + 2] = h;
    cache[at + 3] = result;
    return result;
  }

  private checkLimits(): void {
    this.pause(STEPS_BETWEEN_PAUSES);
    if (this.steps > STEPS_PER_NODE * this.mostNodes) {
      throw new TooLarge('its decision diagrams take too much work');
    }
    const entries = this.cache.length / 4;
    if (this.steps > entries && entries < LARGEST_CACHE) this.cache = new Int32Array(8 * entries);
  }

  private grow(): void {
    const nodes = new Int32Array(2 * this.nodes.length);
    const buckets = new Int32Array(2 * this.buckets.length);
    nodes.set(this.nodes);
    for (let node = 2; node < this.count; node++) {
      const at = 4 * node;
      const bucket = hash(nodes[at], nodes[at + 1], nodes[at + 2]) & (buckets.length - 1);
      nodes[at + 3] = buckets[bucket];
      buckets[bucket] = node;
    }
    [this.nodes, this.buckets] = [nodes, buckets];
  }
}

function hash(first: number, second: number, third: number): number {
  const mixed =
    Math.imul(first, 0x9e3779b1) + Math.imul(second, 0x85ebca77) + Math.imul(third, 0xc2b2ae3d);
  return (mixed ^ (mixed >>> 15)) & 0x0fffffff;
}
