<script lang="ts">
  import type { Project } from '../../../src-core/kinds/kinds';
  import type { ElementKey, Selection } from '../../../src-core/specification/elements';
  import type { RuleKind } from '../../../src-core/specification/specification';
  import { withBadges, type Badge } from '../../canvas/badges';
  import { keysOf } from '../../workspace/editor/editor.svelte';
  import type { Stage } from '../../workspace/editor/stage.svelte';
  import type { LiveDrawing } from '../../workspace/simulation/live-view';
  import type { Simulation } from '../../workspace/simulation/simulation.svelte';
  import LiveSurface from './LiveSurface.svelte';
  import { paced, pauseFor } from './paced.svelte';

  interface Props {
    simulation: Simulation;
    stage: Stage;
    drawing: LiveDrawing<Project>;
    /** On top of what the step shows. */
    badges: ReadonlyMap<ElementKey, Badge> | undefined;
  }

  const { simulation, stage, drawing, badges }: Props = $props();
  const { editor, viewport } = $derived(stage);
  const { signals } = $derived(simulation);
  const shown = paced(
    () => {
      const { controller, trace, cursor, step, broken } = simulation;
      return { controller, trace, cursor, step, broken };
    },
    () => pauseFor(stage.scene),
  );
  const scene = $derived(
    drawing.scene(stage.scene, editor.project, shown.current, viewport.boldness),
  );
  const inputs = $derived(new Map(signals.inputs.map((input) => [input.element!, input])));

  function actionOn(key: ElementKey): string | undefined {
    const input = inputs.get(key);
    return input && drawing.actionOn(input, simulation.step.inputs.has(input.name));
  }

  function elementsOfBroken(kind: RuleKind): Selection {
    return new Set(shown.current.broken.filter((rule) => rule.kind === kind).flatMap(keysOf));
  }

  function activate(key: ElementKey): void {
    const input = inputs.get(key);
    if (input) return simulation.flip(input.name);
    const readings = Object.values(drawing.readings(editor.project, simulation)).flat();
    if (readings.some(({ explain, elements }) => explain && elements[0] === key)) {
      return simulation.question(key);
    }
    const { name } = editor.elements.find((element) => element.key === key)!;
    const reason = drawing.whyNoInput(editor.project, key, name);
    if (reason) editor.notices.tell(reason);
  }
</script>

<LiveSurface
  {stage}
  scene={badges ? withBadges(scene, badges, viewport.boldness) : scene}
  label="Drawing. The Step tab lists what it shows."
  conflict={elementsOfBroken('hard')}
  compromise={elementsOfBroken('soft')}
  titleOf={actionOn}
  onactivate={activate}
>
  <drawing.Overlay {stage} project={editor.project} moment={shown.current} />
</LiveSurface>
