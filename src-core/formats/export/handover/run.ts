// A timed simulation in which each action waits until the plant has come to rest after the last.
import { IDLE } from '../../../sequencer/definition/memory';
import type { TimedSignal } from '../../../sequencer/signals';
import { TimedSimulator, type Change } from '../../../sequencer/simulation';
import type { Subject } from './subject';

/** Actions come at multiples of this, and at least half of it after the plant rests. */
const PAUSE = 10_000;
/** Besides two for each switch. Only a controller that takes very short turns gets so far. */
const MOST_INSTANTS = 120;

export type Setting = readonly [signal: TimedSignal, value: boolean];

export interface Action {
  readonly set: readonly Setting[];
  /** What is set a number of milliseconds later, as at the end of a dip. */
  readonly then?: { readonly after: number; readonly set: readonly Setting[] };
}

export interface Observation {
  /** In milliseconds since the action. */
  readonly after: number;
  readonly signal: TimedSignal;
  readonly value: boolean;
  /** For a load that is live again after going dark in this step: the milliseconds for which it was dark. */
  readonly darkFor?: number;
}

export interface Step {
  readonly time: number;
  readonly observations: readonly Observation[];
  /** The loads that are dark at its end, and the `run` and lockout signals that are on. */
  readonly left: readonly TimedSignal[];
  readonly hasSettled: boolean;
  /** Whether all stays so, rather than until the controller's next turn. */
  readonly isFinal: boolean;
}

export class Run {
  readonly events: Change[] = [];
  /** The value of each traced signal. */
  readonly values: boolean[];
  private readonly simulator: TimedSimulator;
  private readonly darkSince = new Map<TimedSignal, number>();
  private start = 0;
  private observations: Observation[] = [];

  constructor(private readonly subject: Subject) {
    this.simulator = new TimedSimulator(subject.sequencing);
    this.simulator.settle();
    this.values = subject.signals.traced.map((signal) => this.simulator.read(signal));
    this.comeToRest();
  }

  /** When the last step ends, and the next would start. */
  get time(): number {
    return this.start;
  }

  act({ set, then }: Action): Step {
    const time = this.start;
    const observations: Observation[] = (this.observations = []);
    // How long a load has been dark since an earlier step is up to whoever takes the steps.
    this.darkSince.clear();
    this.instant(time, set);
    if (then) {
      this.runUpTo(time + then.after);
      this.instant(time + then.after, then.set);
    }
    const hasSettled = this.comeToRest();
    const left = this.subject.signals.traced.filter(({ role }, index) =>
      this.values[index]
        ? role === 'run' || role === 'isSwitchLocked' || role === 'isSupplyLocked'
        : role === 'isLive',
    );
    return { time, observations, left, hasSettled, isFinal: this.simulator.due === Infinity };
  }

  private comeToRest(): boolean {
    const { simulator } = this;
    let instants = MOST_INSTANTS + 2 * this.subject.sequencing.site.switchCount;
    while (!this.isAtRest() && instants-- > 0) this.instant(simulator.due);
    const pausesUntil = Math.ceil(simulator.time / PAUSE + 0.5) * PAUSE;
    while (simulator.due < pausesUntil && instants-- > 0) this.instant(simulator.due);
    this.runUpTo(simulator.time + 1);
    this.start = Math.min(pausesUntil, simulator.due);
    return this.isAtRest();
  }

  /** A controller that takes turns always has its next turn to come. */
  private isAtRest(): boolean {
    const { due, sequencer, plant } = this.simulator;
    if (due === Infinity) return true;
    const waits = [...sequencer.causeTimer, ...sequencer.lossTimer, ...sequencer.coolTimer];
    return !sequencer.isBusy && plant.due === IDLE && waits.every((timer) => timer === IDLE);
  }

  private runUpTo(time: number): void {
    while (this.simulator.due < time) this.instant(this.simulator.due);
  }

  private instant(time: number, settings: readonly Setting[] = []): void {
    const { simulator, values } = this;
    simulator.advance(time);
    for (const [signal, value] of settings) {
      simulator.set(signal, value);
      this.events.push({ time, signal: signal.name, value });
    }
    simulator.settle();
    this.subject.signals.traced.forEach((signal, index) => {
      const value = simulator.read(signal);
      if (value === values[index]) return;
      values[index] = value;
      const since = value ? this.darkSince.get(signal) : undefined;
      if (signal.role === 'isLive' && !value) this.darkSince.set(signal, time);
      const darkFor = since === undefined ? undefined : time - since;
      this.observations.push({ after: time - this.start, signal, value, darkFor });
    });
  }
}
