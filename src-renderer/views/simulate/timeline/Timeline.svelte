<script lang="ts">
  import Repeat from '@lucide/svelte/icons/repeat';
  import { untrack } from 'svelte';
  import type { Workspace } from '../../../workspace/workspace.svelte';
  import LaneLabel from './LaneLabel.svelte';
  import { lanesOf, RAW_OUTPUTS } from './lanes';
  import LaneSheet from './LaneSheet.svelte';
  import { RULER_HEIGHT } from './waves';
  import Waves from './Waves.svelte';

  /** In pixels: what stays in view ahead of the cursor while it plays. */
  const LOOKAHEAD = 120;

  const { workspace }: { workspace: Workspace } = $props();
  const { simulation, editor, view } = $derived(workspace);
  const { axis, loop } = $derived(simulation);
  const outputGroups = $derived(view.live.drawing?.outputGroups(editor.project));
  const groups = $derived(lanesOf(simulation, outputGroups));

  $effect(() => {
    const { cursor } = simulation;
    if (axis.width > 0) untrack(() => axis.reveal(cursor, simulation.isPlaying ? LOOKAHEAD : 0));
  });
</script>

<LaneSheet {axis} {groups} foldedAtFirst={[RAW_OUTPUTS]} rulerHeight={RULER_HEIGHT}>
  {#snippet corner()}
    {#if loop}<Repeat />Loop of {loop.period} from step {loop.from}{/if}
  {/snippet}
  {#snippet label(lane)}<LaneLabel {simulation} {lane} />{/snippet}
  {#snippet waves(rows, height)}<Waves {simulation} {rows} {height} />{/snippet}
</LaneSheet>
