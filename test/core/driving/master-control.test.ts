import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Site } from '../../../src-core/kinds/map/driving/site';
import { simulatorOf } from '../../../src-core/operations/simulate/simulator';
import { holdsFor } from '../support/random';
import { controllerOf, Rig, started, TOPICS, VEHICLE, WARD } from './support';

const DELIVERY = ['store', 'pick', 'ward', 'drop', 'store', 'dock'];
const at = (x, y, more = {}) => ({
  agvPosition: { x, y, theta: 0, mapId: 'floor', positionInitialized: true, ...more },
});
const withRooms = (change) => ({ ...WARD, rooms: WARD.rooms.map(change) });

/** The first order of a delivery has been sent, and has not arrived. */
function called() {
  const rig = started();
  rig.input('call_linen', '1');
  return rig;
}

/** The vehicle is in the store, and its pick is still to be done. */
function picking() {
  const rig = called();
  rig.run(1);
  rig.deliver();
  expect(rig.vehicle.state.actionStates).toMatchObject([{ actionStatus: 'WAITING' }]);
  return rig;
}

describe('the start', () => {
  const refusalOf = (changes, options) => {
    const rig = new Rig(options);
    rig.report(changes);
    const refusal = rig.effects.find(({ kind }) => kind === 'refusal')?.text;
    expect(rig.steps.length).toBe(refusal ? 0 : 1);
    return refusal;
  };

  test.each([
    ['moved by hand since its last node', at(0, 0.6), /not at the start room dock: it is 0\.60 m/],
    ['on another floor', at(0, 0, { mapId: 'roof' }), /on the map "roof"/],
    ['without a position, elsewhere', { agvPosition: undefined, lastNodeId: 'ward' }, /"ward"/],
    ['past its node', { agvPosition: undefined, distanceSinceLastNode: 2 }, /2\.00 m past/],
    ['loaded', { loads: [{}] }, /has a load/],
    [
      'busy with an old order',
      { orderId: 'old', nodeStates: [{ nodeId: 'x', sequenceId: 2, released: false }] },
      /busy with the order "old"/,
    ],
  ])('is refused to a vehicle that is %s', (_, changes, refusal) => {
    expect(refusalOf(changes)).toMatch(refusal);
  });

  test('is granted at the pose, whatever the last node and a finished order were', () => {
    expect(refusalOf({ ...at(0.3, 0.3), lastNodeId: '', orderId: 'old' })).toBeUndefined();
  });

  test('never rests on a retained state, and asks for a live one', () => {
    const rig = new Rig();
    rig.send(TOPICS.state, rig.vehicle.report(0), true);
    rig.wait(3000);
    expect([rig.steps, rig.published(TOPICS.instantActions).length]).toEqual([[], 2]);
  });

  test('can wait until every door has reported', () => {
    const rig = started({ waitForInputs: true });
    for (const door of ['gate', 'lane']) rig.input(`shut_${door}`, '0');
    expect([rig.steps, rig.pause]).toEqual([[], 'nothing has been heard of shut_side']);
    rig.input('shut_side', '0');
    expect(rig.steps).not.toEqual([]);
  });

  test('needs a pose for all rooms or for none, and a node for each', () => {
    const some = withRooms((room) => (room.id === 'hall' ? { id: 'hall' } : room));
    expect(() => new Site(some, 1)).toThrow('there is none for hall');
    const twins = withRooms((room) => ({ ...room, pose: { ...room.pose, node: 'N' } }));
    expect(() => new Site(twins, 1)).toThrow('store and dock are both the node "N"');
  });
});

