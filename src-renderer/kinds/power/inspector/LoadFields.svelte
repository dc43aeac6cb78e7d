<script lang="ts">
  import { counted } from '../../../../src-core/base/words';
  import { editLoads } from '../../../../src-core/kinds/power/edits';
  import {
    demandOf,
    lacksDemand,
    POWER_DEFAULTS,
    roleOf,
    type Load,
    type PowerProject,
  } from '../../../../src-core/kinds/power/schema';
  import NumberField from '../../../ui/NumberField.svelte';
  import Section from '../../../ui/Section.svelte';
  import SelectField from '../../../ui/SelectField.svelte';
  import { MIXED, shared } from '../../../ui/shared-value';
  import TextField from '../../../ui/TextField.svelte';
  import type { Editor } from '../../../workspace/editor/editor.svelte';
  import { LOAD_ROLES, ROLES } from '../roles';
  import LoadTableButton from './LoadTableButton.svelte';
  import TimingField from './TimingField.svelte';

  const { editor, loads }: { editor: Editor<PowerProject>; loads: readonly Load[] } = $props();
  const { selection } = $derived(editor);
  const role = $derived(shared(loads, roleOf));

  function setLoads(changes: Partial<Load>): void {
    editor.apply((old) => editLoads(old, selection, changes));
  }
</script>

<Section title={loads.length > 1 ? counted(loads.length, 'load') : 'Load'}>
  <SelectField
    label="Role"
    hint={role === MIXED ? undefined : ROLES[role].meaning}
    value={role}
    options={LOAD_ROLES.map((option) => [option, ROLES[option].name] as const)}
    onchoose={(role) => editor.attempt((old) => editLoads(old, selection, { role }))}
  />
  <div class="columns">
    <NumberField
      label="Demand"
      placeholder={loads.every(lacksDemand) ? 'Missing' : undefined}
      value={shared(loads, (load) => (lacksDemand(load) ? undefined : demandOf(load)))}
      oncommit={(demand) =>
        setLoads({ demand: demand ?? (loads.some(lacksDemand) ? null : undefined) })}
    />
    {#if role === 'initializing'}
      <NumberField
        label="Start-up steps"
        value={shared(loads, (load) => load.steps ?? POWER_DEFAULTS.steps)}
        oncommit={(steps) => setLoads({ steps })}
      />
    {:else if role === 'optional'}
      <TextField
        label="Group"
        placeholder="None"
        hint="Counts only when all of it is powered."
        value={shared(loads, (load) => load.group ?? '')}
        oncommit={(text) => setLoads({ group: text.trim() || undefined })}
      />
    {/if}
  </div>
  <TimingField setting="maxOutage" holders={loads} onchange={setLoads} />
  {#if loads.length > 1}<LoadTableButton {editor} />{/if}
</Section>
