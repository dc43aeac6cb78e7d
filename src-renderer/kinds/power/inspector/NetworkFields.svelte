<script lang="ts">
  import { patched } from '../../../../src-core/base/records';
  import {
    hasBusesOrBranches,
    POWER_DEFAULTS,
    type PowerProject,
  } from '../../../../src-core/kinds/power/schema';
  import CheckField from '../../../ui/CheckField.svelte';
  import NumberField from '../../../ui/NumberField.svelte';
  import Section from '../../../ui/Section.svelte';
  import type { Editor } from '../../../workspace/editor/editor.svelte';
  import DiagramLegend from './DiagramLegend.svelte';
  import LoadTableButton from './LoadTableButton.svelte';
  import NetworkTiming from './NetworkTiming.svelte';
  import PowerBalance from './PowerBalance.svelte';

  const { editor }: { editor: Editor<PowerProject> } = $props();
  const { project } = $derived(editor);
  const hasBuses = $derived(hasBusesOrBranches(project));
</script>

<Section title="Network">
  <NumberField
    label="Fault limit"
    hint="How many {hasBuses ? 'elements' : 'supplies'} may be faulty at once."
    value={project.maxFaults ?? POWER_DEFAULTS.maxFaults}
    oncommit={(maxFaults) => editor.apply((old) => patched(old, { maxFaults }))}
  />
  <CheckField
    label="Excuse loads that are cut off"
    hint="No controller can feed them. The result lists the faults that do this."
    value={project.excuseCutOff ?? false}
    ontoggle={(isOn) => editor.attempt((old) => patched(old, { excuseCutOff: isOn || undefined }))}
  />
  <CheckField
    label="Restrict switching"
    hint="A load should stay on its supply until that fails."
    value={project.restrictSwitching ?? false}
    ontoggle={(restrictSwitching) => editor.attempt((old) => patched(old, { restrictSwitching }))}
  />
  {#if project.objective === 'steady'}
    <NumberField
      label="Resolution"
      hint="The least demand that a switch is moved for."
      placeholder={String(POWER_DEFAULTS.resolution)}
      value={project.resolution}
      oncommit={(resolution) => editor.apply((old) => patched(old, { resolution }))}
    />
  {/if}
  {#if project.loads.length > 0}<LoadTableButton {editor} />{/if}
</Section>
<PowerBalance {project} />
<NetworkTiming {editor} />
<DiagramLegend />
