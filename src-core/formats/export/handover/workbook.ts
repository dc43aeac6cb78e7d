// The pack as the sheets of a workbook.
import { grouped } from '../../../base/words';
import type { Sketch } from '../network';
import type { Cell, Column, Pack, Section } from './document';
import { DIAGRAM, TICK_BOX } from './document';
import { clipped } from './names';
import type { Look, Row, Sheet } from '../xlsx/sheet';
import { xlsxOf } from '../xlsx/xlsx';

/** Beyond this a spreadsheet takes too long to open. */
const MOST_SHAPES = 6000;
const FORM_HEIGHT = 42;

export function workbookOf(pack: Pack, sketch: Sketch): Uint8Array {
  const isDrawn = sketch.shapes.length <= MOST_SHAPES;
  const undrawn = isDrawn
    ? []
    : [`It has ${grouped(sketch.shapes.length)} shapes, too many for a workbook. See the page.`];
  const diagram: Sheet = {
    name: DIAGRAM,
    widths: [130],
    rows: [heading(pack, DIAGRAM), ...[...pack.diagramNotes, ...undrawn].map(note)],
    sketch: isDrawn ? sketch : undefined,
  };
  const parts = [{ title: DIAGRAM, leftOut: undrawn }, ...pack.sections];
  const omissions = parts.flatMap(({ title, leftOut = [] }) =>
    leftOut.map((s) => `${title}: ${s}`),
  );
  const sheets = [cover(pack, omissions), diagram, ...pack.sections.map((s) => sheetOf(pack, s))];
  return xlsxOf(sheets, { header: clipped(pack.name), footer: pack.identity });
}

function cover(pack: Pack, omissions: readonly string[]): Sheet {
  const facts = [
    ...pack.facts,
    ...omissions.map((words) => ['Left out', words]),
    ['Notes', 'Each sheet has its notes under its table.'],
  ];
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
  return {
    name: title.replace('/', '-'),
    widths: columns.map(({ width }) => width),
    rows: [
      heading(pack, title),
      { cells: columns.map((column) => column.heading), looks: columns.map(() => 'heading') },
      ...body,
      { cells: [], looks: [] },
      ...[...leftOut, ...notes].map(note),
    ],
    headRows: 2,
    filteredRows: isForm || groups.some((group) => group.title) ? 0 : body.length,
  };
}

function filled(row: readonly Cell[], columns: readonly Column[]): Cell[] {
  return columns.map(({ look }, at) => (look === 'tick' ? TICK_BOX : row[at]));
}

function heading({ name }: Pack, title: string): Row {
  return { cells: [`${title}: ${clipped(name)}`], looks: ['title'], spans: true, height: 24 };
}

function note(words: string): Row {
  return { cells: [words], looks: ['note'], spans: true };
}
