<script lang="ts">
  import type { PowerProject } from '../../../../src-core/kinds/power/schema';
  import type { Stage } from '../../../workspace/editor/stage.svelte';
  import type { TimedMoment } from '../../../workspace/timed/timed-view';
  import FlowMarks from '../live/FlowMarks.svelte';
  import { flowAt } from './flow';

  const { stage, project, moment }: { stage: Stage; project: PowerProject; moment: TimedMoment } =
    $props();
</script>

<FlowMarks {stage} {project} flow={flowAt(project, moment)} />
