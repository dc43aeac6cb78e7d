// A seeded run in which everything goes wrong at once, at times that race with the delays.
import { randomNumbers } from '../../base/random';
import { timedSignalsOf, type Role, type TimedSignal } from '../signals';
import { TimedSimulator, type Change } from '../simulation';
import { BrokenPromise, type Observer } from './observer';
import { checkRest } from './promises';
import { Stopwatch } from './stopwatch';

const EVENTS_IN_A_STORM = 24;
/** How often each kind of signal is raised. */
const ODDS: readonly (Role | 'test')[] = [
  ...(['raised', 'raised', 'raised', 'raised', 'raised', 'raised', 'test'] as const),
  ...(['isStuck', 'isStuck', 'isStuck', 'failsToStart', 'reset', 'manual', 'hand'] as const),
];
const CHANCE_OF_TAKING_BACK = 0.4;
/** For each switch. A run that has not come to rest by then never will. */
const MOST_INSTANTS = 200;

export class Storm {
  scans = 0;
  /** `simulate --timed` replays them. */
  readonly events: Change[] = [];
  private readonly simulator: TimedSimulator;
  private readonly settable: readonly TimedSignal[];
  private readonly raised: TimedSignal[] = [];
  private readonly random: () => number;

  constructor(
    private readonly observer: Observer,
    seed: number,
  ) {
    const stopwatch = new Stopwatch(observer);
    this.random = randomNumbers(seed);
    this.settable = timedSignalsOf(observer.topology).settable;
    this.simulator = new TimedSimulator(observer.sequencing, (s, elapsed) => {
      this.scans++;
      stopwatch.scan(s, elapsed);
    });
  }

  /** Throws `BrokenPromise`. */
  run(): void {
    for (let count = 0; count < EVENTS_IN_A_STORM; count++) {
      this.disturb();
      this.pass(this.gap());
    }
    this.comeToRest();
    // After the repairs it must find its way back.
    for (const signal of this.raised.splice(0)) this.set(signal, false);
    this.pass(1);
    this.set(this.candidatesFor('reset')[0], true);
    this.comeToRest();
  }

  private disturb(): void {
    const { raised, simulator } = this;
    const takesBack = raised.length > 0 && this.random() < CHANCE_OF_TAKING_BACK;
    const signal = this.pick(takesBack ? raised : this.candidatesFor(this.pick(ODDS)));
    const isSetNow = ({ time, signal: name }: Change): boolean =>
      time === simulator.time && name === signal.name;
    if (!signal || this.events.some(isSetNow)) return;
    if (signal.role === 'hand') return this.set(signal, !simulator.plant.position[signal.index!]);
    const index = raised.indexOf(signal);
    if (index < 0) raised.push(signal);
    else raised.splice(index, 1);
    this.set(signal, index < 0);
  }

  private candidatesFor(kind: Role | 'test'): TimedSignal[] {
    const { command, position } = this.simulator.plant;
    const isTest = ({ role, index }: TimedSignal): boolean =>
      role === 'raised' && index! >= this.observer.site.faultCount;
    const all = this.settable.filter((signal) => (isTest(signal) ? 'test' : signal.role) === kind);
    // In a large network, a switch that sticks by chance is seldom one that has to move.
    const moving = all.filter(({ index }) => command[index!] !== position[index!]);
    return kind === 'isStuck' && moving.length > 0 ? moving : all;
  }

  /** Nothing, up to or just past what is due next, or about one of the delays. */
  private gap(): number {
    const { failDelay, deadTime, switchTime, switchTimeout, returnDelay } = this.observer.site;
    const due = this.simulator.due - this.simulator.time;
    const delays = [switchTime, failDelay, deadTime, switchTimeout, 9 * switchTimeout, returnDelay];
    const share = Math.ceil(2 * this.random() * this.pick(delays));
    return this.pick([0, share, share, ...(due < Infinity ? [due, due + 1] : [])]);
  }

  /** The events that were just set take effect first. Many turns in a row are cut short. */
  private pass(duration: number): void {
    const { simulator } = this;
    const end = simulator.time + duration;
    for (let instants = 0; simulator.time < end && instants < MOST_INSTANTS; instants++) {
      this.settle();
      simulator.advance(Math.min(simulator.due, end));
    }
  }

  private comeToRest(): void {
    const { simulator } = this;
    const most = MOST_INSTANTS * (this.observer.site.switchCount + 1);
    for (let instants = 0; !this.settle(); instants++) {
      // Turns may follow each other so fast that there is no rest between them.
      if (instants > most && this.observer.site.turnTime > 0) break;
      if (instants > most) throw new BrokenPromise('never comes to rest');
      simulator.advance(simulator.due);
    }
    simulator.advance(simulator.time + 1);
  }

  /** Returns whether all is at rest. */
  private settle(): boolean {
    const { sequencer: s, plant } = this.simulator;
    this.simulator.settle();
    const isRunning = (timer: number): boolean => timer > 0;
    const waits = s.causeTimer.some(isRunning) || s.lossTimer.some(isRunning);
    const isAtRest = !s.isBusy && !waits && plant.due < 0;
    if (isAtRest) checkRest(this.observer, s);
    return isAtRest && (s.site.turnTime > 0 || s.due < 0);
  }

  private set(signal: TimedSignal, value: boolean): void {
    this.events.push({ time: this.simulator.time, signal: signal.name, value });
    this.simulator.set(signal, value);
  }

  private pick<T>(items: readonly T[]): T {
    return items[Math.floor(this.random() * items.length)];
  }
}
