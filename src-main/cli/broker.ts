import { setTimeout as sleep } from 'node:timers/promises';
import { connect, type IClientOptions, type MqttClient } from 'mqtt';
import type { DriveEvent } from '../../src-core/kinds/map/driving/master-control';
import { statusMessage, type Publication } from '../../src-core/kinds/map/driving/outbox';
import type { Topics } from '../../src-core/kinds/map/driving/topics';
import { codeOf } from '../errors';

const CLOSED = 'the connection closed';
const GOODBYE_MS = 1000;

const SESSION = {
  // A stored session would bring old states and old calls as if they were new.
  clean: true,
  resubscribe: false,
  // An order that waited out an outage might no longer be safe.
  queueQoSZero: false,
  keepalive: 5,
  connectTimeout: 10_000,
  reconnectPeriod: 1000,
  reconnectOnConnackError: true,
} satisfies IClientOptions;

/** A connection that keeps coming back, and tells of itself in events. */
export class Broker {
  private readonly client: MqttClient;
  private trouble = CLOSED;

  constructor(
    options: IClientOptions,
    private readonly topics: Topics,
    private readonly tell: (event: DriveEvent) => void,
  ) {
    const will = statusMessage(topics, { status: 'stopped', reason: 'its connection broke' });
    this.client = connect({ ...options, ...SESSION, will })
      .on('connect', () => this.subscribe())
      .on('error', (error) => (this.trouble = wordsOf(error)))
      .on('close', () => tell({ kind: 'disconnected', reason: this.trouble }))
      .on('message', (topic, payload, { retain }) =>
        tell({ kind: 'message', topic, payload: payload.toString(), isRetained: retain }),
      );
  }

  /** What is lost at QoS 0 is sent again by the master control, and at QoS 1 by the client. */
  publish({ topic, payload, qos, retain }: Publication): void {
    this.client.publish(topic, payload, { qos, retain }, () => {});
  }

  /** Waits briefly for the last steps to reach the broker. */
  async close(): Promise<void> {
    const { topic, payload, ...options } = statusMessage(this.topics, { status: 'stopped' });
    if (this.client.connected) {
      const goodbye = this.client.publishAsync(topic, payload, options);
      const ended = goodbye.then(() => this.client.endAsync()).catch(() => {});
      await Promise.race([ended, sleep(GOODBYE_MS, undefined, { ref: false })]);
    }
    this.client.end(true);
    this.client.stream.destroy();
  }

  private subscribe(): void {
    const { inputs, resume, connection, state } = this.topics;
    const filters = [`${inputs}#`, resume, connection, state];
    this.trouble = CLOSED;
    this.client.subscribe(filters, { qos: 1 }, (error) => {
      if (!error) this.tell({ kind: 'connected' });
      else if (this.client.connected) {
        this.trouble = `it refuses a subscription to one of ${filters.join(', ')}`;
        this.client.stream.destroy();
      }
    });
  }
}

/** OpenSSL's `reason` is its message without the codes. A host of several addresses gives a code alone. */
function wordsOf(error: Error & { reason?: string }): string {
  const isOfOpenSsl = String(codeOf(error)).startsWith('ERR_SSL');
  return (isOfOpenSsl && error.reason) || error.message || (codeOf(error) ?? CLOSED);
}
