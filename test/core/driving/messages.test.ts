// vda-5050-lib's validators are compiled from schemas that Leeway's own know nothing of.
import validators from 'vda-5050-lib/common/vda-5050-validators-2.0';
import { expect, test } from 'vitest';
import {
  connectionSchema,
  readMessage,
  stateSchema,
} from '../../../src-core/kinds/map/driving/messages';
import { Rig, ScriptedVehicle, TOPICS } from './support';

const vehicle = new ScriptedVehicle();
const references = [{ referenceKey: 'k', referenceValue: 'v' }];
const place = { x: 1.5, y: 2, theta: 0 };

/** Every field of version 2.0. */
const STATE = {
  ...vehicle.header(0),
  ...vehicle.state,
  ...{ zoneSetId: 'z', paused: false, newBaseRequest: false, distanceSinceLastNode: 1 },
  nodeStates: [
    {
      ...{ nodeId: 'n', sequenceId: 2, nodeDescription: 'd', released: true },
      nodePosition: { ...place, mapId: 'm' },
    },
  ],
  edgeStates: [
    {
      ...{ edgeId: 'e', sequenceId: 1, edgeDescription: 'd', released: true },
      trajectory: { degree: 1, knotVector: [0, 1], controlPoints: [{ x: 0, y: 0, weight: 1 }] },
    },
  ],
  agvPosition: {
    ...vehicle.state.agvPosition,
    ...{ mapDescription: 'd', localizationScore: 1, deviationRange: 1 },
  },
  velocity: { vx: 0, vy: 0, omega: 0 },
  loads: [
    {
      ...{ loadId: 'l', loadType: 't', loadPosition: 'p', weight: 1 },
      boundingBoxReference: { ...place, z: 0 },
      loadDimensions: { length: 1, width: 1, height: 1 },
    },
  ],
  actionStates: [
    {
      ...{ actionId: 'a', actionType: 't', actionDescription: 'd' },
      ...{ actionStatus: 'RUNNING', resultDescription: 'r' },
    },
  ],
  batteryState: { batteryCharge: 1, batteryVoltage: 1, batteryHealth: 1, charging: true, reach: 1 },
  errors: [
    { errorType: 't', errorReferences: references, errorDescription: 'd', errorLevel: 'FATAL' },
  ],
  information: [
    { infoType: 't', infoReferences: references, infoDescription: 'd', infoLevel: 'INFO' },
  ],
};

/** The value with each part of it in turn missing, or of each other type. */
function* damaged(value, path = '') {
  if (typeof value !== 'object') return;
  for (const [key, part] of Object.entries(value)) {
    const put = (other) =>
      Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: other });
    for (const other of [undefined, null, 'text', 1, true, [], {}]) {
      yield [`${path}/${key} = ${JSON.stringify(other)}`, put(other)];
    }
    for (const [change, other] of damaged(part, `${path}/${key}`)) yield [change, put(other)];
  }
}

test.each([
  ['state', stateSchema, validators.validateState, STATE],
  [
    'connection',
    connectionSchema,
    validators.validateConnection,
    { ...vehicle.header(0), connectionState: 'ONLINE' },
  ],
])('a damaged %s is judged as vda-5050-lib judges it', (_, schema, validate, message) => {
  const verdictsOn = (text) => [
    typeof readMessage(schema, text) !== 'string',
    validate(JSON.parse(text)),
  ];
  expect(verdictsOn(JSON.stringify(message))).toEqual([true, true]);
  const disputed = [...damaged(message)].flatMap(([change, value]) => {
    const [ours, theirs] = verdictsOn(JSON.stringify(value));
    return ours === theirs ? [] : [`${change}: ours ${ours}`];
  });
  expect(disputed).toEqual([]);
});

test('what Leeway sends is valid to vda-5050-lib', () => {
  const rig = new Rig();
  rig.report();
  rig.input('call_linen', '1');
  rig.run();
  const [request] = rig.published(TOPICS.instantActions);
  expect(validators.validateInstantActions(request)).toBe(true);
  expect(rig.orders.length).toBeGreaterThan(3);
  expect(rig.orders.filter((order) => !validators.validateOrder(order))).toEqual([]);
});
