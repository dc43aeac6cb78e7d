<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import { counted } from '../../../../src-core/base/words';
  import { editJobs } from '../../../../src-core/kinds/map/mission-edits';
  import type { Job, MapProject } from '../../../../src-core/kinds/map/schema';
  import { distinctNames } from '../../../../src-core/project/editing/names';
  import Section from '../../../ui/Section.svelte';
  import SelectField from '../../../ui/SelectField.svelte';
  import { shared } from '../../../ui/shared-value';
  import type { Editor } from '../../../workspace/editor/editor.svelte';
  import { removeWithCare } from '../../../workspace/editor/removal';
  import { useStudio } from '../../../workspace/studio';

  const { editor, jobs }: { editor: Editor<MapProject>; jobs: readonly Job[] } = $props();
  const { questions } = useStudio();
  const rooms = $derived([...distinctNames(editor.project.rooms)]);
  const areCalls = $derived(jobs.every(({ from }) => from === undefined));
  const title = $derived(
    jobs.length > 1 ? counted(jobs.length, 'job') : areCalls ? 'Call' : 'Delivery',
  );

  /** A delivery that becomes a call loses the output for its pick. */
  function change(changes: Partial<Pick<Job, 'from' | 'to'>>): Promise<boolean> {
    return removeWithCare(editor, questions, (map) => editJobs(map, editor.selection, changes));
  }
</script>

<Section {title}>
  <SelectField
    label="Pick up in"
    value={shared(jobs, ({ from }) => from ?? '')}
    options={[['', 'No load: the robot just comes'], ...rooms]}
    onchoose={(id) => change({ from: id || undefined })}
  />
  <SelectField
    label={areCalls ? 'Come to' : 'Deliver to'}
    value={shared(jobs, ({ to }) => to)}
    options={rooms}
    onchoose={(to) => change({ to })}
  />
  {#if jobs.length === 1 && !areCalls}
    <button class="button" onclick={() => change({ from: jobs[0].to, to: jobs[0].from })}>
      <ArrowLeftRight /> Swap the rooms
    </button>
  {/if}
</Section>
