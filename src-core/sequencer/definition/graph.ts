import type { Plant, Sequencer } from './memory';
import { NONE } from './site';

export function otherEnd(s: Sequencer | Plant, edge: number, node: number): number {
  return s.site.edgeFrom[edge] + s.site.edgeTo[edge] - node;
}

/** Whether power at the node enters the edge, if that is fixed or closed. */
export function passesFrom(s: Sequencer | Plant, edge: number, node: number): boolean {
  return node < s.site.firstLoad && (!s.site.isOneWay[edge] || s.site.edgeFrom[edge] === node);
}

/** Whether the edge ends at the supply, or at a node that the supply reaches without a switch. */
export function isAtSupply(s: Sequencer | Plant, edge: number, supply: number): boolean {
  return (
    s.site.tiedTo[s.site.edgeFrom[edge]] === supply || s.site.tiedTo[s.site.edgeTo[edge]] === supply
  );
}

export function isFaulty(s: Sequencer | Plant, supply: number): boolean {
  if (s.site.supplyFault[supply] === NONE) return false;
  return s.raised[s.site.supplyFault[supply]];
}

export function enqueue(s: Sequencer | Plant, node: number): void {
  s.queue[s.queued] = node;
  s.queued += 1;
}

/** Bars what is faulty, and every node from which power would reach that through fixed branches. */
export function barFaults(s: Sequencer | Plant): void {
  for (let node = 0; node < s.site.nodeCount; node++) s.isBarred[node] = false;
  for (let edge = 0; edge < s.site.edgeCount; edge++) s.isEdgeBarred[edge] = false;
  s.queued = 0;
  for (let fault = 0; fault < s.site.faultCount; fault++) {
    if (s.counts[fault]) barElement(s, s.site.causeNode[fault], s.site.causeEdge[fault]);
  }
  for (let head = 0; head < s.site.nodeCount; head++) {
    if (head >= s.queued) return;
    const node = s.queue[head];
    for (let k = s.site.firstIncident[node]; k < s.site.firstIncident[node + 1]; k++) {
      barEnd(s, s.site.incident[k], otherEnd(s, s.site.incident[k], node));
    }
  }
}

function barElement(s: Sequencer | Plant, node: number, edge: number): void {
  if (edge === NONE) barNode(s, node);
  else {
    s.isEdgeBarred[edge] = true;
    barEnd(s, edge, s.site.edgeFrom[edge]);
    barEnd(s, edge, s.site.edgeTo[edge]);
  }
}

function barEnd(s: Sequencer | Plant, edge: number, node: number): void {
  if (edge >= s.site.switchCount && passesFrom(s, edge, node)) barNode(s, node);
}

function barNode(s: Sequencer | Plant, node: number): void {
  if (s.isBarred[node]) return;
  s.isBarred[node] = true;
  enqueue(s, node);
}
