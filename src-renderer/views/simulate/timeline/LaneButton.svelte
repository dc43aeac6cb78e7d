<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ElementKey } from '../../../../src-core/specification/elements';
  import type { Editor } from '../../../workspace/editor/editor.svelte';

  interface Props {
    editor: Editor;
    lane: { readonly label: string; readonly elements: readonly ElementKey[] };
    /** A click goes to the next of these. */
    goal: string;
    onclick: () => void;
    children: Snippet;
  }

  const { editor, lane, goal, onclick, children }: Props = $props();
</script>

<button
  class="row"
  class:lit={lane.elements.some((key) => editor.pointed.has(key))}
  title={`${lane.label}\nClick for the next ${goal}.`}
  {onclick}
  onpointerenter={() => editor.point(lane.elements)}
  onpointerleave={() => editor.point([])}
>
  <span class="grow clipped">{lane.label}</span>
  {@render children()}
</button>

<style>
  button {
    gap: var(--space-1);
    width: 100%;
    height: 100%;
    padding: 0 var(--space-2) 0 var(--space-5);
    border-radius: 0;
  }

  button:hover,
  .lit {
    background: var(--accent-soft);
  }
</style>
