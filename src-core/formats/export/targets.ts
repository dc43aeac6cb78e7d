// Kept apart from the generators, so that the command line can list the targets without them.

export const TARGETS = {
  c: { name: 'C', purpose: 'C99 for a microcontroller, also usable from C++' },
  python: { name: 'Python', purpose: 'A typed module with no dependencies' },
  typescript: { name: 'TypeScript', purpose: 'A typed module for Node or a browser' },
  st: { name: 'Structured Text', purpose: 'An IEC 61131-3 function block for a PLC' },
  plcopen: {
    name: 'PLCopen XML',
    purpose: 'The Structured Text as a file that a PLC tool imports',
  },
  verilog: { name: 'Verilog', purpose: 'A synthesizable module and a test bench' },
  aiger: { name: 'AIGER', purpose: 'A circuit for model checkers' },
  hoa: { name: 'HOA', purpose: 'A Mealy machine for automata tools' },
  dot: { name: 'DOT', purpose: 'The state diagram, for Graphviz' },
  json: { name: 'JSON', purpose: 'The result, as the command line reads it' },
  report: { name: 'Report', purpose: 'One HTML page for a design review' },
  handover: {
    name: 'Handover pack',
    purpose: 'A page, a workbook and tests to commission a network',
  },
} as const;

export type Target = keyof typeof TARGETS;

export interface ExportedFile {
  /** Without a folder. */
  readonly name: string;
  readonly text: string;
  /** For a binary file: how `text` holds its bytes. `bytesOf` reads either kind. */
  readonly encoding?: 'base64';
}
