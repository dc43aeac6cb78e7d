import { SYNTAX } from '../languages/python';
import { PYTHON_NAMES } from '../languages/reserved';
import { flatten, listLines, spaced, type Lines } from '../text';
import type { Field, Routine } from '../translation/code';
import { capitals, snakeCase, type CodeWriter, type Dialect } from '../translation/writer';
import { SITE } from './summary';

const TYPES = { number: 'int', boolean: 'bool' };

export const PYTHON: Dialect = {
  ...SYNTAX,
  differs: '!=',
  rules: { isReserved: (name) => PYTHON_NAMES.isReserved(name) || name === 'range' },
  spell: snakeCase,
  spellConstant: capitals,
  memory: 's',
  field: 's.',
  routine: '_',
  declare: SYNTAX.assign,
  perform: (call) => call,
  loop: (name, from, limit, body) => [
    `for ${name} in range(${from === '0' ? '' : `${from}, `}${limit}):`,
    body,
  ],
  return: (value) => (value ? `return ${value}` : 'return'),
};

/** A part of the definition, as the blocks of a module. Its memory is the class `_Memory`. */
export function pythonBlocks(writer: CodeWriter): Lines[] {
  const { constants, site, memory } = writer.code;
  const margin = PYTHON.indent.repeat(2);
  const constant = ({ name, comment, type, value }: Field): Lines => [
    writer.comment(comment),
    typeof value === 'object'
      ? [
          `${capitals(name)}: "tuple[${TYPES[type]}, ...]" = (`,
          listLines(
            value.map((each) => writer.value(each)),
            PYTHON.indent,
          ),
          ')',
        ]
      : `${capitals(name)} = ${writer.value(value)}`,
  ];
  const field = ({ name, comment, value }: Field): Lines => {
    const first =
      typeof value === 'object'
        ? `[${writer.value(value[0])}] * ${value.length}`
        : writer.value(value);
    return [
      writer.comment(comment, margin),
      `${margin}self.${writer.name('memory', name)} = ${first}`,
    ];
  };
  const define = (routine: Routine): Lines => {
    const { name, comment, parameters, result } = routine;
    const list = [
      ...(writer.needsMemory(name) ? ['s: _Memory'] : []),
      ...[...parameters].map(([each, type]) => `${writer.name('local', each)}: ${TYPES[type]}`),
    ];
    return [
      writer.comment(comment),
      `def ${writer.name('call', name)}(${list.join(', ')}) -> ${result ? TYPES[result] : 'None'}:`,
      writer.body(routine),
    ];
  };
  return [
    spaced(constants.map(constant), writer.comment([SITE]), site.map(constant)),
    ['class _Memory:', '    def __init__(self) -> None:', memory.map(field)],
    ...writer.sections(define),
  ];
}

export function moduleText(...blocks: Lines[]): string {
  const texts = blocks.map((block) => flatten(block).join('\n')).filter(Boolean);
  return `${texts.join('\n\n\n')}\n`;
}
