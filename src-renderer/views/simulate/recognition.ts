import { InputError } from '../../../src-core/base/errors';
import { ASIDES } from '../../../src-core/formats/scenarios/read-csv';
import { folded, truthOf } from '../../../src-core/input/tables/cells';
import { readTable } from '../../../src-core/input/tables/table';

const SAMPLE_ROWS = 50;
/** An input of any network or map, so that a scenario of another project is known as one too. */
const DRAWN_INPUT = /^(fault|occupied|shut|call)_[a-z][a-z\d]*$/i;
const COUNTERS = ['step', 'time', 'state'];

interface Column {
  readonly heading: string;
  readonly isInput: boolean;
  readonly holdsTruthValues: boolean;
}

/**
 * Tells a scenario or a trace from a load schedule, which has columns of names and figures. A
 * malformed scenario counts too, so that the user hears of its error and not of missing loads.
 */
export function isScenario(text: string, inputs: readonly string[]): boolean {
  const columns = columnsOf(text, inputs);
  const named = columns.filter(({ isInput }) => isInput);
  // Without an input to go by, a column headed "Description" may well name loads.
  const asides = named.length > 0 ? [...COUNTERS, ...ASIDES] : COUNTERS;
  const unexplained = columns.filter(
    ({ heading, isInput, holdsTruthValues }) =>
      !isInput && !holdsTruthValues && !asides.includes(folded(heading)),
  );
  const telling = named.filter(({ holdsTruthValues }) => holdsTruthValues);
  return columns.length > 0 && unexplained.length <= telling.length;
}

/** None if the text is no table. */
function columnsOf(text: string, inputs: readonly string[]): Column[] {
  const names = new Set(inputs.map(folded));
  const isInput = (cell: string): boolean =>
    DRAWN_INPUT.test(cell) || (cell !== '' && names.has(folded(cell)));
  const [header = [], ...rows] = topRows(text, isInput);
  return header.flatMap((heading, index) => {
    const cells = rows.map((row) => row[index] ?? '').filter((cell) => cell !== '');
    if (heading === '' && cells.length === 0) return [];
    const holdsTruthValues = cells.length > 0 && cells.every(isTruthValue);
    // A specification's input may be called "load", as a schedule's column of names is.
    const holdsNames = cells.length > 0 && !cells.some(isTruthValue) && !DRAWN_INPUT.test(heading);
    return { heading, isInput: isInput(heading) && !holdsNames, holdsTruthValues };
  });
}

/** The header and the first rows below it, as far as they can be read. */
function topRows(text: string, isInput: (cell: string) => boolean): (readonly string[])[] {
  const rows: (readonly string[])[] = [];
  try {
    const table = readTable(text, {
      knownHeadings: (cells) => cells.filter(isInput).length,
      isData: (cells) => cells.every((cell) => cell === '' || isTruthValue(cell)),
      mostRows: Infinity,
    });
    if (table) rows.push(table.header.cells);
    for (const { cells } of table?.body ?? []) if (rows.push(cells) > SAMPLE_ROWS) break;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return rows;
}

function isTruthValue(cell: string): boolean {
  return truthOf(cell) !== undefined;
}
