<script lang="ts">
  import { editLoads } from '../../../../src-core/kinds/power/edits';
  import {
    demandOf,
    lacksDemand,
    POWER_DEFAULTS,
    roleOf,
    type Load,
    type PowerProject,
  } from '../../../../src-core/kinds/power/schema';
  import { setLabel } from '../../../../src-core/operations/edit/drawing';
  import { displayName } from '../../../../src-core/project/fields';
  import type { Selection } from '../../../../src-core/specification/elements';
  import NumberField from '../../../ui/NumberField.svelte';
  import SelectField from '../../../ui/SelectField.svelte';
  import TextField from '../../../ui/TextField.svelte';
  import type { Editor } from '../../../workspace/editor/editor.svelte';
  import { LOAD_ROLES, ROLES } from '../roles';
  import type { LoadRow } from './load-rows';
  import TimingField from './TimingField.svelte';

  interface Props {
    editor: Editor<PowerProject>;
    row: LoadRow;
    ticked: Selection;
    ontick: (isOn: boolean) => void;
  }

  const { editor, row, ticked, ontick }: Props = $props();
  const { key, load, feeders } = $derived(row);
  const name = $derived(displayName(load));

  const edit = (changes: Partial<Load>) => (project: PowerProject) =>
    editLoads(project, ticked.has(key) ? ticked : new Set([key]), changes);
</script>

<tr>
  <td>
    <input
      type="checkbox"
      aria-label="Tick {name}"
      checked={ticked.has(key)}
      onchange={(event) => ontick(event.currentTarget.checked)}
    />
  </td>
  <td>
    <TextField
      label="Name of {load.id}"
      isLabelHidden
      placeholder={load.id}
      value={load.label ?? ''}
      oncommit={(text) => editor.apply((project) => setLabel(project, new Set([key]), text))}
    />
  </td>
  <td class="hint clipped" title={feeders}>{feeders}</td>
  <td>
    <SelectField
      label="Role of {name}"
      isLabelHidden
      value={roleOf(load)}
      options={LOAD_ROLES.map((role) => [role, ROLES[role].name] as const)}
      onchoose={(role) => editor.attempt(edit({ role }))}
    />
  </td>
  <td>
    <NumberField
      label="Demand of {name}"
      isLabelHidden
      placeholder="Missing"
      value={lacksDemand(load) ? undefined : demandOf(load)}
      oncommit={(demand) => editor.apply(edit({ demand: demand ?? null }))}
    />
  </td>
  <td>
    {#if roleOf(load) === 'optional'}
      <TextField
        label="Group of {name}"
        isLabelHidden
        value={load.group ?? ''}
        oncommit={(text) => editor.apply(edit({ group: text.trim() || undefined }))}
      />
    {:else if roleOf(load) === 'initializing'}
      <NumberField
        label="Start-up steps of {name}"
        isLabelHidden
        value={load.steps ?? POWER_DEFAULTS.steps}
        oncommit={(steps) => editor.apply(edit({ steps }))}
      />
    {/if}
  </td>
  <td>
    <TimingField
      setting="maxOutage"
      rowName={name}
      holders={[load]}
      onchange={(changes) => editor.apply(edit(changes))}
    />
  </td>
</tr>
