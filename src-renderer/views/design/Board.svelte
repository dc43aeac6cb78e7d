<script lang="ts">
  import { keysOf } from '../../workspace/editor/editor.svelte';
  import type { Stage } from '../../workspace/editor/stage.svelte';
  import { badgesOf, conflictOf } from '../../workspace/result/annotations';
  import { useStudio } from '../../workspace/studio';
  import type { Workspace } from '../../workspace/workspace.svelte';
  import CommandButton from '../common/CommandButton.svelte';
  import Canvas from '../drawing/Canvas.svelte';
  import Outline from '../drawing/Outline.svelte';
  import ViewBar from '../drawing/ViewBar.svelte';
  import { contextMenuOf, toolCommandId } from './canvas-commands';

  const { workspace, stage }: { workspace: Workspace; stage: Stage } = $props();
  const studio = useStudio();
  const { editor, synthesis, explainer } = $derived(workspace);
  const result = $derived(synthesis.answer?.result);
  const badges = $derived(
    new Map([
      ...badgesOf(editor, result),
      ...(result ? workspace.view.resultBadges(result, editor.project) : []),
    ]),
  );
  const rivals = $derived(workspace.tab === 'result' ? explainer.rivals : []);
  const conflict = $derived(
    rivals.length > 0 ? new Set(rivals.flatMap(keysOf)) : conflictOf(editor.specification, result),
  );
  const isEmpty = $derived(stage.scene.bodies.length === 0 && !stage.underlay && !stage.sketch);
</script>

<div class="board">
  <div class="tools" role="toolbar" aria-label="Tools" aria-orientation="vertical">
    {#each stage.tools as tool (tool)}
      <CommandButton id={toolCommandId(tool)} look="tool" />
    {/each}
    <span class="grow"></span>
    <CommandButton id="view.outline" look="tool" />
  </div>
  {#if workspace.showsOutline}
    <Outline {stage} />
  {/if}
  <div class="sheet">
    <Canvas
      {stage}
      {badges}
      {conflict}
      Overlay={workspace.view.DesignOverlay}
      onpick={() => {
        if (workspace.tab === 'result' && !synthesis.run) workspace.tab = 'inspector';
      }}
      onmenu={(at) => {
        const onclose = (): void => (stage.menuPoint = undefined);
        studio.menu = { label: 'Drawing', at, groups: contextMenuOf(stage), onclose };
      }}
    />
    {#if isEmpty}
      <ol class="first-steps stack">
        {#each stage.view.firstSteps as step, index (step)}
          <li class="row"><span class="number">{index + 1}</span>{step}</li>
        {/each}
      </ol>
    {/if}
    <p class="canvas-hint hint">{stage.hint}</p>
    <ViewBar {stage} />
  </div>
</div>

<style>
  .board {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  .tools {
    display: flex;
    flex-direction: column;
    gap: 2px;
    padding: var(--space-1);
    overflow-y: auto;
    border-right: 1px solid var(--border);
    background: var(--surface);
  }

  .sheet {
    position: relative;
    flex: 1;
  }

  .first-steps {
    position: absolute;
    top: 50%;
    left: 50%;
    width: max-content;
    max-width: 90%;
    translate: -50% -50%;
    color: var(--muted);
    font-size: var(--text-large);
    pointer-events: none;
  }

  .number {
    flex: none;
    width: var(--space-5);
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: var(--text);
    line-height: var(--space-5);
    text-align: center;
  }
</style>
