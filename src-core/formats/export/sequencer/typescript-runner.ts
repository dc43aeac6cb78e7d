import { LIMITS } from '../../../base/limits';
import { prefixed, textOf } from '../text';
import { CodeWriter } from '../translation/writer';
import type { Ports, Subject } from './subject';
import { runnerHeader } from './summary';
import { TYPESCRIPT, typescriptCode } from './typescript-code';
import { runnerWiring } from './wiring';

const NODE_TYPES = `// All that this program needs of Node, so that it compiles without Node's types.
declare const process: {
  argv: string[];
  stdin: { setEncoding(name: string): void; on(event: string, on: (text: string) => void): void };
  stdout: { write(text: string): void };
  stderr: { write(text: string): void };
  exit(code: number): never;
};`;

const PROGRAM = String.raw`interface Event {
  time: number;
  place: [boolean[], number];
  value: boolean;
}

function refuse(message: string): never {
  process.stderr.write(message + '\n');
  return process.exit(2);
}

/** Negative if the text is no number of seconds. */
function millisecondsIn(text: string): number {
  const isSeconds = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number(text) <= ${LIMITS.timing.runSeconds};
  return isSeconds ? Math.round(Number(text) * 1000) : -1;
}

function readEvents(text: string): Event[] {
  const [header, ...rows] = text
    .replace(/^\ufeff|[ \t\r"]/g, '')
    .split('\n')
    .map((line, index) => ({ row: 'row ' + (index + 1), cells: line.split(',', 3) }))
    .filter(({ cells }) => cells.some(Boolean));
  if (header?.cells.join() !== 'time,signal,value') {
    refuse((header?.row ?? 'row 1') + ': the header must be time,signal,value');
  }
  let before = 0;
  return rows.map(({ row, cells: [seconds = '', signal = '', value] }) => {
    const time = millisecondsIn(seconds);
    if (time < 0) refuse(row + ': the time must be a number of seconds');
    if (time < before) refuse(row + ': the time goes back');
    before = time;
    const place = SETTABLE.get(signal) ?? refuse(row + ': no event can set this signal');
    if (value !== '0' && value !== '1') refuse(row + ': the value must be 0 or 1');
    return { time, place, value: value === '1' };
  });
}

function simulate(events: Event[], until: number, period: number): void {
  const printed = new Map<string, boolean>();
  process.stdout.write('time,signal,value\n');
  powerUp();
  for (let now = 0, last = 0, next = 0; now <= until; ) {
    advancePlant(plant, now - last);
    for (; next < events.length && events[next]!.time <= now; next++) {
      const { place, value } = events[next]!;
      place[0][place[1]] = value;
    }
    // As from a 32-bit clock. The second scan sees a generator stop that the first has told to.
    exchange((now >>> 0) - (last >>> 0));
    exchange(0);
    findLive(plant);
    const changes = traced().filter(([signal, value]) => printed.get(signal) !== value);
    for (const [signal, value] of changes) {
      process.stdout.write([now / 1000, signal, Number(value)].join() + '\n');
      printed.set(signal, value);
    }
    last = now;
    const timer = now + Math.min(...[sequencer.due, plant.due].filter((due) => due >= 0));
    now = period ? now + period : Math.min(timer, events[next]?.time ?? Infinity);
  }
}

function main(): void {
  const [until = -1, period = 0, ...others] = process.argv.slice(2).map(millisecondsIn);
  if (until < 0 || period < 0 || others.length > 0) {
    refuse('The arguments are UNTIL and perhaps PERIOD, in seconds.');
  }
  let text = '';
  process.stdin.setEncoding('utf8');
  process.stdin.on('data', (piece) => (text += piece));
  process.stdin.on('end', () => simulate(readEvents(text), until, period));
}

main();`;

export function typescriptRunner(subject: Subject, ports: Ports): string {
  const { snake } = subject;
  const writer = new CodeWriter(subject.plant(), TYPESCRIPT);
  const { settable, traced, start, sensed, commands } = runnerWiring(
    subject,
    ports,
    writer,
    TYPESCRIPT,
  );
  const command = [
    `tsc --strict --target es2022 --module nodenext ${snake}_timed.ts`,
    `node ${snake}_timed.js UNTIL [PERIOD] < events.csv`,
  ];
  return textOf(
    ['/*', prefixed(' * ', runnerHeader(command)), ' */'],
    `import { falseInputs, Sequencer } from './${snake}_sequencer.js';`,
    NODE_TYPES,
    typescriptCode(writer),
    [
      'const plant = new Memory();',
      'const panel = [false, false]; // reset and manual',
      'const inputs = falseInputs();',
      'const sequencer = new Sequencer();',
    ],
    [
      'const SETTABLE = new Map<string, [boolean[], number]>([',
      settable.map(([name, place]) => `  ['${name}', [${place.join(', ')}]],`),
      ']);',
    ],
    [
      'function traced(): [string, boolean][] {',
      prefixed(
        '  ',
        'return [',
        traced.map(([name, value]) => `  ['${name}', ${value}],`),
        '];',
      ),
      '}',
    ],
    ['function powerUp(): void {', prefixed('  ', start, 'startPlant(plant);'), '}'],
    [
      'function exchange(elapsed: number): void {',
      prefixed(
        '  ',
        'senseReadiness(plant);',
        sensed.map(([identifier, value]) => `inputs.${identifier} = ${value};`),
        'sequencer.scan(inputs, elapsed);',
        commands,
        'followCommands(plant);',
      ),
      '}',
    ],
    PROGRAM,
  );
}
