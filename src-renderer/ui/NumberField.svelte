<script lang="ts">
  import { InputError } from '../../src-core/base/errors';
  import { MIXED, type Shared } from './shared-value';
  import TextField, { type FieldProps } from './TextField.svelte';

  interface Props extends FieldProps {
    /** Text stands for what a file has in place of a number. */
    value: Shared<number | string | undefined>;
    /** An empty field gives `undefined`. The project's schema judges the range. */
    oncommit: (value: number | undefined) => void;
  }

  const { value, oncommit, ...field }: Props = $props();

  function parse(text: string): number | undefined {
    if (text === '') return undefined;
    // A comma could be a decimal mark or part thousands, so it is refused and not guessed at.
    if (/^-?(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
    throw InputError.at([], 'must be a number, such as 2 or 1.5');
  }
</script>

<TextField
  {...field}
  inputmode="decimal"
  value={value === MIXED ? MIXED : String(value ?? '')}
  oncommit={(text) => oncommit(parse(text.trim()))}
/>
