<script lang="ts">
  import { patched } from '../../../src-core/base/records';
  import { maxShutOf } from '../../../src-core/kinds/map/doors';
  import type { MapProject } from '../../../src-core/kinds/map/schema';
  import NumberField from '../../ui/NumberField.svelte';
  import type { Editor } from '../../workspace/editor/editor.svelte';

  const { editor }: { editor: Editor<MapProject> } = $props();
  const lasting = $derived(editor.project.doors.filter(({ closes }) => closes === 'lasting'));
</script>

{#if lasting.length > 0}
  <NumberField
    label="Most doors shut at once"
    hint="Counts only doors that may stay shut. This map has {lasting.length}."
    value={maxShutOf(editor.project)}
    oncommit={(maxShut) => editor.apply((project) => patched(project, { maxShut }))}
  />
{/if}
