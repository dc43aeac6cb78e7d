import type { z } from 'zod';
import type { Step } from '../../../controller/simulation/simulator';
import { instantActionsSchema, orderSchema, writeMessage, type Order } from './messages';
import type { Topics } from './topics';
import { STATE_REQUEST, type Vehicle, type VehicleId } from './vehicle';

export interface Publication {
  readonly topic: string;
  readonly payload: string;
  readonly qos: 0 | 1;
  readonly retain: boolean;
}

/** What the host is to do, in this order. */
export type Effect =
  | ({ readonly kind: 'publish' } & Publication)
  | { readonly kind: 'step'; readonly number: number; readonly step: Step }
  | { readonly kind: 'notice'; readonly text: string }
  /** It ends the run before the first step. */
  | { readonly kind: 'refusal'; readonly text: string };

export interface Status {
  readonly status: 'running' | 'paused' | 'stopped';
  readonly reason?: string;
}

export function statusMessage({ status: topic }: Topics, status: Status): Publication {
  return { topic, payload: JSON.stringify(status), qos: 1, retain: true };
}

/** Words the messages of one run, and collects them for the host. */
export class Outbox {
  private readonly effects: Effect[] = [];
  private readonly headerIds = { order: 0, instantActions: 0 };

  constructor(
    private readonly run: { topics: Topics; vehicleId: VehicleId; runId: string; date(): Date },
    private readonly vehicle: Vehicle,
  ) {}

  empty(): Effect[] {
    return this.effects.splice(0);
  }

  say(text: string, kind: 'notice' | 'refusal' = 'notice'): void {
    this.effects.push({ kind, text });
  }

  order(order: Order): void {
    this.toVehicle('order', orderSchema, order);
  }

  requestState(): void {
    const actionId = `${this.run.runId}.${this.headerIds.instantActions}.${STATE_REQUEST}`;
    const action = { actionId, actionType: 'stateRequest', blockingType: 'NONE' };
    // The text of 2.0, its schema and the vehicles built on 1.1 each name these fields differently.
    const actions = [{ ...action, actionName: action.actionType }];
    const isOld = /^2\.0\b/.test(this.vehicle.version);
    const body = isOld ? { actions, instantActions: actions } : { actions: [action] };
    this.toVehicle('instantActions', instantActionsSchema, body);
  }

  step(number: number, step: Step, room: string): void {
    const { runId: run, topics, date } = this.run;
    const [inputs, outputs, time] = [[...step.inputs], [...step.outputs], date()];
    const message = { run, step: number, time, state: step.state, room, inputs, outputs };
    this.effects.push({ kind: 'step', number, step });
    this.publish({ topic: topics.step, payload: JSON.stringify(message), qos: 1, retain: false });
  }

  /** So that a later run does not find the call, and serve it again. */
  deleteRetained(input: string): void {
    this.publish({ topic: this.run.topics.inputs + input, payload: '', qos: 1, retain: true });
  }

  status(status: Status): void {
    this.publish(statusMessage(this.run.topics, status));
  }

  private toVehicle(name: keyof Outbox['headerIds'], schema: z.ZodType, body: object): void {
    const payload = writeMessage(schema, {
      headerId: this.headerIds[name]++,
      timestamp: this.run.date().toISOString(),
      version: this.vehicle.version,
      ...this.run.vehicleId,
      ...body,
    });
    this.publish({ topic: this.run.topics[name], payload, qos: 0, retain: false });
  }

  private publish(publication: Publication): void {
    this.effects.push({ kind: 'publish', ...publication });
  }
}
