// A VDA 5050 master control for one vehicle (github.com/VDA5050/VDA5050, release 2.1.0). It has no
// connection and no timer: its host hands it events, and carries out the effects that it returns.
import type { Controller } from '../../../controller/machine/controller';
import type { Specification } from '../../../specification/specification';
import { callSignal } from '../signals';
import { Inputs } from './inputs';
import { quoted } from './messages';
import { Mission, type MissionOptions } from './mission';
import { Outbox, type Effect, type Status } from './outbox';
import type { Site } from './site';
import { Stepper } from './stepper';
import { TIME_TO_ANSWER_MS, Vehicle, type VehicleId } from './vehicle';

/** MQTT does not mark the end of the retained messages, which follow a subscription at once. */
const SETTLE_MS = 300;
/** A faulty sender repeats itself many times a second. */
const COMPLAINTS = { againAfterMs: 60_000, remembered: 100 };

export interface DriveOptions extends MissionOptions {
  readonly vehicleId: VehicleId;
  /** A vehicle that sends no state for this long is lost. */
  readonly timeoutMs: number;
  /** For timestamps only. */
  date(): Date;
}

export interface Message {
  readonly topic: string;
  readonly payload: string;
  /** The broker had stored it before we subscribed. */
  readonly isRetained: boolean;
}

export type DriveEvent =
  /** Connected, and subscribed to all topics. */
  | { readonly kind: 'connected' }
  | { readonly kind: 'disconnected'; readonly reason: string }
  | ({ readonly kind: 'message' } & Message)
  | { readonly kind: 'tick' };

export class MasterControl {
  private readonly vehicle: Vehicle;
  private readonly inputs: Inputs;
  private readonly outbox: Outbox;
  private readonly mission: Mission;
  private readonly complaints = new Map<string, number>();
  private broker: { readonly since?: number; readonly trouble?: string } = {};
  private requestedAt = -Infinity;
  private status?: Status;

  /** The controller must have passed the model checker against this specification. */
  constructor(
    private readonly options: DriveOptions,
    site: Site,
    specification: Specification,
    controller: Controller,
  ) {
    const calls = new Set(site.jobs.map(({ id }) => callSignal(id)));
    const stepper = new Stepper(specification, controller);
    this.vehicle = new Vehicle(options.vehicleId, options.timeoutMs);
    this.inputs = new Inputs(specification.inputs, calls);
    this.outbox = new Outbox(options, this.vehicle);
    this.mission = new Mission(options, site, stepper, this.inputs, this.outbox);
  }

  get isRunning(): boolean {
    return this.status?.status === 'running';
  }

  /** The room of a released step that the vehicle has not finished. */
  get destination(): string | undefined {
    return this.mission.leg?.to.id;
  }

  /** `now` is in milliseconds, by a clock that is never set. */
  handle(event: DriveEvent, now: number): Effect[] {
    if (event.kind === 'message') this.receive(event, now);
    if (event.kind === 'connected') [this.broker, this.requestedAt] = [{ since: now }, -Infinity];
    if (event.kind === 'disconnected') {
      this.broker = { trouble: `the broker is lost (${event.reason})` };
      this.vehicle.lose('the vehicle has not reported since the broker came back');
    }
    this.vehicle.checkSilence(now);
    if (!this.vehicle.state) this.mission.noteOutage();
    const { since = Infinity, trouble } = this.broker;
    if (trouble) this.announce(trouble);
    else if (now - since >= SETTLE_MS) this.advance(now);
    return this.outbox.empty();
  }

  private advance(now: number): void {
    const { state, absence } = this.vehicle;
    if (!this.vehicle.isOverdue(now)) this.requestedAt = -Infinity;
    else if (now - this.requestedAt >= TIME_TO_ANSWER_MS) {
      this.outbox.requestState();
      this.requestedAt = now;
    }
    this.announce(state ? this.mission.advance(state, now) : absence);
  }

  private announce(reason: string | undefined): void {
    if (this.status && this.status.reason === reason) return;
    if (reason) this.outbox.say(`${this.mission.hasBegun ? 'Paused' : 'Waiting'}: ${reason}.`);
    else this.outbox.say('Running.');
    this.status = reason ? { status: 'paused', reason } : { status: 'running' };
    if (!this.broker.trouble) this.outbox.status(this.status);
  }

  private receive(message: Message, now: number): void {
    const fault = this.read(message, now);
    if (fault === undefined) return;
    const complaint = `Ignored a message on ${quoted(message.topic)}: ${fault}.`;
    const isRepeat = now - (this.complaints.get(complaint) ?? -Infinity) < COMPLAINTS.againAfterMs;
    // An operator is owed an answer every time.
    if (isRepeat && message.topic !== this.options.topics.resume) return;
    if (this.complaints.size >= COMPLAINTS.remembered) this.complaints.clear();
    this.complaints.set(complaint, now);
    this.outbox.say(complaint);
  }

  /** Returns why it ignores the message. */
  private read({ topic, payload, isRetained }: Message, now: number): string | undefined {
    const { topics } = this.options;
    if (topic === topics.state) return this.vehicle.readState(payload, isRetained, now);
    if (topic === topics.connection) return this.vehicle.readConnection(payload);
    if (topic === topics.resume) return this.readResume(payload.trim(), isRetained, now);
    if (!topic.startsWith(topics.inputs)) return 'it names no input';
    return this.inputs.read(topic.slice(topics.inputs.length), payload, isRetained);
  }

  private readResume(word: string, isRetained: boolean, now: number): string | undefined {
    const { state, absence } = this.vehicle;
    if (isRetained) return 'the broker retained it, so it is about an earlier pause';
    if (word !== 'retry' && word !== 'done') {
      return `it must be "retry" or "done", but it is ${quoted(word)}`;
    }
    return state ? this.mission.resume(word, state, now) : absence;
  }
}
