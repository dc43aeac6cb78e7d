import { describe, expect, test } from 'vitest';
import { range } from '../../../src-core/base/collections';
import { BUILDING, doorsOf, imported, overlapsOf, ROUTES } from './samples';
import { lifEdge, lifNode, lifOf, PLANT, SITE } from './layout-samples';

const posesOf = ({ rooms }) => Object.fromEntries(rooms.map(({ id, pose }) => [id, pose]));
const closing = ({ doors }) => doors.filter(({ closes }) => closes);
const idsOf = (jobs) => jobs.map(({ id }) => id);

describe('an Open-RMF building', () => {
  const building = (text, choices = {}) => imported({ 'w.building.yaml': text }, choices);
  const YARD = `coordinate_system: cartesian_meters
levels:
  L1:
    vertices:
      - [0, 0, 0, dock, {is_charger: [4, true]}]
      - [4, 0, 0, store, {pickup_dispenser: [1, feeder]}]
      - [4, 1, 0, bay, {dropoff_ingestor: [1, chute]}]
      - [9, 9, 0, pit, {dropoff_ingestor: [1, bin]}]
      - [2, -1, 0, ""]
      - [2, 2, 0, ""]
      - [2, 7, 0, ""]
    lanes:
      - [0, 1, {bidirectional: [4, true]}]
      - [1, 2, {}]
      - [2, 0, {}]
      - [2, 3, {}]
    doors:
      - [5, 6, {name: [1, side]}]
      - [4, 99, {name: [1, broken]}]
      - [4, 5, {name: [1, main_gate]}]
`;

  test('keeps poses in metres with y upwards, each level laid over the reference', () => {
    expect(posesOf(building(BUILDING).project)).toMatchObject({
      dock: { x: 0, y: -5, map: 'ground' },
      hoistGround: { x: 10, y: -5, map: 'ground' },
      hoistUpper: { x: 10, y: -5, map: 'upper' },
      dockn2: { x: 2.5, y: -5, map: 'upper' },
    });
    expect(posesOf(building(YARD).project).bay).toEqual({ x: 4, y: 1, map: 'L1' });
  });

  test('makes up no poses for a drawing without measurements', () => {
    const { project, leftOut } = building(BUILDING.replace('measurements', 'other'));
    expect(project.rooms.filter(({ pose }) => pose)).toEqual([]);
    expect(leftOut.join()).toContain('The poses on ground and upper');
  });

  test('has true metres in Web Mercator, which doubles lengths at 60° north', () => {
    const y = 128 * (1 - Math.asinh(Math.tan(Math.PI / 3)) / Math.PI);
    const { project, notes } = building(`coordinate_system: web_mercator
levels: {L1: {lanes: [[0, 1]], vertices: [[100, ${y}], [${100 + 256 / 360 / 1000}, ${y}]]}}`);
    expect(project.rooms[1].pose.x).toBeCloseTo(55.66, 2);
    expect(notes.join()).toContain('east and north of the first vertex');
  });

  test('closes the lanes that cross a door, and no others', () => {
    const { project, notes, leftOut } = building(YARD);
    const gate = { label: 'main_gate', closes: 'briefly' };
    expect(closing(project)).toEqual([
      { from: 'dock', to: 'store', id: 'mainGate', ...gate },
      { from: 'bay', to: 'dock', oneWay: true, id: 'mainGaten2', ...gate },
    ]);
    expect(notes.join()).toContain('mainGate = mainGaten2');
    expect(leftOut).toContain('2 doors that no imported lane waits for');
  });

  test('takes a door from the lanes of a generated graph', () => {
    const { project } = building(`levels: {L1: {vertices: [[0, 0, {name: a}], [1, 0, {name: b}]],
  lanes: [[0, 1, {}], [1, 0, {door_name: gate}]]}}`);
    expect(project.doors).toEqual([{ from: 'a', to: 'b', id: 'gate', closes: 'briefly' }]);
  });

  test('offers jobs within reach, and takes only those that are chosen', () => {
    const { project, offers, leftOut } = building(YARD);
    expect(offers).toEqual([
      { id: 'storeToBay', from: 'store', to: 'bay', label: 'store to bay' },
      { id: 'chargeDock', to: 'dock', label: 'Charge at dock' },
    ]);
    expect([project.jobs, project.home]).toEqual([undefined, undefined]);
    expect(leftOut).toContain('Jobs at 1 station out of reach: pit');
    expect(building(YARD, { jobs: 'all' }).project).toMatchObject({ jobs: offers, home: 'dock' });
    expect(building(YARD, { jobs: ['chargeDock'] }).project.jobs).toEqual([offers[1]]);
  });
});

