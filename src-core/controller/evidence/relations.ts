/** A set of the numbers below some size, 32 to a word. */
export type Bits = Int32Array;

export function bitsOf(members: readonly boolean[]): Bits {
  const bits = new Int32Array((members.length + 31) >> 5);
  members.forEach((isMember, at) => (bits[at >> 5] |= Number(isMember) << (at & 31)));
  return bits;
}

export function areEqual(one: Bits, other: Bits): boolean {
  return one.every((word, at) => word === other[at]);
}

/** A set of moves between positions: for each position in turn, the `Bits` of those it leads to. */
export type Relation = Int32Array;

export function movesFrom(members: readonly boolean[]): Relation {
  const width = (members.length + 31) >> 5;
  const moves = new Int32Array(members.length * width);
  members.forEach((isMember, at) => isMember && moves.fill(-1, at * width, (at + 1) * width));
  return moves;
}

export function movesTo(members: readonly boolean[]): Relation {
  const row = bitsOf(members);
  const moves = new Int32Array(members.length * row.length);
  members.forEach((_, at) => moves.set(row, at * row.length));
  return moves;
}

/** The intersection or the union of sets of one size, or of relations. */
export function joined(op: 'and' | 'or', [first, ...others]: readonly Int32Array[]): Int32Array {
  const words = first.slice();
  for (const other of others) {
    if (op === 'and') for (let at = 0; at < words.length; at++) words[at] &= other[at];
    else for (let at = 0; at < words.length; at++) words[at] |= other[at];
  }
  return words;
}

/** Adds to `base` those of the moves that end in a target. */
export function withMovesInto(base: Relation, moves: Relation, targets: Bits): Relation {
  const all = base.slice();
  for (let row = 0; row < all.length; row += targets.length) {
    for (let at = 0; at < targets.length; at++) all[row + at] |= moves[row + at] & targets[at];
  }
  return all;
}

/** The positions that have a move into each of the groups, of which there is at least one. */
export function reachingEach(moves: Relation, groups: readonly Bits[]): Bits {
  const width = groups[0].length;
  const sources = new Int32Array(width);
  for (let from = 0; from * width < moves.length; from++) {
    let common = 1;
    for (let group = 0; common !== 0 && group < groups.length; group++) {
      common = 0;
      for (let at = 0; at < width; at++) common |= moves[from * width + at] & groups[group][at];
    }
    if (common !== 0) sources[from >> 5] |= 1 << (from & 31);
  }
  return sources;
}
