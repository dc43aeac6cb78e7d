// Every reader of users' files answers damaged input with a result or an `InputError`.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../src-core/base/errors';
import { parseResult } from '../../../src-core/engine/result';
import { parseScenario } from '../../../src-core/formats/scenarios/read-csv';
import { decodeText } from '../../../src-core/input/text';
import { FormulaPool } from '../../../src-core/logic/ltl/formula';
import { parseFormula } from '../../../src-core/logic/ltl/parser';
import { loadSpecification } from '../../../src-core/operations/compile';
import { parseProject } from '../../../src-core/operations/load';
import { serializeProject } from '../../../src-core/project/serialize';
import { netOf, RING, signed, tablesOf } from '../import/nets';
import { PLANT, SITE } from '../import/layout-samples';
import { BOARDS, BUILDING, GRID, imported, PGM, ROUTES, TEMPLATE } from '../import/samples';
import { projectOf, readCase, solve, written } from '../support/engine';
import { formulaText, holdsFor } from '../support/random';

const PIECES = [
  ...'{}[](),:;"\'\\\t\n\r -#&*!|<>%?=.0\0é\uFEFF\u2028',
  ...[
    '',
    'null',
    'true',
    '-1',
    '1e999',
    '1e-320',
    '0.0005',
    '1,250',
    '9'.repeat(30),
    '[]',
    '{}',
    '""',
  ],
  ...[
    '__proto__',
    'constructor',
    'length',
    '&a ',
    '*a',
    '<<: ',
    '!!binary ',
    '---\n',
    'X',
    'supply',
    'kW',
  ],
];
const TOKEN = /[\w.]+|[^]/g;

const edits = fc.array(
  fc.record({
    how: fc.constantFrom('replace', 'replace', 'insert', 'copy', 'copy', 'cut'),
    at: fc.noBias(fc.nat()),
    from: fc.noBias(fc.nat()),
    piece: fc.constantFrom(...PIECES),
  }),
  { minLength: 1, maxLength: 3 },
);

function edited(text, changes) {
  const tokens = text.match(TOKEN);
  for (const { how, at, from, piece } of changes) {
    const added = how === 'copy' ? tokens[from % tokens.length] : how === 'cut' ? '' : piece;
    tokens.splice(at % tokens.length, { insert: 0, cut: from % 12 }[how] ?? 1, added);
  }
  return tokens.join('');
}

const damagedText = (text) => edits.map((changes) => edited(text, changes));

/** Well-formed JSON with one value changed, which reaches the checks behind the syntax. */
function damagedValue(document) {
  const places = [];
  JSON.stringify(document, (key, value) => (places.push(value), value));
  const index = fc.noBias(fc.nat(places.length - 1));
  const other = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(undefined, ...PIECES),
    index.map((number) => places[number]),
  );
  return fc.tuple(index, other).map(([target, replacement]) => {
    let number = 0;
    return (
      JSON.stringify(document, (_, value) =>
        number++ === target ? structuredClone(replacement) : value,
      ) ?? ''
    );
  });
}

const damagedJson = (document) =>
  fc.oneof(damagedText(JSON.stringify(document)), damagedValue(document));

/** `place` is what a refusal must say. Both outcomes must occur, or the inputs test too little. */
function survives(inputs, runs, read, place) {
  const outcomes = new Set();
  holdsFor([inputs], runs, (input) => {
    try {
      read(input);
      outcomes.add('read');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).toMatch(place);
      outcomes.add('refused');
    }
  });
  expect(outcomes.size).toBe(2);
}

const LINE = /^line \d+, column \d+: ./;

/** Whatever is imported can be saved, opened again and, with its demands filled in, turned into rules. */
function importing(name, others = {}) {
  return (content) => {
    const { project } = imported({ ...others, [name]: content });
    const text = serializeProject(project);
    expect(() => parseProject(text)).not.toThrow();
    if (project.rooms?.length === 0) return;
    const filled = text.replaceAll('"demand": null', '"demand": 1');
    expect(() => loadSpecification(filled)).not.toThrow();
  };
}

