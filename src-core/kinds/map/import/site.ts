// The `.site.json` of Open-RMF's site editor (github.com/open-rmf/rmf_site), read as a building.
// Everything in it has a number, and is drawn between numbered points, its anchors.
import { groupBy, obtain, sum, unique } from '../../../base/collections';
import type { Point } from '../../../base/geometry';
import { LIMITS } from '../../../base/limits';
import { counted } from '../../../base/words';
import { checkCount } from '../../../input/checks';
import type { Entry } from '../../../input/entry';
import { quote } from '../../../input/text';
import type { Building, BuildingLane, BuildingLevel, Vertex } from './building';
import type { Use } from './jobs';
import { anchorsOf, nameOf, readSiteLifts, type SiteLift } from './site-anchors';
import { checkDoorCount, doorAcross } from './wall-doors';

/** The graph of all lanes, in a site that has defined none. */
const ONLY_GRAPH = '0';

interface SiteLane {
  readonly ends: readonly string[];
  readonly isTwoWay: boolean;
  readonly graphs: readonly string[];
}

/** What the site says of an anchor, and where it stands. */
interface Surroundings {
  readonly anchors: ReadonlyMap<string, Point>;
  readonly locations: ReadonlyMap<string, Entry[]>;
  readonly lifts: readonly SiteLift[];
  readonly lanes: readonly SiteLane[];
}

export function readSite(root: Entry): Building {
  const version = root.at('format_version');
  if (!/^0(\.\d+)?$/.test(version.text())) version.mustBe('a version 0.x, such as "0.1"');
  const [levelEntries, liftEntries] = [root.at('levels').fields(), root.at('lifts').fields()];
  if (levelEntries.length === 0) root.at('levels').refuse('the site has no levels');
  checkCount(['levels'], levelEntries.length, LIMITS.building.levels, 'levels');
  checkCount(['lifts'], liftEntries.length, LIMITS.building.lifts, 'lifts');
  const guided = root.at('navigation').at('guided');
  const holders = [root, ...levelEntries.map(([, level]) => level)];
  const anchors = new Map(holders.flatMap((holder) => anchorsOf(holder.at('anchors'))));
  const lifts = readSiteLifts(liftEntries, anchors);
  const cabinAnchors = sum(lifts.map(({ anchors, visits }) => anchors.size * visits.size));
  checkCount([], anchors.size + cabinAnchors, LIMITS.building.features, 'anchors');
  const known = new Set([anchors, ...lifts.map((l) => l.anchors)].flatMap((a) => [...a.keys()]));
  const lanes = readLanes(guided, known);
  const places = guided.at('locations').fields();
  const locations = groupBy(
    places.map(([, location]) => location),
    (location) => location.at('anchor').text(),
  );
  const [names, placed] = [levelNames(levelEntries), new Set<SiteLane>()];
  const levels = levelEntries.map(([id, level], index) =>
    readLevel(id, names[index], level, { anchors, locations, lifts, lanes }, placed),
  );
  const strays = lanes.length - placed.size;
  const drawings = sum(levelEntries.map(([, level]) => level.at('drawings').keys.length));
  return {
    name: root.at('properties').at('name').text(),
    levels: levels.toSorted((one, other) => one.elevation - other.elevation),
    lifts: lifts.map(({ name }) => ({ name, stops: new Set() })),
    referenceLevel: levels[0],
    metresPerUnit: 1,
    graphNames: new Map(),
    leftOut: [
      strays > 0 && `${counted(strays, 'lane')} with ends that are not on one level`,
      drawings > 0 && counted(drawings, 'drawing'),
      !root.at('model_instances').isEmpty && 'Models of robots, furniture and the like',
    ].filter((what) => what !== false),
  };
}

/** A level's name is that of the robots' map, so two levels with one name would be one map. */
function levelNames(levels: readonly [string, Entry][]): string[] {
  const names = new Set<string>();
  for (const [id, level] of levels) {
    const entry = level.at('properties').at('name');
    const name = entry.text() || id;
    if (names.has(name)) entry.refuse(`an earlier level has the name ${quote(name)} too`);
    names.add(name);
  }
  return [...names];
}

