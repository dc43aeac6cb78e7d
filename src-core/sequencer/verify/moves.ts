// What can happen next to a sequencer whose plant and timers may take any time at all.
import type { Sequencer } from '../definition/memory';
import type { Observer } from './observer';

export interface Move {
  /** Anything but the plant following its commands and delays running out. */
  readonly isDisturbance: boolean;
  readonly words: string;
  isPossible(): boolean;
  make(): void;
}

/** With `withOperator` also tests, reset, manual, and switches and generators that act by themselves. */
export function movesOf(
  observer: Observer,
  s: Sequencer,
  isClosing: boolean[],
  withOperator: boolean,
): Move[] {
  const { site, switches, standbys, topology } = observer;
  const causes = topology.fallible.map(({ input }) => input);
  if (withOperator) causes.push(...site.isStandby.map((_, p) => `test_${observer.nodeName(p)}`));
  const single = (name: 'deadTimer' | 'pickupTimer' | 'turnTimer'): Move => ({
    // Otherwise a controller that takes turns would never be at rest.
    isDisturbance: name === 'turnTimer',
    words: `${name} runs out`,
    isPossible: () => s[name] > 0,
    make: () => (s[name] = 0),
  });
  return [
    ...causes.flatMap((name, cause) => [
      disturbance(`${name} changes`, always, () => flip(s.raised, cause)),
      runsOut(`the delay of ${name}`, s.causeTimer, cause),
    ]),
    ...switches.flatMap((edge) => switchMoves(observer.switchName(edge), s, edge, isClosing)),
    ...standbys.flatMap((supply) => generatorMoves(observer.nodeName(supply), s, supply)),
    ...(['deadTimer', 'pickupTimer', 'turnTimer'] as const).map(single),
    ...(withOperator ? operatorMoves(observer, s) : []),
  ];
}

/** A switch is taken to finish a move within `switchTimeout`, or else to stick. */
function switchMoves(name: string, s: Sequencer, edge: number, isClosing: boolean[]): Move[] {
  const isAstray = (): boolean => s.position[edge] !== s.command[edge];
  const timeOut = (): void => {
    s.moveTimer[edge] = 0;
    isClosing[edge] = false;
  };
  const move = (): void => flip(s.position, edge);
  return [
    free(`${name} moves`, () => (isAstray() && !s.isSwitchLocked[edge]) || isClosing[edge], move),
    free(`${name} stays open`, () => s.moveTimer[edge] > 0 && !isAstray(), timeOut),
    disturbance(`${name} sticks`, () => s.moveTimer[edge] > 0 && isAstray(), timeOut),
    disturbance(`${name} opens late`, () => isAstray() && s.isSwitchLocked[edge], move),
  ];
}

function generatorMoves(name: string, s: Sequencer, supply: number): Move[] {
  const fault = s.site.supplyFault[supply];
  const shouldBeReady = (): boolean => s.run[supply] && !s.raised[fault];
  return [
    free(
      `ready_${name} follows`,
      () => s.ready[supply] !== shouldBeReady(),
      () => flip(s.ready, supply),
    ),
    runsOut(`the loss of ${name}`, s.lossTimer, supply),
    runsOut(`the cool-down of ${name}`, s.coolTimer, supply),
    { ...runsOut(`the start of ${name}`, s.startTimer, supply), isDisturbance: true },
  ];
}

function operatorMoves(observer: Observer, s: Sequencer): Move[] {
  const byHand = (edge: number): Move =>
    disturbance(`${observer.switchName(edge)} is moved`, always, () => flip(s.position, edge));
  const byItself = (supply: number): Move =>
    disturbance(`ready_${observer.nodeName(supply)} changes`, always, () => flip(s.ready, supply));
  return [
    disturbance('manual changes', always, () => (s.manual = !s.manual)),
    disturbance(
      'reset rises',
      () => s.alarm && !s.reset,
      () => (s.reset = true),
    ),
    free(
      'reset falls',
      () => s.reset,
      () => (s.reset = false),
    ),
    ...observer.switches.map(byHand),
    ...observer.standbys.map(byItself),
  ];
}

function runsOut(name: string, timers: number[], index: number): Move {
  return free(
    `${name} runs out`,
    () => timers[index] > 0,
    () => (timers[index] = 0),
  );
}

function free(words: string, isPossible: () => boolean, make: () => void): Move {
  return { isDisturbance: false, words, isPossible, make };
}

function disturbance(words: string, isPossible: () => boolean, make: () => void): Move {
  return { isDisturbance: true, words, isPossible, make };
}

function always(): boolean {
  return true;
}

function flip(flags: boolean[], index: number): void {
  flags[index] = !flags[index];
}
