// A function of IEC 61131-3 keeps nothing and sees no globals, so each is handed the memory, which
// also holds the site's tables. It must have a result, and a call is no statement: hence `ignored`.
import { ST_NAMES, ST_WORDS } from '../languages/reserved';
import {
  libraryText,
  type DataType,
  type Library,
  type Unit,
  type Variable,
} from '../languages/st-units';
import { controllerLibrary, flag, syntaxFor } from '../languages/structured-text';
import { wordSet } from '../names';
import type { ExportedFile } from '../targets';
import { prefixed, spaced } from '../text';
import {
  DECIDE,
  namesIn,
  statementsIn,
  type Field,
  type Routine,
  type Type,
} from '../translation/code';
import { CodeWriter, type Dialect } from '../translation/writer';
import type { Ports, Subject } from './subject';
import { DECIDING, DUE, ELAPSED, sequencerHeader, SITE } from './summary';
import { scanWiring, stepWiring } from './wiring';

const INDENT = '    ';
const CLEAR = 'clearMemory';
const OWN_WORDS = wordSet('mem site ignored');
const IGNORED: Variable = { identifier: 'ignored', type: 'BOOL' };
const EXAMPLE = [
  'sequencer(elapsed := now - last, manual := key, ...);',
  'horn := sequencer.alarm;',
  'Each call is one scan. It holds its own copy of the controller, and needs no other file.',
];

export function withStSequencer(files: readonly ExportedFile[], subject: Subject): ExportedFile[] {
  const text = libraryText(sequencerLibrary(subject, controllerLibrary(subject.design)));
  return [...files, { name: `${subject.snake}_sequencer.st`, text }];
}

export function sequencerLibrary(subject: Subject, controller: Library): Library {
  const writer = new UnitWriter(subject);
  return {
    header: sequencerHeader(subject, EXAMPLE),
    types: writer.dataTypes(),
    units: [
      writer.decide(controller.units[0]),
      ...writer.functions(),
      writer.clear(),
      writer.block(),
    ],
  };
}

class UnitWriter {
  /** The block's name, with which those of its types begin. */
  private readonly stem: string;
  private readonly types: Record<Type, string>;
  private readonly ports: Ports;
  private readonly dialect: Dialect;
  private readonly writer: CodeWriter;
  private readonly memory: Variable;

  constructor(subject: Subject) {
    this.stem = `${subject.pascal}Sequencer`;
    this.types = { number: subject.isWide ? 'LINT' : 'DINT', boolean: 'BOOL' };
    this.ports = subject.ports(ST_NAMES);
    this.dialect = dialectFor(subject.pascal);
    this.writer = new CodeWriter(subject.sequencer(), this.dialect);
    this.memory = { identifier: 'mem', type: `${this.stem}Memory` };
  }

  dataTypes(): DataType[] {
    const { writer, stem } = this;
    const { site, memory } = writer.code;
    const tables: Variable = { identifier: 'site', type: `${stem}Site`, remark: SITE };
    const fields = memory.map((field) => this.variable(field, writer.name('memory', field.name)));
    return [
      { name: tables.type, fields: site.map((field) => this.constant(field)) },
      { name: this.memory.type, fields: [tables, ...fields] },
    ];
  }

  /** No function can call a block, and nobody can set a block's state, so this repeats its body. */
  decide({ sections, body }: Unit): Unit {
    const { writer, dialect, types } = this;
    const variables = Object.values(sections).flat();
    const stateType = variables.find(({ identifier }) => identifier === 'state')!.type;
    const { before, after } = stepWiring(this.ports, writer, dialect, { inputs: '', outputs: '' });
    const name = writer.name('call', DECIDE);
    return {
      name,
      result: 'BOOL',
      sections: {
        VAR_IN_OUT: [this.memory],
        VAR: variables.map(({ identifier, type, initial }) => ({ identifier, type, initial })),
      },
      body: prefixed(
        INDENT,
        spaced(
          [
            writer.comment([DECIDING]),
            `state := ${converted('mem.fromState', types.number, stateType)};`,
            before,
          ],
          body,
          [
            after,
            `mem.toState := ${converted('state', stateType, types.number)};`,
            `${name} := TRUE;`,
          ],
        ),
      ),
    };
  }

  functions(): Unit[] {
    const { routines, files } = this.writer.code;
    const openings = new Map(files.map((file) => [file.routines[0], file.comment]));
    return routines.map((routine) => this.function(routine, openings.get(routine) ?? []));
  }

  clear(): Unit {
    const { writer } = this;
    const name = this.dialect.routine + CLEAR;
    const statements = writer.code.memory.map((field) => {
      const [place, { value }] = [`mem.${writer.name('memory', field.name)}`, field];
      if (typeof value !== 'object') return `${place} := ${writer.value(value)};`;
      const body = `${INDENT}${place}[i] := ${writer.value(value[0])};`;
      return this.dialect.loop('i', '0', String(value.length), body);
    });
    return {
      name,
      result: 'BOOL',
      sections: { VAR_IN_OUT: [this.memory], VAR: [{ identifier: 'i', type: 'DINT' }] },
      body: prefixed(INDENT, statements, `${name} := TRUE;`),
    };
  }

