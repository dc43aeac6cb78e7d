import { someOf } from '../../../base/words';
import type { Step } from '../../../controller/simulation/simulator';
import type { Room } from '../schema';
import { callSignal, servedSignal } from '../signals';
import { Attempt, foreignOrder } from './attempt';
import type { Inputs } from './inputs';
import { quoted, type State } from './messages';
import { orderOf, type LoadHandling } from './order';
import type { Outbox } from './outbox';
import type { Leg, Site } from './site';
import type { Stepper } from './stepper';
import type { Topics } from './topics';
import { hindranceOf, isBusy, TIME_TO_ANSWER_MS } from './vehicle';

/** An order travels at QoS 0, so it is sent again until the vehicle shows that it has it. */
const SENDS_WITHOUT_REMARK = 2;

export interface MissionOptions extends LoadHandling {
  /** Begins each order's id. No other run may have the same. */
  readonly runId: string;
  readonly topics: Topics;
  /** Take no step while an input other than a call has never been heard. */
  readonly waitForInputs?: boolean;
}

/** A step that the vehicle has not finished yet. */
interface Released {
  readonly step: Step;
  readonly leg: Leg;
  readonly attempt: Attempt;
  sends: number;
  sentAt: number;
  /** What was last said to have shut the way after the release. */
  barrier?: string;
}

/** Turns the controller's steps into orders, one at a time. A step counts once it is finished. */
export class Mission {
  private room: Room;
  private released?: Released;
  private orders = 0;
  /** What the vehicle reported when it last finished a step. Any other order is somebody else's. */
  private lastOrderId?: string;

  constructor(
    private readonly options: MissionOptions,
    private readonly site: Site,
    private readonly stepper: Stepper,
    private readonly inputs: Inputs,
    private readonly outbox: Outbox,
  ) {
    this.room = site.start;
  }

  get hasBegun(): boolean {
    return this.lastOrderId !== undefined;
  }

  /** The leg that the vehicle may be on. */
  get leg(): Leg | undefined {
    return this.released?.leg;
  }

  noteOutage(): void {
    this.released?.attempt.noteOutage();
  }

  /** Does all that this state allows. Returns the reason if it has to pause. */
  advance(state: State, now: number): string | undefined {
    const trouble = this.released && this.follow(this.released, state, now);
    if (this.released) return hindranceOf(state) ?? trouble;
    return hindranceOf(state) ?? this.unreadiness(state) ?? this.takeStep(state, now);
  }

  /** An operator's word: do the rest of the step anew, or count it as done by hand. */
  resume(word: 'retry' | 'done', state: State, now: number): string | undefined {
    const { released } = this;
    if (released && released.attempt.progressIn(state).kind !== 'failed') return 'no order failed';
    if (isBusy(state) || state.driving) return 'the vehicle is still busy';
    if (!released) {
      if (!this.hasBegun || !this.hasForeignOrder(state)) return 'no order failed';
      this.lastOrderId = state.orderId;
      return undefined;
    }
    const { step, leg } = released;
    const rooms = word === 'done' || leg.from === leg.to ? [leg.to] : [leg.to, leg.from];
    const from = rooms.find((room) => !this.site.whereElse(room, state));
    if (!from) return `the vehicle must be in ${rooms.map(({ id }) => id).join(' or ')}`;
    if (word === 'done' || (from === leg.to && !leg.action)) this.finish(step, leg, state, now);
    else this.release(step, leg, state, from);
    return undefined;
  }

  private hasForeignOrder({ orderId }: State): boolean {
    return orderId !== this.lastOrderId && orderId !== '';
  }

  private unreadiness(state: State): string | undefined {
    if (!this.hasBegun) return this.begin(state);
    if (this.hasForeignOrder(state)) return this.askOperator(foreignOrder(state));
    if (isBusy(state)) return 'the vehicle is busy with something that this run did not order';
    const place = state.driving ? undefined : this.site.whereElse(this.room, state);
    return place && `the vehicle should be in ${this.room.id}, but ${place}`;
  }

