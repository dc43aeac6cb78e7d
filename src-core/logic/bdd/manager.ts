// A BDD package with a unique table, a computed table and complement edges: Brace, Rudell and
// Bryant, "Efficient Implementation of a BDD Package", DAC 1990. It has no reordering or garbage
// collection. Its unique table keeps to few cache lines, after Pastva and Henzinger, "Binary Decision
// Diagrams on Modern Hardware", FMCAD 2023.
import { TooLarge } from '../../base/errors';

/**
 * A Boolean function: twice the number of a node, plus one for its negation. Two of one `BddManager`
 * are equal exactly when they are the same number.
 */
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
const NEAR_BUCKETS = 1 << 10;
const STEPS_BETWEEN_PAUSES = 1 << 12;
/** Operations may find their nodes made already, so the nodes alone do not bound the time. */
const STEPS_PER_NODE = 12;

/** In the place of a third operand in the computed table. That of `ite` is never a constant. */
const [AND, SIMPLIFY] = [ZERO, ONE];

/**
 * Reduced ordered binary decision diagrams. Nothing is ever freed: one of these serves one
 * question, and throws `TooLarge` at `mostNodes`, which take 16 bytes each and a table.
 */
export class BddManager {
  /** For each node its index, its branches, of which the low one is never negated, and the next node of its bucket. */
  private nodes = new Int32Array(4 * FIRST_CAPACITY);
  private buckets = new Int32Array(FIRST_CAPACITY);
  /** For each entry three operands and the result. A newer entry may take its place. */
  private cache = new Int32Array(4 * FIRST_CAPACITY);
  private count = 1;
  private steps = 0;

  constructor(
    private readonly mostNodes: number,
    private readonly pause: Pause,
  ) {
    this.nodes[0] = CONSTANT_INDEX;
  }

  topIndex(f: Bdd): VarIndex {
    return this.nodes[(f >> 1) << 2];
  }

  low(f: Bdd): Bdd {
    return this.nodes[((f >> 1) << 2) + 1] ^ (f & 1);
  }

  high(f: Bdd): Bdd {
    return this.nodes[((f >> 1) << 2) + 2] ^ (f & 1);
  }

  /** `f` with a variable fixed, which must not come after its first. */
  cofactor(f: Bdd, varIndex: VarIndex, value: boolean): Bdd {
    const at = (f >> 1) << 2;
    return this.nodes[at] === varIndex ? this.nodes[at + (value ? 2 : 1)] ^ (f & 1) : f;
  }

  variable(varIndex: VarIndex): Bdd {
    return this.node(varIndex, ZERO, ONE);
  }

  /** The index must come before those of both branches. */
  node(varIndex: VarIndex, ifFalse: Bdd, ifTrue: Bdd): Bdd {
    if (ifFalse === ifTrue) return ifFalse;
    const { nodes, buckets } = this;
    const sign = ifFalse & 1;
    const low = ifFalse ^ sign;
    const high = ifTrue ^ sign;
    const bucket = bucketOf(varIndex, low, high) & (buckets.length - 1);
    for (let at = buckets[bucket]; at > 0; at = nodes[at + 3]) {
      if (nodes[at + 1] === low && nodes[at + 2] === high && nodes[at] === varIndex)
        return (at >> 1) | sign;
    }
    if (this.count >= this.mostNodes) throw new TooLarge('its decision diagrams are too large');
    const made = this.count++ << 2;
    nodes[made] = varIndex;
    nodes[made + 1] = low;
    nodes[made + 2] = high;
    nodes[made + 3] = buckets[bucket];
    buckets[bucket] = made;
    if (this.count === buckets.length) this.grow();
    return (made >> 1) | sign;
  }

  not(f: Bdd): Bdd {
    return f ^ 1;
  }

  /** The hot loop. */
  and(one: Bdd, other: Bdd): Bdd {
    const f = one < other ? one : other;
    const g = one < other ? other : one;
    if (f <= ONE) return f === ZERO ? f : g;
    if (f >> 1 === g >> 1) return f === g ? f : ZERO;
    const known = this.cacheLookup(f, g, AND);
    if (known >= 0) return known;
    const { nodes } = this;
    const fAt = (f >> 1) << 2;
    const gAt = (g >> 1) << 2;
    const fTop = nodes[fAt];
    const gTop = nodes[gAt];
    const fHigh = fTop <= gTop ? nodes[fAt + 2] ^ (f & 1) : f;
    const gHigh = gTop <= fTop ? nodes[gAt + 2] ^ (g & 1) : g;
    const low = this.and(
      fTop <= gTop ? nodes[fAt + 1] ^ (f & 1) : f,
      gTop <= fTop ? nodes[gAt + 1] ^ (g & 1) : g,
    );
    const high = this.and(fHigh, gHigh);
    return this.cacheInsert(f, g, AND, this.node(fTop < gTop ? fTop : gTop, low, high));
  }

