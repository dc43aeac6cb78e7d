import type { Design } from '../design';
import { fileStemOf, stemsOf } from '../names';
import { programOf } from '../program/build';
import { lastStateOf, type NetworkFallback, type Program } from '../program/program';
import { headerOf } from '../summary';
import type { ExportedFile } from '../targets';
import { prefixed, spaced, textOf, type Lines } from '../text';
import { fallbackVariables, Printer, type Syntax } from './printer';
import { ST_NAMES, ST_TYPE_ENDINGS } from './reserved';
import { reservingEnumeration, Vocabulary, type Named } from './vocabulary';

const INDENT = '    ';

export function structuredTextFiles(design: Design): ExportedFile[] {
  const { pascal } = stemsOf(design.specification);
  const writer = new BlockWriter(design, programOf(design), pascal);
  const text = textOf(
    ['(*', prefixed('   ', headerOf(design)), '*)'],
    writer.enumerationType(),
    [`FUNCTION_BLOCK ${pascal}Controller`, writer.declarations()],
    writer.body(),
    'END_FUNCTION_BLOCK',
  );
  return [{ name: `${fileStemOf(design.specification)}.st`, text }];
}

class BlockWriter {
  private readonly names: Vocabulary;
  private readonly syntax: Syntax;
  private readonly printer: Printer;

  constructor(
    design: Design,
    private readonly program: Program,
    private readonly stem: string,
  ) {
    const rules = reservingEnumeration(ST_NAMES, design);
    const ownTypes = [...ST_TYPE_ENDINGS, design.presentation.enumeration?.name ?? []]
      .flat()
      .map((word) => (stem + word).toLowerCase());
    this.names = new Vocabulary(design, program, {
      ...rules,
      isReserved: (name) => rules.isReserved(name) || ownTypes.includes(name.toLowerCase()),
    });
    this.syntax = syntaxFor(stem);
    this.printer = new Printer(this.syntax, this.names, program.fallback);
  }

  enumerationType(): Lines {
    if (!this.names.enumeration) return undefined;
    const { type, prefix, members } = this.names.enumeration;
    const values = members.map((member, index) =>
      declared(`${prefix}_${member.identifier}${index + 1 < members.length ? ',' : ''}`, member),
    );
    return [`TYPE ${this.stem}${type} : (`, values, ');', 'END_TYPE'];
  }

  declarations(): Lines {
    const { names, program } = this;
    const { enumeration } = names;
    const flags = (signals: readonly Named[]): string[] =>
      signals.map((signal) => declared(`${signal.identifier} : BOOL;`, signal));
    const locals = [
      ...(program.test?.parts ?? []).map((_, index) => `    ${names.part(index)} : BOOL;`),
      ...(program.fallback?.limits ?? []).map(
        ({ id, capacity }) => `    ${names.spare(id)} : ${integerFor(capacity)};`,
      ),
      ...(program.fallback?.flags ?? []).map((flag) => `    ${names.flag(flag)} : BOOL;`),
    ];
    return [
      'VAR_INPUT',
      '    init : BOOL; (* TRUE restarts the controller, with every output FALSE, and takes no step *)',
      flags(names.inputs),
      'END_VAR',
      'VAR_OUTPUT',
      flags(names.outputs),
      enumeration &&
        `    ${enumeration.variable} : ${this.stem}${enumeration.type}; (* ${enumeration.purpose} *)`,
      '    assumed : BOOL := TRUE; (* FALSE if the inputs of the last step broke an assumption *)',
      `    state : ${integerFor(lastStateOf(program))} := ${program.initial};`,
      'END_VAR',
      locals.length > 0 && ['VAR', locals, 'END_VAR'],
    ];
  }

  body(): Lines {
    const { names, syntax, program } = this;
    const { test, fallback } = program;
    const clearing = names.outputs.map(({ identifier }) => `${identifier} := FALSE;`);
    const assign =
      (target: string): ((text: string) => string) =>
      (text) =>
        syntax.assign(target, text);
    return spaced(
      test && [
        test.parts.map((part, index) => this.printer.line(assign(names.part(index)), part, 0)),
        this.printer.line(assign('assumed'), test.condition, 0),
      ],
      test && !fallback && clearing.length > 0
        ? [
            '(* The outputs stay as they are if an assumption is broken. *)',
            ['IF init OR assumed THEN', prefixed(INDENT, clearing), 'END_IF;'],
          ]
        : clearing,
      [
        '(* Each call without init is one step. *)',
        'IF init THEN',
        prefixed(INDENT, syntax.goto(program.initial), 'assumed := TRUE;'),
        names.enumeration && INDENT + syntax.select(names.enumeration),
        test ? 'ELSIF assumed THEN' : 'ELSE',
        '    CASE state OF',
        program.states.map(({ state, last = state, body }) => [
          `        ${state}${last > state ? `..${last}` : ''}:`,
          body.length > 0 ? this.printer.block(body, 3) : '            ;',
        ]),
        '    END_CASE;',
        fallback && fallback.body.length > 0 && ['ELSE', this.fallBack(fallback)],
        'END_IF;',
      ],
    );
  }

  private fallBack(fallback: NetworkFallback): Lines {
    const { names, syntax, printer } = this;
    const variables = fallbackVariables(fallback, syntax, {
      limit: ({ id, fault, capacity }) => {
        const [none, full] = ['0', printer.amount(capacity, id)].map((amount) =>
          syntax.assign(names.spare(id), amount),
        );
        return fault ? `IF ${names.signal(fault)} THEN ${none} ELSE ${full} END_IF;` : full;
      },
      flag: (flag) => syntax.assign(names.flag(flag), syntax.false),
    });
    return spaced(prefixed(INDENT, variables), this.printer.block(fallback.body, 1));
  }
}

function syntaxFor(stem: string): Syntax {
  return {
    indent: INDENT,
    true: 'TRUE',
    false: 'FALSE',
    not: 'NOT ',
    and: 'AND',
    or: 'OR',
    equals: '=',
    inputs: '',
    outputs: '',
    if: (condition) => `IF ${condition} THEN`,
    elseIf: (condition) => `ELSIF ${condition} THEN`,
    else: 'ELSE',
    end: 'END_IF;',
    nothing: ';',
    assign: (target, value) => `${target} := ${value};`,
    change: (target, operator, amount) => `${target} := ${target} ${operator} ${amount};`,
    state: 'state',
    goto: (state) => `state := ${state};`,
    select: ({ variable, type, prefix, member }, id) =>
      `${variable} := ${stem}${type}#${prefix}_${member(id)};`,
    note: (text) => `(* ${text} *)`,
    number: (value, largest) => (integerFor(largest) === 'LINT' ? `LINT#${value}` : String(value)),
    count: (condition, largest) => `BOOL_TO_${integerFor(largest)}(${condition})`,
  };
}

function declared(declaration: string, { remark }: Named): string {
  return `${INDENT}${declaration}${remark ? ` (* ${remark} *)` : ''}`;
}

function integerFor(largest: number): string {
  return largest < 2 ** 15 ? 'INT' : largest < 2 ** 31 ? 'DINT' : 'LINT';
}
