<script lang="ts">
  import { counted } from '../../../../src-core/base/words';
  import { editSupplies } from '../../../../src-core/kinds/power/edits';
  import {
    symbolOf,
    type PowerProject,
    type Supply,
  } from '../../../../src-core/kinds/power/schema';
  import CheckField from '../../../ui/CheckField.svelte';
  import NumberField from '../../../ui/NumberField.svelte';
  import Section from '../../../ui/Section.svelte';
  import SelectField from '../../../ui/SelectField.svelte';
  import { shared } from '../../../ui/shared-value';
  import type { Editor } from '../../../workspace/editor/editor.svelte';
  import { removeWithCare } from '../../../workspace/editor/removal';
  import { useStudio } from '../../../workspace/studio';
  import { SETTINGS_OF } from './timing';
  import TimingField from './TimingField.svelte';

  const SYMBOLS = [
    ['utility', 'Utility'],
    ['generator', 'Generator'],
    ['battery', 'Battery'],
  ] as const;

  const { editor, supplies }: { editor: Editor<PowerProject>; supplies: readonly Supply[] } =
    $props();
  const { questions } = useStudio();

  /** One that no longer stands by may still hold a bad time. */
  const hasTiming = (supply: Supply): boolean => SETTINGS_OF.supply.some((name) => name in supply);
  const edit = (changes: Partial<Supply>) => (project: PowerProject) =>
    editSupplies(project, editor.selection, changes);
</script>

<Section title={supplies.length > 1 ? counted(supplies.length, 'supply', 'supplies') : 'Supply'}>
  <div class="columns">
    <NumberField
      label="Capacity"
      placeholder="No limit"
      value={shared(supplies, (supply) => supply.capacity)}
      oncommit={(capacity) => editor.apply(edit({ capacity }))}
    />
    <SelectField
      label="Symbol"
      value={shared(supplies, (supply) => symbolOf(supply, editor.project))}
      options={SYMBOLS}
      onchoose={(symbol) => editor.attempt(edit({ symbol }))}
    />
  </div>
  <CheckField
    label="Standby"
    hint="Runs only when it is needed."
    value={shared(supplies, (supply) => supply.standby ?? false)}
    ontoggle={(isOn) => editor.attempt(edit({ standby: isOn || undefined }))}
  />
  <CheckField
    label="Can fail"
    value={shared(supplies, (supply) => supply.canFail ?? true)}
    ontoggle={(isOn) =>
      removeWithCare(editor, questions, edit({ canFail: isOn ? undefined : false }))}
  />
</Section>
{#if supplies.every((supply) => supply.standby) || supplies.some(hasTiming)}
  <Section title="Starting and stopping" note="in seconds">
    {#each SETTINGS_OF.supply as setting (setting)}
      <TimingField
        {setting}
        holders={supplies}
        onchange={(changes) => editor.apply(edit(changes))}
      />
    {/each}
  </Section>
{/if}
