<script lang="ts">
  import { DEFAULT_TIME_LIMIT_SECONDS } from '../../../src-core/base/limits';
  import { patched } from '../../../src-core/base/records';
  import { describeEvidence } from '../../../src-core/engine/evidence/words';
  import type { Settings } from '../../../src-core/project/fields';
  import { describeLevel } from '../../../src-core/specification/levels';
  import LongList from '../../ui/LongList.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import Section from '../../ui/Section.svelte';
  import { coreOf, rulesByLevel } from '../../workspace/result/annotations';
  import { ICON_OF_TONE } from '../../workspace/result/icons';
  import { qualified } from '../../workspace/result/summary';
  import type { Workspace } from '../../workspace/workspace.svelte';
  import Countdown from '../common/Countdown.svelte';
  import LevelChip from '../common/LevelChip.svelte';
  import Compromise from '../explain/Compromise.svelte';
  import Core from '../explain/Core.svelte';
  import Insistence from '../explain/Insistence.svelte';
  import VacuityCheck from '../explain/VacuityCheck.svelte';
  import RuleList from '../rules/RuleList.svelte';
  import Breaches from './Breaches.svelte';
  import Chatter from './Chatter.svelte';
  import DemandServed from './DemandServed.svelte';
  import Remarks from './Remarks.svelte';
  import Score from './Score.svelte';
  import SequencerFindings from './SequencerFindings.svelte';

  const { workspace }: { workspace: Workspace } = $props();
  const { editor, synthesis, explainer, view } = $derived(workspace);
  const { run, answer } = $derived(synthesis);
  const timed = $derived(answer?.result.controller && workspace.timed);
  const summary = $derived(qualified(synthesis.summary, explainer.vacuityWarning));
  const Icon = $derived(ICON_OF_TONE[summary.tone]);
  const specification = $derived(run?.specification ?? editor.specification);
  const scored = $derived(run?.best ?? answer?.result);
  const core = $derived(coreOf(editor.specification, answer?.result));
  const evidence = $derived(!run && answer && describeEvidence(answer.result));
  const levels = $derived(answer?.result.levels);
  const byLevel = $derived(levels ? rulesByLevel(editor.specification, levels).reverse() : []);

  $effect(() => workspace.assessor.follow());

  function configure(changes: Settings): void {
    editor.apply((project) => {
      const settings = patched(project.settings ?? {}, changes);
      return patched(project, { settings: Object.keys(settings).length ? settings : undefined });
    });
  }
</script>

<div class="verdict tinted stack tight" data-tone={summary.tone}>
  <h2 class="row toned"><Icon />{summary.headline}</h2>
  {#each summary.explanation as sentence, index (index)}
    <p class="grow">{sentence}</p>
  {/each}
  {#if evidence}<p class="grow">{evidence}</p>{/if}
  {#if run}<Countdown began={run.began} timeLimit={run.timeLimit} />{/if}
  <VacuityCheck {explainer} />
</div>

{#if timed}<Breaches {workspace} {timed} />{/if}

{#if explainer.insistence}<Insistence {workspace} insistence={explainer.insistence} />{/if}

{#if answer?.result.chatter}<Chatter {workspace} switches={answer.result.chatter} />{/if}

{#if core.length > 0}
  <Core {workspace} rules={core} />
{/if}

{#if answer && view.ResultFields}
  <view.ResultFields project={editor.project} result={answer.result} />
{/if}

{#if specification.objective.steady}
  {#if scored?.value?.length}
    <DemandServed {editor} {specification} goal={specification.objective.steady} result={scored} />
  {/if}
{:else if specification.soft.length > 0 && scored && (scored.value ?? (run && scored.ceiling))}
  <Section title={run ? 'Soft rules kept so far' : 'Soft rules kept'} note="first line counts most">
    <Score
      {specification}
      value={scored.value}
      ceiling={answer?.isFromFile ? undefined : scored.ceiling}
    />
  </Section>
{/if}

{#if timed}<SequencerFindings {workspace} {timed} />{/if}

{#if answer}<Remarks {workspace} {answer} />{/if}

{#if byLevel.length > 0}
  <Section title="Levels">
    {#each byLevel as [level, rules] (level)}
      <div class="stack tight" role="group" aria-label={describeLevel(level).name}>
        <LevelChip {level} />
        <p class="hint">{describeLevel(level).meaning}</p>
        {#if level === 'always' || level === 'as-written'}
          <RuleList {workspace} {rules} showsFormulas={false} />
        {:else}
          <LongList items={rules}>
            {#snippet row(rule)}<Compromise {workspace} {rule} />{/snippet}
          </LongList>
        {/if}
      </div>
    {/each}
  </Section>
{/if}

<div class="columns settings" role="group" aria-label="Search settings">
  <NumberField
    label="Size bound (states)"
    placeholder="Any size"
    value={editor.project.settings?.states}
    oncommit={(states) => configure({ states })}
  />
  <NumberField
    label="Time limit (seconds)"
    placeholder={String(DEFAULT_TIME_LIMIT_SECONDS)}
    value={editor.project.settings?.timeLimit}
    oncommit={(timeLimit) => configure({ timeLimit })}
  />
</div>

<style>
  .settings {
    position: sticky;
    bottom: 0;
    margin-top: auto;
    padding: var(--space-2) var(--space-4) var(--space-3);
    border-top: 1px solid var(--border);
    background: var(--surface);
  }

  .verdict {
    margin: var(--space-4) var(--space-4) var(--space-1);
    padding: var(--space-3);
  }

  h2 {
    font-size: var(--text-large);
  }
</style>
