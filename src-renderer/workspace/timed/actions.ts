// The events that the user can put in, and what each is called.
import { timedSignalsOf, type TimedSignal } from '../../../src-core/sequencer/signals';
import type { Sequencing } from '../../../src-core/sequencer/sequencing';
import { describeDuration } from './durations';
import type { Recording } from './recording';
import { partOfCause, type Part, type Parts } from './timed-view';

/** In milliseconds: how long Reset is held. */
export const PRESS = 500;

export type EventType = 'fault' | 'test' | 'reset' | 'manual' | 'stuck' | 'nostart' | 'hand';

/** A signal that events may set. */
export interface Lever extends TimedSignal {
  readonly type: EventType;
  readonly part: Part | undefined;
}

interface Words {
  /** After a name, for an event with the value 1 and for one with 0. */
  readonly events: readonly [on: string, off: string];
  readonly actions: readonly [on: string, off: string];
  /** While the signal holds. */
  readonly state: string;
}

export const EVENT_WORDS: Record<EventType, Words> = {
  fault: { events: ['fails', 'is healthy again'], actions: ['Fail', 'Repair'], state: 'faulty' },
  test: {
    events: ['is put under test', 'is taken off test'],
    actions: ['Start a test', 'End the test'],
    state: 'under test',
  },
  stuck: { events: ['sticks', 'is free again'], actions: ['Stick', 'Free'], state: 'stuck' },
  nostart: {
    events: ['will not start', 'can start again'],
    actions: ['Fail to start', 'Let it start'],
    state: 'will not start',
  },
  hand: {
    events: ['is closed by hand', 'is opened by hand'],
    actions: ['Close by hand', 'Open by hand'],
    state: 'by hand',
  },
  reset: { events: ['is pressed', 'is released'], actions: ['Reset', 'Reset'], state: 'pressed' },
  manual: { events: ['is on', 'is off'], actions: ['Manual', 'Manual'], state: 'on' },
};

export function leversOf({ topology }: Sequencing, parts: Parts): Map<string, Lever> {
  return new Map(
    timedSignalsOf(topology).settable.map((signal) => {
      const { name, role, index = -1 } = signal;
      const owners = role === 'failsToStart' ? parts.nodes : parts.switches;
      const part = role === 'raised' ? partOfCause(parts, index) : owners[index];
      return [name, { ...signal, type: name.split('_')[0] as EventType, part }];
    }),
  );
}

export function subjectOf({ type, part }: Lever): string {
  return part?.name ?? EVENT_WORDS[type].actions[0];
}

export function describeEvent(lever: Lever, value: boolean): string {
  return `${subjectOf(lever)} ${EVENT_WORDS[lever.type].events[value ? 0 : 1]}`;
}

export interface Action {
  readonly label: string;
  readonly lever: Lever;
  readonly value: boolean;
  /** Of a pulse. */
  readonly length?: number;
}

/** Half of the fail delay, so that it does not count. */
export function dipLengthOf({ site }: Sequencing): number {
  return Math.floor(site.failDelay / 2) || PRESS;
}

/** What can be done with a lever at this time. */
export function actionsOn(lever: Lever, recording: Recording, time: number): Action[] {
  const { type, role, index } = lever;
  if (type === 'reset') return [{ label: 'Reset', lever, value: true, length: PRESS }];
  const isOn = recording.at(time, role === 'hand' ? 'position' : role, index);
  const toggle = { label: EVENT_WORDS[type].actions[Number(isOn)], lever, value: !isOn };
  const { sequencing } = recording;
  if (isOn || type !== 'fault' || !sequencing.site.supplyFault.includes(index!)) return [toggle];
  const length = dipLengthOf(sequencing);
  return [toggle, { label: `Dip for ${describeDuration(length)}`, lever, value: true, length }];
}
