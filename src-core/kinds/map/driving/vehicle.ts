import type { z } from 'zod';
import {
  connectionSchema,
  describeError,
  quoted,
  readMessage,
  stateSchema,
  type Header,
  type State,
} from './messages';

export type VehicleId = Pick<Header, 'manufacturer' | 'serialNumber'>;

/** Ends the id of each of our requests for a state. */
export const STATE_REQUEST = 'stateRequest';
export const TIME_TO_ANSWER_MS = 3000;

/** What is known of the vehicle at present. Its readers return why they ignore a message. */
export class Vehicle {
  /** A vehicle may reject any version but its own. */
  version = '2.0.0';
  /** Absent while the vehicle is out of touch. */
  state?: State;
  /** Why there is no state. */
  absence = 'the vehicle has not reported its state yet';
  /** It outlasts an outage, to tell old states by, but not the timeout. */
  private last?: Header;
  private heardAt = 0;

  constructor(
    private readonly id: VehicleId,
    private readonly timeoutMs: number,
  ) {}

  readState(payload: string, isRetained: boolean, now: number): string | undefined {
    const state = this.read(stateSchema, payload);
    if (typeof state === 'string') return state;
    if (isRetained) return 'the broker retained it, so it may be old';
    if (this.last && !isLater(state, this.last)) return 'it is no newer than the last state';
    [this.state, this.last, this.version, this.heardAt] = [state, state, state.version, now];
    return undefined;
  }

  readConnection(payload: string): string | undefined {
    const message = this.read(connectionSchema, payload);
    if (typeof message === 'string') return message;
    this.version = message.version;
    if (message.connectionState === 'OFFLINE') this.lose('the vehicle has gone offline');
    if (message.connectionState === 'CONNECTIONBROKEN') this.lose('the vehicle’s connection broke');
    return undefined;
  }

  checkSilence(now: number): void {
    if (now - this.heardAt <= this.timeoutMs) return;
    this.last = undefined;
    if (this.state) this.lose(`the vehicle has been silent for ${this.timeoutMs / 1000} s`);
  }

  /** Whether to ask for a state: there is none, or the timeout is near. */
  isOverdue(now: number): boolean {
    const notice = Math.min(TIME_TO_ANSWER_MS, this.timeoutMs / 2);
    return !this.state || now - this.heardAt > this.timeoutMs - notice;
  }

  lose(absence: string): void {
    [this.state, this.absence] = [undefined, absence];
  }

  private read<T extends Header>(schema: z.ZodType<T>, payload: string): T | string {
    const message = readMessage(schema, payload);
    if (typeof message === 'string') return message;
    const { manufacturer, serialNumber, version } = message;
    if (manufacturer !== this.id.manufacturer || serialNumber !== this.id.serialNumber) {
      return `it is from another vehicle, ${quoted(`${manufacturer}/${serialNumber}`)}`;
    }
    const isSupported = /^2\.\d{1,4}(\.\d{1,4})?$/.test(version);
    return isSupported ? message : `it is of version ${quoted(version)}, and not of 2.x`;
  }
}

/** Either will do: a restart sets the counter back, and a time server may set the clock back. */
function isLater(state: State, last: Header): boolean {
  return state.headerId > last.headerId || Date.parse(state.timestamp) > Date.parse(last.timestamp);
}

/** Why the vehicle can take no order, wherever it is. */
export function hindranceOf(state: State): string | undefined {
  const { safetyState, operatingMode, paused, errors, agvPosition } = state;
  if (safetyState.eStop !== 'NONE') return `the emergency stop is on (${safetyState.eStop})`;
  if (safetyState.fieldViolation) return 'something is in the vehicle’s protective field';
  if (!operatingMode.endsWith('AUTOMATIC')) return `the vehicle is in ${operatingMode} mode`;
  const fatal = errors.find(({ errorLevel }) => errorLevel === 'FATAL');
  if (fatal) return `the vehicle has the fatal error ${describeError(fatal)}`;
  if (paused) return 'the vehicle is paused';
  return agvPosition?.positionInitialized === false ? 'the vehicle is not localized' : undefined;
}

/** Whether it has nodes, edges or actions left to do. */
export function isBusy({ nodeStates, edgeStates, actionStates }: State): boolean {
  const open = actionStates.filter(
    ({ actionId, actionStatus }) =>
      actionStatus !== 'FINISHED' && actionStatus !== 'FAILED' && !actionId.endsWith(STATE_REQUEST),
  );
  return nodeStates.length + edgeStates.length + open.length > 0;
}
