import DoorClosed from '@lucide/svelte/icons/door-closed';
import Target from '@lucide/svelte/icons/locate-fixed';
import LockOpen from '@lucide/svelte/icons/lock-open';
import Users from '@lucide/svelte/icons/users';
import { journeyAt } from '../../../../src-core/kinds/map/journey';
import { doorKey, jobKey, roomKey } from '../../../../src-core/kinds/map/keys';
import type { MapProject } from '../../../../src-core/kinds/map/schema';
import { occupiedSignal } from '../../../../src-core/kinds/map/signals';
import { withBadges, type Badge } from '../../../canvas/badges';
import { strokesOf } from '../../../canvas/glyphs';
import type { Ink } from '../../../canvas/palette';
import type { Scene, Shape } from '../../../canvas/scene';
import { restyled, type Moment, type Restyling } from '../../../workspace/simulation/live-view';
import { dropKey } from '../jobs/tags';
import { errandsIn, shutDoorsIn } from './errands';

const OCCUPIED: Badge = { strokes: strokesOf(Users), words: 'Occupied', tone: 'warn' };
const NEXT_STOP: Badge = { strokes: strokesOf(Target), words: 'Next stop', tone: 'accent' };
const UNLOCKED = strokesOf(LockOpen);
const SHUT = strokesOf(DoorClosed);
const SHUT_LEAF = '<path d="M12 2V22" stroke-width="3.5"/>';

export function liveScene(
  still: Scene,
  project: MapProject,
  moment: Moment,
  boldness: number,
): Scene {
  const { keys, nextStop } = journeyAt(project, moment.trace, moment.cursor);
  const occupied = project.rooms
    .filter(({ id, occupancy }) => occupancy && moment.step.inputs.has(occupiedSignal(id)))
    .map(({ id }) => roomKey(id));
  const unlocked = project.rooms.filter(({ keyFrom }) => keyFrom && keys.includes(keyFrom));
  const looks = restyled(still, [
    ...occupied.map((key): Restyling => [key, () => ({ fill: 'warn-soft' })]),
    ...keys.map((id): Restyling => [`${roomKey(id)} key`, (icon) => solid(icon, 'good')]),
    ...unlocked.map(({ id }): Restyling => [
      `${roomKey(id)} lock`,
      (icon) => solid(icon, 'good', UNLOCKED),
    ]),
    ...shutDoorsIn(project, moment).map(doorKey).flatMap(shutDoor),
    ...busyTags(project, moment).map((key): Restyling => [key, (tag) => solid(tag, tag.stroke!)]),
  ]);
  const badges = new Map(nextStop ? [[roomKey(nextStop), NEXT_STOP]] : []);
  for (const key of occupied) badges.set(key, OCCUPIED);
  return withBadges(looks, badges, boldness);
}

function shutDoor(key: string): Restyling[] {
  return [
    [`${key} sign`, (sign) => solid(sign, 'bad', SHUT)],
    [`${key} leaf`, ({ glyph }) => ({ glyph: { ...glyph!, markup: SHUT_LEAF, ink: 'bad' } })],
  ];
}

/** Those at which the robot is expected. */
function busyTags(project: MapProject, moment: Moment): string[] {
  const { waiting, carrying } = errandsIn(project, moment);
  return [...waiting.map(({ job }) => jobKey(job.id)), ...(carrying ? [dropKey(carrying.id)] : [])];
}

function solid({ glyph, caption }: Shape, ink: Ink, markup = glyph!.markup): Partial<Shape> {
  return {
    fill: ink,
    stroke: ink,
    glyph: { ...glyph!, markup, ink: 'surface' },
    caption: caption && { ...caption, ink: 'surface' },
  };
}
