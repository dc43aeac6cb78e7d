<script lang="ts">
  import { InputError } from '../../../../src-core/base/errors';
  import { patched } from '../../../../src-core/base/records';
  import NumberField from '../../../ui/NumberField.svelte';
  import { shared } from '../../../ui/shared-value';
  import { problemWith, TIMING_WORDS, type Holder, type TimingName } from './timing';

  interface Props {
    setting: TimingName;
    holders: readonly Holder[];
    /** In a table, whose heading then stands for the label and the help. */
    rowName?: string;
    onchange: (changes: Record<string, number | undefined>) => void;
  }

  const { setting, holders, rowName, onchange }: Props = $props();
  const { name, help, fallback } = $derived(TIMING_WORDS[setting]);

  function firstProblem(all: readonly Holder[]): string | undefined {
    return all.map((holder) => problemWith(holder, setting)).find(Boolean);
  }

  function commit(seconds: number | undefined): void {
    const changes = { [setting]: seconds };
    const problem = firstProblem(holders.map((holder) => patched(holder, changes)));
    if (problem) throw InputError.at([], problem);
    onchange(changes);
  }
</script>

<NumberField
  label={rowName ? `Allowed outage of ${rowName}` : name}
  isLabelHidden={rowName !== undefined}
  hint={rowName ? undefined : `${help}.`}
  placeholder={fallback === undefined ? 'No limit' : `${fallback} (default)`}
  value={shared(holders, (holder) => JSON.stringify(holder[setting]))}
  problem={firstProblem(holders)}
  oncommit={commit}
/>
