<script lang="ts" module>
  export interface FieldProps {
    label: string;
    isLabelHidden?: boolean;
    hint?: string;
    placeholder?: string;
    /** What is wrong with the value as it stands. */
    problem?: string;
  }
</script>

<script lang="ts">
  import Field from './Field.svelte';
  import { reasonOf, useNotices } from './notices.svelte';
  import { MIXED, type Shared } from './shared-value';

  interface Props extends FieldProps {
    value: Shared<string>;
    inputmode?: 'decimal';
    /** Called on Enter or on leaving the field. It refuses the text by throwing an `InputError`. */
    oncommit: (text: string) => void;
  }

  const { value, placeholder, problem, inputmode, oncommit, ...field }: Props = $props();
  const notices = useNotices();
  const committed = $derived(value === MIXED ? '' : value);
  let text = $derived(committed);
  let refusal: { of: string; reason: string } | undefined = $state();
  const error = $derived(refusal?.of === text ? refusal.reason : undefined);

  function commit(): void {
    if (text === committed) return;
    try {
      oncommit(text);
      text = committed;
    } catch (thrown) {
      refusal = { of: text, reason: reasonOf(thrown) };
    }
  }

  /** Refused text must not stay behind, where it would pass for the value. */
  function leave(): void {
    if (error === undefined) return;
    notices.warn(`${field.label} was not changed. ${error}`);
    text = committed;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !event.isComposing) commit();
    if (event.key === 'Escape') text = committed;
  }
</script>

<Field {...field} error={error ?? problem}>
  {#snippet children(attributes)}
    <input
      {...attributes}
      type="text"
      dir="auto"
      autocomplete="off"
      spellcheck="false"
      {inputmode}
      placeholder={value === MIXED ? 'Mixed' : placeholder}
      aria-invalid={(error ?? problem) !== undefined}
      bind:value={text}
      data-settled={text === committed ? '' : undefined}
      onchange={commit}
      onblur={() => queueMicrotask(leave)}
      {onkeydown}
    />
  {/snippet}
</Field>
