import type { Design } from '../design';
import { fileStemOf } from '../names';
import { programOf } from '../program/build';
import {
  bitsFor,
  lastStateOf,
  statesIn,
  type Branch,
  type NetworkFallback,
  type Program,
} from '../program/program';
import { headerOf } from '../summary';
import type { ExportedFile } from '../targets';
import { filled, flatten, LINE_WIDTH, prefixed, spaced, textOf, type Lines } from '../text';
import { C_LIKE, fallbackVariables, Printer, type Syntax } from './printer';
import { VERILOG_NAMES } from './reserved';
import { verilogTestBench } from './verilog-test-bench';
import { reservingEnumeration, Vocabulary, type Named } from './vocabulary';

const INDENT = '    ';

const SYNTAX: Syntax = {
  ...C_LIKE,
  indent: INDENT,
  true: "1'b1",
  false: "1'b0",
  inputs: '',
  outputs: '',
  if: (condition) => `if (${condition}) begin`,
  elseIf: (condition) => `end else if (${condition}) begin`,
  else: 'end else begin',
  end: 'end',
  longChoice: priorityCase,
  change: (target, operator, amount) => `${target} = ${target} ${operator} ${amount};`,
  state: 'state',
  goto: (state) => `next_state = ${state};`,
  select: ({ variable, prefix, member }, id) => `${variable} = ${prefix}_${member(id)};`,
  // The widest operand sets the width of a whole comparison, so sums cannot overflow.
  number: (value, largest) => `${bitsFor(largest)}'d${value}`,
  count: (condition) => condition,
};

export function verilogFiles(design: Design): ExportedFile[] {
  const program = programOf(design);
  const writer = new ModuleWriter(design, program);
  const name = fileStemOf(design.specification);
  const text = textOf(
    ['/*', prefixed(' * ', headerOf(design)), ' */', '`default_nettype none'],
    [`module ${name} (`, writer.ports(), ');'],
    writer.declarations(),
    writer.logic(),
    writer.registers(),
    ['endmodule', '', '`default_nettype wire'],
  );
  const bench = verilogTestBench(design, writer.names, bitsFor(lastStateOf(program)));
  return [
    { name: `${name}.v`, text },
    { name: 'testbench.v', text: bench },
  ];
}

class ModuleWriter {
  readonly names: Vocabulary;
  private readonly printer: Printer;
  /** The outputs to repeat when an assumption is broken, and how many bits they have. */
  private readonly held?: { readonly list: string; readonly bits: number };

  constructor(
    design: Design,
    private readonly program: Program,
  ) {
    this.names = new Vocabulary(design, program, reservingEnumeration(VERILOG_NAMES, design));
    this.printer = new Printer(SYNTAX, this.names, program.fallback);
    const { outputs, enumeration } = this.names;
    if (!program.test || program.fallback || outputs.length === 0) return;
    const parts = [
      ...outputs.map(({ identifier }) => identifier),
      ...(enumeration ? [enumeration.variable] : []),
    ];
    const bits = outputs.length + (enumeration ? bitsFor(enumeration.members.length - 1) : 0);
    this.held = { list: `{${parts.join(', ')}}`, bits };
  }

  ports(): Lines {
    const { inputs, outputs, enumeration } = this.names;
    return prefixed(
      INDENT,
      'input wire clk,',
      'input wire rst, // Synchronous, and needed once at the start. Holds every output low',
      'input wire step, // A rising edge of clk ends a step if this is high',
      inputs.map((input) => declared(`input wire ${input.identifier},`, input)),
      outputs.map((output) => declared(`output reg ${output.identifier},`, output)),
      enumeration &&
        `output reg ${rangeFor(enumeration.members.length - 1)} ${enumeration.variable}, // ${enumeration.purpose}`,
      'output wire assumed, // Low while the inputs break an assumption',
      `output reg ${rangeFor(lastStateOf(this.program))} state`,
    );
  }

