import LockOpen from '@lucide/svelte/icons/lock-open';
import Target from '@lucide/svelte/icons/locate-fixed';
import Users from '@lucide/svelte/icons/users';
import { listed } from '../../../src-core/base/words';
import { journeyAt, roomIn } from '../../../src-core/kinds/map/journey';
import { roomKey } from '../../../src-core/kinds/map/keys';
import { occupiedSignal } from '../../../src-core/kinds/map/signals';
import type { MapProject } from '../../../src-core/kinds/map/schema';
import { distinctNames } from '../../../src-core/project/editing/names';
import { withBadges, type Badge } from '../../canvas/badges';
import { strokesOf } from '../../canvas/glyphs';
import type { Scene, Shape } from '../../canvas/scene';
import {
  restyled,
  type OutputGroup,
  type LiveView,
  type Moment,
  type Reading,
  type Restyling,
} from '../../workspace/simulation/live-view';
import Robot from './Robot.svelte';

const OCCUPIED: Badge = { strokes: strokesOf(Users), words: 'Occupied', tone: 'warn' };
const NEXT_STOP: Badge = { strokes: strokesOf(Target), words: 'Next stop', tone: 'accent' };
const UNLOCKED = strokesOf(LockOpen);

export const liveMap: LiveView<MapProject> = {
  inputsTitle: 'People',
  hint: 'Click a room with a sensor to occupy or clear it.',
  drawing: {
    actionOn: (room, isOccupied) => `${isOccupied ? 'Clear' : 'Occupy'} ${room}`,
    scene,
    whyNoInput: () => undefined,
    Overlay: Robot,
    outputGroups,
    readings,
    table: undefined,
  },
};

function scene(still: Scene, project: MapProject, moment: Moment, boldness: number): Scene {
  const { keys, nextStop } = journeyAt(project, moment.trace, moment.cursor);
  const occupied = project.rooms
    .filter(({ id, occupancy }) => occupancy && moment.step.inputs.has(occupiedSignal(id)))
    .map(({ id }) => roomKey(id));
  const unlocked = project.rooms.filter(({ keyFrom }) => keyFrom && keys.includes(keyFrom));
  const looks = restyled(still, [
    ...occupied.map((key): Restyling => [key, () => ({ fill: 'warn-soft' })]),
    ...keys.map((id): Restyling => [`${roomKey(id)} key`, (icon) => done(icon)]),
    ...unlocked.map(({ id }): Restyling => [`${roomKey(id)} lock`, (icon) => done(icon, UNLOCKED)]),
  ]);
  const badges = new Map(nextStop ? [[roomKey(nextStop), NEXT_STOP]] : []);
  for (const key of occupied) badges.set(key, OCCUPIED);
  return withBadges(looks, badges, boldness);
}

function done({ glyph }: Shape, markup = glyph!.markup): Partial<Shape> {
  return { fill: 'good', stroke: 'good', glyph: { ...glyph!, markup, ink: 'surface' } };
}

function outputGroups({ rooms }: MapProject): OutputGroup[] {
  const names = distinctNames(rooms);
  return [
    { label: 'The robot is in', elements: [], valueIn: (step) => names.get(roomIn(step)!) ?? '' },
  ];
}

function readings(project: MapProject, { trace, cursor }: Moment): Record<string, Reading[]> {
  const { room, keys, nextStop } = journeyAt(project, trace, cursor);
  const names = distinctNames(project.rooms);
  const reading = (label: string, ids: readonly string[], otherwise: string): Reading => ({
    label,
    value:
      listed(
        ids.map((id) => names.get(id)!),
        'and',
      ) || otherwise,
    tone: ids.length > 0 ? 'accent' : 'neutral',
    elements: ids.map(roomKey),
  });
  const hasLocks = project.rooms.some(({ keyFrom }) => keyFrom);
  return {
    Robot: [
      reading('Is in', room ? [room] : [], 'no room'),
      ...(nextStop ? [reading('Next stop', [nextStop], '')] : []),
      ...(hasLocks ? [reading('Has keys from', keys, 'no room yet')] : []),
    ],
  };
}
