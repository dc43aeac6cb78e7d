// The pack as the sheets of a workbook.
import type { Sketch } from '../network';
import type { Cell, Column, Pack, Section } from './document';
import { DIAGRAM, TICK_BOX } from './document';
import { clipped } from './names';
import type { Look, Row, Sheet } from '../xlsx/sheet';
import { xlsxOf } from '../xlsx/xlsx';

const FORM_HEIGHT = 42;

/** Without a sketch, it says that the diagram is left out. */
export function workbookOf(pack: Pack, sketch: Sketch | undefined): Uint8Array {
  const undrawn = sketch ? [] : ['It is too large for a workbook. The page has it.'];
  const diagram: Sheet = {
    name: DIAGRAM,
    widths: [130],
    rows: [heading(pack, DIAGRAM), ...[...pack.diagramNotes, ...undrawn].map(note)],
    sketch,
  };
  const parts = [{ title: DIAGRAM, leftOut: undrawn }, ...pack.sections];
  const omissions = parts.flatMap(({ title, leftOut = [] }) =>
    leftOut.map((s) => `${title}: ${s}`),
  );
  const sheets = [cover(pack, omissions), diagram, ...pack.sections.map((s) => sheetOf(pack, s))];
  return xlsxOf(sheets, { header: clipped(pack.name), footer: pack.identity });
}

function cover(pack: Pack, omissions: readonly string[]): Sheet {
  const facts = [...pack.facts, ...omissions.map((words) => ['Left out', words])];
  return {
    name: 'Overview',
    widths: [16, 116],
    rows: [
      heading(pack, 'Handover pack'),
      ...pack.warnings.map((words): Row => ({ cells: [words], looks: ['warning'], spans: true })),
      ...facts.map((cells): Row => ({ cells, looks: ['band', 'text'] })),
    ],
  };
}

function sheetOf(pack: Pack, { title, columns, groups, notes, leftOut = [] }: Section): Sheet {
  const looks = columns.map(({ look }): Look => (look === 'entry' ? 'text' : (look ?? 'text')));
  const isForm = columns.slice(1).every(({ look }) => look === 'entry');
  const body = groups.flatMap(({ title, command, rows }): Row[] => [
    ...(title ? [{ cells: [title], looks: ['band' as const], spans: true }] : []),
    ...(command ? [{ cells: [command], looks: ['code' as const], spans: true }] : []),
    ...rows.map((row) => ({
      cells: filled(row, columns),
      looks,
      height: isForm ? FORM_HEIGHT : undefined,
    })),
  ]);
  const isFiltered = !isForm && groups.every((group) => !group.title);
  const remarks = [...leftOut, ...notes].map(note);
  return {
    name: title.replace('/', '-'),
    widths: columns.map(({ width }) => width),
    rows: [
      heading(pack, title),
      { cells: columns.map((column) => column.heading), looks: columns.map(() => 'heading') },
      // A filter needs its rows right under their headings.
      ...(isFiltered ? [...body, { cells: [], looks: [] }, ...remarks] : [...remarks, ...body]),
    ],
    headRows: 2,
    filteredRows: isFiltered ? body.length : 0,
  };
}

function filled(row: readonly Cell[], columns: readonly Column[]): Cell[] {
  return columns.map(({ look }, at) => (look === 'tick' ? TICK_BOX : row[at]));
}

function heading({ name }: Pack, title: string): Row {
  return { cells: [`${title}: ${clipped(name)}`], looks: ['title'], spans: true };
}

function note(words: string): Row {
  return { cells: [words], looks: ['note'], spans: true };
}