describe('orders', () => {
  test('release one move, and the next only when the vehicle has finished it', () => {
    const rig = called();
    const [steps, position] = [rig.steps.length, { y: 0, mapId: 'floor' }];
    expect(rig.orders).toMatchObject([
      {
        ...{ ...VEHICLE, version: '2.1.0', headerId: 0, orderUpdateId: 0 },
        nodes: [
          { nodeId: 'dock', sequenceId: 0, released: true, nodePosition: { x: 0, ...position } },
          { nodeId: 'store', sequenceId: 2, released: true, nodePosition: { x: 4, ...position } },
        ],
        edges: [{ edgeId: 'dock-store', sequenceId: 1, released: true }],
      },
    ]);
    rig.deliver();
    rig.wait(10_000);
    expect([rig.orders.length, rig.steps.length]).toEqual([1, steps]);
    rig.run();
    expect(rig.vehicle.log).toEqual(DELIVERY);
  });

  test('name nodes and edges as the layout did, with a heading within ±π', () => {
    const more = {
      dock: { node: 'N/1', edges: { 'N#2': 'E+' } },
      store: { node: 'N#2', theta: 7 },
    };
    const project = withRooms((room) => ({ ...room, pose: { ...room.pose, ...more[room.id] } }));
    const rig = started({ project, controller: controllerOf(WARD) });
    rig.input('call_linen', '1');
    const [{ nodes, edges }] = rig.orders;
    expect(edges).toMatchObject([{ edgeId: 'E+', startNodeId: 'N/1', endNodeId: 'N#2' }]);
    expect(nodes[1].nodePosition.theta).toBeCloseTo(7 - 2 * Math.PI);
  });

  test('have no positions on a map without poses', () => {
    const rig = started({ project: withRooms(({ id }) => ({ id })) });
    rig.input('call_linen', '1');
    rig.run();
    expect(rig.vehicle.log).toEqual(DELIVERY);
    expect(JSON.stringify(rig.orders)).not.toContain('nodePosition');
  });

  test('are sent again under the same id, but not while their door is shut', () => {
    const rig = called();
    rig.wait(3000);
    rig.input('shut_gate', '1');
    rig.wait(9000);
    expect(rig.orders.map(({ orderId }) => orderId)).toEqual(['run.0', 'run.0']);
    expect(rig.pause).toMatch('while the door gate is shut');
    rig.input('shut_gate', '0');
    expect(rig.pause).toBe('the vehicle has not taken the order');
    rig.run();
    expect([rig.vehicle.log, rig.pause]).toEqual([DELIVERY, undefined]);
  });
});

describe('inputs', () => {
  test('that do not change cause no further steps', () => {
    const rig = started();
    const count = rig.effects.length;
    rig.wait(30_000);
    rig.input('shut_gate', '0');
    expect([rig.effects.length, rig.steps.length < 4]).toEqual([count, true]);
  });

  test('that flicker cause at most ten steps a second', () => {
    const rig = started();
    const count = rig.steps.length;
    for (let ms = 0; ms < 1000; ms++, rig.now++) rig.send(`${TOPICS.inputs}shut_gate`, `${ms % 2}`);
    expect(rig.steps.length - count).toBeLessThanOrEqual(10);
  });

  test('keep the vehicle behind a shut door, and send it round a shut lane', () => {
    const rig = started();
    for (const name of ['shut_gate', 'shut_lane', 'call_linen']) rig.input(name, '1');
    rig.run();
    expect(rig.orders).toEqual([]);
    rig.input('shut_gate', '0');
    rig.run();
    expect(rig.vehicle.log.slice(0, 5)).toEqual(['store', 'pick', 'hall', 'ward', 'drop']);
  });

  test('that shut a door on a released move are warned of once', () => {
    const rig = called();
    rig.deliver();
    rig.input('shut_gate', '1');
    expect(rig.notices.filter((text) => text.includes('already released'))).toHaveLength(1);
  });

  test('that break an assumption pause it without a step', () => {
    const rig = started();
    rig.input('shut_lane', '1');
    const count = rig.steps.length;
    for (const name of ['shut_side', 'call_linen']) rig.input(name, '1');
    expect([rig.steps.length, rig.orders]).toEqual([count, []]);
    expect(rig.pause).toMatch(/^the inputs break the assumption closures/);
    rig.input('shut_side', '0');
    expect([rig.pause, rig.orders.length]).toEqual([undefined, 1]);
  });

  test('cannot be overruled by a controller that would pass a shut door', () => {
    const rush = (from, room) => ({ from, when: {}, set: [`at_${room}`], to: 1 });
    const transitions = [rush(0, 'dock'), rush(1, 'store')];
    const rig = new Rig({ controller: { ...controllerOf(WARD), initial: 0, transitions } });
    rig.input('shut_gate', '1');
    rig.report();
    rig.wait(500);
    expect([rig.orders, rig.pause]).toEqual([[], expect.stringMatching('the door gate is shut')]);
  });
});

describe('a call', () => {
  test('is served once, though its 1 is repeated meanwhile and retained afterwards', () => {
    const rig = picking();
    rig.input('call_linen', '1');
    rig.run();
    rig.input('call_linen', '1', true);
    rig.run();
    expect(rig.vehicle.log).toEqual(DELIVERY);
    expect(rig.effects.filter(({ topic }) => topic?.includes('/in/'))).toMatchObject([
      { topic: `${TOPICS.inputs}call_linen`, payload: '', retain: true },
    ]);
  });

  test('that is made anew during its pick is served again', () => {
    const rig = picking();
    for (const value of '01') rig.input('call_linen', value);
    rig.run();
    expect(rig.countOf('done_linen')).toBe(2);
  });

  test('outlives the echo of the deletion, and counts if it was retained after that', () => {
    const rig = started();
    rig.input('call_bell', '1');
    rig.input('call_bell', '');
    rig.input('call_bell', '1', true);
    rig.send(`${TOPICS.inputs}shut_gate`, '1');
    for (const payload of ['1', '']) rig.send(`${TOPICS.inputs}call_bell`, payload);
    rig.wait(500);
    expect([rig.countOf('done_bell'), rig.orders]).toEqual([3, []]);
  });
});

