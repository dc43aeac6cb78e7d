import { closingDoors } from '../../../../src-core/kinds/map/doors';
import { doorKey } from '../../../../src-core/kinds/map/keys';
import type { MapProject } from '../../../../src-core/kinds/map/schema';
import { callSignal, occupiedSignal, shutSignal } from '../../../../src-core/kinds/map/signals';
import type { ElementKey, SignalWords } from '../../../../src-core/specification/elements';
import type { LiveView } from '../../../workspace/simulation/live-view';
import LiveOverlay from './LiveOverlay.svelte';
import { outputGroups, readings } from './readings';
import { liveScene } from './scene';

const isCall = ({ name }: SignalWords): boolean => name.startsWith(callSignal(''));
const isDoor = ({ name }: SignalWords): boolean => name.startsWith(shutSignal(''));
const isSensor = ({ name }: SignalWords): boolean => name.startsWith(occupiedSignal(''));

export const liveMap: LiveView<MapProject> = {
  hint,
  drawing: {
    inputGroups: (_project, inputs) => ({
      Calls: inputs.filter(isCall),
      'Shut doors': inputs.filter(isDoor).map((door) => ({ ...door, words: door.subject })),
      People: inputs.filter(isSensor),
    }),
    actionOn,
    scene: liveScene,
    whyNoInput,
    Overlay: LiveOverlay,
    outputGroups,
    readings,
    table: undefined,
  },
};

function hint(project: MapProject): string {
  const targets = [
    project.jobs?.length && 'a job to call it',
    closingDoors(project).length && 'a marked door to shut or open it',
    project.rooms.some(({ occupancy }) => occupancy) &&
      'a room with a sensor to occupy or clear it',
  ];
  const given = targets.filter((target) => typeof target === 'string');
  return `Click ${given.join(', or ')}.`;
}

function actionOn(input: SignalWords, isOn: boolean): string {
  const { subject } = input;
  if (isCall(input)) return `${isOn ? 'Withdraw' : 'Call'} ${subject}`;
  if (isDoor(input)) return `${isOn ? 'Open' : 'Shut'} the door: ${subject}`;
  return `${isOn ? 'Clear' : 'Occupy'} ${subject}`;
}

function whyNoInput({ doors }: MapProject, key: ElementKey): string | undefined {
  return doors.some((door) => doorKey(door) === key)
    ? 'The controller takes this door to be always open. Set “Closes” for it in Design, and synthesize again.'
    : undefined;
}
