// Spot's `ltlsynt` reads TLSF only through syfco, so it gets the formula that the file stands for.
import { readFileSync, writeFileSync } from 'node:fs';
import { expand } from '../../../src-core/formats/tlsf/expand';
import { parseTlsf } from '../../../src-core/formats/tlsf/parse';
import { printFormula } from '../../../src-core/logic/ltl/printer';

/** As TLSF defines it, without the splitting into rules that Leeway's reader does. */
function formulaOf({ pool, clauses }, isStrict) {
  const all = (section) =>
    pool.and(clauses.filter((it) => it.section === section).map(({ formula }) => formula));
  const premise = pool.and([pool.always(all('require')), all('assume')]);
  const promises = isStrict
    ? [
        pool.binary('weakUntil', all('assert'), pool.not(all('require'))),
        pool.implies(premise, all('guarantee')),
      ]
    : [pool.implies(premise, pool.and([pool.always(all('assert')), all('guarantee')]))];
  return pool.implies(all('initially'), pool.and([all('preset'), ...promises]));
}

/** Writes the formula to a file, and returns the arguments that have `ltlsynt` build a circuit. */
export function ltlsyntArguments({ file, parameters }, formulaFile) {
  const document = parseTlsf(readFileSync(file, 'utf8'));
  const expansion = expand(document, parameters);
  const { pool, inputs, outputs } = expansion;
  const names = new Map([
    ...inputs.map((name, index) => [name, `i${index}`]),
    ...outputs.map((name, index) => [name, `o${index}`]),
  ]);
  // Spot 2.15 refuses some Moore files. A Mealy machine that sees each input a step late is the same.
  const late = new Set(document.info.semantics === 'Moore' ? inputs : []);
  const renamed = (formula) => {
    if (formula.op !== 'signal') return pool.withOperands(formula, formula.operands.map(renamed));
    const signal = pool.signal(names.get(formula.name));
    return late.has(formula.name) ? pool.next(signal) : signal;
  };
  writeFileSync(formulaFile, printFormula(renamed(formulaOf(expansion, document.info.isStrict))));
  return ['-F', formulaFile, '--outs=/^o/', '--aiger'];
}
