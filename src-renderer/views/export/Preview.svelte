<script lang="ts">
  import CopyIcon from '@lucide/svelte/icons/copy';
  import DownloadIcon from '@lucide/svelte/icons/download';
  import LoaderIcon from '@lucide/svelte/icons/loader-circle';
  import { untrack } from 'svelte';
  import { InputError } from '../../../src-core/base/errors';
  import type { Design } from '../../../src-core/formats/export/design';
  import { warningOf } from '../../../src-core/formats/export/summary';
  import { TARGETS, type Target } from '../../../src-core/formats/export/targets';
  import { generate, omissionOf } from '../../../src-core/operations/export/generate';
  import Tabs from '../../ui/Tabs.svelte';
  import { useStudio } from '../../workspace/studio';
  import CodePreview from './CodePreview.svelte';
  import type { Exporter } from './exporter.svelte';
  import HandoverPreview from './HandoverPreview.svelte';
  import ReportPreview from './ReportPreview.svelte';
  import { copyFile, saveFiles } from './saving';

  interface Props {
    exporter: Exporter;
    design: Design;
    target: Target;
  }

  const { exporter, design, target }: Props = $props();
  const studio = useStudio();
  const { files, refusal } = $derived.by(() => {
    try {
      return { files: generate(design, target) };
    } catch (error) {
      if (error instanceof InputError) return { files: [], refusal: error.message };
      throw error;
    }
  });
  const tabs = $derived(files.map(({ name }) => [name, name] as const));
  let picked = $state('');
  const file = $derived(files.find(({ name }) => name === picked) ?? files[0]);
  const warning = $derived(warningOf(design));
  const omission = $derived(omissionOf(design, target));
  const progress = $derived(target === 'report' ? exporter.progress : undefined);

  $effect(() => {
    if (target === 'report' && exporter.needsReasons) untrack(() => exporter.findReasons());
  });
</script>

<div class="bar row">
  <div class="grow">
    <h2>{TARGETS[target].name}</h2>
    <p class="hint">{TARGETS[target].purpose}. The controller has just been model checked.</p>
  </div>
  <button
    class="button"
    disabled={!!progress || !!refusal || target === 'handover'}
    onclick={() => copyFile(studio, file)}
  >
    <CopyIcon />Copy
  </button>
  <button
    class="button primary"
    disabled={!!progress || !!refusal}
    onclick={() => saveFiles(studio, files, target)}
  >
    <DownloadIcon />{files.length > 1 ? `Save ${files.length} files…` : 'Save file…'}
  </button>
</div>
{#if warning}<p class="note tinted toned" data-tone="warn" role="alert">{warning}</p>{/if}
{#if omission}<p class="note tinted toned" data-tone="warn" role="alert">{omission}</p>{/if}
{#if refusal}
  <p class="note tinted toned" data-tone="bad" role="alert">This cannot be exported: {refusal}.</p>
{:else if target === 'handover'}
  <HandoverPreview {files} />
{:else if progress}
  <div class="note tinted row" data-tone="accent">
    <LoaderIcon />
    <p class="grow">
      ResultState the reason for compromise {progress.done + 1} of {progress.total}…
    </p>
    <button class="button" onclick={() => exporter.stop()}>Skip the rest</button>
  </div>
{:else}
  <Tabs label="Files" {tabs} bind:current={() => file.name, (name) => (picked = name)}>
    {#if target === 'report'}
      <ReportPreview page={file.text} />
    {:else}
      <CodePreview text={file.text} language={target} />
    {/if}
  </Tabs>
{/if}

<style>
  .bar {
    padding: var(--space-3) var(--space-4) var(--space-1);
  }

  h2 {
    font-size: var(--text-large);
  }

  .note {
    margin: var(--space-2) var(--space-4);
  }
</style>