  declarations(): Lines {
    const { names, program, held } = this;
    const { test, fallback } = program;
    const line = this.printer.line.bind(this.printer);
    const { prefix, members = [] } = names.enumeration ?? {};
    const range = rangeFor(members.length - 1);
    const constants = members.map((member, index) =>
      declared(`localparam ${range} ${prefix}_${member.identifier} = ${index};`, member),
    );
    return spaced(
      prefixed(INDENT, constants),
      prefixed(
        INDENT,
        `reg ${rangeFor(lastStateOf(program))} next_state;`,
        held && `reg [${held.bits - 1}:0] last_outputs;`,
        fallback?.limits.map(({ id, capacity }) => `reg ${rangeFor(capacity)} ${names.spare(id)};`),
        fallback?.flags.map((flag) => `reg ${names.flag(flag)};`),
      ),
      [
        test?.parts.map((part, at) => line((text) => `wire ${names.part(at)} = ${text};`, part, 1)),
        test
          ? line((text) => `assign assumed = ${text};`, test.condition, 1)
          : "    assign assumed = 1'b1;",
      ],
    );
  }

  logic(): Lines {
    const { names, program, held } = this;
    const { test, fallback, states } = program;
    return [
      '    // The outputs follow the inputs within a step. Register them before they drive equipment.',
      '    always @* begin',
      prefixed(
        INDENT.repeat(2),
        names.outputs.map(({ identifier }) => `${identifier} = 1'b0;`),
        names.enumeration && SYNTAX.select(names.enumeration),
        fallback && this.variables(fallback),
        'next_state = state;',
        'if (rst) begin',
        INDENT + SYNTAX.goto(program.initial),
        test ? SYNTAX.elseIf('assumed') : SYNTAX.else,
      ),
      '            case (state)',
      states.map((each) => [
        wrapped(`${statesIn(each).join(', ')}: begin`, 4),
        this.printer.block(each.body, 5),
        '                end',
      ]),
      '                default: ;',
      '            endcase',
      fallback && ['        end else begin', this.printer.block(fallback.body, 3)],
      held && ['        end else begin', wrapped(`${held.list} = last_outputs;`, 3)],
      '        end',
      '    end',
    ];
  }

  registers(): Lines {
    return [
      '    always @(posedge clk) begin',
      '        if (rst || step) begin',
      '            state <= next_state;',
      this.held && wrapped(`last_outputs <= ${this.held.list};`, 3),
      '        end',
      '    end',
    ];
  }

  private variables(fallback: NetworkFallback): Lines {
    const { names, printer } = this;
    return fallbackVariables(fallback, SYNTAX, {
      limit: ({ id, fault, capacity }) => {
        const [none, full] = [0, capacity].map((value) => printer.amount(value, id));
        return SYNTAX.assign(
          names.spare(id),
          fault ? `${names.signal(fault)} ? ${none} : ${full}` : full,
        );
      },
      flag: (flag) => SYNTAX.assign(names.flag(flag), SYNTAX.false),
    });
  }
}

/** A synthesizer makes far fewer multiplexers of this than of a chain of `else if`. */
function priorityCase(branches: readonly Branch[], depth: number, printer: Printer): string[] {
  const margin = INDENT.repeat(depth);
  const items = branches.map(({ when, body }) => [
    when
      ? printer.line((text) => `${text}: begin`, when, depth + 1)
      : `${margin}    default: begin`,
    printer.block(body, depth + 2),
    `${margin}    end`,
  ]);
  const otherwise = branches.at(-1)!.when && `${margin}    default: ;`;
  return flatten([`${margin}case (1'b1)`, items, otherwise, `${margin}endcase`]);
}

function rangeFor(largest: number): string {
  return `[${bitsFor(largest) - 1}:0]`;
}

function declared(declaration: string, { remark }: Named): string {
  return remark ? `${declaration} // ${remark}` : declaration;
}

function wrapped(statement: string, depth: number): string[] {
  const margin = INDENT.repeat(depth);
  return prefixed(margin, filled(statement.split(' '), LINE_WIDTH - margin.length, INDENT));
}
