/**
 * Every limit past which a user's input is refused. Each entry is a row of the table in
 * docs/formats.md, and a test compares the two. How much effort an algorithm spends is no such
 * limit, and stands beside that algorithm.
 */
export const LIMITS = {
  file: { mebibytes: 64 },
  json: { depth: 100, values: 5_000_000, members: 500_000, blanks: 100_000 },
  quantity: { largest: 1_000_000_000 },
  network: {
    supplies: 1_000,
    buses: 10_000,
    loads: 5_000,
    branches: 20_000,
    lines: 20_000,
    startupSteps: 120,
  },
  /** Each set of faults is a row of the controller, and each path a part of a formula. */
  buses: { faultSets: 20_000, pathBranches: 300_000 },
  /** Each stop's rule names all the other stops. */
  map: { rooms: 5_000, doors: 20_000, tour: 500, jobs: 200 },
  signals: { inputs: 50_000, outputs: 50_000 },
  rules: { ofEachKind: 10_000, relaxations: 100, characters: 2_000_000 },
  formula: { depth: 300 },
  /** As many as there can be soft rules: drawn for loads and lines, and written. */
  preferences: { rules: 35_000 },
  settings: { states: 10_000, seconds: 86_400 },
  scenarios: { steps: 100_000, inProject: 1_000 },
  timing: { seconds: 1_000_000, events: 100_000, runSeconds: 1_000_000_000, changes: 1_000_000 },
  table: { columns: 16_384, cellCharacters: 32_768 },
  schedule: {
    rows: 20_000,
    columns: 1_100,
    figureColumns: 30,
    cells: 1_000_000,
    tables: 100,
    feederCharacters: 1_000_000,
  },
  workbook: {
    mebibytes: 32,
    parts: 10_000,
    sheets: 100,
    columns: 255,
    cells: 20_000_000,
    mergedCells: 1_000_000,
  },
  pandapower: { tables: 500, rows: 50_000, columns: 1_000, characters: 30_000_000 },
  yaml: { mebibytes: 8, depth: 100, aliases: 10_000, values: 1_000_000 },
  building: { levels: 200, lifts: 200, doors: 2_000, features: 45_000, nameCharacters: 1_000 },
  /** Together they leave a project that holds them well within the largest file. */
  pictures: { pixels: 100_000_000, mebibytes: 20, mebibytesTogether: 30 },
  import: { files: 50 },
  /** Brackets are calls, indices and sets inside each other. Plain parentheses do not count. */
  tlsf: {
    tokens: 3_000_000,
    brackets: 200,
    recursion: 10_000,
    busWidth: 10_000,
    signals: 50_000,
    steps: 2_000_000,
  },
} as const;

export const DEFAULT_TIME_LIMIT_SECONDS = 60;

export const LARGEST_FILE_BYTES = LIMITS.file.mebibytes * 2 ** 20;

export const TOO_LARGE_FILE = `it is larger than ${LIMITS.file.mebibytes} MiB`;
