// A first order of variables, from the sets of them that occur together. The heuristic is our own.
import { obtain } from '../../base/collections';

/** A variable in this many times as many sets as is usual selects among the others. */
const HUB = { factor: 2.5, sets: 4 };
/** How much of its pull a placed variable keeps with each one that follows. */
const FADING = 0.7;

/**
 * Puts the hubs first, and then always the variable that shares the smallest sets with the last
 * few. Ties go to the one that is listed first.
 */
export function orderByAffinity<T>(variables: readonly T[], sets: readonly (readonly T[])[]): T[] {
  const setsWith = new Map<T, (readonly T[])[]>(variables.map((variable) => [variable, []]));
  for (const set of sets.filter(({ length }) => length > 1))
    for (const variable of set) obtain(setsWith, variable, () => []).push(set);
  const degreeOf = (variable: T): number => setsWith.get(variable)!.length;
  const usual = variables.map(degreeOf).sort((a, b) => a - b)[variables.length >> 1];
  const isHub = (variable: T): boolean =>
    degreeOf(variable) >= Math.max(HUB.sets, HUB.factor * usual);

  const order = variables.filter(isHub);
  const pulls = new Map(variables.filter((v) => !isHub(v)).map((variable) => [variable, 0]));
  while (pulls.size > 0) {
    let [next, strongest]: [T | undefined, number] = [undefined, -1];
    for (const [variable, pull] of pulls) {
      if (pull > strongest) [next, strongest] = [variable, pull];
      pulls.set(variable, pull * FADING);
    }
    order.push(next!);
    pulls.delete(next!);
    for (const set of setsWith.get(next!)!)
      for (const other of set)
        if (pulls.has(other)) pulls.set(other, pulls.get(other)! + 1 / set.length ** 2);
  }
  return order;
}