test('bytes', () => {
  const start = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]);
  const bytes = fc.tuple(start, fc.uint8Array()).map(([a, b]) => Uint8Array.from([...a, ...b]));
  survives(bytes, 500, decodeText, /^(line \d+, column \d+: |this is )/);
});

test('projects', () => {
  const rules = written({
    assume: ['GF i'],
    hard: ['G {i + 2 o <= 2}'],
    soft: ['G o', ['G (i -> X o)', 'GF o']],
    objective: 'priority',
    ranking: [['s0'], 's1'],
    weights: { s0: [1, 2, 3] },
    scenarios: [{ name: 'a', steps: 3, on: { i: [[0, 1]] } }],
  });
  const samples = [readCase('museum.leeway'), readCase('power-03.leeway'), projectOf(rules)];
  survives(fc.oneof(...samples.map(damagedJson)), 1000, loadSpecification, LINE);
});

test('results', () => {
  survives(damagedJson(solve(readCase('power-01.leeway'))), 500, parseResult, LINE);
});

test('formulas', () => {
  holdsFor([formulaText(['a', 'b'], 3), edits], 1000, (text, changes) => {
    const source = edited(text, changes);
    const { formula, error } = parseFormula(source, new FormulaPool(), new Set(['a', 'b']));
    const isLocated = error?.start >= 0 && error.start <= error.end && error.end <= source.length;
    expect(Boolean(formula) || isLocated).toBe(true);
  });
});

test('scenarios', () => {
  const read = (text) => parseScenario(text, { inputs: ['a', 'b'], outputs: ['c'] });
  const samples = ['Title\na;"b"\r\n0;yes\r\n1;0\r\n', 'step,state,a,b,c,assumed\n0,0,1,0,1,1\n'];
  survives(fc.oneof(...samples.map(damagedText)), 1000, read, /^row \d+, column \d+: |is empty/);
});

test('load schedules', () => {
  const place = /^(row|line) \d+[,:] |no row is a supply|cannot be compared|is empty/;
  survives(damagedText(TEMPLATE), 500, importing('s.csv'), place);
});

test('load schedules with boards', () => {
  const place = /^(row|line) \d+[,:] |no row is a supply|cannot be compared|is empty/;
  survives(damagedText(BOARDS), 700, importing('s.csv'), place);
});

test('pandapower networks', () => {
  const geo = RING.bus.map(({ index }) => ({ index, x: index, y: index % 3 }));
  const tables = { ...RING, bus_geodata: geo };
  const damagedCells = damagedValue(tables).map((text) => {
    const changed = JSON.parse(text || '{}');
    const isTable = (rows) =>
      !Array.isArray(rows) || rows.every((row) => row?.constructor === Object);
    return changed && Object.values(changed).every(isTable) ? netOf(changed) : text;
  });
  const inputs = fc.oneof(damagedJson(signed(tablesOf(tables))), damagedCells);
  survives(inputs, 1500, importing('n.json'), LINE);
});

test('buildings', () => {
  survives(damagedText(BUILDING), 700, importing('b.yaml'), /^line \d+, column \d+: |no lanes/);
});

test('sites and layouts', () => {
  const located = /^line \d+, column \d+: |no lanes|no node/;
  survives(damagedJson(SITE), 250, importing('a.site.json'), located);
  survives(damagedJson(JSON.parse(PLANT)), 250, importing('a.lif'), located);
});

test('route graphs', () => {
  survives(damagedJson(JSON.parse(ROUTES)), 500, importing('g.geojson'), LINE);
});

test('ROS maps and their pictures', () => {
  const withGraph = { 'g.json': ROUTES, 'hall.pgm': PGM };
  survives(damagedText(GRID), 300, importing('m.yaml', withGraph), /^line \d+, |is empty/);
  const pictures = damagedText(PGM.toString('latin1')).map((text) => Buffer.from(text, 'latin1'));
  survives(pictures, 300, importing('hall.pgm', { 'm.yaml': GRID }), /picture/);
});
