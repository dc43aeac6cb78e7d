// Edits of a list of events. Each keeps it in order of time, with no event that changes nothing.
import { clamp } from '../../../src-core/base/geometry';
import { LIMITS } from '../../../src-core/base/limits';
import type { Change } from '../../../src-core/sequencer/simulation';

export type Events = readonly Change[];

const LATEST_TIME = LIMITS.timing.runSeconds * 1000;

/** Such an event moves a switch once. Every other one sets a signal, which then holds. */
export function isMomentary(signal: string): boolean {
  return signal.startsWith('hand_');
}

export function tidied(events: Events): Events {
  const levels = new Map<string, boolean>();
  return events
    .toSorted((one, other) => one.time - other.time)
    .filter(({ signal, value }) => {
      const before = levels.get(signal) ?? false;
      levels.set(signal, value);
      return value !== before || isMomentary(signal);
    });
}

/** With a length it is a pulse, unless it runs into a later event of its signal. */
export function withEvent(events: Events, event: Change, length?: number): Events {
  const { time, signal, value } = event;
  const others = events.filter((other) => other.signal !== signal || other.time !== time);
  const next = others.find((other) => other.signal === signal && other.time > time);
  const hasEnd = length !== undefined && time + length < (next?.time ?? Infinity);
  const end = hasEnd ? [{ time: time + length, signal, value: !value }] : [];
  return tidied([...others, event, ...end]);
}

/** The end of what an event begins goes with it. */
export function withoutEvent(events: Events, event: Change): Events {
  return tidied(events.filter((other) => other !== event));
}

/** The event that ends what this one begins. */
export function endOf(events: Events, { time, signal, value }: Change): Change | undefined {
  if (!value || isMomentary(signal)) return undefined;
  return events.find((other) => other.signal === signal && other.time > time);
}

/** As much of `shift` as successive events of one signal can move without passing another of it. */
export function possibleShift(events: Events, group: Events, shift: number): number {
  const [first, last] = [group[0], group[group.length - 1]];
  const own = events.filter(({ signal }) => signal === first.signal);
  const earliest = (own[own.indexOf(first) - 1]?.time ?? -1) + 1;
  const latest = (own[own.indexOf(last) + 1]?.time ?? LATEST_TIME + 1) - 1;
  return clamp(shift, earliest - first.time, latest - last.time);
}

export function shifted(events: Events, group: Events, shift: number): Events {
  return tidied(
    events.map((event) => (group.includes(event) ? { ...event, time: event.time + shift } : event)),
  );
}
