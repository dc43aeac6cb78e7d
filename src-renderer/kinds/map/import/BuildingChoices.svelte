<script lang="ts">
  import { counted } from '../../../../src-core/base/words';
  import { graphsOf, type Building } from '../../../../src-core/kinds/map/import/building';
  import type { ImportDraft } from '../../../workspace/files/import-draft.svelte';
  import CheckList from './CheckList.svelte';

  const { draft, building }: { draft: ImportDraft; building: Building } = $props();

  const groups = $derived.by(() => {
    const lanes = building.levels.flatMap((level) => level.lanes);
    const levels = building.levels.map(({ name, lanes }) => ({ name, label: name, lanes }));
    const graphs = graphsOf(building).map((name) => ({
      name,
      label: [`Graph ${name}`, building.graphNames.get(name)].filter(Boolean).join(': '),
      lanes: lanes.filter(({ graphs }) => graphs.includes(name)),
    }));
    return [
      { key: 'levels', title: 'Levels', options: levels },
      { key: 'graphs', title: 'Navigation graphs', options: graphs },
    ] as const;
  });
</script>

{#each groups.filter(({ options }) => options.length > 1) as { key, title, options } (key)}
  <CheckList
    {title}
    options={options.map((option) => ({ ...option, hint: counted(option.lanes.length, 'lane') }))}
    chosen={draft.choices[key] ?? options.map(({ name }) => name)}
    onchoose={(names) => draft.choose({ [key]: names })}
  />
{/each}