function readLanes(guided: Entry, anchors: ReadonlySet<string>): SiteLane[] {
  const [graphs, lanes] = [guided.at('graphs').fields(), guided.at('lanes').fields()];
  checkCount(guided.at('graphs').path, graphs.length, LIMITS.building.levels, 'graphs');
  checkCount(guided.at('lanes').path, lanes.length, LIMITS.building.features, 'lanes');
  const names = graphs.map(([id, graph]) => ({ id, name: graph.at('name').text() || id }));
  const memberships = new Map<string, string[]>();
  const graphsOf = (entry: Entry): string[] => {
    const [key = 'All'] = entry.keys;
    const isAll = entry.isMissing || entry.is('All');
    if (!isAll && key !== 'Only' && key !== 'AllExcept') entry.mustBe('All, Only or AllExcept');
    const ids = isAll ? [] : entry.at(key).items();
    const listed = new Set(ids.map((id) => id.text()));
    return obtain(memberships, [key, ...listed].join(), () => {
      if (names.length === 0 && key !== 'Only') return [ONLY_GRAPH];
      return unique(
        names.filter(({ id }) => listed.has(id) === (key === 'Only')).map((g) => g.name),
      );
    });
  };
  const endOf = (end: Entry): string =>
    anchors.has(end.text()) ? end.text() : end.mustBe('the number of an anchor');
  return lanes.map(([, lane]) => ({
    ends: [0, 1].map((index) => endOf(lane.at('anchors').at(index))),
    isTwoWay: isTwoWay(lane.at('reverse')),
    graphs: graphsOf(lane.at('graphs')),
  }));
}

function isTwoWay(reverse: Entry): boolean {
  if (reverse.isMissing || reverse.is('Same') || reverse.keys[0] === 'Different') return true;
  return reverse.is('Disable') ? false : reverse.mustBe('Same, Disable or Different');
}

/** Adds the lanes that lie on the level to `placed`. */
function readLevel(
  id: string,
  name: string,
  level: Entry,
  site: Surroundings,
  placed: Set<SiteLane>,
): BuildingLevel {
  const cabins = site.lifts.filter(({ visits }) => visits.has(id));
  const holders = [{ name: '', anchors: new Map(anchorsOf(level.at('anchors'))) }, ...cabins];
  const points = holders.flatMap(({ name: lift, anchors }) =>
    [...anchors].map(([anchor, point]) => ({ anchor, point, lift })),
  );
  const indexes = new Map(points.map(({ anchor }, index) => [anchor, index]));
  const vertices = points.map(({ anchor, point, lift }) =>
    vertexOf(point, lift, site.locations.get(anchor) ?? []),
  );
  const partsOf = (key: string): Entry[] =>
    level
      .at(key)
      .fields()
      .map(([, part]) => part);
  // Walls and floors only adorn the drawing, so a faulty one is no reason to refuse the file.
  const cornersOf = (part: Entry): Point[] =>
    part
      .at('anchors')
      .items()
      .flatMap((anchor) => site.anchors.get(anchor.text()) ?? [])
      .map(downwards);
  checkDoorCount(level.at('doors'), level.at('doors').keys.length);
  const doors = partsOf('doors').map((door) => {
    const ends = cornersOf(door);
    if (ends.length !== 2) door.at('anchors').refuse('must be the numbers of two anchors');
    return { name: nameOf(door), ends };
  });
  const lanes = site.lanes.flatMap((lane): BuildingLane[] => {
    const [from, to] = [indexes.get(lane.ends[0]), indexes.get(lane.ends[1])];
    if (from === undefined || to === undefined) return [];
    placed.add(lane);
    const door = doorAcross(doors, vertices[from], vertices[to]);
    return [{ from, to, isTwoWay: lane.isTwoWay, graphs: lane.graphs, door }];
  });
  return {
    name,
    elevation: level.at('properties').at('elevation').number(0),
    vertices,
    lanes,
    doors,
    walls: partsOf('walls')
      .map(cornersOf)
      .filter((ends) => ends.length === 2),
    floors: partsOf('floors').map(cornersOf),
    fiducials: new Map(),
    drawing: '',
    counts: { models: level.at('models').keys.length, humanLanes: 0 },
  };
}

function vertexOf(point: Point, lift: string, locations: readonly Entry[]): Vertex {
  // A tag with settings is an object with the tag as its one key.
  const tags = locations
    .flatMap((location) => location.at('tags').items())
    .map((tag) => tag.keys[0] ?? tag.text());
  const uses: Use[] = [];
  if (tags.includes('Charger')) uses.push('charge');
  if (tags.includes('Workcell')) uses.push('visit');
  const isHome = tags.includes('Charger') || tags.includes('SpawnRobot');
  return {
    ...downwards(point),
    name: locations.map(nameOf).find(Boolean) ?? '',
    lift,
    isHome,
    uses,
  };
}

function downwards({ x, y }: Point): Point {
  return { x, y: -y };
}
