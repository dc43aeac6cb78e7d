import { TooLarge } from '../../base/errors';
import {
  allOf,
  MOST_VARIABLES,
  substitution,
  translation,
  type Transform,
} from '../../logic/bdd/functions';
import { BddManager, ONE, type Bdd, type Pause, type VarIndex } from '../../logic/bdd/manager';
import { orderByAffinity } from '../../logic/bdd/order';
import { sifted } from '../../logic/bdd/sifting';
import { signalsOf, type Formula } from '../../logic/ltl/formula';
import type { GameFormulas } from '../symbolic/automaton';
import { Leaves } from '../symbolic/leaves';
import { withWeakUntils } from '../symbolic/rewrite';
import { Monitors } from './monitors';

/** The variables before this one are left to a strategy's memory. */
export const FIRST_VARIABLE = 1_000;
const MOST_ACCEPTANCE_NODES = 200_000;
/** A conjunction or disjunction over more variables is taken apart to see which belong together. */
const SMALL_SET = 4;
const SHORT_HISTORY = 3;

/** Names that stay together in the order of variables, such as a signal and its history. */
export type Order = readonly (readonly string[])[];

/** A goal as latches and an acceptance condition, before any order of variables is chosen. */
export class Design {
  /** Of the acceptance conditions, whose variable n says that leaf n holds. */
  readonly conditions: BddManager;
  readonly acceptance: Bdd;
  readonly leaves: readonly { readonly isSafe: boolean; readonly failure: Formula }[];
  readonly updates: ReadonlyMap<string, Formula>;
  readonly possible: Formula;
  readonly inputs: ReadonlySet<string>;
  readonly firstOrder: Order;

  constructor({ forms, inputs, invariants, goal }: GameFormulas, pause: Pause) {
    this.conditions = new BddManager(MOST_ACCEPTANCE_NODES, pause);
    const leaves = new Leaves(forms, this.conditions, 0, Infinity);
    this.acceptance = leaves.split(withWeakUntils(forms, goal));
    const monitors = new Monitors(forms, pause);
    this.leaves = leaves.formulas.map((f) => ({
      isSafe: f.isSafe,
      failure: monitors.failureOf(f),
    }));
    this.updates = monitors.latches.updates;
    this.possible = forms.and(invariants);
    this.inputs = new Set(inputs);
    this.firstOrder = this.guessOrder(monitors.latches.histories);
  }

  /** The first order, with the blocks moved to where they were in an order for another design. */
  orderLike(other: Order): Order {
    const places = new Map(other.map((block, place) => [block.at(-1)!, place]));
    let place = -1;
    // What the other does not have follows the block before it.
    const placed = this.firstOrder.map((block) => {
      place = places.get(block.at(-1)!) ?? place;
      return { block, place };
    });
    return placed.sort((a, b) => a.place - b.place).map(({ block }) => block);
  }

  private guessOrder(histories: ReadonlyMap<string, readonly string[]>): Order {
    const conditions = [this.possible, ...this.leaves.map(({ failure }) => failure)];
    const names = new Set([
      ...signalsOf([...conditions, ...this.updates.values()]),
      ...this.updates.keys(),
    ]);
    if (names.size > MOST_VARIABLES) throw new TooLarge('the rules have too many signals');
    const owners = new Map([...histories].flatMap(([name, past]) => past.map((it) => [it, name])));
    const ownersIn = (formula: Formula): string[] => [
      ...new Set([...signalsOf([formula])].map((name) => owners.get(name) ?? name)),
    ];
    const sets = [...this.updates]
      .filter(([latch]) => !owners.has(latch))
      .map(([latch, update]) => [...new Set([latch, ...ownersIn(update)])]);
    const parts = new Set(conditions);
    for (const part of parts) {
      const set = ownersIn(part);
      sets.push(set);
      if (set.length > SMALL_SET) part.operands.forEach((operand) => parts.add(operand));
    }
    const heads = [...names].filter((name) => !owners.has(name));
    const signals = orderByAffinity(heads, sets);
    const pastOf = (name: string): readonly string[] => histories.get(name) ?? [];
    const near = (name: string): number => (pastOf(name).length > SHORT_HISTORY ? 1 : Infinity);
    // Long histories are shift registers, in which the values of one step belong together.
    const far = signals
      .flatMap((name) => [...pastOf(name).entries()].slice(near(name)))
      .sort(([one], [other]) => one - other);
    return [
      ...signals.map((name) => [...pastOf(name).slice(0, near(name)).reverse(), name]),
      ...far.map(([, latch]) => [latch]),
    ];
  }
}

