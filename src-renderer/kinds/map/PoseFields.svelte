<script lang="ts">
  import Ruler from '@lucide/svelte/icons/ruler';
  import Trash from '@lucide/svelte/icons/trash';
  import { InputError } from '../../../src-core/base/errors';
  import { patched } from '../../../src-core/base/records';
  import { editRooms } from '../../../src-core/kinds/map/edits';
  import { estimatePoses } from '../../../src-core/kinds/map/poses';
  import type { MapProject, Pose, Room } from '../../../src-core/kinds/map/schema';
  import NumberField from '../../ui/NumberField.svelte';
  import Section from '../../ui/Section.svelte';
  import TextField from '../../ui/TextField.svelte';
  import type { Editor } from '../../workspace/editor/editor.svelte';

  const { editor, rooms }: { editor: Editor<MapProject>; rooms: readonly Room[] } = $props();
  const lacking = $derived(rooms.filter(({ pose }) => !pose).length);
  /** What has been typed for a room without a pose, which needs both coordinates. */
  let begun: Partial<Pose> = $state.raw({});
  const shown = $derived(rooms[0].pose ?? { map: onlyMap(), ...begun });

  function onlyMap(): string | undefined {
    const maps = new Set(editor.project.rooms.flatMap(({ pose }) => (pose ? [pose.map] : [])));
    return maps.size === 1 ? [...maps][0] : undefined;
  }

  function setPose(pose: Pose | undefined): void {
    editor.apply((project) => editRooms(project, editor.selection, { pose }));
    begun = {};
  }

  function change(changes: Partial<Pose>): void {
    const { x, y, ...rest } = patched<Partial<Pose>>(shown, { map: shown.map, ...changes });
    if (x !== undefined && y !== undefined) return setPose({ x, y, ...rest });
    if (rooms[0].pose) throw InputError.at([], 'must be a number, such as 2 or 1.5');
    begun = { ...begun, ...changes };
  }
</script>

<Section title="Pose" note="in the robot’s own frame">
  {#if rooms.length === 1}
    <div class="columns">
      <NumberField label="x (m)" value={shown.x} oncommit={(x) => change({ x })} />
      <NumberField label="y (m)" value={shown.y} oncommit={(y) => change({ y })} />
      <TextField
        label="On map"
        value={shown.map ?? ''}
        oncommit={(map) => change({ map: map.trim() || undefined })}
      />
    </div>
  {/if}
  <p class="hint">
    {#if lacking === 0}
      A vehicle is sent here, wherever the room is drawn.
    {:else}
      To drive a vehicle, every room needs a pose. Check an estimate on the robot’s own map first.
    {/if}
  </p>
  <div class="row wrapping">
    {#if lacking > 0}
      <button
        class="button"
        onclick={() => editor.attempt((project) => estimatePoses(project, editor.selection))}
      >
        <Ruler /> Estimate from the drawing
      </button>
    {/if}
    {#if lacking < rooms.length}
      <button class="button" onclick={() => setPose(undefined)}>
        <Trash />
        {rooms.length > 1 ? 'Remove poses' : 'Remove pose'}
      </button>
    {/if}
  </div>
</Section>
