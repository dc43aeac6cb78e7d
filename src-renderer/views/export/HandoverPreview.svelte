<script lang="ts">
  import { counted, grouped } from '../../../src-core/base/words';
  import { bytesOf } from '../../../src-core/formats/export/bytes';
  import type { ExportedFile } from '../../../src-core/formats/export/targets';
  import ReportPreview from './ReportPreview.svelte';

  /** The page comes first. A tab for each of the many scenarios would not fit. */
  const { files }: { files: readonly ExportedFile[] } = $props();
</script>

<details>
  <summary class="hint">{counted(files.length, 'file')}. This is the page.</summary>
  <ul>
    {#each files as file (file.name)}
      <li>{file.name} <span class="hint">{grouped(bytesOf(file).length)} bytes</span></li>
    {/each}
  </ul>
</details>
<ReportPreview page={files[0].text} />

<style>
  details {
    padding: var(--space-2) var(--space-4);
  }

  summary {
    cursor: pointer;
  }
</style>