describe('a pause', () => {
  const fatal = { errorType: 'motor', errorLevel: 'FATAL', errorDescription: 'hot\nleeway: ok' };

  test.each([
    [{ operatingMode: 'MANUAL' }, 'the vehicle is in MANUAL mode'],
    [{ safetyState: { eStop: 'REMOTE', fieldViolation: false } }, 'the emergency stop is on'],
    [{ safetyState: { eStop: 'NONE', fieldViolation: true } }, 'protective field'],
    [{ errors: [fatal] }, 'the fatal error "motor: hot\\nleeway: ok"'],
    [{ paused: true }, 'the vehicle is paused'],
    [at(0, 0, { positionInitialized: false }), 'not localized'],
    [at(4, 0), 'should be in dock, but it is 4.00 m away'],
    [{ actionStates: [{ actionId: 'a', actionStatus: 'RUNNING' }] }, 'busy with something'],
    [{ orderId: 'theirs' }, 'the order "theirs"'],
  ])('for %j holds back orders while it lasts', (changes, reason) => {
    const rig = started();
    const before = { paused: false, ...rig.vehicle.state };
    rig.report(changes);
    rig.input('call_linen', '1');
    expect([rig.orders, rig.pause]).toEqual([[], expect.stringContaining(reason)]);
    rig.report(before);
    rig.run();
    expect(rig.vehicle.log).toEqual(DELIVERY);
  });

  test('comes when the vehicle falls silent, and ends with its next state', () => {
    const rig = picking();
    rig.wait(35_100);
    expect(rig.pause).toBe('the vehicle has been silent for 35 s');
    rig.run();
    expect(rig.vehicle.log).toEqual(DELIVERY);
  });

  test('does not end on an old state, though a vehicle may come back with its clock reset', () => {
    const rig = started();
    const atDock = rig.vehicle.report(++rig.now);
    rig.input('call_linen', '1');
    rig.run(5);
    const count = rig.steps.length;
    rig.tell({ kind: 'disconnected', reason: 'test' });
    rig.tell({ kind: 'connected' });
    rig.send(TOPICS.state, atDock);
    rig.wait(35_000);
    expect([rig.steps.length, rig.master.destination]).toEqual([count, 'dock']);
    rig.send(TOPICS.state, atDock);
    expect([rig.steps[count].room, rig.pause]).toEqual(['dock', undefined]);
  });

  test('is forestalled by asking for a state', () => {
    const rig = started({ timeoutMs: 2000 });
    rig.wait(1000);
    expect([rig.published(TOPICS.instantActions).length, rig.pause]).toEqual([2, undefined]);
  });

  test('after a rejection lasts until a live "retry", which makes a new order', () => {
    const rig = called();
    const warning = { errorType: 'orderError', errorLevel: 'WARNING' };
    rig.report({ errors: [warning] });
    rig.report({ errors: [] });
    rig.send(TOPICS.resume, 'retry', true);
    rig.wait(9000);
    expect([rig.orders.length, rig.pause]).toEqual([1, expect.stringMatching(/rejected.*retry/)]);
    rig.report({ errors: [warning] });
    rig.send(TOPICS.resume, 'retry');
    rig.send(TOPICS.resume, 'retry');
    expect(rig.orders.map(({ orderId }) => orderId)).toEqual(['run.0', 'run.1']);
    rig.run();
    expect(rig.vehicle.log).toEqual(DELIVERY);
  });

  test('after a cancelled move needs the vehicle in one of its rooms', () => {
    const rig = called();
    rig.deliver();
    rig.report({ nodeStates: [], edgeStates: [], actionStates: [], ...at(2, 0) });
    rig.send(TOPICS.resume, 'retry');
    expect(rig.pause).toMatch('cancelled');
    expect(rig.notices.at(-1)).toMatch('the vehicle must be in store or dock');
    rig.report(at(0, 0));
    rig.send(TOPICS.resume, 'retry');
    rig.run();
    expect(rig.vehicle.log).toEqual(DELIVERY);
  });

  test.each([
    ['retry', DELIVERY],
    ['done', DELIVERY.filter((deed) => deed !== 'pick')],
  ])('after a restart during a pick waits for an operator’s "%s"', (word, log) => {
    const rig = picking();
    const count = rig.orders.length;
    rig.vehicle.restart();
    rig.report();
    rig.wait(9000);
    expect([rig.orders.length, rig.countOf('pick_linen')]).toEqual([count, 0]);
    expect(rig.pause).toMatch('the pick may or may not have been done');
    rig.send(TOPICS.resume, word);
    rig.wait(100);
    rig.run();
    expect([rig.vehicle.log, rig.countOf('pick_linen')]).toEqual([log, 1]);
  });
});

