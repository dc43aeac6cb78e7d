// The CSV of `simulate --timed`, for events and for traces: time,signal,value.
import leven from 'leven';
import { InputError } from '../../base/errors';
import { LIMITS } from '../../base/limits';
import { grouped } from '../../base/words';
import { folded, truthOf } from '../../input/tables/cells';
import { refuseCell, type Row } from '../../input/tables/rows';
import { readTable, refuseLength } from '../../input/tables/table';
import { quote } from '../../input/text';
import { toThousandths } from '../../logic/ltl/linear';
import type { TimedSignals } from '../../sequencer/signals';
import type { Change } from '../../sequencer/simulation';
import { formatSeconds } from '../../sequencer/timing';
import { ASIDES } from './read-csv';

const COLUMNS = ['time', 'signal', 'value'] as const;
const HEADER = COLUMNS.join(',');
const KINDS = 'fault_X, test_P, reset, manual, stuck_S, nostart_P or hand_S';
const SECONDS = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const MOST_EDITS = 3;

type Columns = Record<(typeof COLUMNS)[number], number>;

/** Every name starts with a letter and holds no comma, so none needs quotes. */
export function formatChanges(changes: readonly Change[]): string {
  const rows = changes.map(
    ({ time, signal, value }) => `${formatSeconds(time)},${signal},${Number(value)}\n`,
  );
  return `${HEADER}\n${rows.join('')}`;
}

/** Throws an `InputError` with a row and a column. */
export function parseEvents(text: string, signals: TimedSignals): Change[] {
  const table = readTable(text, {
    knownHeadings: (cells) => COLUMNS.filter((name) => cells.map(folded).includes(name)).length,
    isData: (cells) => SECONDS.test(cells[0]),
    mostRows: LIMITS.timing.events,
  });
  if (!table) throw InputError.at([], `the file is empty. It needs the header ${HEADER}`);
  const reader = new EventReader(signals, table.header, table.delimiter);
  const events: Change[] = [];
  for (const row of table.body) {
    if (events.push(reader.read(row)) > LIMITS.timing.events) refuseLength(LIMITS.timing.events);
  }
  return events;
}

/** The milliseconds that a text in seconds stands for, or else why it is no time. */
export function readTime(text: string): number | string {
  if (!SECONDS.test(text)) return 'must be a number of seconds from 0, such as 2.5';
  const seconds = Number(text);
  if (seconds <= LIMITS.timing.runSeconds) return toThousandths(seconds);
  return `must be at most ${grouped(LIMITS.timing.runSeconds)} s`;
}

class EventReader {
  private readonly columns: Columns;
  private readonly settable: ReadonlySet<string>;
  private latest = 0;
  /** The rows that have set each signal at the latest time. */
  private readonly setNow = new Map<string, { row: number; value: boolean }>();

  constructor(
    private readonly signals: TimedSignals,
    private readonly header: Row,
    private readonly delimiter: string,
  ) {
    this.columns = columnsOf(header);
    this.settable = new Set(signals.settable.map(({ name }) => name));
  }

  read(row: Row): Change {
    const stray = row.cells.findIndex((cell, index) => cell !== '' && !this.header.cells[index]);
    if (stray >= 0) {
      refuseCell(row, stray, `${quote(row.cells[stray])} stands in a column that has no name`);
    }
    const [time, signal, value] = [this.timeIn(row), this.signalIn(row), this.valueIn(row)];
    if (time > this.latest) this.setNow.clear();
    this.latest = time;
    const earlier = this.setNow.get(signal);
    if (earlier && earlier.value !== value) {
      const cause = `row ${earlier.row} sets ${signal} otherwise at the same time; a pulse must last`;
      refuseCell(row, this.columns.time, cause);
    }
    this.setNow.set(signal, { row: row.number, value });
    return { time, signal, value };
  }

  private timeIn(row: Row): number {
    const column = this.columns.time;
    const cell = row.cells[column] ?? '';
    // Only a file that is parted by semicolons shows that its commas are decimal marks.
    const time = readTime(this.delimiter === ';' ? cell.replace(',', '.') : cell);
    if (typeof time === 'string') refuseCell(row, column, `the time ${time}, but ${shown(cell)}`);
    if (time >= this.latest) return time;
    const before = formatSeconds(this.latest);
    return refuseCell(row, column, `the time goes back from ${before} to ${cell}; sort the rows`);
  }

  private signalIn(row: Row): string {
    const cell = row.cells[this.columns.signal] ?? '';
    return this.settable.has(cell) ? cell : refuseCell(row, this.columns.signal, this.whyNot(cell));
  }

  private valueIn(row: Row): boolean {
    const cell = row.cells[this.columns.value] ?? '';
    return (
      truthOf(cell) ??
      refuseCell(row, this.columns.value, `the value must be 0 or 1, but ${shown(cell)}`)
    );
  }

  private whyNot(cell: string): string {
    if (this.signals.traced.some(({ name }) => name === cell)) {
      return `${cell} comes from the sequencer or the plant. An event sets ${KINDS}`;
    }
    // The whole name of a switch's output is easily forgotten.
    const whole = cell.replace('_', '_closed_');
    const distanceTo = (name: string): number =>
      name === whole ? 0 : leven(folded(cell), folded(name), { maxDistance: MOST_EDITS });
    const [nearest] = [...this.settable]
      .map((name) => ({ name, distance: distanceTo(name) }))
      .filter(({ distance }) => distance < MOST_EDITS)
      .sort((one, other) => one.distance - other.distance);
    const advice = nearest
      ? `Did you mean ${nearest.name}?`
      : `An event sets ${KINDS}, where X can fail and nostart is for a standby supply`;
    return `unknown signal ${quote(cell)}. ${advice}`;
  }
}

function columnsOf(header: Row): Columns {
  const names = header.cells.map(folded);
  names.forEach((name, index) => {
    const cell = quote(header.cells[index]);
    const isOwn = (COLUMNS as readonly string[]).includes(name);
    if (isOwn && names.indexOf(name) < index) refuseCell(header, index, `${cell} comes twice`);
    if (!isOwn && header.cells[index] !== '' && !ASIDES.includes(name)) {
      refuseCell(header, index, `the header must be ${HEADER}, but it has ${cell}`);
    }
  });
  const [time, signal, value] = COLUMNS.map((name) => {
    if (names.includes(name)) return names.indexOf(name);
    return refuseCell(header, names.length, `the header must be ${HEADER}, but it lacks ${name}`);
  });
  return { time, signal, value };
}

function shown(cell: string): string {
  return cell === '' ? 'the cell is empty' : `it is ${quote(cell)}`;
}
