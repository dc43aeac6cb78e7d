<script lang="ts">
  import { groupBy } from '../../../src-core/base/collections';
  import { counted, listed } from '../../../src-core/base/words';
  import type { Controller, Transition } from '../../../src-core/controller/machine/controller';
  import { kindOf } from '../../../src-core/kinds/kinds';
  import Section from '../../ui/Section.svelte';
  import type { Simulation } from '../../workspace/simulation/simulation.svelte';
  import type { ArrowRow } from './arrow-words';
  import { layOutStates, type Arrow } from './state-layout';
  import StateDiagram from './StateDiagram.svelte';

  /** The table shows the page on which the transition of this step is, until the user turns it. */
  const PAGE_ROWS = 50;

  const { simulation, controller }: { simulation: Simulation; controller: Controller } = $props();
  const { step, signals } = $derived(simulation);
  const scenarioNames = $derived(kindOf(simulation.editor.project).scenarios);
  const layout = $derived(layOutStates(controller));
  let prefersTable = $state(false);
  let pointed: Transition | undefined = $state.raw();
  const diagram = $derived(prefersTable ? undefined : layout);
  const words = $derived(
    new Map([...signals.inputs, ...signals.outputs].map(({ name, words }) => [name, words])),
  );
  const byState = $derived(groupBy(controller.transitions, ({ from }) => from));
  const all = $derived(controller.transitions.toSorted((one, other) => one.from - other.from));
  const rows = $derived(diagram ? (byState.get(step.state) ?? []) : all);
  const pages = $derived(Math.ceil(rows.length / PAGE_ROWS));
  let page = $derived.by(() => {
    const row = rows.indexOf(step.transition ?? byState.get(step.state)![0]);
    return Math.floor(row / PAGE_ROWS);
  });

  function conditionOf(transition: Transition): string {
    const tested = Object.entries(transition.when);
    if (tested.length === 0) {
      return byState.get(transition.from)![0] === transition ? 'Always' : 'Otherwise';
    }
    const on = tested.filter(([, isOn]) => isOn).map(([input]) => words.get(input)!);
    const off = tested
      .filter(([, isOn]) => !isOn)
      .map(([input]) => denied(words.get(input)!, input));
    if (off.length < 2 || tested.length < signals.inputs.length)
      return listed([...on, ...off], 'and');
    return on.length > 0 ? `Only ${listed(on, 'and')}` : scenarioNames.quiet;
  }

  /** The words of a drawn input end as "is faulty" does, or in "calls". */
  function denied(meaning: string, input: string): string {
    if (meaning === input) return `not ${input}`;
    if (meaning.endsWith(' calls')) return meaning.replace(/calls$/, 'does not call');
    return meaning.replace(/ is (?=\w+$)/, ' is not ');
  }

  function rowsOf({ from, to }: Arrow): ArrowRow[] {
    return byState
      .get(from)!
      .flatMap((transition, index) =>
        transition.to === to ? { number: index + 1, condition: conditionOf(transition) } : [],
      );
  }

  function keepInView(row: HTMLElement): void {
    if (!diagram) row.scrollIntoView({ block: 'nearest' });
  }
</script>

<Section title={counted(controller.states, 'state')} note={layout ? '' : 'too large to draw'}>
  {#snippet actions()}
    {#if layout}
      <div class="segmented" role="group" aria-label="Form">
        <button aria-pressed={!prefersTable} onclick={() => (prefersTable = false)}>Diagram</button>
        <button aria-pressed={prefersTable} onclick={() => (prefersTable = true)}>Table</button>
      </div>
    {/if}
  {/snippet}
  {#if diagram}<StateDiagram layout={diagram} {step} {pointed} {rowsOf} />{/if}
  <table>
    <caption class="hint">
      {diagram ? `From state ${step.state}, the` : 'In each state, the'} first row that fits is taken.
    </caption>
    <thead>
      <tr><th>State</th><th>When, and what it sets</th><th>Next</th></tr>
    </thead>
    <tbody>
      {#each rows.slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS) as transition (transition)}
        {@const isTaken = transition === step.transition}
        {@const outputs = transition.set.map((name) => words.get(name)).join(', ') || 'no output'}
        <tr
          aria-current={isTaken}
          onpointerenter={() => (pointed = transition)}
          onpointerleave={() => (pointed = undefined)}
          {@attach isTaken && keepInView}
        >
          <td>{transition.from}</td>
          <td data-row="#{byState.get(transition.from)!.indexOf(transition) + 1}">
            {conditionOf(transition)}
            <span class="hint" title={outputs}>{outputs}</span>
          </td>
          <td>{transition.to}</td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if pages > 1}
    <div class="row">
      <span class="grow hint">Page {page + 1} of {pages}</span>
      <button class="button small" disabled={page === 0} onclick={() => page--}>Previous</button>
      <button class="button small" disabled={page === pages - 1} onclick={() => page++}>
        Next
      </button>
    </div>
  {/if}
</Section>

<style>
  table {
    width: 100%;
    border-spacing: 0;
    font-size: var(--text-small);
    table-layout: fixed;
  }

  caption {
    margin-bottom: var(--space-1);
    text-align: start;
  }

  th,
  td {
    padding: var(--space-1);
    border-bottom: 1px solid var(--border);
    text-align: start;
    vertical-align: top;
    overflow-wrap: anywhere;
  }

  th {
    font-weight: 600;
  }

  th:is(:first-child, :last-child) {
    width: 46px;
    white-space: nowrap;
  }

  td[data-row]::before {
    margin-inline-end: var(--space-1);
    color: var(--muted);
    content: attr(data-row);
  }

  td span {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }

  [aria-current='true'] {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }
</style>
