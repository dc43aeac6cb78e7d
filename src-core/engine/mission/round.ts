// The cheapest-insertion heuristic for the travelling salesman, followed by moves of single items.

const PASSES = 3;

/** An order of the items, to be gone through for ever, that is short. The first stays first. */
export function shortRound<T>(items: readonly T[], distance: (from: T, to: T) => number): T[] {
  const inserted = (round: readonly T[], item: T): T[] => {
    const costs = round.map((before, index) => {
      const after = round[(index + 1) % round.length];
      return distance(before, item) + distance(item, after) - distance(before, after);
    });
    // Among equals the last place keeps the items in the order of the file.
    const place = costs.lastIndexOf(Math.min(...costs));
    return round.toSpliced(place < 0 ? round.length : place + 1, 0, item);
  };
  let round = items.slice(0, 1);
  for (let pass = 0; pass < PASSES; pass++) {
    for (const item of items.slice(1)) {
      round = inserted(
        round.filter((other) => other !== item),
        item,
      );
    }
  }
  return round;
}
