import { MasterControl } from '../../../src-core/kinds/map/driving/master-control';
import { Site } from '../../../src-core/kinds/map/driving/site';
import { topicsOf } from '../../../src-core/kinds/map/driving/topics';
import { specify } from '../../../src-core/operations/compile';
import { solve } from '../support/engine';

const room = (id, x, y) => ({ id, pose: { x, y, map: 'floor' } });

/** From the dock, the way to the ward is through `gate`. The store and the ward have two ways. */
export const WARD = {
  format: 'leeway',
  version: 2,
  kind: 'map',
  name: 'Ward',
  start: 'dock',
  home: 'dock',
  rooms: [room('dock', 0, 0), room('store', 4, 0), room('ward', 8, 0), room('hall', 6, 3)],
  doors: [
    { from: 'dock', to: 'store', id: 'gate', closes: 'briefly' },
    { from: 'store', to: 'ward', id: 'lane', closes: 'lasting' },
    { from: 'store', to: 'hall', id: 'side', closes: 'lasting' },
    { from: 'hall', to: 'ward' },
  ],
  jobs: [
    { id: 'linen', from: 'store', to: 'ward' },
    { id: 'bell', to: 'dock' },
  ],
};

export const VEHICLE = { manufacturer: 'Acme', serialNumber: 'r1' };
export const TOPICS = topicsOf('uagv', VEHICLE);

const solved = new Map();
export function controllerOf(project) {
  if (!solved.has(project)) solved.set(project, solve(project).controller);
  return solved.get(project);
}

/** A vehicle that does one thing each time it is told to, and keeps a log of what it did. */
export class ScriptedVehicle {
  log = [];
  headerId = 0;
  order;
  state = {
    orderId: '',
    orderUpdateId: 0,
    lastNodeId: 'dock',
    lastNodeSequenceId: 0,
    nodeStates: [],
    edgeStates: [],
    actionStates: [],
    errors: [],
    driving: false,
    agvPosition: { x: 0, y: 0, theta: 0, mapId: 'floor', positionInitialized: true },
    batteryState: { batteryCharge: 80, charging: false },
    operatingMode: 'AUTOMATIC',
    safetyState: { eStop: 'NONE', fieldViolation: false },
  };

  /** It takes any order but the one that it has, so a faulty master control shows in its log. */
  accept(order) {
    if (order.orderId === this.state.orderId) return;
    this.order = order;
    Object.assign(this.state, {
      orderId: order.orderId,
      lastNodeSequenceId: 0,
      nodeStates: order.nodes.slice(1),
      edgeStates: order.edges,
      actionStates: order.nodes.at(-1).actions.map((a) => ({ ...a, actionStatus: 'WAITING' })),
    });
  }

  /** Whether there was anything to do. */
  work() {
    const { nodeStates, actionStates } = this.state;
    const action = actionStates.find(({ actionStatus }) => actionStatus === 'WAITING');
    if (nodeStates.length > 0) {
      const [{ nodeId, sequenceId, nodePosition }] = nodeStates;
      Object.assign(this.state, { lastNodeId: nodeId, lastNodeSequenceId: sequenceId });
      Object.assign(this.state, { nodeStates: [], edgeStates: [] });
      Object.assign(this.state.agvPosition, nodePosition);
      this.log.push(nodeId);
    } else if (action) {
      action.actionStatus = 'FINISHED';
      this.log.push(action.actionType);
    } else return false;
    return true;
  }

  restart() {
    Object.assign(this.state, { orderId: '', nodeStates: [], edgeStates: [], actionStates: [] });
    this.headerId = 0;
  }

  header(now) {
    const timestamp = new Date(now).toISOString();
    return { headerId: this.headerId++, timestamp, version: '2.1.0', ...VEHICLE };
  }

  report(now) {
    return JSON.stringify({ ...this.header(now), ...this.state });
  }
}

/** A master control with a clock, and a record of all that it asks of its host. */
export class Rig {
  now = 0;
  effects = [];
  vehicle = new ScriptedVehicle();

  constructor({ project = WARD, controller = controllerOf(project), ...options } = {}) {
    this.specification = specify(project);
    const settings = {
      ...{ runId: 'run', topics: TOPICS, vehicleId: VEHICLE, timeoutMs: 35_000 },
      ...{ stationType: 'floor', loadType: 'EPAL', date: () => new Date(this.now), ...options },
    };
    const site = new Site(project, 0.5);
    this.master = new MasterControl(settings, site, this.specification, controller);
    this.tell({ kind: 'connected' });
    this.wait(300);
  }

  tell(event) {
    const effects = this.master.handle(event, this.now);
    this.effects.push(...effects);
    return effects;
  }

  wait(ms) {
    for (const end = this.now + ms; this.now < end;) {
      this.now += 100;
      this.tell({ kind: 'tick' });
    }
  }

  send(topic, payload, isRetained = false) {
    return this.tell({ kind: 'message', topic, payload, isRetained });
  }

  input(name, payload, isRetained = false) {
    this.send(TOPICS.inputs + name, payload, isRetained);
    this.wait(300);
  }

  report(changes = {}) {
    Object.assign(this.vehicle.state, changes);
    this.send(TOPICS.state, this.vehicle.report(++this.now));
  }

  /** The vehicle takes the last order, and says so. */
  deliver() {
    this.vehicle.accept(this.orders.at(-1));
    this.report();
  }

  /** Lets the vehicle carry out orders until there is none, or it has done `count` things in all. */
  run(count = 50) {
    for (let rounds = 0; rounds < 3 && this.vehicle.log.length < count; rounds++) {
      if (this.orders.length > 0) this.deliver();
      if (this.vehicle.work()) rounds = 0;
      this.report();
      this.wait(200);
    }
  }

  published(topic) {
    const messages = this.effects.filter((effect) => effect.topic === topic);
    return messages.map(({ payload }) => payload && JSON.parse(payload));
  }

  get orders() {
    return this.published(TOPICS.order);
  }

  get steps() {
    return this.published(TOPICS.step);
  }

  get notices() {
    return this.effects.flatMap(({ text }) => text ?? []);
  }

  /** Why it is paused, or else nothing. */
  get pause() {
    return this.published(TOPICS.status).at(-1).reason;
  }

  countOf(output) {
    return this.steps.filter(({ outputs }) => outputs.includes(output)).length;
  }
}

/** One that has taken its first step. */
export function started(options) {
  const rig = new Rig(options);
  rig.report();
  rig.wait(500);
  return rig;
}
