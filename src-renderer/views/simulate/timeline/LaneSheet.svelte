<script lang="ts" generics="Lane">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { untrack, type Snippet } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { clamp } from '../../../../src-core/base/geometry';
  import { ROW_HEIGHT } from './waves';

  /** Rows beyond the edges, for the keyboard's focus to move to. */
  const SPARE_ROWS = 2;

  interface Group {
    readonly title: string;
    readonly lanes: readonly Lane[];
  }

  interface Props {
    /** In pixels. It is told its width, and follows the scroll bar. */
    axis: { width: number; offset: number; readonly extent: number };
    groups: readonly Group[];
    /** The titles of the groups that start folded. */
    foldedAtFirst?: readonly string[];
    rulerHeight: number;
    corner: Snippet;
    label: Snippet<[Lane]>;
    /** Gets the rows in view, and the height to paint. */
    waves: Snippet<[readonly { top: number; lane?: Lane }[], number]>;
  }

  const { axis, groups, foldedAtFirst, rulerHeight, corner, label, waves }: Props = $props();
  const folded = new SvelteSet(untrack(() => foldedAtFirst));
  let scroller: HTMLElement;
  let [width, height, scrollTop] = $state([0, 0, 0]);
  const labelWidth = $derived(Math.round(clamp(width * 0.33, 220, 380)));
  const rows: { group: Group; lane?: Lane }[] = $derived(
    groups.flatMap((group) => [
      { group },
      ...(folded.has(group.title) ? [] : group.lanes.map((lane) => ({ group, lane }))),
    ]),
  );
  const shown = $derived.by(() => {
    const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const last = Math.ceil((scrollTop + height) / ROW_HEIGHT) + SPARE_ROWS;
    return rows.slice(first, last).map((row, index) => {
      const place = rulerHeight + (first + index) * ROW_HEIGHT;
      return { ...row, place, top: place - scrollTop };
    });
  });

  $effect(() => void (axis.width = Math.max(0, width - labelWidth)));
  $effect(() => {
    if (Math.abs(scroller.scrollLeft - axis.offset) >= 1) scroller.scrollLeft = axis.offset;
  });

  function onscroll(): void {
    scrollTop = scroller.scrollTop;
    if (Math.abs(scroller.scrollLeft - axis.offset) >= 1) axis.offset = scroller.scrollLeft;
  }
</script>

<div
  class="scroller"
  bind:this={scroller}
  bind:clientWidth={width}
  bind:clientHeight={height}
  style:scroll-padding-top="{rulerHeight}px"
  {onscroll}
>
  <div
    class="sheet"
    style:width="{labelWidth + Math.floor(axis.extent)}px"
    style:height="{rulerHeight + rows.length * ROW_HEIGHT}px"
  >
    <div class="labels" style:width="{labelWidth}px">
      <p class="corner row" style:height="{rulerHeight}px">
        {@render corner()}
      </p>
      {#each shown as { group, lane, place } (place)}
        <div class="label" style:top="{place}px" style:height="{ROW_HEIGHT}px">
          {#if lane}
            {@render label(lane)}
          {:else}
            {@const isOpen = !folded.has(group.title)}
            {@const Chevron = isOpen ? ChevronDown : ChevronRight}
            <button
              class="heading row"
              aria-expanded={isOpen}
              onclick={() => folded.delete(group.title) || folded.add(group.title)}
            >
              <Chevron />{group.title} <span class="hint">{group.lanes.length}</span>
            </button>
          {/if}
        </div>
      {/each}
    </div>
    <div class="window" style:left="{labelWidth}px">
      {@render waves(shown, height)}
    </div>
  </div>
</div>

<style>
  /* Both bars always show, so that neither can bring the other about. */
  .scroller {
    flex: 1;
    overflow: scroll;
    overflow-anchor: none;
    font-size: var(--text-small);
    scrollbar-width: thin;
  }

  .sheet {
    display: flex;
    align-items: flex-start;
    min-width: 100%;
    min-height: 100%;
    overflow: clip;
  }

  .labels {
    position: sticky;
    left: 0;
    z-index: 1;
    flex: none;
    align-self: stretch;
    border-right: 1px solid var(--border);
    background: var(--surface);
  }

  .window,
  .corner {
    position: sticky;
    top: 0;
  }

  .corner {
    z-index: 1;
    justify-content: flex-end;
    padding: 0 var(--space-2);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
    color: var(--accent);
    font-weight: 600;
  }

  .label {
    position: absolute;
    width: 100%;
  }

  .heading {
    gap: var(--space-1);
    width: 100%;
    height: 100%;
    padding-left: var(--space-1);
    border-radius: 0;
    background: var(--paper);
    font-weight: 600;
  }
</style>
