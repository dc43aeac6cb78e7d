/** In place of an index. */
export const NONE = -1;

/**
 * A network and its timing as constant tables. Nodes are the supplies, the buses, then the loads.
 * Edges are the switches, in the order of the controller's outputs, then the fixed branches. Causes
 * are the faults, in the order of its inputs, then a test for each supply. Times are in
 * milliseconds, and amounts in a unit that makes them whole.
 */
export interface Site {
  readonly supplyCount: number;
  readonly firstLoad: number;
  readonly nodeCount: number;
  readonly switchCount: number;
  readonly edgeCount: number;
  readonly faultCount: number;
  readonly causeCount: number;
  readonly rankCount: number;
  readonly gateCount: number;
  readonly ruleCount: number;
  /** The controller's first state. */
  readonly initialState: number;
  /** False if a written hard rule cannot be tested here. Then only the controller's routes are used. */
  readonly mayReroute: boolean;

  readonly failDelay: number;
  readonly returnDelay: number;
  readonly deadTime: number;
  readonly pickupDelay: number;
  readonly switchTime: number;
  readonly switchTimeout: number;
  /** 0 for a controller with one state. */
  readonly turnTime: number;

  /** By edge: the node at which it starts. */
  readonly edgeFrom: readonly number[];
  /** By edge: the node at which it ends. */
  readonly edgeTo: readonly number[];
  /** By edge. */
  readonly isOneWay: readonly boolean[];
  /** By edge. The total demand stands for no limit. */
  readonly rating: readonly number[];

  /** By node, and one more: where its edges start in `incident`. */
  readonly firstIncident: readonly number[];
  readonly incident: readonly number[];
  /** By node. */
  readonly demand: readonly number[];
  /** By node. */
  readonly isCritical: readonly boolean[];
  /** By node: the supply that reaches it without a switch, if any. */
  readonly tiedTo: readonly number[];
  /** By rank, and one more: where its loads start in `rankedLoads`. */
  readonly firstOfRank: readonly number[];
  /** The loads, most important first. Of those that no switch parts, only the first is listed. */
  readonly rankedLoads: readonly number[];

  /** By supply. The total demand stands for no limit. */
  readonly capacity: readonly number[];
  /** By supply. */
  readonly isStandby: readonly boolean[];
  /** By supply: whether it reaches a load without a switch. */
  readonly hasFixedLoad: readonly boolean[];
  /** By supply: its fault, if it can fail. */
  readonly supplyFault: readonly number[];
  /** By supply. */
  readonly startTime: readonly number[];
  /** By supply. */
  readonly startTimeout: readonly number[];
  /** By supply. */
  readonly coolDown: readonly number[];

  /** By cause: the supply or bus that it is about, if any. */
  readonly causeNode: readonly number[];
  /** By cause: the branch that it is about, if any. */
  readonly causeEdge: readonly number[];

  /** By gate, and one more: where its terms start. A gate holds if they reach its bound. */
  readonly firstTerm: readonly number[];
  /** By term: a fault, a switch, a node or an earlier gate, numbered in that order. */
  readonly termSignal: readonly number[];
  /** By term: what it adds if its signal is true. */
  readonly termWeight: readonly number[];
  /** By gate. */
  readonly gateBound: readonly number[];
  /** By condition of a written hard rule: its signal. */
  readonly ruleSignal: readonly number[];
}
