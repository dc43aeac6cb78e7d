<script lang="ts" generics="Tab extends string">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    tabs: readonly (readonly [tab: Tab, label: string, note?: string])[];
    current: Tab;
    children: Snippet;
  }

  let { label, tabs, current = $bindable(), children }: Props = $props();
  const id = $props.id();

  function step(event: KeyboardEvent, index: number): void {
    const offset = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!offset) return;
    event.preventDefault();
    [current] = tabs[(index + offset + tabs.length) % tabs.length];
    document.getElementById(`${id}-${current}`)?.focus();
  }
</script>

<div role="tablist" aria-label={label}>
  {#each tabs as [tab, name, note], index (tab)}
    <button
      id="{id}-{tab}"
      role="tab"
      aria-selected={tab === current}
      aria-controls="{id}-panel"
      tabindex={tab === current ? 0 : -1}
      onclick={() => (current = tab)}
      onkeydown={(event) => step(event, index)}
    >
      {name} <span class="hint">{note}</span>
    </button>
  {/each}
</div>
{#key current}
  <div id="{id}-panel" role="tabpanel" aria-labelledby="{id}-{current}" tabindex="0">
    {@render children()}
  </div>
{/key}

<style>
  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
    padding: 0 var(--space-1);
    border-bottom: 1px solid var(--border);
  }

  button {
    flex: auto;
    margin-bottom: -1px;
    padding: 10px var(--space-1) var(--space-2);
    border-bottom: 2px solid transparent;
    border-radius: 0;
    color: var(--muted);
    font-weight: 600;
    text-align: center;
    white-space: nowrap;
  }

  [aria-selected='true'] {
    border-color: var(--accent);
    color: var(--ink);
  }

  [role='tabpanel'] {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    overflow-y: auto;
  }
</style>
