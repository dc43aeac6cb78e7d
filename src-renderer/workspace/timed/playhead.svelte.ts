import { clamp } from '../../../src-core/base/geometry';
import { countUpTo } from './recording';

/** As multiples of real time. */
export const RATES = [0.1, 0.25, 0.5, 1, 2, 5, 10, 60, 300];
/** In milliseconds: a longer gap is a wait, and takes `WAIT_PLAYED` to play if waits are shortened. */
const LONGEST_GAP = 10_000;
const WAIT_PLAYED = 1500;
/** A window that was hidden goes on from where it was. */
const LONGEST_FRAME = 250;

/** The time on show, in milliseconds. */
export class Playhead {
  isPlaying = $state(false);
  rate = $state(1);
  shortensWaits = $state(true);
  private wanted = $state(0);

  readonly time = $derived.by(() => Math.min(Math.floor(this.wanted), this.end));
  /** The last stop that it has reached. What depends on this alone is not redone in each frame. */
  readonly stop = $derived.by(() => this.stops()[countUpTo(this.stops(), this.time) - 1]);

  /** The stops ascend from 0, over the times at which something happens, to the end. */
  constructor(private readonly stops: () => readonly number[]) {}

  get end(): number {
    return this.stops().at(-1)!;
  }

  goTo(time: number): void {
    this.isPlaying = false;
    this.wanted = clamp(time, 0, this.end);
  }

  next(): void {
    this.goTo(this.stops()[countUpTo(this.stops(), this.time)] ?? this.end);
  }

  previous(): void {
    this.goTo(this.stops()[countUpTo(this.stops(), this.time - 1) - 1] ?? 0);
  }

  togglePlaying(): void {
    this.wanted = this.time === this.end && !this.isPlaying ? 0 : this.time;
    this.isPlaying = !this.isPlaying;
  }

  changeRate(notches: number): void {
    this.rate = RATES[RATES.indexOf(this.rate) + notches] ?? this.rate;
  }

  /** Run in an effect, it moves on while playing. Returns the clean-up. */
  keepTime(): (() => void) | undefined {
    if (!this.isPlaying) return undefined;
    let before = performance.now();
    const tick = (now: number): void => {
      this.advance(clamp(now - before, 0, LONGEST_FRAME));
      before = now;
      frame = requestAnimationFrame(tick);
    };
    let frame = requestAnimationFrame(tick);
    return () => cancelAnimationFrame(frame);
  }

  private advance(elapsed: number): void {
    const next = this.stops()[countUpTo(this.stops(), this.time)] ?? this.end;
    const gap = next - this.stop;
    // A run in which nothing happens yet is one that the user is about to click events into.
    const isWait = gap > LONGEST_GAP && gap < this.end;
    const haste = this.shortensWaits && isWait ? gap / WAIT_PLAYED : 0;
    // Haste ends with the wait, or the transfer after it would pass within a frame.
    const hurried = Math.min(next, this.wanted + elapsed * haste);
    this.wanted = Math.min(this.end, Math.max(hurried, this.wanted + elapsed * this.rate));
    if (this.wanted === this.end) this.isPlaying = false;
  }
}
