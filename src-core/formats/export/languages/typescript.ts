import { range } from '../../../base/collections';
import type { Design } from '../design';
import { fileStemOf } from '../names';
import { programOf } from '../program/build';
import {
  readsFaults,
  readsInputs,
  statesIn,
  type AssumptionTest,
  type NetworkFallback,
  type Program,
  type Statement,
} from '../program/program';
import { headerOf } from '../summary';
import type { ExportedFile } from '../targets';
import { prefixed, spaced, textOf, type Lines } from '../text';
import { C_LIKE, fallbackVariables, Printer, type Syntax } from './printer';
import { TYPESCRIPT_NAMES } from './reserved';
import { typescriptMain } from './typescript-main';
import { Vocabulary, type Named } from './vocabulary';

const MOST_LINES_IN_ONE_PIECE = 600;
const STATEMENTS_IN_A_PIECE = 8;

export const SYNTAX: Syntax = {
  ...C_LIKE,
  indent: '  ',
  equals: '===',
  inputs: 'inputs.',
  outputs: 'outputs.',
  state: 'this.state',
  goto: (state) => `this.state = ${state};`,
  select: ({ variable, type, member }, id) => `this.${variable} = ${type}.${member(id)};`,
  count: (condition) => `Number(${condition})`,
};

export function typescriptFiles(design: Design): ExportedFile[] {
  const program = programOf(design);
  const names = new Vocabulary(design, program, TYPESCRIPT_NAMES);
  const printer = new Printer(SYNTAX, names, program.fallback);
  const text = textOf(
    ['/*', prefixed(' * ', headerOf(design)), ' */'],
    signalType('Inputs', names.inputs),
    signalType('Outputs', names.outputs),
    names.enumeration && [
      `export enum ${names.enumeration.type} {`,
      names.enumeration.members.map((each) => member(`${each.identifier},`, each)),
      '}',
    ],
    controllerClass(program, names, printer),
    [
      'function allFalse(): Outputs {',
      '  return {',
      names.outputs.map(({ identifier }) => `    ${identifier}: false,`),
      '  };',
      '}',
    ],
    program.test && assumptions(program.test, names, printer),
    program.fallback && fallBack(program.fallback, names, printer),
  );
  return [
    { name: `${fileStemOf(design.specification)}.ts`, text },
    { name: 'main.ts', text: typescriptMain(design, names) },
  ];
}

export function signalType(name: string, signals: readonly Named[]): Lines {
  if (signals.length === 0) return `export type ${name} = Record<string, never>;`;
  const members = signals.map((signal) => member(`${signal.identifier}: boolean;`, signal));
  return [`export interface ${name} {`, members, '}'];
}

function member(declaration: string, { remark }: Named): string {
  return `  ${declaration}${remark ? ` // ${remark}` : ''}`;
}

function controllerClass(program: Program, names: Vocabulary, printer: Printer): Lines {
  const { enumeration } = names;
  const follow = 'this.outputs = this.followState(inputs);';
  const dispatch = program.test
    ? [
        'this.assumed = keepsAssumptions(inputs);',
        'if (this.assumed) {',
        `  ${follow}`,
        program.fallback && ['} else {', '  this.outputs = fallBack(inputs);'],
        '}',
      ]
    : follow;
  const members = spaced(
    [
      `  state = ${program.initial};`,
      '  /** False if the inputs of the last step broke an assumption. */',
      '  assumed = true;',
      '  outputs: Readonly<Outputs> = allFalse();',
      enumeration && [
        `  /** ${enumeration.purpose}. */`,
        `  ${enumeration.variable}: ${enumeration.type} = ${enumeration.type}.${enumeration.member()};`,
      ],
    ],
    method('Restarts the controller, with every output false.', 'init(): void', [
      SYNTAX.goto(program.initial),
      'this.assumed = true;',
      'this.outputs = allFalse();',
      enumeration && SYNTAX.select(enumeration),
    ]),
    method(
      'Reads the inputs, then sets and returns the outputs.',
      'step(inputs: Inputs): Readonly<Outputs>',
      [dispatch, 'return this.outputs;'],
    ),
    followState(program, printer),
  );
  return ['export class Controller {', members, '}'];
}

export function method(purpose: string, signature: string, body: Lines): Lines {
  return prefixed('  ', `/** ${purpose} */`, `${signature} {`, prefixed('  ', body), '}');
}

function followState({ states }: Program, printer: Printer): Lines {
  return [
    `  private followState(${parameter(states.some(({ body }) => readsInputs(body)))}): Outputs {`,
    '    const outputs = allFalse();',
    '    switch (this.state) {',
    states.map((each) => [
      statesIn(each).map((state) => `      case ${state}:`),
      inPieces(each.body, printer, 4),
      '        break;',
    ]),
    '    }',
    '    return outputs;',
    '  }',
  ];
}

function assumptions(test: AssumptionTest, names: Vocabulary, printer: Printer): Lines {
  return [
    `function keepsAssumptions(${parameter(test.condition.kind !== 'constant')}): boolean {`,
    test.parts.map((part, index) =>
      printer.line((text) => `const ${names.part(index)} = ${text};`, part, 1),
    ),
    printer.line((text) => `return ${text};`, test.condition, 1),
    '}',
  ];
}

function fallBack(fallback: NetworkFallback, names: Vocabulary, printer: Printer): Lines {
  const variables = fallbackVariables(fallback, SYNTAX, {
    limit: ({ id, fault, capacity }) =>
      `let ${names.spare(id)} = ${fault ? `inputs.${names.signal(fault)} ? 0 : ` : ''}${capacity};`,
    flag: (flag) => `let ${names.flag(flag)} = false;`,
  });
  return spaced(
    [
      `function fallBack(${parameter(readsFaults(fallback))}): Outputs {`,
      '  const outputs = allFalse();',
      prefixed('  ', variables),
    ],
    inPieces(fallback.body, printer, 1),
    ['  return outputs;', '}'],
  );
}

/** The compiler's flow analysis takes minutes over one function with thousands of branches. */
function inPieces(body: readonly Statement[], printer: Printer, depth: number): Lines {
  const whole = printer.block(body, depth);
  const choices = body.filter(({ kind }) => kind === 'choose');
  if (whole.length <= MOST_LINES_IN_ONE_PIECE || choices.length <= 1) return whole;
  const pieces = range(Math.ceil(body.length / STATEMENTS_IN_A_PIECE)).map((index) =>
    body.slice(index * STATEMENTS_IN_A_PIECE, (index + 1) * STATEMENTS_IN_A_PIECE),
  );
  const margin = SYNTAX.indent.repeat(depth);
  return [
    `${margin}for (const piece of [`,
    pieces.map((piece) => [
      `${margin}  (): void => {`,
      printer.block(piece, depth + 2),
      `${margin}  },`,
    ]),
    `${margin}]) piece();`,
  ];
}

function parameter(isUsed: boolean): string {
  return `${isUsed ? '' : '_'}inputs: Inputs`;
}
