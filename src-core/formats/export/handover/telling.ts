// A simulated step in plain sentences.
import { groupBy } from '../../../base/collections';
import type { Role, TimedSignal } from '../../../sequencer/signals';
import { formatSeconds } from '../../../sequencer/timing';
import { MOST_LISTED, shortList, type Names } from './names';
import type { Observation, Step } from './run';

/** By role and value, each cause before its effects. In "a|b", a is singular and b plural. */
const SENTENCES: readonly (readonly [Role, boolean, string])[] = [
  ['raised', false, 'The fault of # clears.'],
  ['position', false, 'Switch|Switches # is|are confirmed open.'],
  ['position', true, 'Switch|Switches # is|are confirmed closed.'],
  ['ready', true, 'Supply|Supplies # is|are ready.'],
  ['isLive', false, 'Load|Loads # goes|go dark.'],
  ['isLive', true, 'Load|Loads # is|are live again@.'],
  ['isSwitchLocked', true, 'Switch|Switches # is|are locked out.'],
  ['isSupplyLocked', true, 'Supply|Supplies # is|are locked out.'],
  ['isSwitchLocked', false, 'The lockout of # ends.'],
  ['isSupplyLocked', false, 'The lockout of # ends.'],
  ['alarm', true, 'The alarm comes on.'],
  ['alarm', false, 'The alarm goes off.'],
  ['run', true, 'Supply|Supplies # is|are told to start.'],
  ['command', false, 'Switch|Switches # is|are told to open.'],
  ['command', true, 'Switch|Switches # is|are told to close.'],
  ['run', false, 'Supply|Supplies # is|are told to stop.'],
  ['ready', false, 'Supply|Supplies # is|are no longer ready.'],
];

/** What happens at one time. */
export interface Moment {
  /** In seconds since the action. Absent for the state in which the step ends. */
  readonly after?: number;
  readonly words: string;
  /** The same as signals, such as `run_diesel=1`. */
  readonly signals?: string;
}

export function momentsOf(step: Step, names: Names): Moment[] {
  // What the action itself sets is no news.
  const news = step.observations.filter(({ after, signal: { role } }) =>
    role === 'raised' ? after > 0 : role !== 'reset' && role !== 'manual',
  );
  const moments = [...groupBy(news, ({ after }) => after)].map(([after, changes]) => ({
    after: Number(formatSeconds(after)),
    words: tell(changes, names),
    signals: signalsIn(changes),
  }));
  return [...moments, { words: describeEnd(step, names) }];
}

function tell(changes: readonly Observation[], names: Names): string {
  return SENTENCES.flatMap(([role, value, pattern]) => {
    const own = changes.filter((change) => change.signal.role === role && change.value === value);
    return [...groupBy(own, ({ darkFor }) => darkFor)].map(([darkFor, alike]) => {
      const outage =
        darkFor === undefined ? '' : ` after ${formatSeconds(darkFor)} s without power`;
      const signals = alike.map(({ signal }) => signal);
      return fill(pattern.replace('@', outage), signals, names);
    });
  }).join(' ');
}

function fill(pattern: string, signals: readonly TimedSignal[], names: Names): string {
  return pattern
    .replace(/(\w+)\|(\w+)/g, signals.length === 1 ? '$1' : '$2')
    .replace('#', () => shortList(signals.map((signal) => names.of(signal))));
}

function signalsIn(changes: readonly Observation[]): string {
  const shown = changes.slice(0, MOST_LISTED).map((c) => `${c.signal.name}=${Number(c.value)}`);
  return [...shown, ...(changes.length > MOST_LISTED ? ['…'] : [])].join(' ');
}

function describeEnd({ observations, left, hasSettled, isFinal }: Step, names: Names): string {
  const any = (...roles: Role[]): boolean =>
    observations.some(({ signal }) => roles.includes(signal.role));
  const about = (pattern: string, ...roles: Role[]): string | undefined => {
    const signals = left.filter(({ role }) => roles.includes(role));
    return signals.length > 0 ? fill(pattern, signals, names) : undefined;
  };
  const when = isFinal ? 'In the end' : 'For now';
  const sentences = [
    !any('position', 'run') && 'No switch moves, and no generator starts or stops.',
    !hasSettled && 'The switching goes on; it is followed no further.',
    about(`${when} # is|are dark.`, 'isLive') ?? `${when} every load is live.`,
    about('Supply|Supplies # runs|run.', 'run'),
    about('The alarm is on, and # is|are locked out.', 'isSwitchLocked', 'isSupplyLocked'),
  ];
  return sentences.filter(Boolean).join(' ');
}
