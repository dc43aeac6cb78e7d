import FastForward from '@lucide/svelte/icons/fast-forward';
import { formatChanges } from '../../../src-core/formats/scenarios/events';
import type { Command } from '../../ui/command';
import { importEvents } from '../../views/simulate/timed/transfers';
import { chooseTable, exportText } from '../../views/simulate/transfers';
import type { Studio } from '../../workspace/studio';
import type { EventType } from '../../workspace/timed/actions';
import { EVENT_ICONS } from '../../workspace/timed/icons';
import type { TimedSimulation } from '../../workspace/timed/timed-simulation.svelte';
import type { Workspace } from '../../workspace/workspace.svelte';
import { playbackCommands } from './playback-commands';

const DIGIT_KEYS = 9;
/** In milliseconds. */
const NUDGE = 1000;

export function timedCommands(
  studio: Studio,
  workspace: Workspace,
  timed: TimedSimulation,
): Command[] {
  const { playhead, axis } = timed;
  return [
    ...playbackCommands({
      isPlaying: playhead.isPlaying,
      labels: {
        forward: 'Next change',
        back: 'Previous change',
        start: 'Go to the start',
        end: 'Go to the end',
        fit: 'Show the whole run',
      },
      togglePlaying: () => playhead.togglePlaying(),
      forward: () => playhead.next(),
      back: () => playhead.previous(),
      goTo: (time) => playhead.goTo(time),
      changeSpeed: (notches) => playhead.changeRate(notches),
      zoomBy: (factor) => axis.zoomBy(factor, axis.xOf(playhead.time)),
      fit: () => axis.fit(),
      clear: () => timed.load({ events: [] }),
      load: () => chooseTable((file) => importEvents(studio, workspace, file)),
    }),
    ...[1, -1].map((sign) => ({
      id: `simulate.nudge${sign}`,
      label: `A second ${sign > 0 ? 'later' : 'earlier'}`,
      shortcuts: [sign > 0 ? 'Shift+ArrowRight' : 'Shift+ArrowLeft'],
      run: () => playhead.goTo(playhead.time + sign * NUDGE),
    })),
    {
      id: 'simulate.shorten',
      label: 'Shorten long waits',
      icon: FastForward,
      shortcuts: ['L'],
      isOn: () => playhead.shortensWaits,
      run: () => (playhead.shortensWaits = !playhead.shortensWaits),
    },
    ...eventCommands(timed),
    ...exportCommands(studio, timed),
  ];
}

function eventCommands(timed: TimedSimulation): Command[] {
  const put = (type: EventType, part?: string): void => {
    const action = timed.actionsOn(part).find(({ lever }) => lever.type === type);
    if (action) timed.act(action);
  };
  return [
    {
      id: 'simulate.pressReset',
      label: 'Reset',
      icon: EVENT_ICONS.reset,
      shortcuts: ['A'],
      run: () => put('reset'),
    },
    {
      id: 'simulate.manual',
      label: 'Manual',
      icon: EVENT_ICONS.manual,
      shortcuts: ['M'],
      isOn: () => timed.recording?.at(timed.playhead.stop, 'manual') ?? false,
      run: () => put('manual'),
    },
    {
      id: 'simulate.remove',
      label: 'Remove the chosen event',
      shortcuts: ['Delete', 'Backspace'],
      isAvailable: () => timed.events.includes(timed.chosen!),
      run: () => timed.remove(timed.chosen!),
    },
    ...timed.parts.fallible.slice(0, DIGIT_KEYS).map(({ key, name }, index) => ({
      id: `simulate.input${index + 1}`,
      label: `Fail or repair ${name}`,
      shortcuts: [String(index + 1)],
      run: () => put('fault', key),
    })),
  ];
}

function exportCommands(studio: Studio, timed: TimedSimulation): Command[] {
  const save = (extension: string, text: string): Promise<void> =>
    exportText(studio, timed.editor.project, timed.draft.loaded.name, extension, text);
  return [
    {
      id: 'simulate.exportEvents',
      label: 'Save events…',
      isAvailable: () => timed.sequencing !== undefined,
      run: () => save('events.csv', formatChanges(timed.events)),
    },
    {
      id: 'simulate.exportTrace',
      label: 'Save trace…',
      isAvailable: () => timed.recording !== undefined,
      run: () => save('trace.csv', formatChanges(timed.recording!.trace)),
    },
  ];
}