/**
 * A design in BDDs. A state gives values to the latches, a turn also to the inputs, and a step also
 * to the outputs.
 */
export class SetArena {
  readonly bdds: BddManager;
  readonly varIndices: ReadonlyMap<string, VarIndex>;
  readonly outputs: readonly string[];
  /** From a set of states to the steps that lead into it. */
  readonly into: Transform;
  private readonly names: readonly string[];
  private readonly diagrams = new Map<Formula, Bdd>();
  private readonly translate: (formula: Formula) => Bdd;
  private readonly anyOutputs: Bdd;
  private readonly anyInputs: Bdd;
  /** The operands of the last operation, for which `betterOrder` looks. */
  private lastOperands: readonly Bdd[] = [];

  constructor(
    readonly design: Design,
    readonly order: Order,
    mostNodes: number,
    pause: Pause,
  ) {
    const bdds = (this.bdds = new BddManager(mostNodes, pause));
    const { inputs, updates } = design;
    this.names = order.flat();
    this.varIndices = new Map(this.names.map((name, at) => [name, FIRST_VARIABLE + at]));
    const indexOf = (name: string): VarIndex => this.varIndices.get(name)!;
    this.translate = translation(bdds, (name) => bdds.variable(indexOf(name)), this.diagrams);
    this.outputs = this.names.filter((name) => !inputs.has(name) && !updates.has(name));
    this.anyOutputs = allOf(bdds, this.outputs.map(indexOf));
    this.anyInputs = allOf(bdds, this.names.filter((name) => inputs.has(name)).map(indexOf));
    const next: Bdd[] = [];
    this.into = substitution(bdds, (v) => (next[v] ??= this.updateOf(this.nameOf(v))));
  }

  get possible(): Bdd {
    return this.translate(this.design.possible);
  }

  nameOf(varIndex: VarIndex): string {
    return this.names[varIndex - FIRST_VARIABLE];
  }

  updateOf(latch: string): Bdd {
    return this.translate(this.design.updates.get(latch)!);
  }

  failureOf(leaf: VarIndex): Bdd {
    return this.translate(this.design.leaves[leaf].failure);
  }

  hasStart(states: Bdd): boolean {
    let node = states;
    while (node > ONE) node = this.bdds.low(node);
    return node === ONE;
  }

  /** The turns in which the controller can take a step that is in both sets. */
  turnsWith(steps: Bdd, others: Bdd = ONE): Bdd {
    if (others !== ONE) this.lastOperands = [steps, others];
    return this.bdds.andExists(steps, others, this.anyOutputs);
  }

  /** The states whose possible turns are all in the set. */
  statesWithin(turns: Bdd): Bdd {
    const { bdds } = this;
    return bdds.not(bdds.andExists(this.possible, bdds.not(turns), this.anyInputs));
  }

  /** An order in which the work so far would have been less. */
  betterOrder(effort: number, pause: Pause): Order {
    const { design, diagrams, lastOperands } = this;
    const wanted = [design.possible, ...design.leaves.map(({ failure }) => failure)];
    // Of a formula whose diagram was not finished, the finished parts count.
    const parts = new Set([...wanted, ...design.updates.values()]);
    for (const part of parts) if (!diagrams.has(part)) part.operands.forEach((f) => parts.add(f));
    const roots = [...lastOperands, ...[...parts].flatMap((part) => diagrams.get(part) ?? [])];
    const blocks = this.order.map((block) => block.map((name) => this.varIndices.get(name)!));
    return sifted(this.bdds, roots, blocks, effort, pause).map((block) =>
      block.map((varIndex) => this.nameOf(varIndex)),
    );
  }
}
