// Fair cycle detection by the fixpoint of Emerson and Lei, "Efficient Model Checking in Fragments
// of the Propositional Mu-Calculus", LICS 1986, run forwards.
import { groupBy } from '../../base/collections';
import { cubeOf } from '../../logic/bdd/functions';
import { ONE, ZERO, type Bdd, type BddManager, type VarIndex } from '../../logic/bdd/manager';
import type { Formula, FormulaPool } from '../../logic/ltl/formula';
import type { Assumptions } from '../../specification/assumptions';
import { componentRoots } from './components';
import type { Step, Steps } from './steps';
import { SymbolicTableau } from './tableau';

/** All the steps from one state of the controller to another, as a set of letters. */
export interface Link {
  readonly from: number;
  readonly to: number;
  readonly letters: Bdd;
  readonly steps: readonly Step[];
}

/** For each state of the controller, a set of states of the tableau. */
export type Region = readonly Bdd[];

/** The product of a controller and a formula's tableau, in sets, for rules whose automata are too large. */
export class SymbolicProduct {
  readonly tableau: SymbolicTableau;
  readonly signals: ReadonlyMap<string, VarIndex>;
  /** By the state that they leave. */
  readonly links: readonly (readonly Link[])[];
  readonly initial: Region;
  /** A run satisfies the formula, and is fair, if it meets each of these again and again. */
  readonly promises: readonly Bdd[];
  private readonly allSignals: Bdd;

  constructor(
    readonly bdds: BddManager,
    pool: FormulaPool,
    wanted: Formula,
    private readonly steps: Steps,
    { invariants, fairness }: Assumptions,
    private readonly pause: () => void,
  ) {
    const tableau = (this.tableau = new SymbolicTableau(bdds, pool));
    const start = tableau.statesOf(wanted);
    this.initial = steps.from.map((_, state) => (state === 0 ? start : ZERO));
    this.promises = [ONE, ...tableau.promisesOf(wanted), ...fairness.map((f) => tableau.now(f))];
    const allowed = tableau.now(pool.and(invariants));
    this.signals = tableau.signals();
    this.allSignals = cubeOf(
      bdds,
      [...this.signals.values()].map((varIndex) => [varIndex, true] as const),
    );
    this.links = steps.from.map((leaving, from) =>
      [...groupBy(leaving, ({ to }) => to)].map(([to, parallel]) => {
        const letters = parallel.reduce(
          (sofar, step) => bdds.or(sofar, this.lettersOf(step)),
          ZERO,
        );
        return { from, to, letters: bdds.and(letters, allowed), steps: parallel };
      }),
    );
  }

  /**
   * Reachable pairs, each of which can be reached within them through any of the promises. There
   * are some exactly if a fair run satisfies the formula.
   */
  fairRegion(): Region | undefined {
    const root = componentRoots(this.links.length, this.links.flat());
    const onCycles = this.links.map((links) =>
      links.filter(({ from, to }) => root[from] === root[to]),
    );
    let region = this.closure(this.initial, this.links);
    for (let [turn, unchanged] = [0, 0]; unchanged < this.promises.length; turn++) {
      const seeds = this.image(
        region,
        onCycles,
        this.promises[turn % this.promises.length],
        region,
      );
      const kept = this.closure(seeds, onCycles, region);
      if (kept.every((states) => states === ZERO)) return undefined;
      unchanged = kept.every((states, at) => states === region[at]) ? unchanged + 1 : 0;
      region = kept;
    }
    return region;
  }

  /** Where one step that meets the condition leads. */
  image(region: Region, links: SymbolicProduct['links'], condition: Bdd, within?: Region): Region {
    const reached = region.map(() => ZERO);
    region.forEach((states, from) => this.push(states, links[from], condition, reached, within));
    return reached;
  }

  lettersOf(step: Step): Bdd {
    const values = [...this.signals].map(
      ([signal, varIndex]) => [varIndex, this.steps.valueIn(step, signal)] as const,
    );
    return cubeOf(
      this.bdds,
      values.filter((entry): entry is [VarIndex, boolean] => entry[1] !== undefined),
    );
  }

  private closure(seeds: Region, links: SymbolicProduct['links'], within?: Region): Region {
    const reached = [...seeds];
    const pending = new Set(seeds.keys());
    for (const from of pending) {
      pending.delete(from);
      for (const to of this.push(reached[from], links[from], ONE, reached, within)) pending.add(to);
    }
    return reached;
  }

  /** Adds the successors of some states to `reached`, and returns where that has grown. */
  private push(
    states: Bdd,
    links: readonly Link[],
    condition: Bdd,
    reached: Bdd[],
    within?: Region,
  ): number[] {
    if (states === ZERO || links.length === 0) return [];
    this.pause();
    const { bdds } = this;
    const moves = bdds.and(this.tableau.advance(states), condition);
    const grown: number[] = [];
    for (const { to, letters } of links) {
      const arriving = bdds.and(
        bdds.andExists(moves, letters, this.allSignals),
        within?.[to] ?? ONE,
      );
      const all = bdds.or(reached[to], arriving);
      if (all !== reached[to]) grown.push(to);
      reached[to] = all;
    }
    return grown;
  }
}
