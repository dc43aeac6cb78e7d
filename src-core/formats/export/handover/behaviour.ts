// What holds whatever the faults, with this network's settings.
import type { Role, TimedSignal } from '../../../sequencer/signals';
import { formatSeconds } from '../../../sequencer/timing';
import type { Section } from './document';
import { Run } from './run';
import type { Subject } from './subject';

export function behaviourSection({ sequencing: { site }, design }: Subject): Section {
  const s = (time: number): string => `${formatSeconds(time)} s`;
  const hasStandby = site.isStandby.includes(true);
  const topics = {
    Dips: `A supply’s fault counts once it has lasted ${s(site.failDelay)}. A shorter dip moves no switch and starts no generator. Any other fault counts at once.`,
    Transfers: `Switches open before others close. A command to close comes at least ${s(site.deadTime)} after the last switch was confirmed open. The sequencer goes by the positions, never by its own commands. A load stays on a healthy supply until its next supply is ready.`,
    Pickup:
      site.pickupDelay > 0 &&
      `Closings that pick up load come ${s(site.pickupDelay)} apart, highest priority first.`,
    Return: `A fault stops counting once it has been gone for ${s(site.returnDelay)} without a break. That wait ends early where it would leave a critical load dark.`,
    Generators:
      hasStandby &&
      'A standby supply is started when it is needed, and connected once it is ready. It stops only after its switch is confirmed open and it has cooled down.',
    Turns:
      site.turnTime > 0 &&
      `The controller takes its next step when the faults change, and otherwise after ${s(site.turnTime)}. Switches may move then, without any new fault.`,
    Lockouts: `A switch that has not followed its command after ${s(site.switchTimeout)} is locked out, and its command stays at open.${hasStandby ? ' A standby supply that is not ready by its start timeout is locked out too.' : ''} The alarm is on until reset is pressed.`,
    Manual:
      'The commands follow the positions, and no generator is started or stopped. Nothing checks what is switched by hand. Back in automatic, the sequencer goes on from wherever the switches stand.',
    Test: 'While a supply’s test input is on, the sequencer acts as if that supply had failed. It gives the test up at once if a critical load would stay dark.',
    'Other faults': `Under a set of faults that is not allowed, the fallback says where the switches belong. ${design.presentation.fallbackPromise}`,
  };
  return {
    title: 'General behaviour',
    notes: [],
    columns: [
      { heading: 'Topic', width: 16 },
      { heading: 'Behaviour', width: 126 },
    ],
    groups: [
      { rows: Object.entries(topics).flatMap(([topic, words]) => (words ? [[topic, words]] : [])) },
    ],
  };
}

const MEANINGS: Partial<Record<Role, (name: string) => string>> = {
  raised: (name) => `${name} is faulty`,
  reset: () => 'Reset is pressed. Its rising edge ends every lockout',
  manual: () => 'Manual is selected',
  position: (name) => `${name} is closed, as its own contact reports`,
  ready: (name) => `${name} runs, and can take load`,
  command: (name) => `${name} is to be closed. At 0 it is to be open`,
  run: (name) => `${name} is to run`,
  isSwitchLocked: (name) => `${name} is locked out: it did not follow its command`,
  isSupplyLocked: (name) => `${name} is locked out: it was not ready in time`,
  alarm: () => 'Something is locked out',
};

export function signalSection(subject: Subject): Section {
  const { signals, names, sequencing } = subject;
  const { values } = new Run(subject);
  const meaningOf = (signal: TimedSignal): string =>
    signal.role === 'raised' && signal.index! >= sequencing.site.faultCount
      ? `Test under load: act as if ${names.of(signal)} had failed`
      : MEANINGS[signal.role]!(names.of(signal));
  const rows = [...signals.inputs, ...signals.outputs].map((signal, index) => [
    signal.name,
    index < signals.inputs.length ? 'Input' : 'Output',
    meaningOf(signal),
    Number(values[index]),
  ]);
  return {
    title: 'I/O list',
    notes: [
      'Directions are as the sequencer sees them. Every output is a level that is held, and no pulse.',
    ],
    columns: [
      { heading: 'Signal', width: 50, look: 'code' },
      { heading: 'Direction', width: 11 },
      { heading: 'Meaning of 1', width: 48 },
      { heading: 'Without faults', width: 11, look: 'number' },
      { heading: 'Terminal', width: 15, look: 'entry' },
    ],
    groups: [{ rows }],
    mostPrinted: 1000,
    startsPage: true,
  };
}
