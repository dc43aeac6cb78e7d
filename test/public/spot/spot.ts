import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { compares } from '../../../src-core/logic/ltl/linear';

const folder = process.env.LEEWAY_SPOT;
export const lacksSpot = !folder;

function output(program, args, input) {
  const { stdout, stderr, error } = spawnSync(join(folder, program), args, {
    input,
    maxBuffer: 2 ** 28,
  });
  if (error || stderr.length > 0) throw error ?? new Error(String(stderr));
  return String(stdout);
}

/** See judge.py. */
export const judge = (questions) =>
  JSON.parse(output('python', [join(import.meta.dirname, 'judge.py')], JSON.stringify(questions)));

export const areRealizable = (formulas, outputs) =>
  output('ltlsynt', ['-F-', `--outs=${outputs}`, '--realizability'], formulas.join('\n'))
    .trim()
    .split('\n')
    .map((verdict) => verdict === 'REALIZABLE');

const OPERATORS = {
  ...{ not: '!', next: 'X', eventually: 'F', always: 'G', and: '&', or: '|', xor: 'xor' },
  ...{ implies: '->', iff: '<->', until: 'U', release: 'R', weakUntil: 'W' },
};

/** In Spot's syntax, or with `nameOf` and `constants` in that of HOA's labels. */
export function spotText(formula, nameOf = (name) => `"${name}"`, constants = ['0', '1']) {
  const sum = ({ terms: [term, ...terms], comparison, bound }) => {
    if (!term) return constants[Number(compares(0, comparison, bound))];
    const [on, off] = [bound - term.weight, bound].map((rest) =>
      sum({ terms, comparison, bound: rest }),
    );
    return on === off
      ? on
      : `((${nameOf(term.signal)} & ${on}) | (!${nameOf(term.signal)} & ${off}))`;
  };
  const print = ({ op, name, constraint, operands }) => {
    if (op === 'signal') return nameOf(name);
    if (op === 'linear') return sum(constraint);
    if (operands.length === 0) return constants[Number(op === 'true')];
    const parts = operands.map(print);
    return `(${parts.length === 1 ? `${OPERATORS[op]} ${parts[0]}` : parts.join(` ${OPERATORS[op]} `)})`;
  };
  return print(formula);
}

/** What a controller with these levels promises, under the assumptions. */
export function promiseOf({ pool, assumed, hard, soft }, levels) {
  const rungs = soft.flatMap(({ id, ladder }) =>
    ladder.filter(({ level }) => level === levels[id]),
  );
  const all = (rules) => pool.and(rules.map(({ formula }) => formula));
  return spotText(pool.implies(all(assumed), all([...hard, ...rungs])));
}
