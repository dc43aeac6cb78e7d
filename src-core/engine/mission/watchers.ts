import { obtain } from '../../base/collections';
import { TooLarge } from '../../base/errors';
import { Monitor, type MonitorKind, type Reaction } from '../../logic/automata/monitor';
import { Progression } from '../../logic/automata/progression';
import { signalsOf, type Formula } from '../../logic/ltl/formula';
import {
  alwaysBody,
  eventuallyBody,
  recurringBody,
  type NormalForms,
} from '../../logic/ltl/normal-forms';
import type { Lookup } from '../../logic/ltl/truth';
import { subjectsOf } from '../../specification/families';
import type { Action, Mission, MissionJob } from '../../specification/mission';
import type { Rule, SoftRule } from '../../specification/specification';
import { assuming, UNGUARDED, type Guard } from './guards';

/** That one part of a rule reads in one step. */
const MOST_INPUTS = 12;

/** What a watcher makes of a step, if the inputs keep the guard. */
export interface Outcome extends Reaction {
  readonly guard: Guard;
}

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
    private readonly role: { readonly isLive: boolean; readonly soft?: number },
  ) {
    const live = role.isLive ? liveMonitorOf(part) : undefined;
    this.monitor = new Monitor(progression, ...(live ?? ['once', part]));
    this.isLive = live !== undefined;
    this.canFail = live?.[0] !== 'some';
    this.signals = signalsOf([part]);
  }

  /** The position of a soft rule. */
  get soft(): number | undefined {
    return this.role.soft;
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
      if (failed && this.soft === undefined) return [];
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
function liveMonitorOf(part: Formula): [MonitorKind, Formula] | undefined {
  if (part.isSafe) return undefined;
  if (part.isCoSafe) return ['once', part];
  const body = alwaysBody(part);
  const recurring = eventuallyBody(body);
  if (recurring?.isCoSafe) return ['some', recurring];
  return body?.isCoSafe ? ['all', body] : undefined;
}

export function actionsOf({ serve, drop }: MissionJob): Action[] {
  return drop ? [serve, drop] : [serve];
}

/** The condition of a normal form GF p that reads only rooms. It is a stop, and needs no watcher. */
export function visitOf(part: Formula, { rooms }: Mission): Formula | undefined {
  const condition = recurringBody(part);
  const isRoom = (signal: string): boolean => rooms.some(({ output }) => output === signal);
  return condition && [...signalsOf([condition])].every(isRoom) ? condition : undefined;
}

/** Whether steps can break a normal form. */
function canBeBroken({ op, operands, isSafe }: Formula): boolean {
  if (op === 'until') return operands[0].op !== 'true';
  if (op === 'release') return canBeBroken(operands[1]);
  return isSafe || operands[op === 'or' ? 'every' : 'some'](canBeBroken);
}

export interface Watch {
  readonly watchers: readonly Watcher[];
  /** The deliveries whose loads the nodes tell: none, unless a watcher reads a delivery. */
  readonly loads: ReadonlySet<string>;
}

/** For the tour's order, the keys and the written rules, except the soft ones that are `unheeded`. */
export function watchOf(
  mission: Mission,
  hard: readonly Rule[],
  soft: readonly SoftRule[],
  unheeded: ReadonlySet<Rule>,
  forms: NormalForms,
): Watch {
  const { rooms, jobs } = mission;
  const actions = jobs.flatMap(actionsOf).map(({ output }) => output);
  const outputs = new Set([...rooms.map(({ output }) => output), ...actions]);
  // The graph has one action in a step, and only in its room. Without those rules that is too few.
  const areActionsBound =
    hard.some(({ family }) => family === 'hands') &&
    subjectsOf(hard, 'work').length === jobs.length;
  const progression = new Progression(forms);
  const partsOf = ({ formula }: Rule): Watcher[] =>
    forms
      .conjuncts(forms.normalize(formula))
      .filter((part) => canBeBroken(part) || (liveMonitorOf(part) && !visitOf(part, mission)))
      .map((part) => new Watcher(progression, part, outputs, { isLive: true }));
  const whole = ({ formula }: Rule, position?: number): Watcher =>
    new Watcher(progression, forms.normalize(formula), outputs, { isLive: false, soft: position });

  const drawn = hard.filter(({ family }) => family === 'order' || family === 'key');
  const written = [
    ...hard.filter(({ isWritten }) => isWritten).flatMap(partsOf),
    ...soft.flatMap((rule, position) =>
      rule.isWritten && rule.ladder[0].level === 'always' && !unheeded.has(rule)
        ? whole(rule, position)
        : [],
    ),
  ].filter(({ signals }) => areActionsBound || !actions.some((action) => signals.has(action)));
  const readsDelivery =
    areActionsBound &&
    jobs
      .flatMap(({ call, serve, drop }) => (drop ? [call, serve.output, drop.output] : []))
      .some((signal) => written.some(({ signals }) => signals.has(signal)));
  return {
    watchers: [...drawn.map((rule) => whole(rule)), ...written],
    loads: new Set(readsDelivery ? subjectsOf(hard, 'carry') : []),
  };
}
