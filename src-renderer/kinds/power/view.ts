import Square from '@lucide/svelte/icons/square';
import Zap from '@lucide/svelte/icons/zap';
import { tapAt } from '../../../src-core/kinds/power/diagram/placing';
import { editBranches, editBuses, editLoads } from '../../../src-core/kinds/power/edits';
import { branchKey, loadKey } from '../../../src-core/kinds/power/keys';
import {
  isNormallyClosed,
  roleOf,
  type Branch,
  type Load,
  type PowerProject,
} from '../../../src-core/kinds/power/schema';
import type { Command } from '../../ui/command';
import type { Editor } from '../../workspace/editor/editor.svelte';
import { LEVEL_OBJECTIVES, type KindView } from '../../workspace/kind-view';
import { singlePointBadges } from './contingencies/single-points';
import { networkImport } from './import/view';
import NetworkFields from './inspector/NetworkFields.svelte';
import SelectionFields from './inspector/SelectionFields.svelte';
import { liveNetwork } from './live/view';
import { LOAD_ROLES, ROLES } from './roles';
import { powerScene } from './scene/scene';
import { timedNetwork } from './timed/view';
import { NETWORK_TOOLS } from './tools';

export const powerView: KindView<PowerProject> = {
  noun: 'network',
  icon: Zap,
  description: 'Supplies, buses, breakers and loads',
  ProjectFields: NetworkFields,
  objectives: ['steady', ...LEVEL_OBJECTIVES],
  resultBadges: singlePointBadges,
  ResultFields: undefined,
  DesignOverlay: undefined,
  RulesHeader: undefined,
  importing: networkImport,
  live: liveNetwork,
  timed: timedNetwork,
  drawing: {
    firstSteps: [
      'Pick Bus on the left, and click or drag to draw a bar',
      'Pick Supply, Generator or Load, and click the bar',
      'Pick Breaker, and drag from bus to bus for a tie',
      'Press Synthesize',
    ],
    tools: NETWORK_TOOLS,
    SelectionFields,
    scene: powerScene,
    commands: (editor) => [...roleCommands(editor), switchCommand(editor)],
    underlay: undefined,
    resize: (project, key, { x, width }) => editBuses(project, new Set([key]), { x, width }),
    slide: (project, key, { x }) => tapAt(project, key, x),
  },
};

function roleCommands(editor: Editor<PowerProject>): Command[] {
  const loads = (): Load[] =>
    editor.project.loads.filter(({ id }) => editor.selection.has(loadKey(id)));
  return LOAD_ROLES.map((role) => ({
    id: `edit.${role}`,
    label: ROLES[role].name,
    icon: ROLES[role].icon,
    isAvailable: () => loads().length > 0,
    isOn: () => loads().every((load) => roleOf(load) === role),
    run: () => editor.attempt((project) => editLoads(project, editor.selection, { role })),
  }));
}

function switchCommand(editor: Editor<PowerProject>): Command {
  const switches = (): Branch[] =>
    (editor.project.branches ?? []).filter(
      ({ id, fixed }) => !fixed && editor.selection.has(branchKey(id)),
    );
  const areOpen = (): boolean => !switches().some(isNormallyClosed);
  return {
    id: 'edit.normallyOpen',
    label: 'Normally open',
    icon: Square,
    shortcuts: ['O'],
    isAvailable: () => switches().length > 0,
    isOn: areOpen,
    run() {
      const normally = areOpen() ? undefined : 'open';
      editor.attempt((project) => editBranches(project, editor.selection, { normally }));
    },
  };
}
