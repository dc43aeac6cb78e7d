import { expect, test } from 'vitest';
import { estimatePoses, poseProblems } from '../../../src-core/kinds/map/poses';
import { mapOf } from './maps';

const DRAWN = [
  { id: 'a', x: 0, y: 0 },
  { id: 'b', x: 200, y: 40 },
  { id: 'c', x: 60, y: 300 },
];
const NEW = { id: 'n', x: 400, y: 100 };
const estimated = (rooms) =>
  estimatePoses(mapOf({ rooms: [...rooms, NEW] }), new Set(['room:n', 'room:a'])).rooms;

test.each([
  ['with y up', ({ x, y }) => ({ x: x / 10 + 3, y: 7 - y / 10 })],
  ['with y down', ({ x, y }) => ({ x: x / 50, y: y / 50 })],
  ['turned', ({ x, y }) => ({ x: 0.03 * x + 0.04 * y, y: 0.04 * x - 0.03 * y })],
])('a pose is estimated in a frame %s, and from its own floor alone', (_, frame) => {
  const rooms = [
    ...DRAWN.map((room) => ({ ...room, pose: { ...frame(room), map: 'one', node: room.id } })),
    { id: 'upstairs', x: 2000, y: 0, pose: { x: 1, y: 1, map: 'two' } },
  ];
  const { x, y } = frame(NEW);
  const pose = { x: expect.closeTo(x), y: expect.closeTo(y), map: 'one' };
  expect(estimated(rooms)).toEqual([...rooms, { ...NEW, pose }]);
});

test('without poses to go by, a square of the grid is a metre', () => {
  expect(estimated([])[0].pose).toEqual({ x: 20, y: -5 });
});

test('rooms without a pose are named only if others have one', () => {
  const posed = { ...NEW, pose: { x: 0, y: 0 } };
  const elementsFor = (rooms) => poseProblems(mapOf({ rooms })).flatMap((p) => p.elements);
  expect([DRAWN, [posed], [DRAWN[0], posed]].map(elementsFor)).toEqual([[], [], ['room:a']]);
});
