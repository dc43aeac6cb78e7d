<script lang="ts">
  import { LIMITS } from '../../../../src-core/base/limits';
  import { sourcesOf } from '../../../../src-core/operations/import/import';
  import type { ImportDraft } from '../../../workspace/files/import-draft.svelte';
  import BuildingChoices from './BuildingChoices.svelte';
  import CheckList from './CheckList.svelte';
  import LifChoices from './LifChoices.svelte';

  const { draft }: { draft: ImportDraft } = $props();
  const [building] = $derived(sourcesOf('building', draft.sources));
  const [lif] = $derived(sourcesOf('lif', draft.sources));
  // To tick more than a map may have would end the preview, and take this list with it.
  const offers = $derived(draft.imported?.offers.slice(0, LIMITS.map.jobs) ?? []);
  const { jobs = [] } = $derived(draft.choices);
</script>

{#if building}<BuildingChoices {draft} building={building.building} />{/if}
{#if lif}<LifChoices {draft} lif={lif.lif} />{/if}
{#if offers.length > 0}
  <CheckList
    title="Jobs"
    options={offers.map(({ id, label = id, from }) => ({
      name: id,
      label,
      hint: from && 'Delivery',
    }))}
    chosen={jobs === 'all' ? offers.map(({ id }) => id) : jobs}
    onchoose={(jobs) => draft.choose({ jobs })}
  />
{/if}