  block(): Unit {
    const { ports, writer, stem, types } = this;
    const prefixes = { memory: 'mem.', inputs: '', outputs: '' };
    const { before, after } = scanWiring(ports, writer, this.dialect, prefixes);
    return {
      name: stem,
      sections: {
        VAR_INPUT: [
          flag({
            identifier: 'init',
            remark: 'TRUE restarts the sequencer, and makes this scan its first',
          }),
          {
            identifier: 'elapsed',
            type: 'UDINT',
            remark: 'The milliseconds since the scan before',
          },
          ...ports.inputs.map(flag),
        ],
        VAR_OUTPUT: [...ports.outputs.map(flag), { identifier: 'due', type: 'DINT', remark: DUE }],
        VAR: [
          this.memory,
          flag({ identifier: 'isCleared' }),
          { identifier: 'passed', type: types.number },
          IGNORED,
        ],
      },
      body: spaced(
        [
          'IF init OR NOT isCleared THEN',
          `    isCleared := ${this.dialect.routine}${CLEAR}(mem);`,
          'END_IF;',
        ],
        before,
        [
          `(* ${ELAPSED} *)`,
          'passed := 0;',
          'IF elapsed <= 2147483647 THEN',
          `    passed := ${converted('elapsed', 'UDINT', types.number)};`,
          'END_IF;',
          `ignored := ${writer.name('call', 'scan')}(mem, passed);`,
        ],
        [after, `due := ${converted('mem.due', types.number, 'DINT')};`],
      ),
    };
  }

  private function(routine: Routine, opening: readonly string[]): Unit {
    const { writer, types } = this;
    const name = writer.name('call', routine.name);
    const declared = (variables: Routine['locals']): Variable[] =>
      [...variables].map(([each, type]) => ({
        identifier: writer.name('local', each),
        type: types[type],
      }));
    const constants = namesIn(routine.body, 'constant');
    const ignoresResults = statementsIn(routine.body).some(({ kind }) => kind === 'perform');
    return {
      name,
      result: types[routine.result ?? 'boolean'],
      sections: {
        VAR_IN_OUT: writer.needsMemory(routine.name) ? [this.memory] : [],
        VAR_INPUT: declared(routine.parameters),
        VAR: [...declared(routine.locals), ...(ignoresResults ? [IGNORED] : [])],
        // Last, since matiec takes a section that follows the constants for more of them.
        'VAR CONSTANT': writer.code.constants
          .filter((field) => constants.has(field.name))
          .map((field) => this.constant({ ...field, comment: [] })),
      },
      body: [
        [opening, routine.comment].map((comment) => writer.comment(comment, INDENT)),
        !routine.result && `${INDENT}${name} := TRUE;`,
        writer.body(routine),
      ],
    };
  }

  private variable({ comment, type, value }: Field, identifier: string): Variable {
    const length = typeof value === 'object' ? value.length : undefined;
    return { identifier, type: this.types[type], length, remark: this.writer.remark(comment) };
  }

  private constant(field: Field): Variable {
    const { name, value } = field;
    const written = (each: number | boolean): string => this.writer.value(each);
    const initial = typeof value === 'object' ? value.map(written) : written(value);
    return { ...this.variable(field, name), initial };
  }
}

function dialectFor(project: string): Dialect {
  const syntax = syntaxFor(project);
  return {
    ...syntax,
    differs: '<>',
    repeatsTarget: true,
    rules: {
      ignoresCase: true,
      isReserved: (name) => [ST_WORDS, OWN_WORDS].some((words) => words.has(name.toLowerCase())),
    },
    spell: (name) => name,
    spellConstant: (name) => name,
    memory: 'mem',
    field: 'mem.',
    site: 'mem.site.',
    // Beremiz orders the units by the words in their text, so the block's name must not be one of them.
    routine: `${project}Seq_`,
    declare: syntax.assign,
    perform: (call) => `ignored := ${call};`,
    // Not FOR: some versions of matiec skip such a loop if it has exactly one round.
    loop: (name, from, limit, body) => [
      `${name} := ${from};`,
      [`WHILE ${name} < ${limit} DO`, body, `${INDENT}${name} := ${name} + 1;`, 'END_WHILE;'],
    ],
    return: (value, routine, isLast) =>
      value ? `${routine} := ${value};${isLast ? '' : ' RETURN;'}` : 'RETURN;',
  };
}

function converted(value: string, from: string, to: string): string {
  return from === to ? value : `${from}_TO_${to}(${value})`;
}
