import type { PowerProject } from '../../../../src-core/kinds/power/schema';
import type { TimedView } from '../../../workspace/timed/timed-view';
import { diagramFor, sceneOf } from '../scene/scene';
import { timedLooksOf } from './looks';
import { partsOf } from './parts';
import TimedOverlay from './TimedOverlay.svelte';

export const timedNetwork: TimedView<PowerProject> = {
  parts: partsOf,
  scene: (project, moment, boldness) =>
    sceneOf(diagramFor(project), boldness, timedLooksOf(project, moment)),
  Overlay: TimedOverlay,
};
