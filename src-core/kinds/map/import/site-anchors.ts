// Where the anchors of an Open-RMF site stand: in metres, with y upwards.
import { between, minus, plus, type Point } from '../../../base/geometry';
import type { Entry } from '../../../input/entry';

/** The site editor's defaults for a lift's cabin, in metres. */
const CABIN = { wall: 0.1, gap: 0.01, door: 0.05 };

export interface SiteLift {
  readonly name: string;
  /** The numbers of the levels at which it has a door. */
  readonly visits: ReadonlySet<string>;
  /** Those in its cabin, where they stand in the site. */
  readonly anchors: ReadonlyMap<string, Point>;
}

export function anchorsOf(anchors: Entry): [id: string, point: Point][] {
  return anchors.fields().map(([id, anchor]) => {
    const place = [
      anchor.at('Translate2D'),
      anchor.at('CategorizedTranslate2D').at('General'),
      anchor.at('Pose3D').at('trans'),
    ].find(({ isMissing }) => !isMissing);
    if (!place) return anchor.refuse('must hold Translate2D, CategorizedTranslate2D or Pose3D');
    return [id, { x: place.at(0).number(), y: place.at(1).number() }];
  });
}

/** A building tells its lifts apart by their names, which the site editor does not make unique. */
export function readSiteLifts(
  lifts: readonly [id: string, lift: Entry][],
  site: ReadonlyMap<string, Point>,
): SiteLift[] {
  const names = lifts.map(([, lift]) => nameOf(lift.at('properties')) || 'Lift');
  return lifts.map(([id, lift], index) => {
    const name = names[index];
    const isShared = names.indexOf(name) !== names.lastIndexOf(name);
    return readLift(isShared ? `${name} #${id}` : name, lift, site);
  });
}

/** Empty for the editor's placeholder. */
export function nameOf(part: Entry): string {
  return part.at('name').text().replace('<Unnamed>', '');
}

/**
 * A lift's frame has its origin between two anchors of the site, with y towards the first and x out
 * of the front door. The anchors in its cabin count from the middle of that.
 */
function readLift(name: string, lift: Entry, site: ReadonlyMap<string, Point>): SiteLift {
  const properties = lift.at('properties');
  const [left, right] = [0, 1].map((index) => {
    const anchor = properties.at('reference_anchors').at(index);
    return site.get(anchor.text()) ?? anchor.mustBe('the number of an anchor');
  });
  const [origin, across] = [between(left, right), minus(left, right)];
  const yaw = Math.atan2(-across.x, across.y);
  const [cos, sin] = [Math.cos(yaw), Math.sin(yaw)];
  const middle = middleOf(properties.at('cabin').at('Rect'));
  const inSite = (point: Point): Point => {
    const { x, y } = plus(point, middle);
    return plus(origin, { x: x * cos - y * sin, y: x * sin + y * cos });
  };
  const doors = lift.at('cabin_doors').fields();
  const anchors = anchorsOf(lift.at('cabin_anchors'));
  return {
    name,
    visits: new Set(doors.flatMap(([, door]) => door.at('visits').items()).map((v) => v.text())),
    anchors: new Map(anchors.map(([anchor, point]) => [anchor, inSite(point)])),
  };
}

function middleOf(cabin: Entry): Point {
  const setBack =
    cabin.at('depth').number() / 2 +
    cabin.at('wall_thickness').number(CABIN.wall) +
    cabin.at('gap').number(CABIN.gap) +
    cabin.at('front_door').at('thickness').number(CABIN.door) / 2;
  return { x: -setBack, y: cabin.at('shift').number(0) };
}
