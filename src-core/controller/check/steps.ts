import { groupBy, Numbering, obtain } from '../../base/collections';
import { signalsOf, type Formula } from '../../logic/ltl/formula';
import { allowedInputSets } from '../../specification/assumptions';
import type { Derivation } from '../../specification/specification';
import { transitionFinder, type Controller, type Transition } from '../machine/controller';
import { PartialEvaluator, type Cube } from './evaluator';

/** What the controller does in one state for a set of inputs, some of which are allowed. */
export interface Step {
  readonly cube: Cube;
  /** Index into `outputSets`. */
  readonly outputs: number;
  readonly to: number;
}

interface Valuation {
  /** The true ones. */
  readonly inputs: ReadonlySet<string>;
  readonly cube: Cube;
}

const NO_OUTPUTS: ReadonlySet<string> = new Set();

/** The reachable part of a controller, with the first-match rule resolved into disjoint steps. */
export class Steps {
  /** By state, renumbered from 0 in order of discovery. */
  readonly from: Step[][] = [];
  /** The first allowed inputs for which a reachable state has no transition. */
  gap?: { state: number; cube: Cube };
  private readonly inputs: ReadonlySet<string>;
  /** The inputs that the invariants read, and for formulas whether they read none of them. */
  private readonly bound: ReadonlySet<string>;
  private readonly free = new Map<Formula, boolean>();
  private readonly evaluator: PartialEvaluator;
  private readonly states = new Numbering<number>((state) => state);
  private readonly outputSets = new Numbering<Set<string>>((set) => [...set].sort().join('"'));

  constructor(
    controller: Controller,
    private readonly invariants: readonly Formula[],
    private readonly derivation?: Derivation,
  ) {
    this.inputs = new Set(controller.inputs);
    this.bound = signalsOf(invariants);
    this.evaluator = new PartialEvaluator(this.inputs);
    const transitions = groupBy(controller.transitions, (transition) => transition.from);
    this.states.numberOf(controller.initial);
    const valuations =
      derivation &&
      allowedInputSets(controller.inputs, invariants).map((on) => this.valuationOf(on));
    for (const state of this.states.items) {
      const own = transitions.get(state) ?? [];
      this.from.push(
        valuations ? this.enumerate(state, own, valuations) : this.resolve(state, own, new Map()),
      );
    }
  }

  /** Makes a test of whether a step can satisfy the formula with inputs that are allowed. */
  testFor(formula: Formula): (step: Step) => boolean {
    if (this.derivation) return (step) => this.isTrueIn(step, formula);
    // The outputs alone settle most labels, and many steps have the same outputs.
    const byOutputs = this.outputSets.items.map((set) =>
      this.evaluator.read(formula, NO_INPUTS, set),
    );
    const settled = new Map<Step, boolean>();
    return (step) => {
      const reading = byOutputs[step.outputs];
      if (typeof reading === 'boolean') return reading;
      return obtain(settled, step, () => this.admits(step, [formula]));
    };
  }

  /** Whether `inputsFor` finds any. The step's own inputs must be allowed. */
  admits({ cube, outputs }: Step, formulas: readonly Formula[]): boolean {
    const isFree = (formula: Formula): boolean =>
      obtain(this.free, formula, () => ![...signalsOf([formula])].some((s) => this.bound.has(s)));
    const all = formulas.every(isFree) ? formulas : [...formulas, ...this.invariants];
    return this.evaluator.canHold(all, cube, this.outputSets.items[outputs]);
  }

  /** Allowed inputs that take the step and satisfy the formulas. Those not listed do not matter. */
  inputsFor({ cube, outputs }: Step, formulas: readonly Formula[]): Cube | undefined {
    const set = this.outputSets.items[outputs];
    return this.evaluator.extend([...formulas, ...this.invariants], cube, set);
  }

  /** Whether the invariants can hold with these values. */
  allows(cube: Cube): boolean {
    return this.evaluator.canHold(this.invariants, cube, NO_OUTPUTS);
  }

  /** Undefined for an input that does not matter to the step. */
  valueIn({ cube, outputs }: Step, signal: string): boolean | undefined {
    return this.inputs.has(signal) ? cube.get(signal) : this.outputSets.items[outputs].has(signal);
  }

  /** For a step that fixes every input. */
  private isTrueIn({ cube, outputs }: Step, formula: Formula): boolean {
    return this.evaluator.read(formula, cube, this.outputSets.items[outputs]) === true;
  }

  private valuationOf(on: readonly string[]): Valuation {
    const inputs = new Set(on);
    return { inputs, cube: new Map([...this.inputs].map((input) => [input, inputs.has(input)])) };
  }

  /** Derived signals depend on every input, so each allowed valuation is a step. They count as outputs. */
  private enumerate(
    state: number,
    transitions: readonly Transition[],
    valuations: readonly Valuation[],
  ): Step[] {
    const transitionFor = transitionFinder(transitions);
    return valuations.flatMap(({ inputs, cube }) => {
      const transition = transitionFor(inputs);
      if (!transition) {
        this.gap ??= { state, cube };
        return [];
      }
      const signals = new Set(transition.set);
      for (const signal of this.derivation!.evaluate(inputs, signals)) signals.add(signal);
      return {
        cube,
        outputs: this.outputSets.items.push(signals) - 1,
        to: this.states.numberOf(transition.to),
      };
    });
  }

  private resolve(state: number, candidates: readonly Transition[], cube: Cube): Step[] {
    if (!this.allows(cube)) return [];
    if (candidates.length === 0) {
      this.gap ??= { state, cube };
      return [];
    }
    const { when, set, to } = candidates[0];
    const open = Object.keys(when).find((input) => !cube.has(input));
    if (open === undefined) {
      const outputs = this.outputSets.numberOf(new Set(set));
      return [{ cube, outputs, to: this.states.numberOf(to) }];
    }
    return [false, true].flatMap((value) => {
      const matching = candidates.filter(
        (t) => !Object.hasOwn(t.when, open) || t.when[open] === value,
      );
      return this.resolve(state, matching, new Map(cube).set(open, value));
    });
  }
}

/** The step with more inputs fixed. Its own must not contradict them. */
export function holding(step: Step, values: Cube): Step {
  return { ...step, cube: new Map([...step.cube, ...values]) };
}

const NO_INPUTS: Cube = new Map();
