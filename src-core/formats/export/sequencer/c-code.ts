import { C_LIKE } from '../languages/printer';
import { C_NAMES } from '../languages/reserved';
import { listLines, spaced, type Lines } from '../text';
import type { Code, Field, Routine, Type } from '../translation/code';
import { capitals, CodeWriter, snakeCase, type Dialect } from '../translation/writer';
import type { Subject } from './subject';
import { SITE } from './summary';

const INDENT = '    ';

/** A part of the definition as C. Its functions are static, and know their memory as `Memory`. */
export class CCode {
  readonly dialect: Dialect;
  readonly writer: CodeWriter;
  readonly types: Record<Type, string>;

  constructor(
    { isWide, snake }: Subject,
    private readonly code: Code,
  ) {
    const types = (this.types = { number: isWide ? 'int64_t' : 'int32_t', boolean: 'bool' });
    const ofController = [`${snake}_init`, `${snake}_step`];
    this.dialect = {
      ...C_LIKE,
      indent: INDENT,
      differs: '!=',
      note: (text) => `/* ${text} */`,
      rules: { isReserved: (name) => C_NAMES.isReserved(name) || ofController.includes(name) },
      spell: snakeCase,
      spellConstant: capitals,
      memory: 's',
      field: 's->',
      declare: (name, value, type, isConstant) =>
        `${isConstant ? 'const ' : ''}${types[type]} ${name} = ${value};`,
      perform: (call) => `${call};`,
      loop: (name, from, limit, body) => [
        `for (${types.number} ${name} = ${from}; ${name} < ${limit}; ${name}++) {`,
        body,
        '}',
      ],
      return: (value) => (value ? `return ${value};` : 'return;'),
    };
    this.writer = new CodeWriter(code, this.dialect);
  }

  struct(name: string): Lines {
    const fields = this.code.memory.map((field) => [
      this.writer.comment(field.comment, INDENT),
      `${INDENT}${this.declarator(field, this.writer.name('memory', field.name))};`,
    ]);
    return ['typedef struct {', fields, `} ${name};`];
  }

  /** Gives every field its first value. A compiler may call memset to assign a whole struct. */
  clear(): Lines {
    const statements = this.code.memory.map(({ name, value }) => {
      const field = `s->${this.writer.name('memory', name)}`;
      if (typeof value !== 'object') return `${INDENT}${field} = ${value};`;
      return `${INDENT}for (${this.types.number} i = 0; i < ${value.length}; i++) ${field}[i] = ${value[0]};`;
    });
    return ['static void clear_memory(Memory *s)', '{', statements, '}'];
  }

  constants(): Lines {
    const define = (field: Field): Lines => {
      const { comment, name, value } = field;
      const start = `static const ${this.declarator(field, capitals(name))} =`;
      return [
        this.writer.comment(comment),
        typeof value === 'object'
          ? [`${start} {`, listLines(value.map(String), INDENT), '};']
          : `${start} ${value};`,
      ];
    };
    const { constants, site } = this.code;
    return spaced(constants.map(define), this.writer.comment([SITE]), site.map(define));
  }

  functions(): Lines {
    return spaced(
      this.code.files.flatMap(({ routines }) => routines.map((each) => `${this.signature(each)};`)),
      ...this.writer.sections((routine) => [
        this.writer.comment(routine.comment),
        [this.signature(routine), '{', this.writer.body(routine), '}'],
      ]),
    );
  }

  private signature({ name, parameters, result }: Routine): string {
    const { writer, types } = this;
    const list = [
      ...(writer.needsMemory(name) ? ['Memory *s'] : []),
      ...[...parameters].map(([each, type]) => `${types[type]} ${writer.name('local', each)}`),
    ];
    return `static ${result ? types[result] : 'void'} ${writer.name('call', name)}(${list.join(', ') || 'void'})`;
  }

  private declarator({ type, value }: Field, identifier: string): string {
    return `${this.types[type]} ${identifier}${typeof value === 'object' ? `[${value.length}]` : ''}`;
  }
}
