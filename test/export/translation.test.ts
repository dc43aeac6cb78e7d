// What the translator takes, and what it refuses because some language would run it otherwise.
import { expect, test } from 'vitest';
import { InternalError } from '../../src-core/base/errors';
import { PYTHON } from '../../src-core/formats/export/sequencer/python-code';
import { readCode } from '../../src-core/formats/export/translation/read';
import { Source } from '../../src-core/formats/export/translation/source';
import { CodeWriter } from '../../src-core/formats/export/translation/writer';

const field = (name, type, value) => ({ name, comment: [], type, value });
const LAYOUT = {
  memory: [
    field('count', 'number', 0),
    field('isOn', 'boolean', false),
    field('list', 'number', [0]),
  ],
  site: [field('size', 'number', 1)],
};
const HELPERS = `const LIMIT = 3; const TEXT = 'a';
  function bump(s: M): boolean { s.count += 1; return true; }
  function counted(s: M): number { return s.count; }
  function back(s: M): void { main(s, 1); }`;

const read = (body, top = '') => {
  const main = `${top}\nfunction main(s: M, n: number): void { ${body} }`;
  return readCode(new Source({ 'main.ts': main, 'helpers.ts': HELPERS }), ['main'], LAYOUT);
};

test.each([
  ['while (s.isOn) {}', 'a WhileStatement'],
  ['for (let i = 0; i < n; i++) break;', 'a BreakStatement'],
  ['for (let i = 0; i <= n; i++) {}', 'a loop other than'],
  ['for (let i = 0; i < n; i--) {}', 'a loop other than'],
  ['for (let i = 0; i < n; i++) i += 1;', 'a change of a constant'],
  ['for (let i = 0; i < counted(s); i++) bump(s);', 'a loop that changes s.count'],
  ['let m = 2; for (let i = 0; i < m; i++) m += 1;', 'a loop that changes m'],
  ['s.isOn = s.isOn && bump(s);', 'a call that changes the memory'],
  ['s.isOn = bump(s);', 'a call that changes the memory'],
  ['back(s);', 'recursion'],
  ['s.count = n * 2;', 'the operator *'],
  ['s.count = s.isOn ? 1 : 0;', 'a ConditionalExpression'],
  ['s.count = 0.5;', 'a NumericLiteral'],
  ['s.count++;', 'UpdateExpression'],
  ['if (n) return;', 'a number in place of a boolean'],
  ['const all = s.list;', 'this use of list'],
  ['s.count = s.list.length;', 'a MemberExpression'],
  ['s.count = Math.min(n, 1);', 'a MemberExpression'],
  ['const text = TEXT;', 'the name TEXT'],
  ['n = 1;', 'a change of a constant'],
  ['s.site.size = 1;', 'a change of a constant'],
  ['if (s.isOn) { const n = 1; }', 'the name n, which hides another'],
  ['if (s.isOn) { const a = 1; } else { const a = true; }', 'the name a, which has two types'],
  ['', 'a second bump', 'function bump(): void {}'],
  ['', 'an import under another name', "import { bump as back } from './helpers';"],
  ['', 'a VariableDeclaration', 'let global = 0;'],
])('it refuses %s as %s', (body, cause, top?) => {
  expect(() => read(body, top)).toThrow(InternalError);
  expect(() => read(body, top)).toThrow(/^\w+\.ts, line \d: /);
  expect(() => read(body, top)).toThrow(cause);
});

test('it keeps comments, and brackets whatever Python would group otherwise', () => {
  const code = read(`// Sets \`isOn\`.
    s.isOn = !s.isOn === n < LIMIT || (s.isOn && !(n > 0));
    if (!bump(s)) s.count -= n - (s.site.size - -1);`);
  expect(new CodeWriter(code, PYTHON).body(code.routines.at(-1))).toEqual([
    '    # Sets `is_on`.',
    '    s.is_on = (not s.is_on) == (n < LIMIT) or (s.is_on and not (n > 0))',
    '    if not _bump(s):',
    '        s.count -= n - (SIZE - (-1))',
  ]);
});
