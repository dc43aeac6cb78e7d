// A deterministic Emerson-Lei automaton: a product of co-Büchi automata, one for each leaf (see
// leaves.ts). Its encoding in BDDs is our own.
import { obtain, range } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import {
  mappingFrom,
  MOST_VARIABLES,
  substitution,
  supportOf,
  type Transform,
} from '../../logic/bdd/functions';
import {
  ONE,
  BddManager,
  ZERO,
  type Bdd,
  type Pause,
  type VarIndex,
} from '../../logic/bdd/manager';
import { signalsOf, type Formula } from '../../logic/ltl/formula';
import { invariantBody, type NormalForms } from '../../logic/ltl/normal-forms';
import { Leaves, MOST_LEAVES } from './leaves';
import { Residuals } from './residuals';
import { withWeakUntils } from './rewrite';

/** What a controller must bring about, in normal forms. */
export interface GameFormulas {
  readonly forms: NormalForms;
  readonly inputs: readonly string[];
  /** The environment keeps these in every step. */
  readonly invariants: readonly Formula[];
  readonly goal: Formula;
}

/** A leaf that still matters. Its `attempt` is a safe way to satisfy it, renewed when it fails. */
interface LeafState {
  readonly leaf: VarIndex;
  readonly residual: Bdd;
  readonly attempt: Bdd;
}

export interface State {
  /** The goal, as a function of the leaves that are still open. It changes finitely often. */
  readonly acceptance: Bdd;
  readonly leafStates: readonly LeafState[];
}

export interface Arrival {
  readonly state: State;
  /** The leaves whose attempt failed. A leaf holds exactly if that happens finitely often. */
  readonly failed: readonly VarIndex[];
}

/**
 * A deterministic automaton for any LTL. All the transitions of a state are one diagram, which
 * tests the inputs, then the outputs, and ends in a code for the arrival, so no letters are listed.
 *
 * After the letters, the order has a switch for each item of a code, then leaves, then atoms.
 */
export class SymbolicAutomaton {
  readonly bdds: BddManager;
  /** By index. */
  readonly letters: readonly string[];
  readonly inputCount: number;
  readonly initial: State;
  /** The code for inputs that break an invariant. The environment loses. */
  readonly forbidden: Bdd;
  private readonly firstLeaf: VarIndex;
  private readonly residuals: Residuals;
  private readonly possible: Bdd;
  private readonly safeLeaves: ReadonlySet<VarIndex>;
  private readonly supports = new Map<Bdd, Set<VarIndex>>();
  /** By leaf, from its next residuals to its truth: a constant, or still its own variable. */
  private readonly truths: Transform[];
  /** By leaf, from the next acceptance conditions to the letters after which it matters. */
  private readonly relevances: Transform[];

  constructor({ forms, inputs, invariants, goal }: GameFormulas, mostNodes: number, pause: Pause) {
    const bdds = (this.bdds = new BddManager(mostNodes, pause));
    const signals = [...signalsOf([goal, ...invariants])];
    if (signals.length > MOST_VARIABLES) throw new TooLarge('the rules have too many signals');
    const read = signals.filter((signal) => inputs.includes(signal));
    this.letters = [...read, ...signals.filter((signal) => !inputs.includes(signal))];
    this.inputCount = read.length;
    this.forbidden = bdds.variable(signals.length);
    this.firstLeaf = this.switchOf(MOST_LEAVES) + 1;

    const parts = forms.conjuncts(withWeakUntils(forms, goal));
    const leaves = new Leaves(forms, bdds, this.firstLeaf);
    const acceptance = leaves.split(forms.and(parts.filter((part) => !invariantBody(part))));
    const varIndices = new Map(this.letters.map((signal, varIndex) => [signal, varIndex]));
    const limits = [...invariants, ...parts.flatMap((part) => invariantBody(part) ?? [])];
    this.residuals = new Residuals(
      forms.pool,
      bdds,
      varIndices,
      this.firstLeaf + MOST_LEAVES,
      limits,
    );
    this.possible = this.residuals.now(forms.pool.and(invariants));

    const leafIndices = range(leaves.formulas.length).map((leaf) => this.firstLeaf + leaf);
    const afterLetter = (replace: Transform): Transform =>
      mappingFrom(bdds, signals.length, replace);
    this.truths = leafIndices.map((leaf) =>
      afterLetter((f) => (f > ONE ? bdds.variable(leaf) : f)),
    );
    this.relevances = leafIndices.map((leaf) =>
      afterLetter((f) => (this.leavesOf(f).has(leaf) ? ONE : ZERO)),
    );
    const formulaOf = (leaf: VarIndex): Formula => leaves.formulas[leaf - this.firstLeaf];
    this.safeLeaves = new Set(leafIndices.filter((leaf) => formulaOf(leaf).isSafe));
    const leafStates = [...this.leavesOf(acceptance)].map((leaf) =>
      this.leafStateOf(leaf, this.residuals.start(formulaOf(leaf)), ZERO),
    );
    this.initial = { acceptance, leafStates };
  }

