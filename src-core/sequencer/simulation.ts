// Runs the sequencer against the plant's model. A scan without news does nothing, so going straight
// from one event or timer to the next gives the trace of a scan in every millisecond.
import { InputError } from '../base/errors';
import { LIMITS } from '../base/limits';
import { grouped } from '../base/words';
import { IDLE, Plant, type Sequencer } from './definition/memory';
import {
  advancePlant,
  findLive,
  followCommands,
  senseReadiness,
  startPlant,
} from './definition/plant';
import { scan } from './definition/scan';
import { copy, firstPositionOf, sequencerOf, type Sequencing } from './sequencing';
import { timedSignalsOf, type TimedSignal } from './signals';
import { formatSeconds } from './timing';

/** An event that a scenario sets, or a change in a trace. */
export interface Change {
  /** In milliseconds. */
  readonly time: number;
  readonly signal: string;
  readonly value: boolean;
}

export class TimedSimulator {
  readonly sequencer: Sequencer;
  readonly plant: Plant;
  /** In milliseconds. */
  time = 0;
  private lastScan = 0;
  /** All that decides what is live, as of the last scan. */
  private sensed: boolean[] = [];

  /** `scanOnce` lets a checker look at every scan. */
  constructor(
    sequencing: Sequencing,
    private readonly scanOnce: typeof scan = scan,
  ) {
    this.sequencer = sequencerOf(sequencing);
    this.plant = new Plant(sequencing.site);
    copy(firstPositionOf(sequencing), this.plant.position);
    startPlant(this.plant);
  }

  /** When something next happens by itself. Infinity if all is at rest. */
  get due(): number {
    const waits = [this.sequencer.due, this.plant.due].filter((wait) => wait !== IDLE);
    return this.time + Math.min(...waits);
  }

  /** Goes on to a time no later than `due`. Then events may be set, and `settle` must follow. */
  advance(time: number): void {
    advancePlant(this.plant, time - this.time);
    this.time = time;
  }

  set({ role, index }: TimedSignal, value: boolean): void {
    if (role === 'reset' || role === 'manual') this.sequencer[role] = value;
    else if (role === 'hand') this.plant.position[index!] = value;
    else this.plant[role as 'raised' | 'isStuck' | 'failsToStart'][index!] = value;
  }

  /** The second scan sees a generator stop that the first has told to. */
  settle(): void {
    const { plant } = this;
    this.exchange(this.time - this.lastScan);
    this.exchange(0);
    this.lastScan = this.time;
    const now = [...plant.raised, ...plant.position, ...plant.ready];
    if (now.some((value, index) => value !== this.sensed[index])) findLive(plant);
    this.sensed = now;
  }

  read({ role, index }: TimedSignal): boolean {
    const member = role === 'isLive' ? this.plant.isLive : this.sequencer[role as 'run' | 'alarm'];
    return typeof member === 'boolean' ? member : member[index!];
  }

  private exchange(elapsed: number): void {
    const { plant, sequencer } = this;
    senseReadiness(plant);
    copy(plant.raised, sequencer.raised);
    copy(plant.position, sequencer.position);
    copy(plant.ready, sequencer.ready);
    this.scanOnce(sequencer, elapsed);
    copy(sequencer.command, plant.command);
    copy(sequencer.run, plant.run);
    followCommands(plant);
  }
}

/**
 * Every signal at time 0, then each change up to and with `until`. The events are in order of time,
 * and name settable signals.
 */
export function simulateTimed(
  sequencing: Sequencing,
  events: readonly Change[],
  until: number,
  simulator: TimedSimulator = new TimedSimulator(sequencing),
): Change[] {
  const { traced, settable } = timedSignalsOf(sequencing.topology);
  const signals = new Map(settable.map((signal) => [signal.name, signal]));
  const values: boolean[] = [];
  const trace: Change[] = [];
  for (let time = 0, next = 0, instants = 0; time <= until; instants++) {
    simulator.advance(time);
    for (; events[next]?.time === time; next++) {
      simulator.set(signals.get(events[next].signal)!, events[next].value);
    }
    simulator.settle();
    traced.forEach((signal, index) => {
      const value = simulator.read(signal);
      if (value !== values[index]) trace.push({ time, signal: signal.name, value });
      values[index] = value;
    });
    if (Math.max(trace.length, instants) > LIMITS.timing.changes) refuseLongTrace(time);
    time = Math.min(simulator.due, events[next]?.time ?? Infinity);
  }
  return trace;
}

function refuseLongTrace(time: number): never {
  const limit = grouped(LIMITS.timing.changes);
  throw InputError.at(
    [],
    `the run has more than ${limit} changes after ${formatSeconds(time)} s, which is the limit; end it sooner`,
  );
}
