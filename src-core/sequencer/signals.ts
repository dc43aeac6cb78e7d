// The names of the sequencer's signals, and of those that only the plant's model has.
import { liveSignal } from '../specification/network/network';
import type { Topology } from '../specification/network/topology';

/** Each is named after the member of `Sequencer` or `Plant` that holds it, except for `hand`. */
export type Role =
  | 'raised'
  | 'reset'
  | 'manual'
  | 'position'
  | 'ready'
  | 'command'
  | 'run'
  | 'isSwitchLocked'
  | 'isSupplyLocked'
  | 'alarm'
  | 'isLive'
  | 'isStuck'
  | 'failsToStart'
  | 'hand';

export interface TimedSignal {
  readonly name: string;
  readonly role: Role;
  /** Its place in that member: a cause, a switch, a supply or a node. Absent for a single flag. */
  readonly index?: number;
}

export interface TimedSignals {
  readonly inputs: readonly TimedSignal[];
  readonly outputs: readonly TimedSignal[];
  /** What a trace holds: the inputs, the outputs, and `live_L` for each load. */
  readonly traced: readonly TimedSignal[];
  /** What an event may set. */
  readonly settable: readonly TimedSignal[];
}

/** `topology` is that of a `Sequencing`. */
export function timedSignalsOf({ nodes, edges, fallible }: Topology): TimedSignals {
  const numbered = nodes.map((node, index) => ({ ...node, index }));
  const supplies = numbered.filter(({ type }) => type === 'supply');
  const ofSwitches = (prefix: string, role: Role): TimedSignal[] =>
    edges.flatMap(({ output }, index) => (output ? { name: prefix + output, role, index } : []));
  const ofStandbys = (prefix: string, role: Role): TimedSignal[] =>
    supplies.flatMap(({ id, index, isStandby }) =>
      isStandby ? { name: prefix + id, role, index } : [],
    );
  const causes = [...fallible.map(({ input }) => input), ...supplies.map(({ id }) => `test_${id}`)];
  const fromOutside: TimedSignal[] = [
    ...causes.map((name, index) => ({ name, role: 'raised', index }) as const),
    { name: 'reset', role: 'reset' },
    { name: 'manual', role: 'manual' },
  ];
  const inputs = [
    ...fromOutside,
    ...ofSwitches('position_', 'position'),
    ...ofStandbys('ready_', 'ready'),
  ];
  const outputs: TimedSignal[] = [
    ...ofSwitches('', 'command'),
    ...ofStandbys('run_', 'run'),
    ...ofSwitches('lockout_', 'isSwitchLocked'),
    ...ofStandbys('lockout_', 'isSupplyLocked'),
    { name: 'alarm', role: 'alarm' },
  ];
  const lives = numbered
    .filter(({ type }) => type === 'load')
    .map(({ id, index }) => ({ name: liveSignal(id), role: 'isLive', index }) as const);
  return {
    inputs,
    outputs,
    traced: [...inputs, ...outputs, ...lives],
    settable: [
      ...fromOutside,
      ...ofSwitches('stuck_', 'isStuck'),
      ...ofStandbys('nostart_', 'failsToStart'),
      ...ofSwitches('hand_', 'hand'),
    ],
  };
}
