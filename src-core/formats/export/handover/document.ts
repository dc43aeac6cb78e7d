// What the page and the workbook both print.

/** Text is always the text itself, never markup or a formula. */
export type Cell = string | number | undefined;

export interface Column {
  readonly heading: string;
  /** In characters. The page shares out its width in the same proportions. */
  readonly width: number;
  /** The cells of a `tick` column are boxes, and those of an `entry` are filled in on site. */
  readonly look?: 'code' | 'number' | 'entry' | 'tick';
  readonly isWorkbookOnly?: boolean;
}

export interface Group {
  readonly title?: string;
  /** A command line, under the title. */
  readonly command?: string;
  readonly rows: readonly (readonly Cell[])[];
}

/** One sheet of the workbook. */
export interface Section {
  /** Also the sheet's name, so it holds none of the user's text. */
  readonly title: string;
  readonly notes: readonly string[];
  readonly columns: readonly Column[];
  readonly groups: readonly Group[];
  /** Sentences on what neither the page nor the workbook holds. */
  readonly leftOut?: readonly string[];
  /** The page stops after this many rows, and points to the workbook. */
  readonly mostPrinted?: number;
  readonly startsPage?: boolean;
}

export interface Pack {
  readonly name: string;
  /** The fingerprints, for the foot of each page. */
  readonly identity: string;
  readonly warnings: readonly string[];
  readonly facts: readonly (readonly [term: string, fact: string])[];
  readonly diagramNotes: readonly string[];
  readonly sections: readonly Section[];
}

export const DIAGRAM = 'One-line diagram';
export const TICK_BOX = '☐';
