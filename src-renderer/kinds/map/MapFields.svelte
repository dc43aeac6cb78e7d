<script lang="ts">
  import { patched } from '../../../src-core/base/records';
  import type { MapProject } from '../../../src-core/kinds/map/schema';
  import { distinctNames } from '../../../src-core/project/editing/names';
  import Legend from '../../ui/Legend.svelte';
  import Section from '../../ui/Section.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import type { Editor } from '../../workspace/editor/editor.svelte';
  import FloorPlanFields from './FloorPlanFields.svelte';
  import { DOOR_ICONS, JOB_ICONS, ROOM_ICONS } from './icons';
  import JobList from './jobs/JobList.svelte';
  import MaxShutField from './MaxShutField.svelte';
  import TourList from './TourList.svelte';

  const { editor }: { editor: Editor<MapProject> } = $props();
  const { rooms, start, home, jobs = [] } = $derived(editor.project);
</script>

<Section title="Mission">
  <SelectField
    label="The robot starts in"
    value={start ?? ''}
    options={[['', 'No room yet'], ...distinctNames(rooms)]}
    onchoose={(id) => editor.attempt((project) => patched(project, { start: id || undefined }))}
  />
  <SelectField
    label="Its home, for when nothing calls"
    value={home ?? ''}
    options={[['', 'No home'], ...distinctNames(rooms)]}
    onchoose={(id) => editor.attempt((project) => patched(project, { home: id || undefined }))}
  />
  <MaxShutField {editor} />
  <TourList {editor} />
</Section>
<Section title="Jobs">
  {#if jobs.length > 0}
    <JobList {jobs} />
  {:else}
    <p class="hint">No jobs yet. Pick Call or Delivery on the left, and click rooms.</p>
  {/if}
</Section>
<FloorPlanFields {editor} />
<Legend
  note="hatched rooms are avoided"
  symbols={[
    [ROOM_ICONS.start, 'Start'],
    [ROOM_ICONS.home, 'Home'],
    [JOB_ICONS.pick, 'Pick up'],
    [JOB_ICONS.drop, 'Deliver'],
    [JOB_ICONS.call, 'Call'],
    [ROOM_ICONS.patrol, 'Patrol'],
    [ROOM_ICONS.key, 'Holds a key'],
    [ROOM_ICONS.lock, 'Locked'],
    [ROOM_ICONS.yield, 'Sensor: should wait'],
    [ROOM_ICONS.blocks, 'Sensor: must wait'],
    [DOOR_ICONS.briefly, 'Closes briefly'],
    [DOOR_ICONS.lasting, 'May stay shut'],
  ]}
/>
