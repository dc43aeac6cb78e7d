import type { Component } from 'svelte';
import type { Result } from '../../src-core/engine/result';
import type { Project } from '../../src-core/kinds/kinds';
import type { ElementKey } from '../../src-core/specification/elements';
import type { Objective } from '../../src-core/specification/specification';
import type { Badge } from '../canvas/badges';
import type { Icon } from '../ui/icon';
import type { DrawingView } from './editor/drawing-view';
import type { Editor } from './editor/editor.svelte';
import type { Stage } from './editor/stage.svelte';
import type { ImportDraft } from './files/import-draft.svelte';
import type { LiveView } from './simulation/live-view';
import type { TimedView } from './timed/timed-view';

/** They count the levels that soft rules reach, so they suit every kind. */
export const LEVEL_OBJECTIVES = ['balanced', 'strict', 'priority', 'weighted'] as const;

/**
 * All that the window does differently for one kind of project. No member is optional, so a kind
 * that forgets one does not compile.
 */
export interface KindView<P extends Project> {
  /** As in "New network". */
  readonly noun: string;
  readonly icon: Icon;
  readonly description: string;
  /** The inspector while nothing is selected. */
  readonly ProjectFields: Component<{ editor: Editor<P> }>;
  /** Those that the Priorities tab offers, in its order. */
  readonly objectives: readonly Objective['name'][];
  /** What a result marks on the drawing, besides the levels. */
  resultBadges(result: Result, project: P): Map<ElementKey, Badge>;
  /** In the Result tab, under the verdict: what only this kind's results hold. */
  readonly ResultFields: Component<{ project: P; result: Result }> | undefined;
  /** Above the list of rules: where they came from. */
  readonly RulesHeader: Component<{ editor: Editor<P> }> | undefined;
  readonly live: LiveView<P>;
  /** Undefined if the kind has no sequencer. */
  readonly timed: TimedView<P> | undefined;
  /** Without a drawing, the rules take the place of the canvas. */
  readonly drawing: DrawingView<P> | undefined;
  /** SVG above the drawing in Design, for what shows only while it is pointed at or selected. */
  readonly DesignOverlay: Component<{ stage: Stage; project: P }> | undefined;
  /** Undefined if the import dialog makes no projects of this kind. */
  readonly importing: ImportView<P> | undefined;
}

/** A kind's part of the import dialog. Its components show nothing for another kind's sources. */
export interface ImportView<P extends Project> {
  readonly formats: readonly (readonly [name: string, description: string])[];
  /** Under the list of sources. */
  readonly Choices: Component<{ draft: ImportDraft }>;
  /** Above the preview: how the sources were read. */
  readonly Mapping: Component<{ draft: ImportDraft }> | undefined;
  /** Under the preview: how the numbers came about. */
  readonly Details: Component<{ draft: ImportDraft }> | undefined;
  /** That of the preview's scene. */
  readonly boldness: number;
  linkCount(project: P): number;
}
