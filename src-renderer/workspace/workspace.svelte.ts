import type { FileRef, StudioApi } from '../../src-core/api/api';
import { patched } from '../../src-core/base/records';
import type { Project } from '../../src-core/kinds/kinds';
import { placeUnplaced } from '../../src-core/operations/edit/drawing';
import type { RulePlace } from '../../src-core/project/editing/written-rules';
import type { ElementKey } from '../../src-core/specification/elements';
import type { RuleKind } from '../../src-core/specification/specification';
import type { Notices } from '../ui/notices.svelte';
import { Editor } from './editor/editor.svelte';
import { Stage } from './editor/stage.svelte';
import type { KindView } from './kind-view';
import { Assessor } from './result/assessor.svelte';
import { Explainer } from './result/explainer.svelte';
import { RunLog } from './result/runs.svelte';
import { Synthesis } from './result/synthesis.svelte';
import { Simulation } from './simulation/simulation.svelte';
import { TimedSimulation } from './timed/timed-simulation.svelte';

export type Mode = 'design' | 'simulate' | 'export';
export type SideTab = 'inspector' | 'rules' | 'objective' | 'result';

/** What a file holds. The result is kept apart from the project, so that undo never loses it. */
export interface Contents {
  readonly project: Project;
  readonly result: unknown;
}

/** Everything about the project that is open. */
export class Workspace {
  readonly editor: Editor;
  readonly stage: Stage | undefined;
  readonly synthesis: Synthesis;
  readonly simulation: Simulation;
  /** Undefined if the kind has no sequencer. */
  readonly timed: TimedSimulation | undefined;
  readonly assessor: Assessor;
  readonly explainer: Explainer;
  readonly runLog = new RunLog();
  file: FileRef | undefined = $state.raw();
  /** The name to offer when there is no file to write back to. */
  fileName: string | undefined;
  /** As last opened or saved; nothing for recovered work. */
  saved: Contents | undefined = $state.raw();

  mode: Mode = $state('design');
  tab: SideTab = $state('inspector');
  private wantsRealTime = $state(false);
  showsOutline = $state(false);
  /** The written rule in the rule editor, or the kind of a new one. */
  writing: RulePlace | { readonly kind: RuleKind } | undefined = $state.raw();

  constructor(
    opened: Project,
    readonly view: KindView<Project>,
    api: StudioApi,
    notices: Notices,
  ) {
    const project = placeUnplaced(patched(opened, { result: undefined }));
    this.editor = new Editor(project, notices, () => this.synthesis.hasStarted);
    this.stage = this.view.drawing && new Stage(this.editor, this.view.drawing);
    this.synthesis = new Synthesis(this.editor, api, opened.result);
    this.simulation = new Simulation(this.editor, this.synthesis);
    this.timed = view.timed && new TimedSimulation(this.editor, this.synthesis, view.timed);
    this.assessor = new Assessor(this.editor, this.synthesis, api);
    this.explainer = new Explainer(this.editor, this.synthesis, api, (witness) => {
      this.simulation.loadWitness(witness);
      this.showSteps();
    });
    this.saved = this.contents;
    if (opened.result !== undefined) this.tab = 'result';
  }

  get contents(): Contents {
    return { project: this.editor.project, result: this.synthesis.stored };
  }

  get isUnsaved(): boolean {
    const { project, result } = this.contents;
    return project !== this.saved?.project || result !== this.saved.result;
  }

  /** The simulation in real time, while Simulate shows that in place of steps. */
  get realTime(): TimedSimulation | undefined {
    const canRun = this.synthesis.answer?.result.controller !== undefined;
    return this.wantsRealTime && canRun ? this.timed : undefined;
  }

  showRealTime(): void {
    this.simulation.hold(undefined);
    this.wantsRealTime = true;
    this.mode = 'simulate';
  }

  /** With `held` inputs, the kind's table takes the timeline's place. */
  showSteps(held?: readonly string[]): void {
    this.simulation.hold(held);
    if (this.timed) this.timed.playhead.isPlaying = false;
    this.wantsRealTime = false;
    this.mode = 'simulate';
  }

  showResult(): void {
    this.mode = 'design';
    this.tab = 'result';
  }

  /** Selects elements and brings them into view. */
  show(keys: readonly ElementKey[]): void {
    this.editor.select(keys);
    this.stage?.reveal(keys);
  }
}
