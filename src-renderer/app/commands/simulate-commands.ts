import Table from '@lucide/svelte/icons/table';
import type { Command } from '../../ui/command';
import { chooseTable, EXPORTS, exportRun, importScenario } from '../../views/simulate/transfers';
import type { Simulation } from '../../workspace/simulation/simulation.svelte';
import type { Studio } from '../../workspace/studio';
import type { Workspace } from '../../workspace/workspace.svelte';
import { playbackCommands } from './playback-commands';
import { timedCommands } from './timed-commands';

const DIGIT_KEYS = 9;

/** There are none while there is no controller to run. */
export function simulateCommands(studio: Studio, workspace: Workspace): Command[] {
  const { simulation, realTime } = workspace;
  if (!simulation.controller) return [];
  const panes = simulation.synthesis.answer?.result.controller ? paneCommands(workspace) : [];
  if (realTime) return [...timedCommands(studio, workspace, realTime), ...panes];
  return [
    ...(simulation.held ? [] : stepCommands(studio, simulation)),
    ...panes,
    ...simulation.signals.inputs.slice(0, DIGIT_KEYS).map(({ name, words }, index) => ({
      id: `simulate.input${index + 1}`,
      label: `Switch “${words}”`,
      shortcuts: [String(index + 1)],
      run: () => simulation.flip(name),
    })),
  ];
}

function paneCommands(workspace: Workspace): Command[] {
  const { simulation, view, timed } = workspace;
  const table = view.live.drawing?.table;
  const toTable = table && {
    id: 'simulate.table',
    label: `${table.title} or steps`,
    shortcuts: ['T'],
    run: () => workspace.showSteps(simulation.held ? undefined : [...simulation.step.inputs]),
  };
  const toRealTime = timed && {
    id: 'simulate.realTime',
    label: 'Real time or steps',
    shortcuts: ['S'],
    run: () => (workspace.realTime ? workspace.showSteps() : workspace.showRealTime()),
  };
  return [toRealTime, toTable].filter((command) => command !== undefined);
}

function stepCommands(studio: Studio, simulation: Simulation): Command[] {
  return [
    ...playbackCommands({
      isPlaying: simulation.isPlaying,
      labels: {
        forward: 'Step forward',
        back: 'Step back',
        start: 'Reset to step 0',
        end: 'Go to the last step',
        fit: 'Show all steps',
      },
      togglePlaying: () => simulation.togglePlaying(),
      forward: () => simulation.stepForward(),
      back: () => simulation.goTo(simulation.cursor - 1),
      goTo: (step) => simulation.goTo(step),
      changeSpeed: (notches) => simulation.changeSpeed(notches),
      zoomBy: (factor) => simulation.axis.zoomBy(factor, simulation.cursor),
      fit: () => simulation.axis.fit(),
      clear: () => simulation.clear(),
      load: () => chooseTable((file) => importScenario(studio, simulation, file)),
    }),
    {
      id: 'simulate.compare',
      label: 'Compare scenarios',
      icon: Table,
      shortcuts: ['C'],
      run: () => (simulation.showsComparison = true),
    },
    ...EXPORTS.map((format) => ({
      id: format.command,
      label: format.label,
      run: () => exportRun(studio, simulation, format),
    })),
  ];
}
