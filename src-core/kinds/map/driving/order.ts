import type { Room } from '../schema';
import type { Action, Order } from './messages';
import { edgeIdOf, nodeIdOf, type Leg } from './site';

/** The parameters of every pick and drop. */
export interface LoadHandling {
  readonly stationType: string;
  readonly loadType: string;
}

/**
 * Each leg is an order of its own, wholly released. An update would have to be stitched at a node
 * whose actions are done, and vehicles differ in whether they then do that node's actions again.
 * `mapId` stands in where a pose names no map.
 */
export function orderOf(leg: Leg, orderId: string, handling: LoadHandling, mapId: string): Order {
  const { from, to, action } = leg;
  const actions: Action[] = action ? [actionOf(action, `${orderId}.${action}`, handling)] : [];
  const nodes = (from === to ? [to] : [from, to]).map((room, index) => ({
    nodeId: nodeIdOf(room),
    sequenceId: 2 * index,
    released: true,
    nodePosition: positionOf(room, mapId),
    actions: room === to ? actions : [],
  }));
  const edge = {
    edgeId: edgeIdOf(leg),
    sequenceId: 1,
    released: true,
    startNodeId: nodeIdOf(from),
    endNodeId: nodeIdOf(to),
    actions: [],
  };
  return { orderId, orderUpdateId: 0, nodes, edges: from === to ? [] : [edge] };
}

function actionOf(actionType: string, actionId: string, handling: LoadHandling): Action {
  const actionParameters = [
    { key: 'stationType', value: handling.stationType },
    { key: 'loadType', value: handling.loadType },
  ];
  return { actionId, actionType, blockingType: 'HARD', actionParameters };
}

function positionOf({ pose }: Room, mapId: string): Order['nodes'][number]['nodePosition'] {
  if (!pose) return undefined;
  const { x, y, map, theta } = pose;
  const isInRange = theta === undefined || Math.abs(theta) <= Math.PI;
  const heading = isInRange ? theta : Math.atan2(Math.sin(theta), Math.cos(theta));
  return { x, y, theta: heading, mapId: map || mapId };
}
