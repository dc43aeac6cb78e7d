<script lang="ts">
  import { describeSize, type Controller } from '../../../src-core/controller/machine/controller';
  import Section from '../../ui/Section.svelte';

  const { controller }: { controller: Controller } = $props();
</script>

<Section title="A circuit with {describeSize(controller)}">
  <p class="hint">
    A table of this controller would be too large to list. The simulation numbers its states as it
    meets them.
  </p>
</Section>
