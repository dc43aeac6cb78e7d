import { TYPESCRIPT_NAMES } from '../languages/reserved';
import { method, signalType } from '../languages/typescript';
import { fileStemOf } from '../names';
import type { ExportedFile } from '../targets';
import { prefixed, spaced, textOf, type Lines } from '../text';
import { CodeWriter } from '../translation/writer';
import type { Ports, Subject } from './subject';
import { DECIDING, DUE, ELAPSED, sequencerHeader } from './summary';
import { TYPESCRIPT, typescriptCode } from './typescript-code';
import { typescriptRunner } from './typescript-runner';
import { scanWiring, stepWiring } from './wiring';

const EXAMPLE = [
  'const sequencer = new Sequencer();',
  'const outputs = sequencer.scan(inputs, now - last);',
];

export function withTypescriptSequencer(
  files: readonly ExportedFile[],
  subject: Subject,
): ExportedFile[] {
  const ports = subject.ports(TYPESCRIPT_NAMES);
  return [
    ...files,
    { name: `${subject.snake}_sequencer.ts`, text: sequencerModule(subject, ports) },
    { name: `${subject.snake}_timed.ts`, text: typescriptRunner(subject, ports) },
  ];
}

function sequencerModule(subject: Subject, ports: Ports): string {
  const writer = new CodeWriter(subject.sequencer(), TYPESCRIPT);
  const allFalse = (type: string, signals: Ports['inputs']): Lines => [
    `export function false${type}(): ${type} {`,
    prefixed(
      '  ',
      'return {',
      signals.map(({ identifier }) => `  ${identifier}: false,`),
      '};',
    ),
    '}',
  ];
  return textOf(
    ['/*', prefixed(' * ', sequencerHeader(subject, EXAMPLE)), ' */'],
    `import { Controller } from './${fileStemOf(subject.design.specification)}.js';`,
    signalType('Inputs', ports.inputs),
    signalType('Outputs', ports.outputs),
    sequencerClass(ports, writer),
    allFalse('Inputs', ports.inputs),
    allFalse('Outputs', ports.outputs),
    typescriptCode(writer),
    decide(ports, writer),
  );
}

function sequencerClass(ports: Ports, writer: CodeWriter): Lines {
  const prefixes = { memory: 's.', inputs: 'inputs.', outputs: 'outputs.' };
  const { before, after } = scanWiring(ports, writer, TYPESCRIPT, prefixes);
  const members = spaced(
    [
      '  outputs: Readonly<Outputs> = falseOutputs();',
      `  /** ${DUE}. */`,
      '  due = 0;',
      '  private memory = new Memory();',
    ],
    method('Restarts the sequencer. Drive no switch before the next scan.', 'init(): void', [
      'this.outputs = falseOutputs();',
      'this.due = 0;',
      'this.memory = new Memory();',
    ]),
    method(
      'Sets and returns the outputs, `elapsed` whole milliseconds after the scan before.',
      'scan(inputs: Inputs, elapsed: number): Readonly<Outputs>',
      [
        'const s = this.memory;',
        'const outputs = falseOutputs();',
        before,
        `// ${ELAPSED}`,
        'scan(s, Math.max(elapsed | 0, 0));',
        after,
        'this.outputs = outputs;',
        'this.due = s.due;',
        'return outputs;',
      ],
    ),
  );
  return ['export class Sequencer {', members, '}'];
}

function decide(ports: Ports, writer: CodeWriter): Lines {
  const { after } = stepWiring(ports, writer, TYPESCRIPT, {
    inputs: '',
    outputs: 'controller.outputs.',
  });
  return [
    writer.comment([DECIDING]),
    'function decide(s: Memory): void {',
    prefixed(
      '  ',
      'const controller = new Controller();',
      'controller.state = s.fromState;',
      ['controller.step({', ports.faults.map((name, at) => `  ${name}: s.asked[${at}]!,`), '});'],
      after,
      's.toState = controller.state;',
    ),
    '}',
  ];
}
