import { range } from './collections';

/** From 0 up to 1, by the Lehmer generator MINSTD. Its products are exact in a double. */
export function randomNumbers(seed: number): () => number {
  const [multiplier, modulus] = [48_271, 2 ** 31 - 1];
  let state = 1 + (seed % (modulus - 1));
  const next = (): number => (state = (state * multiplier) % modulus) / modulus;
  // A small seed starts with small numbers.
  range(3).forEach(next);
  return next;
}
