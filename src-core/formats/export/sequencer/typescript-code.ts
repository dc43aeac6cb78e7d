import { SYNTAX } from '../languages/typescript';
import { listLines, spaced, type Lines } from '../text';
import type { Field, Routine } from '../translation/code';
import { capitals, type CodeWriter, type Dialect } from '../translation/writer';
import { SITE } from './summary';

export const TYPESCRIPT: Dialect = {
  ...SYNTAX,
  differs: '!==',
  rules: { isReserved: () => false },
  spell: (name) => name,
  spellConstant: capitals,
  memory: 's',
  field: 's.',
  // For those who compile with noUncheckedIndexedAccess.
  afterElement: '!',
  declare: (name, value, _, isConstant) => `${isConstant ? 'const' : 'let'} ${name} = ${value};`,
  perform: (call) => `${call};`,
  loop: (name, from, limit, body) => [
    `for (let ${name} = ${from}; ${name} < ${limit}; ${name}++) {`,
    body,
    '}',
  ],
  return: (value) => (value ? `return ${value};` : 'return;'),
};

/** A part of the definition, for one site. Its memory is the class `Memory`. */
export function typescriptCode(writer: CodeWriter): Lines {
  const { constants, site, memory } = writer.code;
  const { indent } = TYPESCRIPT;
  const constant = ({ name, comment, type, value }: Field): Lines => [
    writer.comment(comment),
    typeof value === 'object'
      ? [
          `const ${capitals(name)}: readonly ${type}[] = [`,
          listLines(value.map(String), indent),
          '];',
        ]
      : `const ${capitals(name)}: ${type} = ${value};`,
  ];
  const field = ({ name, comment, type, value }: Field): Lines => [
    writer.comment(comment, indent),
    typeof value === 'object'
      ? `${indent}readonly ${name} = new Array<${type}>(${value.length}).fill(${value[0]});`
      : `${indent}${name} = ${value};`,
  ];
  const define = (routine: Routine): Lines => {
    const { name, comment, parameters, result = 'void' } = routine;
    const list = [
      ...(writer.needsMemory(name) ? ['s: Memory'] : []),
      ...[...parameters].map(([each, type]) => `${writer.name('local', each)}: ${type}`),
    ];
    const signature = `function ${writer.name('call', name)}(${list.join(', ')}): ${result} {`;
    return [writer.comment(comment), signature, writer.body(routine), '}'];
  };
  return spaced(
    constants.map(constant),
    writer.comment([SITE]),
    site.map(constant),
    ['class Memory {', memory.map(field), '}'],
    ...writer.sections(define),
  );
}
