import type { Request } from '../../../src-core/controller/simulation/requests';
import type { Scenario } from '../../../src-core/controller/simulation/scenario';
import type { Project } from '../../../src-core/kinds/kinds';
import {
  historyOf,
  record,
  redo,
  undo,
  type History,
} from '../../../src-core/project/editing/history';
import type { Editor } from '../editor/editor.svelte';
import type { Witness } from '../result/witness';

/** The inputs that the simulator plays. */
export interface LoadedScenario {
  readonly scenario: Scenario;
  /** The calls that were made by hand, on top of the scenario. */
  readonly requests?: readonly Request[];
  /** Absent in a free run, which has no end. */
  readonly name?: string;
  /** It is no longer what was loaded under its name. */
  readonly isEdited?: boolean;
  readonly witness?: Witness;
  /** The scenario is the witness's run, as it was found. */
  readonly isAsFound?: boolean;
}

/**
 * The scenario in hand, which is no part of the project until it is saved. Undo takes back
 * whichever came last, a change to it or one to the project.
 */
export class ScenarioDraft<Loaded = LoadedScenario> {
  /** Each entry has the project as it was when the entry was made. */
  private history: History<{ readonly loaded: Loaded; readonly project: Project }>;

  constructor(
    private readonly editor: Editor,
    first: Loaded,
  ) {
    this.history = $state.raw(historyOf({ loaded: first, project: editor.project }));
  }

  get loaded(): Loaded {
    return this.history.present.loaded;
  }

  get canUndo(): boolean {
    return this.isLatestChange || this.editor.canUndo;
  }

  get canRedo(): boolean {
    return this.isNextChange || this.editor.canRedo;
  }

  /** Successive changes with the same `gesture` are one undo step. */
  change(loaded: Loaded, gesture?: string): void {
    this.history = record(this.history, { loaded, project: this.editor.project }, gesture);
  }

  /** Changes the scenario without an undo step. */
  amend(changes: Partial<Loaded>): void {
    const present = { ...this.history.present, loaded: { ...this.loaded, ...changes } };
    this.history = { ...this.history, present };
  }

  undo(): void {
    if (this.isLatestChange) this.history = undo(this.history);
    else this.editor.undo();
  }

  redo(): void {
    if (this.isNextChange) this.history = redo(this.history);
    else this.editor.redo();
  }

  private get isLatestChange(): boolean {
    const { past, present } = this.history;
    return past.length > 0 && (present.project === this.editor.project || !this.editor.canUndo);
  }

  private get isNextChange(): boolean {
    return this.history.future[0]?.project === this.editor.project;
  }
}