test('a Nav2 graph keeps its coordinates as poses', () => {
  const { project } = imported({ 'r.geojson': ROUTES });
  expect(posesOf(project).n0).toEqual({ x: -0.5, y: 2.5, map: 'map' });
});

describe('an Open-RMF site', () => {
  const text = JSON.stringify(SITE, null, 1);
  const site = (choices = {}, source = text) => imported({ 'a.site.json': source }, choices);

  test('gives its lanes, doors, lift and stations', () => {
    const { project, offers, leftOut } = site();
    expect(doorsOf(project)).toEqual([
      'dock - hall',
      'hall > cell',
      'cell > dock',
      'hall - hoistL1',
      'attic - hoistL2',
      'hoistL1 - hoistL2',
    ]);
    expect(closing(project)).toMatchObject([{ from: 'dock', to: 'hall', id: 'gate' }]);
    expect([project.name, project.start, overlapsOf(project)]).toEqual(['Mill', 'dock', []]);
    expect(idsOf(offers)).toEqual(['chargeDock', 'goToCell']);
    expect(leftOut).toContain('1 lane with ends that are not on one level');
  });

  test('places a waypoint in the cabin behind the lift’s door, which faces south', () => {
    expect(posesOf(site().project)).toMatchObject({
      cell: { x: 4, y: -3, map: 'L1' },
      hoistL1: { x: 4.25, y: 3.135, map: 'L1' },
      hoistL2: { x: 4.25, y: 3.135, map: 'L2' },
    });
  });

  test('has a lane in all graphs, in some, or in all but some', () => {
    const doorsIn = (graph) => doorsOf(site({ graphs: [graph], levels: ['L1'] }).project);
    expect(doorsIn('carts')).toEqual(['dock - hall', 'hall > cell', 'cell > dock']);
    expect(doorsIn('mops')).toEqual(['dock - hall', 'hall - hoistL1']);
  });

  test('does not join two lifts that have one name', () => {
    const twin = structuredClone(SITE);
    const [lift] = Object.values(twin.lifts);
    twin.lifts[59] = { ...lift, cabin_anchors: { 58: { Translate2D: [0, 0] } } };
    twin.navigation.guided.lanes[74].anchors = [21, 58];
    expect(site({}, JSON.stringify(twin)).project.doors).toHaveLength(5);
  });

  test.each([
    ['"0.1"', '"1.0"', /line 2.*format_version: must be a version 0\.x/],
    ['"Disable"', '"Never"', /line \d+.*lanes\.71\.reverse: must be Same, Disable or Different/],
    ['"AllExcept"', '"Some"', /lanes\.72\.graphs: must be All, Only or AllExcept/],
    ['"21"', '"22"', /lanes\.74\.anchors\[0\]: must be the number of an anchor, but it is 21/],
    ['"Pose3D"', '"Polar"', /levels\.1\.anchors\.13: must hold Translate2D/],
    ['"L2"', '"L1"', /an earlier level has the name "L1" too/],
  ])('with %s as %s is refused at its place', (right, wrong, message) => {
    expect(() => site({}, text.replace(right, wrong))).toThrow(message);
  });

  test('in RON is told how to be saved', () => {
    expect(() => imported({ 'a.site.ron': '(levels: {})' })).toThrow('as .site.json');
  });
});

