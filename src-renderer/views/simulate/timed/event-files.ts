import { InputError } from '../../../../src-core/base/errors';
import { parseEvents } from '../../../../src-core/formats/scenarios/events';
import { folded } from '../../../../src-core/input/tables/cells';
import type { TimedSignals } from '../../../../src-core/sequencer/signals';
import type { Change } from '../../../../src-core/sequencer/simulation';
import { tidied, type Events } from '../../../workspace/timed/event-edits';

/** The header may follow a title. */
const TOP_LINES = 20;
/** Every trace has both. Otherwise a signal of the plant is a mistake in a list of events. */
const TRACE_MARKS = [/\balarm\b/, /\blive_/];

/** A malformed file counts too, so that the user hears of its error. */
export function holdsEvents(text: string): boolean {
  return text.split(/[\r\n]+/, TOP_LINES).some((line) => {
    const cells = line.split(/[,;\t|]/).map((cell) => folded(cell.replaceAll('"', '').trim()));
    return cells.includes('signal') && (cells.includes('time') || cells.includes('value'));
  });
}

export interface EventFile {
  readonly events: Events;
  /** All its rows, if it is a trace. */
  readonly trace?: readonly Change[];
}

/** Reads events, or the events within a trace. Throws an `InputError`. */
export function readEventFile(text: string, signals: TimedSignals): EventFile {
  try {
    return { events: tidied(parseEvents(text, signals)) };
  } catch (error) {
    if (!(error instanceof InputError) || !TRACE_MARKS.every((mark) => mark.test(text)))
      throw error;
    const trace = parseEvents(text, { ...signals, settable: signals.traced });
    const settable = new Set(signals.settable.map(({ name }) => name));
    return { events: tidied(trace.filter(({ signal }) => settable.has(signal))), trace };
  }
}

/** The first time at which a run differs from a trace, as far as that goes. */
export function firstDifference(trace: Events, run: Events): number | undefined {
  const end = trace.at(-1)?.time ?? 0;
  const keyOf = ({ time, signal, value }: Change): string => `${time} ${signal} ${value}`;
  const firstNotIn = (changes: Events, others: Events): number => {
    const known = new Set(others.map(keyOf));
    return changes.find((change) => !known.has(keyOf(change)))?.time ?? Infinity;
  };
  const time = Math.min(firstNotIn(trace, run), firstNotIn(run, trace));
  return time <= end ? time : undefined;
}
