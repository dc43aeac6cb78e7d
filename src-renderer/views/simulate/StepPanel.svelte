<script lang="ts">
  import LongList from '../../ui/LongList.svelte';
  import Section from '../../ui/Section.svelte';
  import { keysOf } from '../../workspace/editor/editor.svelte';
  import type { Reading } from '../../workspace/simulation/live-view';
  import type { Workspace } from '../../workspace/workspace.svelte';
  import { KIND_WORDS } from '../rules/rule-kinds';
  import InputSwitch from './InputSwitch.svelte';
  import ReadingRow from './ReadingRow.svelte';
  import WitnessCard from './WitnessCard.svelte';

  const { workspace }: { workspace: Workspace } = $props();
  const { simulation, editor, view } = $derived(workspace);
  const { witness, signals, broken } = $derived(simulation);
  const readings = $derived(view.live.drawing?.readings(editor.project, simulation) ?? {});
  const inputGroups = $derived(
    Object.entries(view.live.drawing?.inputGroups(editor.project, signals.inputs) ?? {}).filter(
      ([, inputs]) => inputs.length > 0,
    ),
  );

  function isQuestioned({ explain, elements }: Reading): boolean {
    return explain !== undefined && elements[0] === simulation.questioned;
  }
</script>

{#if witness}<WitnessCard {workspace} {witness} />{/if}

{#each inputGroups as [title, inputs] (title)}
  <Section {title} note={simulation.held ? undefined : 'from this step on'}>
    <ul class="switches" style:--groups={inputGroups.length}>
      {#each inputs as input (input.name)}
        <li><InputSwitch {simulation} {input} /></li>
      {/each}
    </ul>
  </Section>
{/each}

{#each Object.entries(readings) as [title, items] (title)}
  <Section {title}>
    <div class="stack tight" role="group" aria-label={title}>
      <LongList {items} needed={items.findIndex(isQuestioned)}>
        {#snippet row(reading)}<ReadingRow {workspace} {reading} />{/snippet}
      </LongList>
    </div>
  </Section>
{/each}

<Section title="Broken in this step">
  <div class="stack tight" role="group" aria-label="Broken in this step">
    {#if broken.length === 0}<p class="hint">No rule is broken.</p>{/if}
    <LongList items={broken}>
      {#snippet row(rule)}
        <ReadingRow
          {workspace}
          reading={{
            label: rule.words,
            value: KIND_WORDS[rule.kind].name,
            tone: rule.kind === 'hard' ? 'bad' : 'warn',
            elements: keysOf(rule),
          }}
        />
      {/snippet}
    </LongList>
  </div>
</Section>

<style>
  .switches {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
    /* A large network would push what the step means out of view. */
    max-height: max(112px, 25vh / var(--groups));
    margin: 0 calc(-1 * var(--space-2));
    overflow-y: auto;
  }
</style>
