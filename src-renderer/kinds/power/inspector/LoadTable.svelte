<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { counted } from '../../../../src-core/base/words';
  import { totalDemand } from '../../../../src-core/kinds/power/balance';
  import type { PowerProject } from '../../../../src-core/kinds/power/schema';
  import Dialog from '../../../ui/Dialog.svelte';
  import type { Editor } from '../../../workspace/editor/editor.svelte';
  import { loadRows } from './load-rows';
  import LoadTableRow from './LoadTableRow.svelte';

  const PAGE = 100;

  const { editor, onclose }: { editor: Editor<PowerProject>; onclose: () => void } = $props();
  const ticks = new SvelteSet(untrack(() => editor.selection));
  let filter = $state('');
  let limit = $state(PAGE);
  /** Only a new filter changes which rows there are, so that none vanishes while it is edited. */
  const matches = $derived(
    new Set(
      loadRows(
        untrack(() => editor.project),
        filter,
      ).map(({ key }) => key),
    ),
  );
  const rows = $derived(loadRows(editor.project, '').filter(({ key }) => matches.has(key)));
  const ticked = $derived(new Set(rows.map(({ key }) => key).filter((key) => ticks.has(key))));

  function tick(keys: readonly string[], isOn: boolean): void {
    for (const key of keys) ticks[isOn ? 'add' : 'delete'](key);
  }
</script>

<Dialog title="Loads" width={980} {onclose}>
  <input
    type="text"
    aria-label="Filter"
    placeholder="Filter by name, bus, role or group"
    bind:value={filter}
  />
  <div class="rows">
    <table>
      <thead>
        <tr class="hint">
          <th class="tick">
            <input
              type="checkbox"
              aria-label="Tick all"
              checked={rows.length > 0 && ticked.size === rows.length}
              indeterminate={ticked.size > 0 && ticked.size < rows.length}
              onchange={(event) => tick([...matches], event.currentTarget.checked)}
            />
          </th>
          <th>Name</th>
          <th>Fed from</th>
          <th class="narrow">Role</th>
          <th class="narrow">Demand</th>
          <th class="narrow">Group or steps</th>
          <th class="narrow">Allowed outage (s)</th>
        </tr>
      </thead>
      <tbody>
        {#each rows.slice(0, limit) as row (row.key)}
          <LoadTableRow {editor} {row} {ticked} ontick={(isOn) => tick([row.key], isOn)} />
        {/each}
      </tbody>
    </table>
    {#if rows.length > limit}
      <button class="button" onclick={() => (limit += PAGE)}>
        Show more ({rows.length - limit} left)
      </button>
    {/if}
  </div>
  {#snippet buttons()}
    <p class="grow hint">
      {counted(rows.length, 'load')}, demand {totalDemand(rows.map(({ load }) => load))}. Any change
      but a name in a ticked row goes to all ticked rows.
    </p>
    <button class="button primary" onclick={onclose}>Done</button>
  {/snippet}
</Dialog>

<style>
  .rows {
    max-height: 55vh;
    overflow-y: auto;
  }

  table {
    width: 100%;
    border-spacing: var(--space-2) var(--space-1);
    table-layout: fixed;
  }

  th {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface);
    text-align: left;
  }

  .tick {
    width: var(--space-5);
  }

  .narrow {
    width: 120px;
  }
</style>
