import { groupBy, Numbering, obtain } from '../../base/collections';
import { InternalError } from '../../base/errors';
import { NormalForms } from '../../logic/ltl/normal-forms';
import { truthOf } from '../../logic/ltl/truth';
import { splitAssumptions } from '../../specification/assumptions';
import type { Specification } from '../../specification/specification';
import { startOf, stepOf, type CircuitState } from '../machine/circuit';
import { transitionFinder, type Controller, type Transition } from '../machine/controller';
import type { Scenario } from './scenario';

/** The signals that are true in one step. */
export type Signals = ReadonlySet<string>;

/** The outputs of a step whose inputs break an invariant assumption. */
export type Fallback = (inputs: Signals, lastOutputs: Signals) => Signals;

/** Steps that are alike are one object, so a long trace costs little to hold and to judge. */
export interface Step {
  /** Before the step. */
  readonly state: number;
  readonly inputs: Signals;
  readonly outputs: Signals;
  /** Absent if the inputs break an invariant assumption, and the fallback set the outputs. */
  readonly transition?: Transition;
}

export type Trace = readonly Step[];

/** One valuation of the inputs, with the steps that it has led to, by state. */
interface Reading {
  readonly inputs: Signals;
  readonly isAssumed: boolean;
  readonly steps: Map<number, Step>;
  readonly fallbackSteps: Map<Signals, Map<number, Step>>;
}

const NO_OUTPUTS: Signals = new Set();

/** Makes the test of whether one step's inputs keep the invariant assumptions. */
export function assumptionTest(specification: Specification): (inputs: Signals) => boolean {
  const { invariants } = splitAssumptions(specification, new NormalForms(specification.pool));
  return (inputs) => invariants.every((part) => truthOf(part, (input) => inputs.has(input)));
}

/** Runs a controller that has passed the model checker. */
export class Simulator {
  private readonly isAssumed: (inputs: Signals) => boolean;
  private readonly transitionsFrom: Map<number, Transition[]>;
  private readonly finders = new Map<number, ReturnType<typeof transitionFinder>>();
  /** A circuit's states are numbered as they are met. */
  private readonly circuitStates = new Numbering<CircuitState>(String);
  private readonly readings = new Map<string, Reading>();

  constructor(
    specification: Specification,
    private readonly controller: Controller,
    private readonly fallback: Fallback,
  ) {
    this.isAssumed = assumptionTest(specification);
    this.transitionsFrom = groupBy(controller.transitions, ({ from }) => from);
    if (controller.circuit) this.circuitStates.numberOf(startOf(controller.circuit));
  }

  run(scenario: Scenario): Trace {
    let [state, outputs] = [this.controller.initial, NO_OUTPUTS];
    return scenario.map((inputs) => {
      const reading = this.read(inputs);
      const step = reading.isAssumed
        ? this.follow(state, reading)
        : this.fallBack(state, reading, outputs);
      state = step.transition?.to ?? state;
      outputs = step.outputs;
      return step;
    });
  }

  /** One step from `state`, or none if the inputs break an invariant assumption. */
  step(state: number, inputs: readonly string[]): Step | undefined {
    const reading = this.read(inputs);
    return reading.isAssumed ? this.follow(state, reading) : undefined;
  }

  private read(names: readonly string[]): Reading {
    // No signal's name holds a double quote.
    return obtain(this.readings, names.join('"'), () => {
      const inputs = new Set(names);
      const isAssumed = this.isAssumed(inputs);
      return { inputs, isAssumed, steps: new Map(), fallbackSteps: new Map() };
    });
  }

  private follow(state: number, { inputs, steps }: Reading): Step {
    return obtain(steps, state, () => {
      const transition = this.transitionFor(state, inputs);
      if (!transition) throw new InternalError(`State ${state} has no transition for its inputs.`);
      return { state, inputs, outputs: new Set(transition.set), transition };
    });
  }

  private transitionFor(from: number, inputs: Signals): Transition | undefined {
    const { circuit } = this.controller;
    if (circuit) {
      const { set, next } = stepOf(circuit, this.circuitStates.items[from], inputs);
      return { from, when: {}, set, to: this.circuitStates.numberOf(next) };
    }
    const make = (): ReturnType<typeof transitionFinder> =>
      transitionFinder(this.transitionsFrom.get(from) ?? []);
    return obtain(this.finders, from, make)(inputs);
  }

  private fallBack(state: number, { inputs, fallbackSteps }: Reading, last: Signals): Step {
    const outputs = this.fallback(inputs, last);
    const steps = obtain(fallbackSteps, outputs, () => new Map<number, Step>());
    return obtain(steps, state, () => ({ state, inputs, outputs }));
  }
}
