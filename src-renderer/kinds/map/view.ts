import DoorOpen from '@lucide/svelte/icons/door-open';
import MapIcon from '@lucide/svelte/icons/map';
import MoveRight from '@lucide/svelte/icons/move-right';
import Package from '@lucide/svelte/icons/package';
import Route from '@lucide/svelte/icons/route';
import Square from '@lucide/svelte/icons/square';
import { patched } from '../../../src-core/base/records';
import { addDoors, addRoom, editRooms, setOnTour } from '../../../src-core/kinds/map/edits';
import { jobKey, roomKey } from '../../../src-core/kinds/map/keys';
import { addJob } from '../../../src-core/kinds/map/mission-edits';
import type { MapProject } from '../../../src-core/kinds/map/schema';
import { usualRoomSize } from '../../../src-core/kinds/map/sizes';
import type { Edited } from '../../../src-core/project/editing/model';
import type { ElementKey } from '../../../src-core/specification/elements';
import { LEVEL_OBJECTIVES, type KindView } from '../../workspace/kind-view';
import { mapCommands } from './commands';
import { withFloorPlan } from './floor-plan';
import { JOB_ICONS, ROOM_ICONS } from './icons';
import { mapImport } from './import/view';
import JobArrows from './jobs/JobArrows.svelte';
import Waits from './jobs/Waits.svelte';
import { liveMap } from './live/view';
import MapFields from './MapFields.svelte';
import { mapScene } from './scene';
import SelectionFields from './SelectionFields.svelte';

const DOOR_REFUSAL = 'These rooms have a door already. Select it to change its direction.';

export const mapView: KindView<MapProject> = {
  noun: 'map',
  icon: MapIcon,
  description: 'Rooms, doors and a robot’s mission',
  ProjectFields: MapFields,
  objectives: LEVEL_OBJECTIVES,
  resultBadges: () => new Map(),
  ResultFields: Waits,
  DesignOverlay: JobArrows,
  RulesHeader: undefined,
  timed: undefined,
  live: liveMap,
  importing: mapImport,
  drawing: {
    firstSteps: [
      'Pick Room on the left, and click or drag to draw a few',
      'Pick Door, and drag from room to room',
      'Mark the Start, and add a Tour, a Call or a Delivery',
      'Press Synthesize',
    ],
    tools: [
      {
        action: 'place',
        label: 'Room',
        icon: Square,
        shortcut: 'R',
        hint: 'Click or drag to draw a room. Enter names it. Esc when done.',
        place: (project, at) => addRoom(project, { ...at, ...usualRoomSize(project) }),
        draw: addRoom,
      },
      {
        action: 'connect',
        label: 'Door',
        icon: DoorOpen,
        shortcut: 'D',
        hint: 'Drag from one room to another.',
        refusal: DOOR_REFUSAL,
        connect: (project, pairs) => addDoors(project, pairs),
      },
      {
        action: 'connect',
        label: 'One-way',
        icon: MoveRight,
        shortcut: 'O',
        hint: 'Drag from one room to another, in the direction that the robot may go.',
        refusal: DOOR_REFUSAL,
        connect: (project, pairs) => addDoors(project, pairs, true),
      },
      {
        action: 'mark',
        label: 'Start',
        icon: ROOM_ICONS.start,
        shortcut: 'S',
        hint: 'Click the room in which the robot starts.',
        mark: (project, key) => patched(project, { start: idOf(project, key) }),
      },
      {
        action: 'mark',
        label: 'Tour',
        icon: Route,
        shortcut: 'T',
        hint: 'Click rooms in the order of the tour. Click a stop again to drop it.',
        mark(project, key) {
          const id = idOf(project, key);
          return setOnTour(project, [id], !project.tour?.includes(id));
        },
      },
      {
        action: 'mark',
        label: 'Call',
        icon: JOB_ICONS.call,
        shortcut: 'B',
        hint: 'Click a room to which the robot can be called, such as by a button or to charge.',
        mark: (project, key) => jobBetween(project, idOf(project, key)),
      },
      {
        action: 'pair',
        label: 'Delivery',
        icon: Package,
        shortcut: 'J',
        hint: 'Click the room in which the load is picked up.',
        secondHint: 'Now click the room to which it is delivered.',
        pair: (project, from, to) => jobBetween(project, idOf(project, to), idOf(project, from)),
      },
    ],
    SelectionFields,
    scene: mapScene,
    commands: mapCommands,
    underlay: {
      of({ floorPlan }) {
        if (!floorPlan) return undefined;
        const { width, height, scale } = floorPlan;
        return { ...floorPlan, width: width * scale, height: height * scale };
      },
      set: withFloorPlan,
    },
    slide: undefined,
    resize: (project, key, box) => editRooms(project, new Set([key]), { ...box }),
  },
};

/** Picking the rooms of a job again selects it, so that a double click does not make two. */
function jobBetween(project: MapProject, to: string, from?: string): Edited<MapProject> {
  const known = project.jobs?.find((job) => job.to === to && job.from === from);
  return known ? { project, keys: [jobKey(known.id)] } : addJob(project, to, from);
}

function idOf({ rooms }: MapProject, key: ElementKey): string {
  return rooms.find(({ id }) => roomKey(id) === key)!.id;
}
