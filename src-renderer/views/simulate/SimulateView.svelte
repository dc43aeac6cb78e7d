<script lang="ts">
  import Splitter from '../../ui/Splitter.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import type { Workspace } from '../../workspace/workspace.svelte';
  import AssumptionFlag from './AssumptionFlag.svelte';
  import CircuitPanel from './CircuitPanel.svelte';
  import Comparison from './Comparison.svelte';
  import ControllerPanel from './ControllerPanel.svelte';
  import LiveCanvas from './LiveCanvas.svelte';
  import NoController from './NoController.svelte';
  import PaneSwitch from './PaneSwitch.svelte';
  import ScenariosPanel from './ScenariosPanel.svelte';
  import StepPanel from './StepPanel.svelte';
  import Switchboard from './Switchboard.svelte';
  import Refusal from './timed/Refusal.svelte';
  import TimedCanvas from './timed/TimedCanvas.svelte';
  import TimedSide from './timed/TimedSide.svelte';
  import TimedTimeline from './timed/TimedTimeline.svelte';
  import TimedTransport from './timed/TimedTransport.svelte';
  import Timeline from './timeline/Timeline.svelte';
  import Transport from './Transport.svelte';

  const TABS = [
    ['step', 'Step'],
    ['scenarios', 'Scenarios'],
    ['controller', 'Controller'],
  ] as const;
  /** In pixels. */
  const LEAST_HEIGHT = { timeline: 110, canvas: 160 };
  const USUAL_TIMELINE_SHARE = { steps: 0.4, realTime: 0.48 };

  const { workspace }: { workspace: Workspace } = $props();
  const { editor, synthesis, simulation, realTime, stage, view } = $derived(workspace);
  const inputTable = $derived(synthesis.answer?.result.controller && view.live.drawing?.table);
  const tabs = $derived(TABS.filter(([tab]) => tab !== 'scenarios' || !simulation.held));
  const badges = $derived(
    simulation.held && view.resultBadges(synthesis.answer!.result, editor.project),
  );
  let height = $state(0);
  const mostHeight = $derived(Math.max(LEAST_HEIGHT.timeline, height - LEAST_HEIGHT.canvas));
  const share = $derived(USUAL_TIMELINE_SHARE[realTime ? 'realTime' : 'steps']);
  const timelineHeight = $derived(
    Math.min(simulation.timelineHeight ?? Math.round(height * share), mostHeight),
  );

  $effect(() => simulation.keepTime());
  $effect(() => realTime?.playhead.keepTime());
  $effect(() => () => {
    simulation.isPlaying = false;
    if (workspace.timed) workspace.timed.playhead.isPlaying = false;
  });
</script>

{#snippet paneSwitch()}
  {#if inputTable}<PaneSwitch {workspace} title={inputTable.title} />{/if}
{/snippet}

<div class="simulate" bind:clientHeight={height}>
  {#if !simulation.controller}
    <NoController {workspace} />
  {:else if height > 0}
    <div class="run">
      <div class="sheet">
        {#if realTime?.refusal}
          <Refusal {workspace} refusal={realTime.refusal} />
        {:else if stage && realTime?.recording}
          <TimedCanvas timed={realTime} recording={realTime.recording} {stage} />
        {:else if stage && view.live.drawing}
          <LiveCanvas {simulation} {stage} {badges} drawing={view.live.drawing} />
        {:else}
          <Switchboard {simulation} />
        {/if}
        {#if !realTime}<AssumptionFlag {simulation} hint={view.live.hint(editor.project)} />{/if}
      </div>
      <Splitter
        label="Height of the timeline"
        size={timelineHeight}
        least={LEAST_HEIGHT.timeline}
        most={mostHeight}
        onresize={(size) => (simulation.timelineHeight = size)}
      />
      {#if realTime}
        <section aria-label="Timeline" style:height="{timelineHeight}px">
          <TimedTransport timed={realTime}>{@render paneSwitch()}</TimedTransport>
          {#if realTime.recording}<TimedTimeline
              timed={realTime}
              recording={realTime.recording}
            />{/if}
        </section>
      {:else if inputTable && simulation.held}
        <section aria-label={inputTable.title} style:height="{timelineHeight}px">
          <inputTable.Rows {simulation} project={editor.project}>
            {@render paneSwitch()}
          </inputTable.Rows>
        </section>
      {:else}
        <section aria-label="Timeline" style:height="{timelineHeight}px">
          <Transport {simulation}>{@render paneSwitch()}</Transport>
          <Timeline {workspace} />
        </section>
      {/if}
    </div>
    <div class="side">
      {#if realTime}<TimedSide {workspace} />{:else}
        <Tabs label="Simulation" {tabs} bind:current={simulation.tab}>
          {#if simulation.tab === 'step'}
            <StepPanel {workspace} />
          {:else if simulation.tab === 'scenarios'}
            <ScenariosPanel {simulation} />
          {:else if simulation.controller.circuit}
            <CircuitPanel controller={simulation.controller} />
          {:else}
            <ControllerPanel {simulation} controller={simulation.controller} />
          {/if}
        </Tabs>
      {/if}
    </div>
    {#if simulation.showsComparison}<Comparison {workspace} />{/if}
  {/if}
</div>

<style>
  .simulate {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  .run,
  .side,
  section {
    display: flex;
    flex-direction: column;
  }

  .run,
  .sheet {
    position: relative;
    flex: 1;
    min-width: 0;
  }

  section,
  .side {
    flex: none;
    background: var(--surface);
  }

  .side {
    width: var(--side-width);
    border-left: 1px solid var(--border);
  }
</style>
