import { formatSeconds } from '../../../src-core/sequencer/timing';

const [MINUTE, HOUR] = [60_000, 3_600_000];

/** "360.1 s", as in a file of events. */
export function describeTime(milliseconds: number): string {
  return `${formatSeconds(milliseconds)} s`;
}

/** "9.1 s", "5 min" or "1 h 2 min 0.5 s". It is never rounded, since it is held against limits. */
export function describeDuration(milliseconds: number): string {
  if (milliseconds < 2 * MINUTE) return describeTime(milliseconds);
  const [hours, minutes] = [milliseconds / HOUR, (milliseconds % HOUR) / MINUTE].map(Math.floor);
  const rest = milliseconds % MINUTE;
  return [hours && `${hours} h`, minutes && `${minutes} min`, rest && describeTime(rest)]
    .filter(Boolean)
    .join(' ');
}
