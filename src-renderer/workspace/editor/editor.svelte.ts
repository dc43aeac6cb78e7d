import { modelOf, type Project } from '../../../src-core/kinds/kinds';
import { compile } from '../../../src-core/operations/compile';
import {
  setLabelAndId,
  nodesOf,
  setLabel,
  settle,
} from '../../../src-core/operations/edit/drawing';
import { problemsOf } from '../../../src-core/operations/edit/problems';
import {
  historyOf,
  record,
  redo,
  undo,
  type History,
} from '../../../src-core/project/editing/history';
import type { Edited } from '../../../src-core/project/editing/model';
import { keyOf, type ElementKey, type Selection } from '../../../src-core/specification/elements';
import type { Rule } from '../../../src-core/specification/specification';
import { reasonOf, type Notices } from '../../ui/notices.svelte';

export type Edit<P> = (project: P) => Project | Edited<Project>;

/* eslint-disable svelte/prefer-svelte-reactivity -- the sets here are replaced, never changed */

/** One open project, with its history, its selection and all that follows from it. */
export class Editor<P extends Project = Project> {
  private history: History<Project>;
  private readonly openedKeys: Selection;
  private chosen: Selection = $state.raw(new Set());
  /** The elements under the pointer, on the canvas or through a row that is about them. */
  pointed: Selection = $state.raw(new Set());
  /** What the gesture in progress would make. Only the canvas follows it. */
  preview: Project | undefined = $state.raw();

  private readonly compilation = $derived(compile(this.project));
  readonly specification = $derived(this.compilation.specification);
  readonly diagnostics = $derived(this.compilation.diagnostics);
  readonly problems = $derived(problemsOf(this.project, this.compilation));
  readonly elements = $derived(modelOf(this.project).elements(this.project));
  readonly nodeKeys: Selection = $derived(new Set(nodesOf(this.project).map(({ key }) => key)));
  private readonly allKeys = $derived(new Set(this.elements.map(({ key }) => key)));
  /** In the order of choosing. */
  readonly selection: Selection = $derived(
    new Set([...this.chosen].filter((key) => this.allKeys.has(key))),
  );

  constructor(
    project: P,
    readonly notices: Notices,
    private readonly hasResult: () => boolean,
  ) {
    this.history = $state.raw(historyOf(project));
    this.openedKeys = new Set(
      modelOf(project)
        .elements(project)
        .map(({ key }) => key),
    );
  }

  get project(): P {
    return this.history.present as P;
  }

  get shown(): Project {
    return this.preview ?? this.project;
  }

  get canUndo(): boolean {
    return this.history.past.length > 0;
  }

  get canRedo(): boolean {
    return this.history.future.length > 0;
  }

  /** Throws an `InputError`, and changes nothing, if the edit is refused. */
  apply(edit: Edit<P>, gesture?: string): void {
    const outcome = edit(this.project);
    const { project, keys } = 'format' in outcome ? { project: outcome, keys: [] } : outcome;
    this.history = record(this.history, settle(this.project, project), gesture);
    if (keys.length > 0) this.select(keys);
  }

  /** Like `apply`, but a refusal becomes a notice. */
  attempt(edit: Edit<P>, gesture?: string): void {
    try {
      this.apply(edit, gesture);
    } catch (error) {
      this.notices.warn(reasonOf(error));
    }
  }

  /** The next edit is an undo step of its own, even if it names the same gesture. */
  endGesture(): void {
    if (this.history.gesture) this.history = { ...this.history, gesture: undefined };
  }

  undo(): void {
    this.history = undo(this.history);
  }

  redo(): void {
    this.history = redo(this.history);
  }

  /** Ids that a file or a result may already rely on stay as they are. */
  rename(key: ElementKey, label: string): void {
    const keepsId = this.openedKeys.has(key) || this.hasResult();
    this.attempt((project) =>
      keepsId ? setLabel(project, new Set([key]), label) : setLabelAndId(project, key, label),
    );
  }

  select(keys: Iterable<ElementKey>): void {
    this.chosen = new Set(keys);
  }

  /** What a click does: selects one element, or adds it to the selection or takes it out. */
  choose(key: ElementKey, isAdding: boolean): void {
    const others = isAdding ? [...this.selection].filter((other) => other !== key) : [];
    this.select(isAdding && this.selection.has(key) ? others : [...others, key]);
  }

  point(keys: readonly ElementKey[]): void {
    const isSame = keys.length === this.pointed.size && keys.every((key) => this.pointed.has(key));
    if (!isSame) this.pointed = new Set(keys);
  }
}

export function keysOf({ elements }: Rule): ElementKey[] {
  return elements.map(keyOf);
}
