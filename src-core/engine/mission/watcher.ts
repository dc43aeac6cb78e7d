import { obtain } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import { Monitor, type MonitorKind, type Reaction } from '../../logic/automata/monitor';
import type { Progression } from '../../logic/automata/progression';
import { signalsOf, type Formula } from '../../logic/ltl/formula';
import { alwaysBody, eventuallyBody } from '../../logic/ltl/normal-forms';
import type { Lookup } from '../../logic/ltl/truth';
import { assuming, UNGUARDED, type Guard } from './guards';

/** That one part of a rule reads in one step. */
const MOST_INPUTS = 12;

/** What a watcher makes of a step, if the inputs keep the guard. */
export interface Outcome extends Reaction {
  readonly guard: Guard;
}

/** A drawn hard rule, a written assumption or hard rule, or the position of a written soft one. */
export type Role = 'drawn' | 'assumed' | 'hard' | number;

/** Follows a part of a rule, step by step. */
export class Watcher {
  readonly signals: ReadonlySet<string>;
  /** Whether it also demands that something happens: it must succeed again and again. */
  readonly isLive: boolean;
  private readonly monitor: Monitor;
  /** GF φ is not broken by a step from which φ fails. */
  private readonly canFail: boolean;
  private readonly known = new Map<string, Outcome[]>();

  constructor(
    progression: Progression,
    part: Formula,
    private readonly outputs: ReadonlySet<string>,
    readonly role: Role,
  ) {
    const live = role === 'hard' ? liveMonitorOf(part) : undefined;
    this.monitor = new Monitor(progression, ...(live ?? ['once', part]));
    this.isLive = live !== undefined;
    this.canFail = live?.[0] !== 'some';
    this.signals = signalsOf([part]);
  }

  /** Of a step in which these outputs are true. A hard rule has none in which it fails. */
  outcomes(state: number, set: readonly string[]): Outcome[] {
    const read = set.filter((output) => this.signals.has(output));
    return obtain(this.known, `${state} ${read}`, () => {
      const inputs = this.monitor.signalsRead(state).filter((name) => !this.outputs.has(name));
      if (inputs.length > MOST_INPUTS) throw new TooLarge('a rule reads too many inputs');
      return this.split(state, inputs, (output) => read.includes(output));
    });
  }

  private split(state: number, inputs: readonly string[], letter: Lookup): Outcome[] {
    if (inputs.length === 0) {
      const { state: next, succeeded, ...reaction } = this.monitor.react(state, letter);
      const failed = reaction.failed && this.canFail;
      if (failed && (this.role === 'hard' || this.role === 'drawn')) return [];
      // A soft rule starts afresh, so it holds in the end exactly if it fails finitely often.
      return [
        { guard: UNGUARDED, state: failed ? 0 : next, failed, succeeded: succeeded && this.isLive },
      ];
    }
    const [input, ...others] = inputs;
    const sides = [false, true].map((is) => this.split(state, others, assuming(letter, input, is)));
    const [ifFalse, ifTrue] = sides.map((side) =>
      side.map(({ guard, ...reaction }) => JSON.stringify([...guard, reaction])).join(),
    );
    if (ifFalse === ifTrue) return sides[0];
    return sides.flatMap((side, is) =>
      side.map((each) => ({ ...each, guard: new Map([[input, is === 1], ...each.guard]) })),
    );
  }
}

/** A monitor that never fails, and succeeds again and again, exactly if the normal form holds. */
export function liveMonitorOf(part: Formula): [MonitorKind, Formula] | undefined {
  if (part.isSafe) return undefined;
  if (part.isCoSafe) return ['once', part];
  const body = alwaysBody(part);
  const recurring = eventuallyBody(body);
  if (recurring?.isCoSafe) return ['some', recurring];
  return body?.isCoSafe ? ['all', body] : undefined;
}