  or(f: Bdd, g: Bdd): Bdd {
    return this.and(f ^ 1, g ^ 1) ^ 1;
  }

  /** If `f` then `g`, else `h`. */
  ite(f: Bdd, g: Bdd, h: Bdd): Bdd {
    if (f <= ONE) return f === ONE ? g : h;
    if (g >> 1 === f >> 1) g = g === f ? ONE : ZERO;
    if (h >> 1 === f >> 1) h = h === f ? ZERO : ONE;
    if (g === h) return g;
    if (h <= ONE) return this.and(f, g ^ h) ^ h;
    if (g <= ONE) return this.and(f ^ 1, h ^ g) ^ g;
    // One entry of the computed table serves all four ways to write it.
    const ifTrue = f & 1 ? h : g;
    const sign = ifTrue & 1;
    return this.choose(f & ~1, ifTrue ^ sign, (f & 1 ? g : h) ^ sign) ^ sign;
  }

  /** Whether some values of the `bound` variables, given as their conjunction, satisfy both. */
  andExists(one: Bdd, other: Bdd, bound: Bdd): Bdd {
    const f = one === other ? ONE : one < other ? one : other;
    const g = one < other ? other : one;
    if (f === ZERO || f === (g ^ 1)) return ZERO;
    if (g <= ONE) return g;
    const top = Math.min(this.topIndex(f), this.topIndex(g));
    while (this.topIndex(bound) < top) bound = this.high(bound);
    if (bound === ONE) return this.and(f, g);
    const known = this.cacheLookup(f, g, -bound);
    if (known >= 0) return known;
    const isBound = this.topIndex(bound) === top;
    const low = this.andExists(this.cofactor(f, top, false), this.cofactor(g, top, false), bound);
    if (isBound && low === ONE) return this.cacheInsert(f, g, -bound, ONE);
    const high = this.andExists(this.cofactor(f, top, true), this.cofactor(g, top, true), bound);
    return this.cacheInsert(f, g, -bound, isBound ? this.or(low, high) : this.node(top, low, high));
  }

  /** Whether some values of the `bound` variables, given as their conjunction, satisfy `f`. */
  exists(f: Bdd, bound: Bdd): Bdd {
    return this.andExists(ONE, f, bound);
  }

  /** `f` where `care` holds, and elsewhere whatever keeps it small: Coudert and Madre's restrict. */
  simplify(f: Bdd, care: Bdd): Bdd {
    if (f <= ONE || care <= ONE) return f;
    const known = this.cacheLookup(f, care, SIMPLIFY);
    if (known >= 0) return known;
    const top = this.topIndex(f);
    if (this.topIndex(care) < top) {
      const either = this.or(this.low(care), this.high(care));
      return this.cacheInsert(f, care, SIMPLIFY, this.simplify(f, either));
    }
    const [ifLow, ifHigh] = [this.cofactor(care, top, false), this.cofactor(care, top, true)];
    const low = ifLow === ZERO ? -1 : this.simplify(this.low(f), ifLow);
    const high = ifHigh === ZERO ? low : this.simplify(this.high(f), ifHigh);
    return this.cacheInsert(f, care, SIMPLIFY, low < 0 ? high : this.node(top, low, high));
  }

  /** `ite` of three operands that are not constant. */
  private choose(f: Bdd, g: Bdd, h: Bdd): Bdd {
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

  /** The result of an earlier operation, or -1. */
  private cacheLookup(f: number, g: number, h: number): Bdd {
    const { cache } = this;
    const at = (hash(f, g, h) << 2) & (cache.length - 1);
    return cache[at] === f && cache[at + 1] === g && cache[at + 2] === h ? cache[at + 3] : -1;
  }

  private cacheInsert(f: number, g: number, h: number, result: Bdd): Bdd {
    if ((++this.steps & (STEPS_BETWEEN_PAUSES - 1)) === 0) this.checkLimits();
    const { cache } = this;
    const at = (hash(f, g, h) << 2) & (cache.length - 1);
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
    for (let at = 4; at < 4 * this.count; at += 4) {
      const bucket = bucketOf(nodes[at], nodes[at + 1], nodes[at + 2]) & (buckets.length - 1);
      nodes[at + 3] = buckets[bucket];
      buckets[bucket] = at;
    }
    [this.nodes, this.buckets] = [nodes, buckets];
  }
}

function hash(first: number, second: number, third: number): number {
  const mixed =
    Math.imul(first, 0x9e3779b1) + Math.imul(second, 0x85ebca77) + Math.imul(third, 0xc2b2ae3d);
  return mixed ^ (mixed >>> 15);
}

/** Near the number of the newer branch. Most branches are recent, so those buckets are in the processor's cache. */
function bucketOf(varIndex: VarIndex, low: Bdd, high: Bdd): number {
  return ((low > high ? low : high) >> 1) + (hash(varIndex, low, high) & (NEAR_BUCKETS - 1));
}
