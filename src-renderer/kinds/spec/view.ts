import FileCode from '@lucide/svelte/icons/file-code';
import type { SpecProject } from '../../../src-core/kinds/spec/schema';
import { LEVEL_OBJECTIVES, type KindView } from '../../workspace/kind-view';
import Signals from './Signals.svelte';
import TlsfSource from './TlsfSource.svelte';

export const specView: KindView<SpecProject> = {
  noun: 'specification',
  icon: FileCode,
  description: 'Your own signals and written rules',
  ProjectFields: Signals,
  objectives: LEVEL_OBJECTIVES,
  resultBadges: () => new Map(),
  ResultFields: undefined,
  DesignOverlay: undefined,
  RulesHeader: TlsfSource,
  timed: undefined,
  live: {
    hint: () => 'Click a switch to turn an input on or off.',
    drawing: undefined,
  },
  drawing: undefined,
  importing: undefined,
};
