import { sum } from '../../../base/collections';
import { minus, type Point } from '../../../base/geometry';
import type { Pose } from '../schema';
import {
  isPlausibleScale,
  type Building,
  type BuildingLevel,
  type Lift,
  type Vertex,
} from './building';

/** For a drawing without measurements. It decides only which waypoints stand in a lift. */
const USUAL_METRES_PER_PIXEL = 0.05;
/** Between a lift's cabin and its shaft, in metres. */
const SHAFT_GAP = 0.05;

/** How a level lies in its building. */
export interface Frame {
  readonly metresPerUnit: number;
  /** To metres from the building's origin. Absent if nothing ties the level to the others. */
  readonly toBuilding?: (point: Point) => Point;
}

export function framesOf(building: Building): Map<BuildingLevel, Frame> {
  const { levels, referenceLevel } = building;
  const metresPerUnit =
    building.metresPerUnit ?? referenceLevel.measuredScale ?? USUAL_METRES_PER_PIXEL;
  const shared: Required<Frame> = {
    metresPerUnit,
    toBuilding: ({ x, y }) => ({ x: x * metresPerUnit, y: y * metresPerUnit }),
  };
  const frameOf = (level: BuildingLevel): Frame => {
    if (level === referenceLevel || building.metresPerUnit !== undefined) return shared;
    const fit = fitOver(level, referenceLevel);
    if (!fit) return { metresPerUnit: level.measuredScale ?? metresPerUnit };
    return {
      metresPerUnit: metresPerUnit * fit.scale,
      toBuilding: (point) => shared.toBuilding(fit.apply(point)),
    };
  };
  return new Map(levels.map((level) => [level, frameOf(level)]));
}

/** As in the navigation graphs that RMF generates. Pixels that nothing measures give none. */
export function poseOf(
  point: Point,
  level: BuildingLevel,
  { metresPerUnit, referenceLevel }: Building,
  frame: Frame,
): Pose | undefined {
  const measured = frame.toBuilding ? referenceLevel.measuredScale : level.measuredScale;
  const scale = metresPerUnit ?? measured;
  if (scale === undefined) return undefined;
  const { x, y } = frame.toBuilding?.(point) ?? { x: point.x * scale, y: point.y * scale };
  // Adding 0 turns -0 into 0.
  const rounded = (metres: number): number => Number(metres.toFixed(4)) + 0;
  return { x: rounded(x), y: rounded(-y), map: level.name };
}

/** The turn, scaling and shift that lay a level's fiducials best over their namesakes. */
function fitOver(
  level: BuildingLevel,
  reference: BuildingLevel,
): { scale: number; apply(point: Point): Point } | undefined {
  const names = [...level.fiducials.keys()].filter((name) => reference.fiducials.has(name));
  const [own, target] = [level, reference].map(({ fiducials }) => {
    const points = names.map((name) => fiducials.get(name)!);
    const mean = (axis: 'x' | 'y'): number => sum(points.map((p) => p[axis])) / points.length;
    const centre = { x: mean('x'), y: mean('y') };
    return { centre, arms: points.map((point) => minus(point, centre)) };
  });
  const total = (term: (from: Point, to: Point) => number): number =>
    sum(own.arms.map((arm, index) => term(arm, target.arms[index])));
  const spread = total((from) => from.x ** 2 + from.y ** 2);
  const cos = total((from, to) => from.x * to.x + from.y * to.y) / spread;
  const sin = total((from, to) => from.x * to.y - from.y * to.x) / spread;
  const scale = Math.hypot(cos, sin);
  const apply = (point: Point): Point => {
    const { x, y } = minus(point, own.centre);
    return { x: target.centre.x + x * cos - y * sin, y: target.centre.y + x * sin + y * cos };
  };
  return isPlausibleScale(scale) ? { scale, apply } : undefined;
}

/** Makes a finder of the lift that a vertex names or, as in older files, that it stands in. */
export function liftFinder(
  { levels, lifts, referenceLevel }: Building,
  frames: ReadonlyMap<BuildingLevel, Frame>,
): (vertex: Vertex, level: BuildingLevel) => string | undefined {
  const centreOf = ({ cabin }: Lift): Point | undefined => {
    const level = levels.find(({ name }) => name === cabin?.level) ?? referenceLevel;
    return cabin && frames.get(level)!.toBuilding?.(cabin);
  };
  const centres = lifts.map(centreOf);
  return (vertex, level) => {
    if (vertex.lift !== '') return vertex.lift;
    const point = frames.get(level)!.toBuilding?.(vertex);
    return lifts.find(({ cabin, stops }, index) => {
      const centre = centres[index];
      if (!point || !cabin || !centre || !stops.has(level.name)) return false;
      // RMF's yaw is anticlockwise with y upwards.
      const [east, north] = [point.x - centre.x, centre.y - point.y];
      const across = east * Math.cos(cabin.yaw) + north * Math.sin(cabin.yaw);
      const along = north * Math.cos(cabin.yaw) - east * Math.sin(cabin.yaw);
      const isWithin = (offset: number, size: number): boolean =>
        Math.abs(offset) <= size / 2 + SHAFT_GAP;
      return isWithin(across, cabin.width) && isWithin(along, cabin.depth);
    })?.name;
  };
}
