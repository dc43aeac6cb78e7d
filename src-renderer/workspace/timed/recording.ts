// A timed run with all that the window shows of it, which is more than a trace holds.
import { InputError } from '../../../src-core/base/errors';
import { grouped } from '../../../src-core/base/words';
import { IDLE } from '../../../src-core/sequencer/definition/memory';
import type { Sequencing } from '../../../src-core/sequencer/sequencing';
import { simulateTimed, TimedSimulator, type Change } from '../../../src-core/sequencer/simulation';
import { formatSeconds } from '../../../src-core/sequencer/timing';

/** The time of the plant at rest, before any event. All times are in milliseconds. */
const BEFORE = -1;
/** The window simulates in its own thread, and anew after each edit. */
const MOST_SCANS = 20_000;
/** Shown after the last change. */
const TAIL = 60_000;
const TURNS_SHOWN = 3;

/** In the order in which one leads to the next within an instant. */
const PROBES = {
  isStuck: ({ plant }) => plant.isStuck,
  failsToStart: ({ plant }) => plant.failsToStart,
  raised: ({ plant }) => plant.raised,
  manual: ({ sequencer }) => [sequencer.manual],
  reset: ({ sequencer }) => [sequencer.reset],
  position: ({ plant }) => plant.position,
  ready: ({ plant }) => plant.ready,
  isLive: ({ plant }) => plant.isLive,
  isGivenUp: ({ sequencer }) => sequencer.isGivenUp,
  counts: ({ sequencer }) => sequencer.counts,
  isSwitchLocked: ({ sequencer }) => sequencer.isSwitchLocked,
  isSupplyLocked: ({ sequencer }) => sequencer.isSupplyLocked,
  told: ({ sequencer }) => sequencer.told,
  alarm: ({ sequencer }) => [sequencer.alarm],
  command: ({ sequencer }) => sequencer.command,
  run: ({ sequencer }) => sequencer.run,
  isCooling: ({ sequencer }) => sequencer.coolTimer.map((timer) => timer !== IDLE),
} satisfies Record<string, (simulator: TimedSimulator) => readonly boolean[]>;

export type Probe = keyof typeof PROBES;

export interface Flip {
  readonly time: number;
  readonly probe: Probe;
  /** Of a cause, a switch, a supply or a node. 0 for a single flag. */
  readonly index: number;
  readonly value: boolean;
}

/** The times at which a flag flips, starting from false. */
export type Track = readonly number[];

export class Recording {
  /** From time 0 on, in order. */
  readonly flips: Flip[] = [];
  /** As the command line prints it for `--until` at `end`. */
  readonly trace: readonly Change[];
  /** Of the last event or change. */
  readonly latest: number;
  readonly end: number;
  /** Nothing would change after the end. */
  readonly isAtRest: boolean;
  private readonly tracks = new Map<Probe, number[][]>();

  /** Runs until all is at rest, or for a few turns. Throws an `InputError` if that is too long. */
  constructor(
    readonly sequencing: Sequencing,
    readonly events: readonly Change[],
    leastEnd = 0,
  ) {
    const resting = new TimedSimulator(sequencing);
    resting.settle();
    this.note(resting, BEFORE);
    const lastEvent = events.at(-1)?.time ?? 0;
    const until = Math.max(leastEnd, lastEvent + settlingTimeOf(sequencing));
    const simulator = new WatchedSimulator(sequencing, () => this.note(simulator, simulator.time));
    this.trace = simulateTimed(sequencing, events, until, simulator);
    this.latest = Math.max(lastEvent, this.flips.at(-1)?.time ?? 0);
    this.isAtRest = simulator.due === Infinity;
    const tailEnd = Math.ceil((this.latest + TAIL) / 1000) * 1000;
    this.end = this.isAtRest ? Math.max(leastEnd, tailEnd) : until;
  }

  track(probe: Probe, index = 0): Track {
    return this.tracks.get(probe)![index] ?? [];
  }

  at(time: number, probe: Probe, index = 0): boolean {
    return countUpTo(this.track(probe, index), time) % 2 === 1;
  }

  /** When the flag last flipped, before this time. */
  since(time: number, probe: Probe, index = 0): number {
    const track = this.track(probe, index);
    return Math.max(0, track[countUpTo(track, time - 1) - 1] ?? 0);
  }

  private note(simulator: TimedSimulator, time: number): void {
    for (const probe of Object.keys(PROBES) as Probe[]) {
      const values = PROBES[probe](simulator);
      const tracks = this.tracks.get(probe) ?? values.map((): number[] => []);
      this.tracks.set(probe, tracks);
      values.forEach((value, index) => {
        if (value === (tracks[index].length % 2 === 1)) return;
        tracks[index].push(time);
        if (time !== BEFORE) this.flips.push({ time, probe, index, value });
      });
    }
  }
}

class WatchedSimulator extends TimedSimulator {
  private scans = 0;

  constructor(
    sequencing: Sequencing,
    private readonly watch: () => void,
  ) {
    super(sequencing);
  }

  override settle(): void {
    super.settle();
    this.watch();
    if (++this.scans <= MOST_SCANS) return;
    throw InputError.at(
      [],
      `things happen at more than ${grouped(MOST_SCANS)} times in the first ${formatSeconds(this.time)} s, which is more than the window shows. Use fewer events, or leeway simulate --timed`,
    );
  }
}

/** Long enough for every delay to run out, one after the other. */
function settlingTimeOf({ site }: Sequencing): number {
  const starts = site.startTimeout.filter((_, supply) => site.isStandby[supply]);
  const move = site.switchTimeout + site.deadTime + site.pickupDelay;
  const waits = site.failDelay + site.returnDelay + Math.max(0, ...site.coolDown);
  const moves = 2 * site.switchCount * move + starts.reduce((all, one) => all + one, 0);
  return TAIL + waits + (site.turnTime > 0 ? TURNS_SHOWN * site.turnTime : 2 * moves);
}

/** How many of the ascending numbers are at most `limit`. */
export function countUpTo(ascending: readonly number[], limit: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function ascending(times: Iterable<number>): number[] {
  return [...new Set(times)].sort((one, other) => one - other);
}
