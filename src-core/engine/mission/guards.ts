import type { Lookup } from '../../logic/ltl/truth';

/** The values that some inputs must have. */
export type Guard = ReadonlyMap<string, boolean>;

export const UNGUARDED: Guard = new Map();

/** Undefined if the two contradict each other. */
export function conjoin(one: Guard, other: Guard): Guard | undefined {
  if (one.size === 0 || other.size === 0) return one.size === 0 ? other : one;
  return mayHold(one, (input) => other.get(input)) ? new Map([...one, ...other]) : undefined;
}

export function implies(one: Guard, other: Guard): boolean {
  for (const [input, value] of other) if (one.get(input) !== value) return false;
  return true;
}

export function mayHold(guard: Guard, known: Lookup): boolean {
  if (guard.size === 0) return true;
  for (const [input, value] of guard) if (known(input) === !value) return false;
  return true;
}

export function openInputs(guard: Guard, known: Lookup): string[] {
  return guard.size === 0 ? [] : [...guard.keys()].filter((input) => known(input) === undefined);
}

export function assuming(known: Lookup, input: string, value: boolean): Lookup {
  return (other) => (other === input ? value : known(other));
}

/** Whether one of the guards holds, whatever the open inputs are. */
export function cover(guarded: readonly { guard: Guard }[], known: Lookup): boolean {
  const possible = guarded.filter(({ guard }) => mayHold(guard, known));
  if (possible.length === 0) return false;
  if (possible.some(({ guard }) => openInputs(guard, known).length === 0)) return true;
  const { guard } = possible[0];
  const [input] = openInputs(guard, known);
  // A gap is likelier where the guard fails.
  const values = [!guard.get(input), guard.get(input)!];
  return values.every((value) => cover(possible, assuming(known, input, value)));
}

/** Lines of a decision list, which also need the input to be true. */
export function given<T extends { when: readonly string[] }>(
  input: string,
  lines: readonly T[],
): T[] {
  return lines.map((line) => ({ ...line, when: [input, ...line.when] }));
}
