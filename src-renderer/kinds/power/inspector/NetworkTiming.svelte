<script lang="ts">
  import { patched } from '../../../../src-core/base/records';
  import { isRecord } from '../../../../src-core/input/json';
  import type { PowerProject } from '../../../../src-core/kinds/power/schema';
  import Section from '../../../ui/Section.svelte';
  import type { Editor } from '../../../workspace/editor/editor.svelte';
  import { SETTINGS_OF, type Holder } from './timing';
  import TimingField from './TimingField.svelte';

  const { editor }: { editor: Editor<PowerProject> } = $props();
  const given = $derived(editor.project.timing);
  const timing: Holder = $derived(isRecord(given) ? given : {});

  function store(next: Holder): void {
    editor.apply((old) => patched(old, { timing: Object.keys(next).length ? next : undefined }));
  }
</script>

<Section title="Timing" note="in seconds">
  {#snippet actions()}
    {#if given !== undefined}
      <button class="button small" onclick={() => store({})}>Use the defaults</button>
    {/if}
  {/snippet}
  <p class="hint">For the sequencer, which moves the switches. A change needs no new synthesis.</p>
  {#each SETTINGS_OF.network as setting (setting)}
    <TimingField
      {setting}
      holders={[timing]}
      onchange={(changes) => store(patched(timing, changes))}
    />
  {/each}
</Section>
