<script lang="ts">
  import Bell from '@lucide/svelte/icons/bell';
  import BellRing from '@lucide/svelte/icons/bell-ring';
  import CommandButton from '../../common/CommandButton.svelte';

  const { isAlarmed }: { isAlarmed: boolean } = $props();
  const Lamp = $derived(isAlarmed ? BellRing : Bell);
</script>

<div class="floating row" role="group" aria-label="Sequencer">
  <p class="row hint" class:raised={isAlarmed}><Lamp />{isAlarmed ? 'Alarm' : 'No alarm'}</p>
  <CommandButton id="simulate.pressReset" look="small" />
  <CommandButton id="simulate.manual" look="small" />
</div>

<style>
  div {
    flex: none;
    gap: var(--space-1);
    padding: var(--space-1);
    pointer-events: auto;
  }

  p {
    justify-content: center;
    gap: var(--space-1);
    width: 84px;
    height: var(--space-5);
    border-radius: var(--radius);
  }

  .raised {
    background: var(--bad);
    color: var(--surface);
    font-weight: 600;
  }

  div :global(.button[aria-pressed='true']:enabled) {
    border-color: var(--warn);
    background: var(--warn);
    color: var(--surface);
  }
</style>
