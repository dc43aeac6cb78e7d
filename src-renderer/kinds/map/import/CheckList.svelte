<script lang="ts">
  import CheckField from '../../../ui/CheckField.svelte';

  interface Props {
    title: string;
    options: readonly { name: string; label: string; hint?: string }[];
    chosen: readonly string[];
    onchoose: (names: string[]) => void;
  }

  const { title, options, chosen, onchoose }: Props = $props();
</script>

<div class="stack tight" role="group" aria-label={title}>
  <h3>{title}</h3>
  {#each options as { name, label, hint } (name)}
    <CheckField
      {label}
      {hint}
      value={chosen.includes(name)}
      ontoggle={(isOn) => onchoose(isOn ? [...chosen, name] : chosen.filter((n) => n !== name))}
    />
  {/each}
</div>
