import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
import Ban from '@lucide/svelte/icons/ban';
import MoveRight from '@lucide/svelte/icons/move-right';
import Package from '@lucide/svelte/icons/package';
import Route from '@lucide/svelte/icons/route';
import { patched } from '../../../src-core/base/records';
import { editRooms, reverseDoors, setOneWay, setOnTour } from '../../../src-core/kinds/map/edits';
import { doorKey, roomKey } from '../../../src-core/kinds/map/keys';
import { addJob } from '../../../src-core/kinds/map/mission-edits';
import type { Door, MapProject, Room } from '../../../src-core/kinds/map/schema';
import type { Command } from '../../ui/command';
import type { Editor } from '../../workspace/editor/editor.svelte';
import { JOB_ICONS, ROOM_ICONS } from './icons';

/** In the order of choosing. */
export function selectedRooms({ project, selection }: Editor<MapProject>): Room[] {
  const rooms = new Map(project.rooms.map((room) => [roomKey(room.id), room]));
  return [...selection].flatMap((key) => rooms.get(key) ?? []);
}

export function selectedDoors({ project, selection }: Editor<MapProject>): Door[] {
  return project.doors.filter((door) => selection.has(doorKey(door)));
}

/** A yes-or-no property of the selected rooms or doors, for the menu and the inspector alike. */
export interface Switch extends Pick<Command, 'id' | 'label' | 'icon'> {
  readonly hint?: string;
  /** One for each element that it applies to. */
  states(): boolean[];
  set(project: MapProject, isOn: boolean): MapProject;
}

export function roomSwitches(editor: Editor<MapProject>): Switch[] {
  const rooms = (): Room[] => selectedRooms(editor);
  const ids = (): string[] => rooms().map(({ id }) => id);
  const flag = (field: 'patrol' | 'avoid'): Pick<Switch, 'id' | 'states' | 'set'> => ({
    id: `edit.${field}`,
    states: () => rooms().map((room) => room[field] ?? false),
    set: (project, isOn) => editRooms(project, editor.selection, { [field]: isOn || undefined }),
  });
  return [
    {
      id: 'edit.start',
      label: 'Start here',
      icon: ROOM_ICONS.start,
      states: () => (ids().length === 1 ? [ids()[0] === editor.project.start] : []),
      set: (project, isOn) => patched(project, { start: isOn ? ids()[0] : undefined }),
    },
    {
      id: 'edit.home',
      label: 'Home',
      icon: ROOM_ICONS.home,
      hint: 'It waits here when nothing calls.',
      states: () => (ids().length === 1 ? [ids()[0] === editor.project.home] : []),
      set: (project, isOn) => patched(project, { home: isOn ? ids()[0] : undefined }),
    },
    {
      id: 'edit.tour',
      label: 'Tour stop',
      icon: Route,
      hint: 'Visited in the tour’s order.',
      states: () => ids().map((id) => editor.project.tour?.includes(id) ?? false),
      set: (project, isOn) => setOnTour(project, ids(), isOn),
    },
    {
      ...flag('patrol'),
      label: 'Patrol',
      icon: ROOM_ICONS.patrol,
      hint: 'Visited again and again.',
    },
    { ...flag('avoid'), label: 'Avoid', icon: Ban, hint: 'Entered as little as possible.' },
  ];
}

export function doorSwitches(editor: Editor<MapProject>): Switch[] {
  return [
    {
      id: 'edit.oneWay',
      label: 'One-way door',
      icon: MoveRight,
      states: () => selectedDoors(editor).map((door) => door.oneWay ?? false),
      set: (project, isOn) => setOneWay(project, editor.selection, isOn),
    },
  ];
}

/** These make jobs without a pointer. */
function jobCommands(editor: Editor<MapProject>): Command[] {
  const ids = (): string[] => selectedRooms(editor).map(({ id }) => id);
  return [
    {
      id: 'edit.call',
      label: 'Add a call here',
      icon: JOB_ICONS.call,
      shortcuts: ['Shift+B'],
      isAvailable: () => ids().length === 1,
      run: () => editor.attempt((project) => addJob(project, ids()[0])),
    },
    {
      id: 'edit.delivery',
      label: 'Add a delivery',
      icon: Package,
      shortcuts: ['Shift+J'],
      isAvailable: () => ids().length === 2,
      run: () => editor.attempt((project) => addJob(project, ids()[1], ids()[0])),
    },
  ];
}

export function mapCommands(editor: Editor<MapProject>): Command[] {
  const toggles = [...roomSwitches(editor), ...doorSwitches(editor)].map(
    ({ id, label, icon, states, set }): Command => ({
      id,
      label,
      icon,
      isAvailable: () => states().length > 0,
      isOn: () => states().every(Boolean),
      run: () => editor.attempt((project) => set(project, !states().every(Boolean))),
    }),
  );
  return [
    ...toggles,
    ...jobCommands(editor),
    {
      id: 'edit.reverse',
      label: 'Reverse direction',
      icon: ArrowLeftRight,
      isAvailable: () => selectedDoors(editor).some((door) => door.oneWay),
      run: () => editor.attempt((project) => reverseDoors(project, editor.selection)),
    },
  ];
}
