// One worksheet, in SpreadsheetML (ECMA-376). A cell is a number or an inline string, never a formula.
import { colToLetter } from 'hucre/xlsx';
import { sum } from '../../../base/collections';
import type { Sketch } from '../network';
import { markup, type Content, type Markup } from '../report/markup';
import { filled } from '../text';
import { LOOKS, MAIN, RELATIONSHIPS, type Look } from './styles';

export type { Look };

/** In points. */
const LINE_HEIGHT = 13;
const TITLE_HEIGHT = 20;
const TALLEST_ROW = 409;
/** How many letters fit into a unit of width, if fewer than of plain text. */
const DENSITIES: Partial<Record<Look, number>> = {
  code: 0.95,
  heading: 0.85,
  band: 0.9,
  warning: 0.9,
  title: 0.65,
};
const WIDE_LETTERS = /[\u2e80-\ud7ff]/g;

export interface Row {
  readonly cells: readonly (string | number | undefined)[];
  readonly looks: readonly Look[];
  /** Its one cell is merged over all columns. */
  readonly spans?: boolean;
  readonly height?: number;
}

export interface Sheet {
  /** At most 31 characters, and none of \ / ? * [ ] : or an apostrophe. */
  readonly name: string;
  /** In characters. */
  readonly widths: readonly number[];
  readonly rows: readonly Row[];
  /** So many rows are frozen, and repeated on each printed page. */
  readonly headRows?: number;
  /** So many rows below them can be filtered. */
  readonly filteredRows?: number;
  /** Drawn below the rows. */
  readonly sketch?: Sketch;
}

/** What each printed page says. */
export type Margins = Record<'header' | 'footer', string>;

export function worksheet(sheet: Sheet, { header, footer }: Margins): Markup {
  const { widths, rows, headRows, filteredRows, sketch } = sheet;
  const last = colToLetter(widths.length - 1);
  const merges = rows.flatMap(({ spans }, at) =>
    spans && widths.length > 1 ? markup`<mergeCell ref="A${at + 1}:${last}${at + 1}"/>` : [],
  );
  const pane =
    headRows !== undefined &&
    markup`<pane ySplit="${headRows}" topLeftCell="A${headRows + 1}" activePane="bottomLeft" state="frozen"/>`;
  return markup`<worksheet xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}">
<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>
<sheetViews><sheetView showGridLines="0" workbookViewId="0">${pane}</sheetView></sheetViews>
<cols>${widths.map((width, at) => markup`<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`)}</cols>
<sheetData>${rows.map((row, at) => rowMarkup(row, at + 1, widths))}</sheetData>
${[
  !!filteredRows && markup`<autoFilter ref="A${headRows}:${last}${headRows! + filteredRows}"/>`,
  merges.length > 0 && markup`<mergeCells>${merges}</mergeCells>`,
]}
<pageMargins left="0.5" right="0.5" top="0.8" bottom="0.8" header="0.4" footer="0.4"/>
<pageSetup orientation="landscape" fitToWidth="1" fitToHeight="${sketch ? 1 : 0}"/>
<headerFooter><oddHeader>&amp;L${marginText(header)}&amp;R&amp;A</oddHeader><oddFooter>&amp;L${marginText(footer)}&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter>
${sketch && markup`<drawing r:id="rId1"/>`}
</worksheet>`;
}

function rowMarkup(row: Row, number: number, widths: readonly number[]): Markup {
  const { cells, looks, spans, height = heightOf(row, spans ? [sum(widths)] : widths) } = row;
  const contents = cells.map((cell, at) =>
    cellMarkup(cell, `${colToLetter(at)}${number}`, looks[at]),
  );
  return markup`<row r="${number}" ht="${height}" customHeight="1">${contents}</row>`;
}

/** An estimate, since no spreadsheet fits a merged row to its text, and some fit none on opening. */
function heightOf({ cells, looks }: Row, widths: readonly number[]): number {
  const lines = cells.map((cell, at) => {
    const room = Math.floor((widths[at] - 1.5) * (DENSITIES[looks[at]] ?? 1.05));
    const words = String(cell ?? '')
      .replace(WIDE_LETTERS, '..')
      .split(' ');
    return sum(filled(words, room).map((line) => Math.ceil(line.length / room)));
  });
  return Math.min(
    TALLEST_ROW,
    Math.max(1, ...lines) * (looks[0] === 'title' ? TITLE_HEIGHT : LINE_HEIGHT) + 4,
  );
}

function cellMarkup(cell: Row['cells'][number], place: string, look: Look): Content {
  const style = LOOKS.indexOf(look) + 1;
  if (typeof cell === 'number') return markup`<c r="${place}" s="${style}"><v>${cell}</v></c>`;
  if (!cell) return markup`<c r="${place}" s="${style}"/>`;
  // The second set of styles keeps a cell text even after someone has edited it.
  const quoted = /^\s*[=+\-@]/.test(cell) ? style + LOOKS.length : style;
  return markup`<c r="${place}" s="${quoted}" t="inlineStr"><is><t>${literal(cell)}</t></is></c>`;
}

/** A reader would take `_x0041_` for the letter A. */
function literal(text: string): string {
  return text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
}

/** An ampersand starts a code there. */
function marginText(text: string): string {
  return literal(text).replaceAll('&', '&&');
}
