// The samples are from github.com/open-rmf/rmf_demos and github.com/ros-navigation/navigation2.
import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { movesOf } from '../../src-core/kinds/map/rules';
import { decoded, imported, overlapsOf } from '../core/import/samples';
import { solve } from '../core/support/engine';

const read = (path) => readFileSync(new URL(`../../../shared/${path}`, import.meta.url));
const sample = (paths, choices = {}) =>
  imported(Object.fromEntries(paths.map((path) => [path, read(`public/${path}`)])), choices);
const building = (name, choices = {}) => sample([`rmf/${name}.building.yaml`], choices);

/** Each named room with the number of its doors. */
const degreesOf = ({ rooms, doors }, nameOf) =>
  rooms
    .map(
      (room) => `${nameOf(room)} ${doors.filter((d) => [d.from, d.to].includes(room.id)).length}`,
    )
    .sort();

test.each([
  ['office', 'office', 29, 30],
  ['airport_terminal', 'airport', 197, 211],
])('%s holds the graph of the large case that was made from it', (name, large, rooms, doors) => {
  const { project } = building(name);
  expect([project.rooms.length, project.doors.length, overlapsOf(project)]).toEqual([
    rooms,
    doors,
    [],
  ]);
  const ours = degreesOf(project, ({ id, label }) => label ?? (/^w\d+$/.test(id) ? '' : id));
  const theirs = degreesOf(
    JSON.parse(read(`cases/large/${large}.leeway`)),
    (room) => room.label ?? '',
  );
  expect(ours).toEqual(expect.arrayContaining(theirs));
});

test('a robot can tour the levels of the hotel by its lifts', () => {
  const { project } = building('hotel');
  expect(project.doors.flatMap(({ label, closes }) => (label && !closes ? label : []))).toEqual([
    'Lift1',
    'Lift1',
    'Lift2',
    'Lift2',
  ]);
  expect(overlapsOf(project)).toEqual([]);
  const tour = ['lobby', 'L2_room1', 'L3_room1'].map(
    (name) => project.rooms.find(({ id, label }) => (label ?? id) === name).id,
  );
  expect(solve({ ...project, tour }).status).toBe('realizable');
});

test('the office has its doors, its deliveries and the poses that its measurements give', () => {
  const { project } = building('office', { jobs: 'all' });
  expect(project.doors.flatMap(({ id }) => id ?? []).sort()).toEqual(['coeDoor', 'hardwareDoor']);
  expect(project.jobs.filter(({ from }) => from)).toMatchObject([
    { from: 'pantry', to: 'hardware2' },
    { from: 'pantry', to: 'coe' },
  ]);
  const { x, y, map } = project.rooms.find(({ id }) => id === 'pantry').pose;
  expect([x, y, map]).toEqual([expect.closeTo(16.846, 3), expect.closeTo(-5.404, 3), 'L1']);
});

test('the lifts of the hotel are found by their places too', () => {
  const text = String(read('public/rmf/hotel.building.yaml')).replaceAll('lift_cabin', 'other');
  expect(imported({ 'hotel.yaml': text }).project).toEqual(building('hotel').project);
});

test('the depot has its 34 rooms and 78 moves, all on free ground', () => {
  const { project } = sample(['nav2/depot_graph.geojson', 'nav2/depot.yaml', 'nav2/depot.pgm']);
  const { rooms, doors, floorPlan } = project;
  expect([rooms.length, movesOf(doors).length, overlapsOf(project)]).toEqual([34, 78, []]);
  const { data, width, height } = decode(decoded(floorPlan.image));
  const inkUnder = ({ x, y }) =>
    data[
      Math.floor((y - floorPlan.y) / floorPlan.scale + height / 2) * width +
        Math.floor((x - floorPlan.x) / floorPlan.scale + width / 2)
    ];
  expect(rooms.map(inkUnder)).toEqual(Array(34).fill(0));
});
