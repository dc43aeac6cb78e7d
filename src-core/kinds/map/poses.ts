import { sum } from '../../base/collections';
import {
  between,
  distance,
  minus,
  ORIGIN,
  plus,
  positionOf,
  type Point,
} from '../../base/geometry';
import { patched, updated } from '../../base/records';
import { someOf } from '../../base/words';
import { problem, type Problem } from '../../project/editing/model';
import { displayName } from '../../project/fields';
import type { Selection } from '../../specification/elements';
import { roomKey } from './keys';
import type { MapProject, Pose, Room } from './schema';

type PosedRoom = Room & { readonly pose: Pose };

/** While no two poses tell the scale, a square of the grid is a metre. */
const METRES_PER_PIXEL = 0.05;

export function poseProblems({ rooms }: MapProject): Problem[] {
  const lacking = rooms.filter(({ pose }) => !pose);
  if (lacking.length === 0 || lacking.length === rooms.length) return [];
  const names = someOf(lacking.map(displayName));
  const message = `${names} ${lacking.length > 1 ? 'have' : 'has'} no pose, so routes are measured in steps and no vehicle can be driven.`;
  const fix = 'Enter the pose in the inspector, or estimate it from the drawing there.';
  const keys = lacking.map(({ id }) => roomKey(id));
  return [problem('warning', message, fix, keys)];
}

/** Gives the chosen rooms that lack a pose the one that their place in the drawing suggests. */
export function estimatePoses(project: MapProject, keys: Selection): MapProject {
  const posed = project.rooms.filter((room): room is PosedRoom => room.pose !== undefined);
  const rooms = updated(project.rooms, (room) =>
    room.pose || !keys.has(roomKey(room.id)) ? room : { ...room, pose: estimate(room, posed) },
  );
  return patched(project, { rooms });
}

/** From the nearest room that has a pose, and on its map: each floor has a frame of its own. */
function estimate(room: Room, posed: readonly PosedRoom[]): Pose {
  const at = positionOf(room);
  const gapTo = (other: Room): number => distance(at, positionOf(other));
  const nearest = posed.toSorted((one, other) => gapTo(one) - gapTo(other)).at(0);
  const map = nearest?.pose.map;
  const inMetres = similarityOf(posed.filter(({ pose }) => pose.map === map));
  const { x, y } = plus(nearest?.pose ?? ORIGIN, inMetres(minus(at, positionOf(nearest ?? {}))));
  return { x: toCentimetre(x), y: toCentimetre(y), ...(map !== undefined && { map }) };
}

/** The turn, scale and mirroring that fit the drawing to the poses best, by least squares. */
function similarityOf(rooms: readonly PosedRoom[]): (offset: Point) => Point {
  const [drawn, real] = [rooms.map(positionOf), rooms.map(({ pose }) => pose)].map(centred);
  const spread = sum(drawn.map(({ x, y }) => x * x + y * y));
  if (spread === 0) return ({ x, y }) => ({ x: x * METRES_PER_PIXEL, y: -y * METRES_PER_PIXEL });
  const [upward, downward] = [-1, 1].map((sense) => ({
    sense,
    cos: sum(drawn.map(({ x, y }, i) => x * real[i].x + sense * y * real[i].y)) / spread,
    sin: sum(drawn.map(({ x, y }, i) => x * real[i].y - sense * y * real[i].x)) / spread,
  }));
  // Rooms in a line fit either way, and a robot's y usually runs up the page.
  const isDownward =
    Math.hypot(downward.cos, downward.sin) > 1.01 * Math.hypot(upward.cos, upward.sin);
  const { sense, cos, sin } = isDownward ? downward : upward;
  return ({ x, y }) => ({ x: cos * x - sin * sense * y, y: sin * x + cos * sense * y });
}

function centred(points: readonly Point[]): Point[] {
  const mean = points.reduce((sofar, point, i) => between(sofar, point, 1 / (i + 1)), ORIGIN);
  return points.map((point) => minus(point, mean));
}

function toCentimetre(metres: number): number {
  return Math.round(100 * metres) / 100 || 0;
}
