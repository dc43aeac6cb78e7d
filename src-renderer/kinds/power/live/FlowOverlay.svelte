<script lang="ts">
  import { flowIn } from '../../../../src-core/kinds/power/flow';
  import type { PowerProject } from '../../../../src-core/kinds/power/schema';
  import type { Stage } from '../../../workspace/editor/stage.svelte';
  import type { Moment } from '../../../workspace/simulation/live-view';
  import FlowMarks from './FlowMarks.svelte';

  const { stage, project, moment }: { stage: Stage; project: PowerProject; moment: Moment } =
    $props();
</script>

<FlowMarks {stage} {project} flow={flowIn(project, moment.step)} />
