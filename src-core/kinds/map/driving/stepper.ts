import type { Controller } from '../../../controller/machine/controller';
import { assumptionTest, Simulator, type Step } from '../../../controller/simulation/simulator';
import type { Specification } from '../../../specification/specification';

/** Steps in which the vehicle has nothing to do are at least this far apart. */
const IDLE_STEP_MS = 100;

/** Steps a verified controller, and tells when another step is worth taking. */
export class Stepper {
  /** The number of the next step. */
  number = 0;
  private state: number;
  private readonly simulator: Simulator;
  /** The states that idle steps have left since the inputs last changed. */
  private idle?: { readonly inputs: string; readonly states: Set<number>; readonly at: number };

  constructor(
    private readonly specification: Specification,
    controller: Controller,
  ) {
    // `step` never falls back, and repeating the last outputs would repeat a pick.
    this.simulator = new Simulator(specification, controller, () => new Set());
    this.state = controller.initial;
  }

  /** Not if it would only go round the same idle steps again. */
  isDue(inputs: readonly string[], now: number): boolean {
    if (!this.idle) return true;
    if (now - this.idle.at < IDLE_STEP_MS) return false;
    return this.idle.inputs !== JSON.stringify(inputs) || !this.idle.states.has(this.state);
  }

  /** The next step, which is not yet taken, or why there is none. */
  propose(inputs: readonly string[]): Step | string {
    const { specification } = this;
    const step = this.simulator.step(this.state, inputs);
    if (step) return step;
    const broken = specification.assumed.find(
      (rule) => !assumptionTest({ ...specification, assumed: [rule] })(new Set(inputs)),
    )!;
    return `the inputs break the assumption ${broken.id} (${broken.words})`;
  }

  take(step: Step, isIdle: boolean, now: number): void {
    const inputs = JSON.stringify([...step.inputs]);
    const states = this.idle?.inputs === inputs ? this.idle.states : new Set<number>();
    this.idle = isIdle ? { inputs, states: states.add(this.state), at: now } : undefined;
    this.state = step.transition!.to;
    this.number++;
  }
}
