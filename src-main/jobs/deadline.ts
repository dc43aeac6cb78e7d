import type { Result } from '../../src-core/engine/result';
import { TooLargeError } from '../errors';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

export type StopReason = NonNullable<Result['stopped']>;

/** Ends a job when its time is up or the user stops it, and tells those two apart. */
export class Deadline {
  readonly signal: AbortSignal;
  private readonly expiry = new AbortController();
  private timer: NodeJS.Timeout;
  private readonly end: number;

  constructor(
    seconds: number,
    private readonly cancellation?: AbortSignal,
  ) {
    this.end = performance.now() + seconds * 1000;
    this.timer = this.expireIn(seconds * 1000);
    this.signal = AbortSignal.any([this.expiry.signal, cancellation ?? []].flat());
  }

  /** Why a task that rejected with this error was cut short. Any other error is thrown on. */
  reasonFor(error: unknown): StopReason {
    const { expiry, cancellation } = this;
    if (error instanceof TooLargeError) return 'too-large';
    if (expiry.signal.aborted && error === expiry.signal.reason) return 'time-limit';
    if (cancellation?.aborted && error === cancellation.reason) return 'cancelled';
    throw error;
  }

  /** Ends the job once this share of the time that is left has passed. */
  keepOnly(share: number): void {
    this.clear();
    this.timer = this.expireIn(share * (this.end - performance.now()));
  }

  clear(): void {
    clearTimeout(this.timer);
  }

  private expireIn(milliseconds: number): NodeJS.Timeout {
    return setTimeout(() => this.expiry.abort(), Math.min(milliseconds, LONGEST_TIMER_MS));
  }
}
