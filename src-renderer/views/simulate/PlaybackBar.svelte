<script lang="ts">
  import type { Snippet } from 'svelte';
  import CommandButton from '../common/CommandButton.svelte';

  interface Props {
    loaded: { readonly name?: string; readonly isEdited?: boolean };
    lead: Snippet;
    /** The speed and the position. */
    children: Snippet;
  }

  const { loaded, lead, children }: Props = $props();
  const title = $derived(
    loaded.name ? `${loaded.name}${loaded.isEdited ? ' (changed)' : ''}` : 'Free run',
  );
</script>

<div class="row" role="toolbar" aria-label="Playback">
  {@render lead()}
  <CommandButton id="simulate.reset" />
  <CommandButton id="simulate.back" />
  <span class="play"><CommandButton id="simulate.play" /></span>
  <CommandButton id="simulate.forward" />
  {@render children()}
  <p class="grow hint" {title}><span class="clipped">{title}</span></p>
  <CommandButton id="simulate.clear" />
  <CommandButton id="view.squeeze" />
  <CommandButton id="view.stretch" />
  <CommandButton id="view.allSteps" />
</div>

<style>
  div {
    gap: 2px;
    padding: 0 var(--space-2) var(--space-1);
    border-bottom: 1px solid var(--border);
  }

  .play {
    display: flex;
    border-radius: var(--radius);
    background: var(--accent-soft);
    color: var(--accent);
  }

  div > :global(select) {
    flex: none;
    width: auto;
    height: 26px;
    margin: 0 var(--space-2);
    font-size: var(--text-small);
  }

  .grow {
    padding: 0 var(--space-2);
    container-type: inline-size;
    text-align: end;
  }

  /* A letter or two of a name would tell nothing. */
  .clipped {
    display: none;

    @container (width > 48px) {
      display: block;
    }
  }
</style>
