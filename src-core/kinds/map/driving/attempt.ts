import { describeError, quoted, type Order, type State, type VehicleError } from './messages';
import type { Leg, Site } from './site';
import { isBusy } from './vehicle';

/** The warnings with which the standard has a vehicle turn an order down. */
const REJECTIONS = ['validationError', 'orderError', 'orderUpdateError', 'noRouteError'];

export type Progress =
  | { readonly kind: 'done' | 'underway' }
  /** The vehicle does not have the order, and sending it again cannot repeat a pick or a drop. */
  | { readonly kind: 'missing' }
  /** Only an operator can tell how to go on. */
  | { readonly kind: 'failed'; readonly reason: string };

/** One order for a leg, and what the vehicle's states say has become of it. */
export class Attempt {
  private rejection?: VehicleError;
  /** The vehicle may have had the order, whatever it says later. */
  private mayHaveBegun = false;
  private hasArrived = false;

  /** `before` is the vehicle's last state before the order was sent. */
  constructor(
    readonly leg: Leg,
    readonly order: Order,
    private readonly before: State,
    private readonly site: Site,
  ) {}

  /** A vehicle that had no order before looks the same after a restart as if it had missed ours. */
  noteOutage(): void {
    if (this.before.orderId === '') this.mayHaveBegun = true;
  }

  progressIn(state: State): Progress {
    if (state.orderId === this.order.orderId) return this.progressOfOrder(state);
    this.rejection ??= state.errors.find((error) => this.isRejection(error));
    if (this.rejection) {
      return failed(`the vehicle rejected the order with ${describeError(this.rejection)}`);
    }
    if (state.orderId === this.before.orderId && !this.mayHaveBegun) {
      const place = this.site.whereElse(this.leg.from, state);
      if (!place) return { kind: 'missing' };
      if (state.orderId !== '') return failed(`the vehicle has left ${this.leg.from.id}: ${place}`);
    }
    if (state.orderId !== '') return failed(foreignOrder(state));
    return this.progressWithoutOrder(state);
  }

  private progressOfOrder(state: State): Progress {
    const { nodeId, sequenceId, actions } = this.order.nodes.at(-1)!;
    const isThere = state.lastNodeId === nodeId && state.lastNodeSequenceId === sequenceId;
    [this.rejection, this.mayHaveBegun] = [undefined, true];
    this.hasArrived ||= isThere;
    const action = state.actionStates.find(({ actionId }) => actionId === actions[0]?.actionId);
    const hasNoWayLeft = state.nodeStates.length + state.edgeStates.length === 0;
    if (isThere && hasNoWayLeft && (!this.leg.action || action?.actionStatus === 'FINISHED')) {
      return { kind: 'done' };
    }
    if (isThere && action?.actionStatus === 'FAILED') {
      const error = state.errors.find(
        (error) => referenceOf(error, 'actionId') === action.actionId,
      );
      const cause = action.resultDescription ?? error?.errorDescription;
      return failed(`the ${this.leg.action} failed${cause ? `: ${quoted(cause)}` : ''}`);
    }
    if (isBusy(state) || state.driving) return { kind: 'underway' };
    return failed('the order was cancelled before it was finished');
  }

  /** As after a restart of the vehicle. */
  private progressWithoutOrder(state: State): Progress {
    const { from, to, action } = this.leg;
    const standsIn = (room: Leg['to']): boolean =>
      !state.driving && !isBusy(state) && !this.site.whereElse(room, state);
    if (standsIn(from) && from !== to && !this.hasArrived) return { kind: 'missing' };
    if (standsIn(to) && !action) return { kind: 'done' };
    const doubt = action ? `, and the ${action} may or may not have been done` : '';
    return failed(`the vehicle has lost the order${doubt}`);
  }

  private isRejection(error: VehicleError): boolean {
    const [orderId, actionId] = [referenceOf(error, 'orderId'), referenceOf(error, 'actionId')];
    if (orderId !== undefined) return orderId === this.order.orderId;
    if (actionId !== undefined) return actionId === this.order.nodes.at(-1)!.actions[0]?.actionId;
    const isOld = this.before.errors.some((old) => JSON.stringify(old) === JSON.stringify(error));
    const isOfRequest = /instantActions?$/.test(referenceOf(error, 'topic') ?? '');
    return REJECTIONS.includes(error.errorType) && !isOld && !isOfRequest;
  }
}

export function foreignOrder({ orderId }: State): string {
  return `the vehicle reports the order ${quoted(orderId)}, which is not the present one of this run`;
}

function failed(reason: string): Progress {
  return { kind: 'failed', reason };
}

function referenceOf({ errorReferences = [] }: VehicleError, key: string): string | undefined {
  return errorReferences.find(({ referenceKey }) => referenceKey === key)?.referenceValue;
}
