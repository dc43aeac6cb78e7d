<script lang="ts">
  import type { Command } from './command';
  import Dialog from './Dialog.svelte';
  import { describeShortcut } from './keyboard';

  const HEADINGS = {
    tool: 'Tools',
    simulate: 'Simulate',
    edit: 'Edit',
    view: 'View',
    file: 'File',
    run: 'Run',
  };
  const DESIGN_POINTER = [
    ['Add to the selection', 'Shift+click'],
    ['Pan', 'Scroll, or Space+drag'],
    ['Zoom', 'Pinch, or Mod+scroll'],
    ['Rename', 'Double-click'],
    ['Call off a drag', 'Escape'],
  ];
  const SIMULATE_POINTER = [
    ['Switch an input in one step', 'Click its row'],
    ['Switch it in several', 'Drag along its row'],
    ['Scrub', 'Drag in the timeline'],
    ['Zoom', 'Pinch, or Mod+scroll'],
  ];
  const REAL_TIME_POINTER = [
    ['Put in an event', 'Click an element'],
    ['Move an event', 'Drag it in its row'],
    ...SIMULATE_POINTER.slice(-2),
  ];

  const { commands, onclose }: { commands: readonly Command[]; onclose: () => void } = $props();
  const rowsOf = (prefix: string): string[][] =>
    commands.flatMap(({ id, label, shortcuts }) =>
      id.startsWith(`${prefix}.`) && shortcuts ? [[label, shortcuts[0]]] : [],
    );
  const pointerRows = $derived.by(() => {
    if (commands.some(({ id }) => id === 'simulate.manual')) return REAL_TIME_POINTER;
    return rowsOf('simulate').length > 0 ? SIMULATE_POINTER : DESIGN_POINTER;
  });
  const groups = $derived(
    [
      ...Object.entries(HEADINGS).map(([prefix, heading]) => ({ heading, rows: rowsOf(prefix) })),
      { heading: 'Pointer', rows: pointerRows },
    ].filter(({ rows }) => rows.length > 0),
  );
  const describe = (keys: string): string => keys.split(' ').map(describeShortcut).join(' ');
</script>

<Dialog title="Keyboard shortcuts" width={900} {onclose}>
  <div class="groups">
    {#each groups as { heading, rows } (heading)}
      <section>
        <h3>{heading}</h3>
        <dl>
          {#each rows as [label, keys] (label)}
            <div class="row">
              <dt class="grow clipped">{label}</dt>
              <dd><kbd>{describe(keys)}</kbd></dd>
            </div>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
  {#snippet buttons()}
    <button class="button primary" onclick={onclose}>Close</button>
  {/snippet}
</Dialog>

<style>
  .groups {
    columns: 3;
    column-gap: var(--space-5);
  }

  section {
    margin-bottom: var(--space-4);
    break-inside: avoid;
  }

  .row {
    height: var(--space-5);
  }

  kbd {
    padding: 1px var(--space-1);
    border-radius: var(--space-1);
    background: var(--raised);
    font-family: inherit;
  }
</style>
