import { groupBy, sum } from '../../../../src-core/base/collections';
import { edgesOf, type Box } from '../../../../src-core/base/geometry';
import { jobKey, roomKey } from '../../../../src-core/kinds/map/keys';
import type { Job, MapProject } from '../../../../src-core/kinds/map/schema';
import type { ElementKey } from '../../../../src-core/specification/elements';
import { BADGE_SIZE } from '../../../canvas/badges';
import { strokesOf } from '../../../canvas/glyphs';
import { LAYER, type BadgeSpot, type Shape } from '../../../canvas/scene';
import { textWidth, wrap } from '../../../canvas/text';
import { JOB_ICONS } from '../icons';
import { isRoomy } from '../proportions';
import { jobLooks, type JobLook } from './looks';

const ICON_SIZE = 12;
const TEXT_SIZE = 10;
const LONGEST_NAME = 90;
const PADDING = 5;
const GAP = 4;
/** From a room's middle to the highest row that clears its name, or the badge under that. */
const CLEARANCE = { name: 26, badge: 46 };
/** From the bottom wall: inside it, and clear of a door's swing. A lower room has the row on its wall. */
const RISE = { least: 12, most: 32, onWall: -4 };

const STROKES = Object.fromEntries(
  Object.entries(JOB_ICONS).map(([work, icon]) => [work, strokesOf(icon)]),
);

/** One of a job's rooms, and what the robot does there. */
interface Site {
  readonly job: Job;
  readonly look: JobLook;
  readonly room: string;
  readonly work: keyof typeof JOB_ICONS;
}

/** The tag in the room from which a job calls has the job's own key. */
export function dropKey(jobId: string): string {
  return `${jobKey(jobId)} drop`;
}

/** A tag for each room of each job, in a row along the bottom of the room. */
export function jobTags(
  project: MapProject,
  boxes: ReadonlyMap<string, Box>,
  boldness: number,
): Shape[] {
  const sites = (project.jobs ?? []).flatMap((job): Site[] => {
    const look = jobLooks(project).get(job.id)!;
    if (job.from === undefined) return [{ job, look, room: job.to, work: 'call' }];
    return [
      { job, look, room: job.from, work: 'pick' },
      { job, look, room: job.to, work: 'drop' },
    ];
  });
  const byRoom = groupBy(sites, ({ room }) => room);
  return [...byRoom].flatMap(([room, here]) => rowOf(here, boxes.get(room)!, boldness));
}

/** In a low room the tags take the place of the badges, which move to the corner. */
export function badgeSpotsBesideTags(
  { jobs = [] }: MapProject,
  boxes: ReadonlyMap<string, Box>,
  boldness: number,
): [ElementKey, BadgeSpot][] {
  return jobs
    .flatMap(({ from, to }) => [from ?? to, to])
    .filter((room) => isRoomy(boxes.get(room)!) && !holdsBoth(boxes.get(room)!, boldness))
    .map((room) => {
      const { right, top } = edgesOf(boxes.get(room)!);
      return [roomKey(room), { x: right, y: top, isCompact: true }];
    });
}

function holdsBoth({ height }: Box, scale: number): boolean {
  return height / 2 / scale - CLEARANCE.badge >= RISE.least;
}

function rowOf(sites: readonly Site[], box: Box, scale: number): Shape[] {
  const lengthOf = (texts: string[]): number => sum(texts.map((t) => widthOf(t) + GAP)) * scale;
  const names = sites.map(({ look }) => wrap(look.name, TEXT_SIZE, LONGEST_NAME, 1)[0]);
  const hasSpace = isRoomy(box) && lengthOf(names) + 2 * GAP * scale <= box.width;
  const texts = hasSpace ? names : sites.map(({ look }) => look.letter);
  const { left, bottom } = edgesOf(box);
  const space = box.height / 2 / scale - CLEARANCE[holdsBoth(box, scale) ? 'badge' : 'name'];
  const rise = space < RISE.least ? RISE.onWall : Math.min(space, RISE.most);
  // A waypoint has its icons above it and its name below.
  const start = isRoomy(box) ? left + 1.5 * GAP * scale : left - lengthOf(texts);
  const y = isRoomy(box) ? bottom - rise * scale : box.y;
  return sites.map((site, index) => {
    const x = start + lengthOf(texts.slice(0, index)) + (widthOf(texts[index]) * scale) / 2;
    return { ...tagOf(site, texts[index], scale), x, y };
  });
}

function widthOf(text: string): number {
  return ICON_SIZE + textWidth(text, TEXT_SIZE) + 2.5 * PADDING;
}

function tagOf(
  { job, look: { ink }, work }: Site,
  text: string,
  scale: number,
): Omit<Shape, 'x' | 'y'> {
  const width = widthOf(text) * scale;
  const size = ICON_SIZE * scale;
  return {
    key: work === 'drop' ? dropKey(job.id) : jobKey(job.id),
    owner: jobKey(job.id),
    isButton: true,
    width,
    height: BADGE_SIZE * scale,
    layer: LAYER.mark,
    form: 'round-rectangle',
    fill: `${ink}-soft`,
    stroke: ink,
    strokeWidth: scale,
    glyph: { markup: STROKES[work], ink, size, offsetX: (size - width) / 2 + PADDING * scale },
    caption: {
      lines: [text],
      size: TEXT_SIZE * scale,
      ink,
      isBold: true,
      offset: { x: size / 2 + scale, y: 0 },
    },
  };
}
