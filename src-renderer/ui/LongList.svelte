<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';

  /** Few enough rows that a large drawing's lists keep up with every edit. */
  const FIRST_ROWS = 30;
  const MORE_ROWS = 200;

  interface Props {
    items: readonly T[];
    /** The index of a row that is shown, however far down it is. */
    needed?: number;
    /** How many rows show before the user asks for more. */
    first?: number;
    /** Of the button that shows more. */
    look?: 'small';
    row: Snippet<[T]>;
  }

  const { items, needed = 0, first = FIRST_ROWS, look, row }: Props = $props();
  let asked = $state(0);
  const limit = $derived(Math.max(first, asked, needed + 1));
</script>

<ul>
  {#each items.slice(0, limit) as item, index (index)}
    <li>{@render row(item)}</li>
  {/each}
</ul>
{#if items.length > limit}
  <button class={['button', look]} onclick={() => (asked = limit + MORE_ROWS)}>
    Show more ({items.length - limit} left)
  </button>
{/if}
