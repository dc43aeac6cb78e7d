<script lang="ts">
  import { counted } from '../../../src-core/base/words';
  import { editRooms } from '../../../src-core/kinds/map/edits';
  import { jobKey } from '../../../src-core/kinds/map/keys';
  import { setCloses } from '../../../src-core/kinds/map/mission-edits';
  import type { MapProject, Room } from '../../../src-core/kinds/map/schema';
  import { roomBox, usualRoomSize } from '../../../src-core/kinds/map/sizes';
  import { distinctNames } from '../../../src-core/project/editing/names';
  import CheckField from '../../ui/CheckField.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import Section from '../../ui/Section.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import { shared } from '../../ui/shared-value';
  import CommandButton from '../../views/common/CommandButton.svelte';
  import type { Editor } from '../../workspace/editor/editor.svelte';
  import { removeWithCare } from '../../workspace/editor/removal';
  import { useStudio } from '../../workspace/studio';
  import {
    doorSwitches,
    roomSwitches,
    selectedDoors,
    selectedRooms,
    type Switch,
  } from './commands';
  import JobFields from './jobs/JobFields.svelte';
  import RoomJobs from './jobs/RoomJobs.svelte';
  import MaxShutField from './MaxShutField.svelte';
  import PoseFields from './PoseFields.svelte';

  const SENSORS = [
    ['', 'None'],
    ['yield', 'Should not enter while occupied'],
    ['blocks', 'Must not enter while occupied'],
  ] as const;
  const CLOSING = [
    ['', 'Never'],
    ['briefly', 'Briefly: the robot may wait for it'],
    ['lasting', 'May stay shut: the robot goes round'],
  ] as const;

  const { editor }: { editor: Editor<MapProject> } = $props();
  const { questions } = useStudio();
  const { project, selection } = $derived(editor);
  const rooms = $derived(selectedRooms(editor));
  const doors = $derived(selectedDoors(editor));
  const jobs = $derived(project.jobs?.filter(({ id }) => selection.has(jobKey(id))) ?? []);
  const usual = $derived(usualRoomSize(project));
  const keyRooms = $derived(
    [...distinctNames(project.rooms)]
      .filter(([id]) => rooms.length > 1 || id !== rooms[0]?.id)
      .map(([id, name]) => [id, `Key is in ${name}`] as const),
  );

  const edit = (changes: Partial<Room>) => (old: MapProject) => editRooms(old, selection, changes);
</script>

{#snippet checks(switches: Switch[])}
  {#each switches as { id, label, hint, states, set } (id)}
    {#if states().length > 0}
      <CheckField
        {label}
        {hint}
        value={shared(states(), Boolean)}
        ontoggle={(isOn) => editor.attempt((old) => set(old, isOn))}
      />
    {/if}
  {/each}
{/snippet}

{#if rooms.length > 0}
  <Section title={rooms.length > 1 ? counted(rooms.length, 'room') : 'Room'}>
    <div class="stack tight">{@render checks(roomSwitches(editor))}</div>
    <SelectField
      label="Lock"
      value={shared(rooms, (room) => room.keyFrom ?? '')}
      options={[['', 'Not locked'], ...keyRooms]}
      onchoose={(id) => editor.attempt(edit({ keyFrom: id || undefined }))}
    />
    <SelectField
      label="Occupancy sensor"
      value={shared(rooms, (room) => room.occupancy ?? '')}
      options={SENSORS}
      onchoose={(kind) => removeWithCare(editor, questions, edit({ occupancy: kind || undefined }))}
    />
    {#if rooms.every((room) => room.occupancy)}
      <CheckField
        label="Always clears again"
        hint="Never occupied for good."
        value={shared(rooms, (room) => room.clears ?? false)}
        ontoggle={(isOn) => editor.attempt(edit({ clears: isOn || undefined }))}
      />
    {/if}
    <div class="columns">
      <NumberField
        label="Width"
        value={shared(rooms, (room) => roomBox(room, usual).width)}
        oncommit={(width) => editor.apply(edit({ width }))}
      />
      <NumberField
        label="Height"
        value={shared(rooms, (room) => roomBox(room, usual).height)}
        oncommit={(height) => editor.apply(edit({ height }))}
      />
    </div>
  </Section>
  <RoomJobs {project} {rooms} />
  {#key rooms[0].id}<PoseFields {editor} {rooms} />{/key}
{/if}
{#if doors.length > 0}
  <Section title={doors.length > 1 ? counted(doors.length, 'door') : 'Door'}>
    <SelectField
      label="Closes"
      value={shared(doors, (door) => door.closes ?? '')}
      options={CLOSING}
      onchoose={(closes) =>
        removeWithCare(editor, questions, (old) => setCloses(old, selection, closes || undefined))}
    />
    {#if doors.some(({ closes }) => closes === 'lasting')}<MaxShutField {editor} />{/if}
    {@render checks(doorSwitches(editor))}
    <CommandButton id="edit.reverse" look="text" />
  </Section>
{/if}
{#if jobs.length > 0}<JobFields {editor} {jobs} />{/if}