  private begin(state: State): string | undefined {
    const refusal = this.refusalOf(state);
    const { unheard } = this.inputs;
    if (refusal) {
      this.outbox.say(refusal, 'refusal');
      return refusal;
    }
    if (unheard.length > 0) {
      const silence = `nothing has been heard of ${someOf(unheard)}`;
      if (this.options.waitForInputs) return silence;
      this.outbox.say(`Warning: ${silence}. Until then, each counts as 0.`);
    }
    this.lastOrderId = state.orderId;
    return undefined;
  }

  private refusalOf(state: State): string | undefined {
    if (isBusy(state) || state.driving) {
      return `The vehicle is still busy with the order ${quoted(state.orderId)}. Let it finish, or cancel it.`;
    }
    const place = this.site.whereElse(this.room, state);
    if (place) return `The vehicle is not at the start room ${this.room.id}: ${place}.`;
    const isLoaded = this.site.hasDeliveries && state.loads?.length;
    return isLoaded ? 'The vehicle has a load, but the controller starts with none.' : undefined;
  }

  private takeStep(state: State, now: number): string | undefined {
    const { on } = this.inputs;
    if (state.driving || !this.stepper.isDue(on, now)) return undefined;
    const step = this.stepper.propose(on);
    if (typeof step === 'string') return step;
    // The checker's proof lapses once an assumption about time is broken, so look again.
    const leg = this.site.legOf(this.room, step.outputs);
    const barrier = leg ? this.site.barrierOf(leg, step.inputs) : 'it names no room';
    if (!leg || barrier) return `the controller’s next step cannot be taken: ${barrier}`;
    const served = this.site.jobs.filter((job) => step.outputs.has(servedSignal(job)));
    this.inputs.startServing(served.map(({ id }) => callSignal(id)));
    if (needsOrder(leg)) return this.follow(this.release(step, leg, state), state, now);
    this.finish(step, leg, state, now);
    return undefined;
  }

  private release(step: Step, leg: Leg, state: State, from = leg.from): Released {
    const rest = { ...leg, from };
    const orderId = `${this.options.runId}.${this.orders++}`;
    const order = orderOf(rest, orderId, this.options, state.agvPosition?.mapId ?? '');
    const attempt = new Attempt(rest, order, state, this.site);
    return (this.released = { step, leg, attempt, sends: 0, sentAt: -Infinity });
  }

  private follow(released: Released, state: State, now: number): string | undefined {
    const { step, leg, attempt } = released;
    const progress = attempt.progressIn(state);
    const barrier = this.site.barrierOf(attempt.leg, new Set(this.inputs.on));
    switch (progress.kind) {
      case 'done':
        this.finish(step, leg, state, now);
        return undefined;
      case 'failed':
        return this.askOperator(progress.reason);
      case 'underway':
        if (barrier && barrier !== released.barrier && state.edgeStates.length > 0) {
          this.outbox.say(`Warning: ${barrier}, but the move to ${leg.to.id} is already released.`);
        }
        [released.sends, released.barrier] = [0, barrier];
        return undefined;
      case 'missing':
        if (now - released.sentAt >= TIME_TO_ANSWER_MS) {
          if (barrier) return `the order to ${leg.to.id} cannot be sent while ${barrier}`;
          if (hindranceOf(state)) return undefined;
          this.outbox.order(attempt.order);
          [released.sends, released.sentAt] = [released.sends + 1, now];
        }
        return released.sends > SENDS_WITHOUT_REMARK
          ? 'the vehicle has not taken the order'
          : undefined;
    }
  }

  private finish(step: Step, leg: Leg, state: State, now: number): void {
    for (const call of this.inputs.finishServing()) this.outbox.deleteRetained(call);
    this.outbox.step(this.stepper.number, step, leg.to.id);
    this.stepper.take(step, !needsOrder(leg), now);
    [this.room, this.released, this.lastOrderId] = [leg.to, undefined, state.orderId];
  }

  private askOperator(reason: string): string {
    return `${reason}; to go on, publish "retry" to ${this.options.topics.resume}`;
  }
}

function needsOrder({ from, to, action }: Leg): boolean {
  return from !== to || action !== undefined;
}