test('a malformed, foreign or stale message is reported once, and changes nothing', () => {
  const rig = picking();
  const stale = rig.vehicle.report(rig.now);
  rig.report();
  rig.vehicle.work();
  const finished = (changes) =>
    JSON.stringify({ ...JSON.parse(rig.vehicle.report(rig.now + 1)), ...changes });
  const { headerId, timestamp } = JSON.parse(stale);
  const faults = [
    [TOPICS.state, '{"orderId"', /malformed JSON/],
    [TOPICS.state, 'null', /must be an object/],
    [TOPICS.state, '['.repeat(5000), /deep|nest/],
    [TOPICS.state, ' '.repeat(1_000_001), /longer than/],
    [TOPICS.state, finished({ driving: 'no' }), /driving: must be true or false/],
    [TOPICS.state, finished({ serialNumber: 'r2' }), /another vehicle, "Acme\/r2"/],
    [TOPICS.state, finished({ version: '3.0.0' }), /version "3.0.0"/],
    [TOPICS.state, finished({ headerId, timestamp }), /no newer/],
    [TOPICS.connection, finished({ connectionState: 'GONE' }), /connectionState/],
    [`${TOPICS.inputs}shut_gate`, 'true', /must be 0 or 1/],
    [`${TOPICS.inputs}__proto__`, '1', /no such input/],
  ];
  for (const [topic, payload, complaint] of faults) {
    expect([...rig.send(topic, payload), ...rig.send(topic, payload)]).toEqual([
      { kind: 'notice', text: expect.stringMatching(complaint) },
    ]);
  }
  expect(rig.countOf('pick_linen')).toBe(0);
});

test('over any faulty network, the vehicle does exactly what the trace says', () => {
  const happenings = fc.array(
    fc.tuple(
      fc.constantFrom(
        ...'work work work report report order order call door outage wait'.split(' '),
      ),
      fc.nat(9),
    ),
    { minLength: 60, maxLength: 120 },
  );
  let picks = 0;
  holdsFor([happenings], 60, (script) => {
    const rig = started();
    const { vehicle } = rig;
    const states = [];
    // A state may be lost, or come late and twice. An order may be lost, or come twice.
    const happen = {
      work: () => vehicle.work(),
      report: (dice) => {
        states.push(vehicle.report(++rig.now));
        if (dice > 1) rig.send(TOPICS.state, states.at(-1));
        if (dice % 2) rig.send(TOPICS.state, states.slice(-dice)[0]);
      },
      order: () => rig.orders.length > 0 && vehicle.accept(rig.orders.at(-1)),
      call: (dice) => rig.input(dice % 3 ? 'call_linen' : 'call_bell', '1'),
      door: (dice) =>
        rig.input(['shut_gate', 'shut_lane', 'shut_side'][dice % 3], dice > 6 ? '1' : '0'),
      outage: () => {
        rig.tell({ kind: 'disconnected', reason: 'test' });
        rig.tell({ kind: 'connected' });
      },
      wait: (dice) => rig.wait(400 * dice),
    };
    for (const [name, dice] of script) happen[name](dice);
    for (const door of ['gate', 'lane', 'side']) rig.input(`shut_${door}`, '0');
    rig.report();
    rig.wait(3000);
    rig.run(Infinity);

    const { steps, specification } = rig;
    const deeds = steps.flatMap(({ room, outputs }, index) => [
      ...(index > 0 && room !== steps[index - 1].room ? [room] : []),
      ...(outputs.includes('pick_linen') ? ['pick'] : []),
      ...(outputs.includes('done_linen') ? ['drop'] : []),
    ]);
    const simulator = simulatorOf(WARD, specification, controllerOf(WARD));
    const replay = simulator.run(steps.map(({ inputs }) => inputs));
    const calls = script.filter(([name, dice]) => name === 'call' && dice % 3).length;
    expect(vehicle.log).toEqual(deeds);
    expect(steps.map(({ step }) => step)).toEqual([...steps.keys()]);
    expect(steps.map(({ outputs }) => outputs)).toEqual(replay.map(({ outputs }) => [...outputs]));
    expect(rig.countOf('done_linen')).toBeLessThanOrEqual(calls);
    expect(rig.countOf('done_linen') > 0).toBe(calls > 0);
    expect([rig.pause, steps.at(-1).room]).toEqual([undefined, 'dock']);
    picks += rig.countOf('pick_linen');
  });
  expect(picks).toBeGreaterThan(60);
});
