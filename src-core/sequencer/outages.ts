// How long each load is dark, by timed simulation of every allowed set of faults.
import { range } from '../base/collections';
import { SCALE } from '../logic/ltl/linear';
import { IDLE } from './definition/memory';
import type { Sequencing } from './sequencing';
import { TimedSimulator } from './simulation';

/** `seconds` is null if the load stays dark for as long as the faults last. */
export interface Outage {
  readonly load: string;
  readonly seconds: number | null;
  /** The ids of the faulty elements. */
  readonly faults: readonly string[];
}

export interface LongestOutage extends Outage {
  /** The longest outage that ends while its faults last, or when they clear. */
  readonly transferSeconds: number;
}

export interface OutageBreach extends Outage {
  readonly maxOutage: number;
}

export interface Outages {
  /** For each load, with the first set of faults that causes it. */
  readonly outages: readonly LongestOutage[];
  readonly outageBreaches: readonly OutageBreach[];
}

/** In milliseconds, by load. `Infinity` for one that stays dark. */
type Darkness = { readonly longest: number[]; readonly transfer: number[] };

const UNMEASURED = Infinity;

/** `sets` are the allowed ones, as ascending indexes of faults. */
export function outagesOver(sequencing: Sequencing, sets: readonly (readonly number[])[]): Outages {
  const { site, topology, maxOutages } = sequencing;
  const loads = range(site.nodeCount - site.firstLoad).map((index) => site.firstLoad + index);
  const secondsOf = (time: number): number | null => (time === Infinity ? null : time / SCALE);
  const worst = loads.map(() => ({ time: 0, transfer: 0, faults: [] as string[] }));
  const outageBreaches: OutageBreach[] = [];
  const meter = new OutageMeter(sequencing, sets);
  for (const set of sets) {
    const { longest, transfer } = meter.measure(set);
    const faults = set.map((fault) => topology.fallible[fault].id);
    loads.forEach((node, index) => {
      const [time, most] = [longest[index], maxOutages.get(node) ?? Infinity];
      if (time > worst[index].time) Object.assign(worst[index], { time, faults });
      worst[index].transfer = Math.max(worst[index].transfer, transfer[index]);
      if (time <= most) return;
      const load = topology.nodes[node].id;
      outageBreaches.push({ load, seconds: secondsOf(time), faults, maxOutage: most / SCALE });
    });
  }
  const outages = worst.map(({ time, transfer, faults }, index) => ({
    load: topology.nodes[loads[index]].id,
    seconds: secondsOf(time),
    faults,
    transferSeconds: transfer / SCALE,
  }));
  return { outages, outageBreaches };
}

class OutageMeter {
  private readonly allowed: ReadonlySet<string>;
  private simulator!: TimedSimulator;
  /** By load. Undefined while it is live. */
  private darkSince: (number | undefined)[] = [];

  constructor(
    private readonly sequencing: Sequencing,
    sets: readonly (readonly number[])[],
  ) {
    this.allowed = new Set(sets.map(String));
    this.restart();
  }

  /** The faults come and go together, and each also as the last to come and the first to go. */
  measure(set: readonly number[]): Darkness {
    const { nodeCount, firstLoad, turnTime } = this.sequencing.site;
    const [longest, transfer] = [0, 0].map(() => range(nodeCount - firstLoad).fill(0));
    const others = set.length > 1 ? set.map((last) => set.filter((fault) => fault !== last)) : [];
    for (const before of [[], ...others.filter((rest) => this.allowed.has(String(rest)))]) {
      if (turnTime > 0) this.restart();
      this.rest(before, longest.slice());
      for (const load of this.rest(set, transfer)) longest[load] = Infinity;
      this.rest(before, transfer);
    }
    return { longest: longest.map((time, load) => Math.max(time, transfer[load])), transfer };
  }

  private restart(): void {
    this.simulator = new TimedSimulator(this.sequencing);
    this.darkSince = [];
  }

  /** Runs under these faults until all rests or repeats. Returns the loads that stay dark. */
  private rest(faults: readonly number[], transfer: number[]): number[] {
    const { simulator } = this;
    const { sequencer, plant } = simulator;
    const cycle = new CycleFinder();
    plant.raised.fill(false);
    for (const fault of faults) plant.raised[fault] = true;
    for (;;) {
      simulator.settle();
      this.noteDarkness(transfer);
      const { time, due } = simulator;
      if (due === Infinity) return this.endLasting(time);
      const waits = sequencer.causeTimer.some((timer) => timer !== IDLE);
      const endsTurn = time + sequencer.turnTimer === due && !sequencer.isBusy && !waits;
      const start = endsTurn ? cycle.visit(sequencer.state, time) : undefined;
      if (start !== undefined) return this.endLasting(start);
      simulator.advance(due);
    }
  }

  private noteDarkness(transfer: number[]): void {
    const { time, plant } = this.simulator;
    const { firstLoad, nodeCount } = this.sequencing.site;
    for (let load = 0; load < nodeCount - firstLoad; load++) {
      const since = this.darkSince[load];
      const isLive = plant.isLive[firstLoad + load];
      if (isLive && since !== undefined) transfer[load] = Math.max(transfer[load], time - since);
      this.darkSince[load] = isLive ? undefined : (since ?? time);
    }
  }

  /** The loads that have been dark since `start`. Such an outage is as long as its faults. */
  private endLasting(start: number): number[] {
    const loads = range(this.darkSince.length).filter((load) => {
      const since = this.darkSince[load];
      return since !== undefined && (since <= start || since === UNMEASURED);
    });
    for (const load of loads) this.darkSince[load] = UNMEASURED;
    return loads;
  }
}

class CycleFinder {
  private readonly visits = new Map<number, number[]>();

  /** Once a state has come round twice, so that every outage has shown whole: when it last did. */
  visit(state: number, time: number): number | undefined {
    const times = [...(this.visits.get(state) ?? []), time];
    this.visits.set(state, times);
    return times.length > 2 ? times[1] : undefined;
  }
}