  transitionsOf({ acceptance, leafStates }: State): Bdd {
    const { bdds, residuals, firstLeaf } = this;
    const { step, care } = residuals;
    const truths = new Map(
      leafStates.map(({ leaf, residual }) => [leaf, this.truths[leaf - firstLeaf](step(residual))]),
    );
    const acceptances = substitution(bdds, (leaf) => truths.get(leaf)!, care)(acceptance);
    // Where a leaf no longer matters its items are blank, so that those letters share their nodes.
    const codes = leafStates.reduceRight((rest, { leaf, residual, attempt }) => {
      const matters = this.relevances[leaf - firstLeaf](acceptances);
      const add = (varIndex: VarIndex, item: Bdd, others: Bdd): Bdd =>
        bdds.ite(bdds.variable(varIndex), bdds.and(matters, step(item)), others);
      const first = this.switchOf(leaf - firstLeaf);
      return add(first, residual, this.safeLeaves.has(leaf) ? rest : add(first + 1, attempt, rest));
    }, acceptances);
    return bdds.ite(this.possible, codes, this.forbidden);
  }

  arrivalOf(code: Bdd): Arrival {
    const acceptance = code === this.forbidden ? ONE : this.itemOf(code, this.firstLeaf - 1);
    const failed: VarIndex[] = [];
    const leafStates = [...this.leavesOf(acceptance)].map((leaf) => {
      const first = this.switchOf(leaf - this.firstLeaf);
      const attempt = this.safeLeaves.has(leaf) ? ONE : this.itemOf(code, first + 1);
      if (attempt === ZERO) failed.push(leaf);
      return this.leafStateOf(leaf, this.itemOf(code, first), attempt);
    });
    return { state: { acceptance, leafStates }, failed };
  }

  /** In order. */
  leavesOf(acceptance: Bdd): ReadonlySet<VarIndex> {
    return obtain(
      this.supports,
      acceptance,
      () => new Set([...supportOf(this.bdds, acceptance)].sort((a, b) => a - b)),
    );
  }

  private leafStateOf(leaf: VarIndex, residual: Bdd, attempt: Bdd): LeafState {
    const safePart = this.residuals.safePart(residual);
    // A residual that is all safe needs no attempts: its failure shows in the acceptance condition.
    if (safePart === residual) return { leaf, residual, attempt: ONE };
    return { leaf, residual, attempt: attempt === ZERO ? safePart : attempt };
  }

  /** What a code gives with only this switch on. The acceptance condition has all of them off. */
  private itemOf(code: Bdd, varIndex: VarIndex): Bdd {
    const { bdds } = this;
    let rest = code;
    while (bdds.topIndex(rest) < varIndex) rest = bdds.low(rest);
    return bdds.cofactor(rest, varIndex, true);
  }

  private switchOf(leafNumber: number): VarIndex {
    return this.letters.length + 1 + 2 * leafNumber;
  }
}
