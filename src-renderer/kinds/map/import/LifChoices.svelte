<script lang="ts">
  import { counted } from '../../../../src-core/base/words';
  import type { Lif } from '../../../../src-core/kinds/map/import/lif';
  import SelectField from '../../../ui/SelectField.svelte';
  import type { ImportDraft } from '../../../workspace/files/import-draft.svelte';
  import CheckList from './CheckList.svelte';

  const { draft, lif }: { draft: ImportDraft; lif: Lif } = $props();
</script>

{#if lif.vehicleTypes.length > 1}
  <SelectField
    label="Vehicle type"
    value={draft.choices.vehicleType ?? lif.vehicleTypes[0]}
    options={lif.vehicleTypes.map((type) => [type, type] as const)}
    onchoose={(vehicleType) => draft.choose({ vehicleType })}
  />
{/if}
{#if lif.layouts.length > 1}
  <CheckList
    title="Layouts"
    options={lif.layouts.map(({ id, name, nodes }) => ({
      name: id,
      label: name || id,
      hint: counted(nodes.length, 'node'),
    }))}
    chosen={draft.choices.levels ?? lif.layouts.map(({ id }) => id)}
    onchoose={(levels) => draft.choose({ levels })}
  />
{/if}
