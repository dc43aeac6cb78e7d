<script lang="ts">
  import { untrack } from 'svelte';
  import { counted, grouped } from '../../../src-core/base/words';
  import Dialog from '../../ui/Dialog.svelte';
  import type { Tone } from '../../ui/icon';
  import SelectField from '../../ui/SelectField.svelte';
  import { compareGrades, type Change } from '../../workspace/result/comparison';
  import type { PastRun } from '../../workspace/result/runs.svelte';
  import LevelChip from '../common/LevelChip.svelte';
  import { OBJECTIVE_WORDS } from './words';

  const CHANGES: Record<Change, [words: string, tone: Tone]> = {
    better: ['Better', 'good'],
    worse: ['Worse', 'bad'],
    same: ['Same', 'neutral'],
    rewritten: ['Rule changed', 'warn'],
    added: ['Now soft', 'neutral'],
    removed: ['No longer soft', 'neutral'],
  };
  const PROOFS = {
    'all-sizes': 'optimal for every size',
    'within-bound': 'optimal within its size bound',
    unproven: 'not proven optimal',
  };

  const { runs, onclose }: { runs: readonly PastRun[]; onclose: () => void } = $props();
  const chosen = $state(untrack(() => runs.slice(-2).map(({ number }) => String(number))));
  const pair = $derived(
    chosen.map((n) => runs.find(({ number }) => String(number) === n) ?? runs[0]),
  );
  const differences = $derived(compareGrades(pair[0].grades, pair[1].grades));
  const differing = $derived(differences.filter(({ change }) => change !== 'same').length);

  function nameOf({ number, objective }: PastRun): string {
    return `Run ${number}: ${OBJECTIVE_WORDS[objective].name}`;
  }

  function describe({ size, optimal, chatter, served = [] }: PastRun): string {
    const facts = [
      size,
      optimal ? PROOFS[optimal] : 'from the file',
      chatter > 0 && `chatters with up to ${counted(chatter, 'switch', 'switches')}`,
      served.length > 0 && `serves ${served.map(grouped).join(' / ')} by tier`,
    ];
    return facts.filter(Boolean).join(', ');
  }
</script>

<Dialog title="Compare runs" width={820} {onclose}>
  <div class="columns">
    {#each ['First run', 'Second run'] as label, side (label)}
      <SelectField
        {label}
        hint={describe(pair[side])}
        value={chosen[side]}
        options={runs.map((run) => [String(run.number), nameOf(run)] as const)}
        onchoose={(number) => (chosen[side] = number)}
      />
    {/each}
  </div>
  {#if pair.some(({ objective }) => objective === 'steady')}
    <p class="hint">
      “Shed by priority” does not aim at levels: a load that it sheds under any one set of faults
      reads “Not guaranteed”.
    </p>
  {/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <div class="scroller" role="region" aria-label="Levels" tabindex="0">
    <table>
      <thead>
        <tr>
          <th scope="col">Soft rule</th>
          {#each pair as run, side (side)}<th scope="col" class="level">{nameOf(run)}</th>{/each}
          <th scope="col" class="change">Change</th>
        </tr>
      </thead>
      <tbody>
        {#each differences as { words, levels, change }, index (index)}
          {@const [name, tone] = CHANGES[change]}
          <tr>
            <th scope="row">{words}</th>
            {#each levels as level, side (side)}
              <td>
                {#if level}<LevelChip {level} />{:else}<span class="hint">
                    Not a soft rule
                  </span>{/if}
              </td>
            {/each}
            <td class="toned" data-tone={tone}>{name}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  {#snippet buttons()}
    <p class="grow hint" aria-live="polite">
      The runs differ in {differing} of {counted(differences.length, 'rule')}.
    </p>
    <button class="button primary" onclick={onclose}>Close</button>
  {/snippet}
</Dialog>

<style>
  .scroller {
    max-height: calc(100vh - 320px);
    overflow-y: auto;
  }

  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }

  th,
  td {
    padding: 6px var(--space-2) 6px 0;
    border-bottom: 1px solid var(--border);
    text-align: start;
    overflow-wrap: anywhere;
  }

  thead th {
    position: sticky;
    top: 0;
    background: var(--surface);
    font-weight: 600;
  }

  tbody th {
    font-weight: 400;
  }

  .level {
    width: 170px;
  }

  .change {
    width: 100px;
  }
</style>
