import type { Design } from '../design';
import { fileStemOf, stemsOf } from '../names';
import { programOf } from '../program/build';
import { lastStateOf, type NetworkFallback, type Program } from '../program/program';
import { headerOf } from '../summary';
import type { ExportedFile } from '../targets';
import { prefixed, spaced, type Lines } from '../text';
import { fallbackVariables, Printer, type Syntax } from './printer';
import { ST_NAMES, ST_TYPE_ENDINGS } from './reserved';
import { libraryText, type DataType, type Library, type Unit, type Variable } from './st-units';
import { reservingEnumeration, Vocabulary, type Named } from './vocabulary';

const INDENT = '    ';

export function structuredTextFiles(design: Design): ExportedFile[] {
  const text = libraryText(controllerLibrary(design));
  return [{ name: `${fileStemOf(design.specification)}.st`, text }];
}

/** Its one unit is the function block that takes a step. */
export function controllerLibrary(design: Design): Library {
  const { pascal } = stemsOf(design.specification);
  const writer = new BlockWriter(design, programOf(design), pascal);
  return {
    header: headerOf(design),
    types: writer.enumerationTypes(),
    units: [{ name: `${pascal}Controller`, sections: writer.sections(), body: writer.body() }],
  };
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

  enumerationTypes(): DataType[] {
    if (!this.names.enumeration) return [];
    const { type, prefix, members } = this.names.enumeration;
    const values = members.map((each) => ({ ...each, identifier: `${prefix}_${each.identifier}` }));
    return [{ name: this.stem + type, values }];
  }

  sections(): Unit['sections'] {
    const { names, program } = this;
    const { enumeration } = names;
    const { test, fallback } = program;
    const init = 'TRUE restarts the controller, with every output FALSE, and takes no step';
    const assumed = 'FALSE if the inputs of the last step broke an assumption';
    return {
      VAR_INPUT: [{ identifier: 'init', remark: init }, ...names.inputs].map(flag),
      VAR_OUTPUT: [
        ...names.outputs.map(flag),
        ...(enumeration ? [enumeration] : []).map(({ variable, type, purpose }) => ({
          identifier: variable,
          type: this.stem + type,
          remark: purpose,
        })),
        { identifier: 'assumed', type: 'BOOL', initial: 'TRUE', remark: assumed },
        {
          identifier: 'state',
          type: integerFor(lastStateOf(program)),
          initial: String(program.initial),
        },
      ],
      VAR: [
        ...(test?.parts ?? []).map((_, index) => flag({ identifier: names.part(index) })),
        ...(fallback?.limits ?? []).map(({ id, capacity }) => ({
          identifier: names.spare(id),
          type: integerFor(capacity),
        })),
        ...(fallback?.flags ?? []).map((name) => flag({ identifier: names.flag(name) })),
      ],
    };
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
      flag: (name) => syntax.assign(names.flag(name), syntax.false),
    });
    return spaced(prefixed(INDENT, variables), this.printer.block(fallback.body, 1));
  }
}

export function syntaxFor(stem: string): Syntax {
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

export function flag(signal: Named): Variable {
  return { ...signal, type: 'BOOL' };
}

function integerFor(largest: number): string {
  return largest < 2 ** 15 ? 'INT' : largest < 2 ** 31 ? 'DINT' : 'LINT';
}