describe('a LIF file', () => {
  const lif = (choices = {}, text = PLANT) => imported({ 'plant.lif': text }, choices);

  test('gives the nodes and edges of the vehicle type with the most edges, across layouts', () => {
    const { project, notes, leftOut } = lif();
    expect(doorsOf(project)).toEqual(['N1 - N2', 'N2 > N3', 'N3 > N1', 'N2 - U1']);
    expect(project.rooms.map(({ label }) => label)).toEqual(['N_1', 'Goods in', undefined, 'Loft']);
    expect(overlapsOf(project)).toEqual([]);
    expect(notes).toContain('The map is for the vehicle type "fork", not "tug"');
    expect(leftOut).toContain('1 edge with an end that is no node: N3>gone');
    expect(doorsOf(lif({ vehicleType: 'tug' }).project)).toEqual(['N1 > T1']);
    expect(doorsOf(lif({ levels: ['ground'] }).project)).toHaveLength(3);
    expect(() => lif({ vehicleType: 'van' })).toThrow('"van"; there are fork and tug');
    expect(() => lif({ vehicleType: 'tug', levels: ['upper'] })).toThrow('have no node');
  });

  test('keeps what the vehicle calls each node and edge, and prefers an unrestricted edge', () => {
    const edges = { N_1: 'N2>N_1', N3: 'N2>N3', U1: 'N2>U1' };
    expect(posesOf(lif().project)).toMatchObject({
      N1: { x: 0, y: 0, node: 'N_1' },
      N2: { x: 5, y: 0, map: 'hall', theta: 1.5, node: 'N2', edges },
      U1: { x: 5, y: 0, map: 'loft' },
    });
  });

  test('offers jobs by the nodes’ actions, and names what a controller will not heed', () => {
    const { offers, notes, project } = lif();
    expect([idsOf(offers), project.start]).toEqual([['N2ToN3', 'chargeN1', 'goToU1'], 'N1']);
    expect(notes.join('\n')).toMatch(/restricts the load on 1 edge: empty\n.*: beep at N3/);
  });

  test('offers no delivery within a station, nor thousands of them', () => {
    const ring = (size, stations) => {
      const ids = range(size).map((index) => `P${index}`);
      const nodes = ids.map((id, x) => lifNode(id, x, 0, { actions: ['pick', 'drop'] }));
      const edges = ids.map((id, index) => lifEdge(id, ids[(index + 1) % size]));
      return lif({}, lifOf([{ layoutId: 'a', nodes, edges, stations }])).offers;
    };
    const rack = { stationId: 'rack', interactionNodeIds: ['P0', 'P1'] };
    expect(idsOf(ring(3, [rack]))).toEqual(['P0ToP2', 'P1ToP2', 'P2ToP0', 'P2ToP1']);
    expect(idsOf(ring(50))).toEqual(range(50).map((index) => `goToP${index}`));
  });

  test.each([
    ['"1.0.0"', '"3.0.0"', /lifVersion: must be a version up to 2\.x/],
    ['"nodeId": "U1"', '"nodeId": "N2"', /line \d+.*layouts\[1\]\.nodes\[0\]\.nodeId: an earlier/],
    ['"x": 5', '"x": "5,5"', /line \d+.*nodes\[1\]\.nodePosition\.x: must be a number/],
    ['"endNodeId"', '"end"', /edges\[0\]\.endNodeId: must be an id, but it is missing/],
  ])('with %s as %s is refused at its place', (right, wrong, message) => {
    expect(() => lif({}, PLANT.replace(right, wrong))).toThrow(message);
  });

  test('beyond the limits is refused', () => {
    const layoutOf = (size) => lifOf([{ layoutId: 'a', nodes: Array(size).fill({}) }]);
    expect(() => lif({}, layoutOf(45_001))).toThrow('45,001 nodes, edges and stations');
  });
});
