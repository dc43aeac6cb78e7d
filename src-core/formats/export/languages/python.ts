import type { Design } from '../design';
import { fileStemOf } from '../names';
import { programOf } from '../program/build';
import type { AssumptionTest, NetworkFallback, Program } from '../program/program';
import { headerOf } from '../summary';
import type { ExportedFile } from '../targets';
import { flatten, prefixed, spaced, type Lines } from '../text';
import { fallbackVariables, Printer, type Syntax } from './printer';
import { pythonMain } from './python-main';
import { PYTHON_NAMES } from './reserved';
import { Vocabulary, type Named } from './vocabulary';

const INDENT = '    ';
/** More states are halved first: that is faster, and Python nests each `elif` deeper. */
const MOST_STATES_IN_A_CHAIN = 32;

export const SYNTAX: Syntax = {
  indent: INDENT,
  true: 'True',
  false: 'False',
  not: 'not ',
  and: 'and',
  or: 'or',
  equals: '==',
  inputs: 'inputs.',
  outputs: 'outputs.',
  if: (condition) => `if ${condition}:`,
  elseIf: (condition) => `elif ${condition}:`,
  else: 'else:',
  nothing: 'pass',
  assign: (target, value) => `${target} = ${value}`,
  change: (target, operator, amount) => `${target} ${operator}= ${amount}`,
  state: 'self.state',
  goto: (state) => `self.state = ${state}`,
  select: ({ variable, type, member }, id) => `self.${variable} = ${type}.${member(id)}`,
  note: (text) => `# ${text}`,
  number: (value) => String(value),
  count: (condition) => `bool(${condition})`,
  continued: (expression) => `(${expression})`,
};

export function pythonFiles(design: Design): ExportedFile[] {
  const program = programOf(design);
  const names = new Vocabulary(design, program, PYTHON_NAMES);
  const printer = new Printer(SYNTAX, names, program.fallback);
  const { enumeration } = names;
  const blocks = [
    preamble(design, names),
    signalClass('Inputs', names.inputs),
    signalClass('Outputs', names.outputs),
    enumeration && [
      `class ${enumeration.type}(Enum):`,
      enumeration.members.map((each, index) => member(`${each.identifier} = ${index}`, each)),
    ],
    controllerClass(program, names, printer),
    program.test && assumptions(program.test, names, printer),
    program.fallback && fallBack(program.fallback, names, printer),
  ];
  const text = blocks.flatMap((block) => (block ? flatten(block).join('\n') : [])).join('\n\n\n');
  return [
    { name: `${fileStemOf(design.specification)}.py`, text: `${text}\n` },
    { name: 'main.py', text: pythonMain(design, names) },
  ];
}

function preamble(design: Design, names: Vocabulary): Lines {
  return [
    [docstring(headerOf(design)), ''],
    'from dataclasses import dataclass',
    names.enumeration && 'from enum import Enum',
  ];
}

/** The empty second line keeps the project's name from being read as the file's encoding. */
export function docstring(lines: readonly string[]): Lines {
  const [first, ...rest] = lines.map((line) => line.replace(/\\|"(?="")/g, '\\$&'));
  return [`"""${first}`, rest[0] !== '' && '', rest, '"""'];
}

export function signalClass(name: string, signals: readonly Named[]): Lines {
  const fields = signals.map((signal) => member(`${signal.identifier}: bool = False`, signal));
  return ['@dataclass', `class ${name}:`, fields.length > 0 ? fields : '    """There are none."""'];
}

function member(declaration: string, { remark }: Named): string {
  return `${INDENT}${declaration}${remark ? `  # ${remark}` : ''}`;
}

function controllerClass(program: Program, names: Vocabulary, printer: Printer): Lines {
  const { enumeration } = names;
  const follow = 'self.outputs = self._follow_state(inputs)';
  const dispatch = program.test
    ? [
        'self.assumed = _keeps_assumptions(inputs)',
        'if self.assumed:',
        INDENT + follow,
        program.fallback && ['else:', '    self.outputs = _fall_back(inputs)'],
      ]
    : follow;
  return spaced(
    [
      'class Controller:',
      '    state: int',
      '    assumed: bool  # False if the inputs of the last step broke an assumption',
      '    outputs: Outputs',
      enumeration && `    ${enumeration.variable}: ${enumeration.type}  # ${enumeration.purpose}`,
    ],
    ['    def __init__(self) -> None:', '        self.init()'],
    method('init(self) -> None', [
      '"""Starts or restarts the controller, with every output false."""',
      `self.state = ${program.initial}`,
      'self.assumed = True',
      'self.outputs = Outputs()',
      enumeration && SYNTAX.select(enumeration),
    ]),
    method('step(self, inputs: Inputs) -> Outputs', [
      '"""Reads the inputs, then sets and returns the outputs."""',
      dispatch,
      'return self.outputs',
    ]),
    [
      method('_follow_state(self, inputs: Inputs) -> Outputs', 'outputs = Outputs()'),
      stateChain(program.states, printer, 2),
      '        return outputs',
    ],
  );
}

export function method(signature: string, body: Lines): Lines {
  return [`    def ${signature}:`, prefixed(INDENT.repeat(2), body)];
}

function stateChain(states: Program['states'], printer: Printer, depth: number): Lines {
  const indent = INDENT.repeat(depth);
  if (states.length > MOST_STATES_IN_A_CHAIN) {
    const middle = states.length >> 1;
    return [
      `${indent}if self.state < ${states[middle].state}:`,
      stateChain(states.slice(0, middle), printer, depth + 1),
      `${indent}else:`,
      stateChain(states.slice(middle), printer, depth + 1),
    ];
  }
  return states.map(({ state, last = state, body }, index) => [
    `${indent}${index === 0 ? 'if' : 'elif'} ${last > state ? `${state} <= self.state <= ${last}` : `self.state == ${state}`}:`,
    body.length > 0 ? printer.block(body, depth + 1) : `${indent}${INDENT}pass`,
  ]);
}

function assumptions(test: AssumptionTest, names: Vocabulary, printer: Printer): Lines {
  return [
    'def _keeps_assumptions(inputs: Inputs) -> bool:',
    test.parts.map((part, at) => printer.line((text) => `${names.part(at)} = ${text}`, part, 1)),
    printer.line((text) => `return ${text}`, test.condition, 1),
  ];
}

function fallBack(fallback: NetworkFallback, names: Vocabulary, printer: Printer): Lines {
  const variables = fallbackVariables(fallback, SYNTAX, {
    limit: ({ id, fault, capacity }) =>
      `${names.spare(id)} = ${fault ? `0 if inputs.${names.signal(fault)} else ` : ''}${capacity}`,
    flag: (flag) => `${names.flag(flag)} = False`,
  });
  return spaced(
    [
      'def _fall_back(inputs: Inputs) -> Outputs:',
      '    outputs = Outputs()',
      prefixed(INDENT, variables),
    ],
    printer.block(fallback.body, 1),
    '    return outputs',
  );
}
