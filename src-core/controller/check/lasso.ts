// A counterexample as a lasso, from breadth-first searches in the product.
import { groupBy } from '../../base/collections';
import { InternalError } from '../../base/errors';
import type { Formula } from '../../logic/ltl/formula';
import type { Run } from '../machine/run';
import type { Arc } from './cycles';
import type { Violation } from './product';
import type { Steps } from './steps';

/** The way into a violation, and a loop through a rejecting arc and every fairness condition. */
export function lassoOf(
  { arcs, component }: Violation,
  steps: Steps,
  fairness: readonly Formula[],
): Run {
  const inputsOn = ({ step, edge }: Arc, ...more: Formula[]): string[] | undefined => {
    const cube = steps.inputsFor(step, [edge.label, ...more]);
    return cube && [...cube].filter(([, value]) => value).map(([input]) => input);
  };
  const rejecting = component.find(({ edge }) => edge.rejecting)!;
  const opening = pathTo(arcs, 0, ({ from }) => from === rejecting.from).slice(0, -1);
  const loop = [inputsOn(rejecting)!];
  let at = rejecting.to;
  for (const condition of fairness) {
    const path = pathTo(component, at, (arc) => inputsOn(arc, condition) !== undefined);
    loop.push(...path.map((arc) => inputsOn(arc, ...(arc === path.at(-1) ? [condition] : []))!));
    at = path[path.length - 1].to;
  }
  const closing = pathTo(component, at, ({ from }) => from === rejecting.from).slice(0, -1);
  const inputsAlong = (path: readonly Arc[]): string[][] => path.map((arc) => inputsOn(arc)!);
  return {
    steps: [...inputsAlong(opening), ...loop, ...inputsAlong(closing)],
    loop: opening.length,
  };
}

/** A shortest path that ends with an arc that passes the test. There must be one. */
function pathTo(arcs: readonly Arc[], start: number, isLast: (arc: Arc) => boolean): Arc[] {
  const leaving = groupBy(arcs, ({ from }) => from);
  const arrivals = new Map<number, Arc | undefined>([[start, undefined]]);
  for (const node of arrivals.keys()) {
    for (const arc of leaving.get(node) ?? []) {
      if (!arrivals.has(arc.to)) arrivals.set(arc.to, arc);
      if (!isLast(arc)) continue;
      const path = [arc];
      for (let last = arrivals.get(node); last; last = arrivals.get(last.from)) path.push(last);
      return path.reverse();
    }
  }
  throw new InternalError('A violation has no path');
}
