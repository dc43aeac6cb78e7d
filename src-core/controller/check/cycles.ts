// Fair cycles in the product, under inputs that settle. A run's last cycle holds each of those at
// one value, so the search splits on the inputs that a component reads, and not on all their sets.
import { groupBy, Numbering } from '../../base/collections';
import type { Edge } from '../../logic/automata/automaton';
import type { Formula } from '../../logic/ltl/formula';
import { componentRoots } from './components';
import type { Cube } from './evaluator';
import { holding, type Step, type Steps } from './steps';

/** An edge of the product of a controller and an automaton, between numbered pairs of states. */
export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly step: Step;
  readonly edge: Edge;
}

/** What the assumptions say of the end of a run. */
export interface Liveness {
  /** Conditions on the inputs that each hold again and again. */
  readonly fairness: readonly Formula[];
  /** Inputs that change only finitely often. */
  readonly settling: readonly string[];
}

/** Strongly connected arcs on which a run can reject for ever, and still keep the assumptions. */
export function fairComponent(
  arcs: readonly Arc[],
  steps: Steps,
  { fairness, settling }: Liveness,
  pause: () => void,
): readonly Arc[] | undefined {
  const isFair = (component: readonly Arc[]): boolean =>
    component.some(({ edge }) => edge.rejecting) &&
    fairness.every((condition) =>
      component.some(({ step, edge }) => steps.admits(step, [edge.label, condition])),
    );

  const search = (among: readonly Arc[], held: Cube): readonly Arc[] | undefined => {
    pause();
    const open = settling.filter((input) => !held.has(input));
    const possible = open.length > 0 || held.size === 0 ? among : takenUnder(among, held, steps);
    for (const component of componentsOf(possible).filter(isFair)) {
      if (open.length === 0) return component;
      const isRead = (input: string): boolean => component.some(({ step }) => step.cube.has(input));
      const input = open.find(isRead) ?? open[0];
      for (const value of [false, true]) {
        const more = withForced(new Map(held).set(input, value), open, steps);
        const found = more && search(agreeing(component, more), more);
        if (found) return found;
      }
    }
    return undefined;
  };
  return search(arcs, new Map());
}

/** Adds the values that the invariants leave to the open inputs. Undefined if they allow none. */
function withForced(
  held: Map<string, boolean>,
  open: readonly string[],
  steps: Steps,
): Cube | undefined {
  if (!steps.allows(held)) return undefined;
  for (const input of open) {
    if (!held.has(input) && !steps.allows(new Map(held).set(input, true))) held.set(input, false);
  }
  return held;
}

function agreeing(arcs: readonly Arc[], held: Cube): Arc[] {
  const values = [...held];
  return arcs.filter(({ step }) => values.every(([input, is]) => step.cube.get(input) !== !is));
}

/** The arcs that can be taken with these values, which their steps then name. */
function takenUnder(arcs: readonly Arc[], held: Cube, steps: Steps): Arc[] {
  return componentsOf(arcs)
    .flat()
    .map((arc) => ({ ...arc, step: holding(arc.step, held) }))
    .filter(({ step, edge }) => steps.allows(step.cube) && steps.admits(step, [edge.label]));
}

/** The arcs inside each strongly connected component that has any. */
function componentsOf(arcs: readonly Arc[]): Arc[][] {
  // Numbered afresh, since there may be many small components of a large product.
  const pairs = new Numbering<number>((pair) => pair);
  const links = arcs.map((arc) => ({
    from: pairs.numberOf(arc.from),
    to: pairs.numberOf(arc.to),
    arc,
  }));
  const root = componentRoots(pairs.items.length, links);
  const onCycles = links.filter(({ from, to }) => root[from] === root[to]);
  return [...groupBy(onCycles, ({ from }) => root[from]).values()].map((inner) =>
    inner.map(({ arc }) => arc),
  );
}
