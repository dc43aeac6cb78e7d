import type { Component } from 'svelte';
import type { Box, Point, Size } from '../../../src-core/base/geometry';
import type { Project } from '../../../src-core/kinds/kinds';
import type { ElementKey } from '../../../src-core/specification/elements';
import type { Scene } from '../../canvas/scene';
import type { Underlay } from '../../canvas/svg';
import type { Command } from '../../ui/command';
import type { Editor } from './editor.svelte';
import type { Tool } from './tools';

export interface Picture extends Size {
  /** A data URL. */
  readonly image: string;
}

/** How one kind of project is drawn and edited. */
export interface DrawingView<P extends Project> {
  /** One of them connects. */
  readonly tools: readonly Tool<P>[];
  /** Shown on an empty canvas. */
  readonly firstSteps: readonly string[];
  readonly SelectionFields: Component<{ editor: Editor<P> }>;
  /**
   * From afar, `boldness` is above 1: strokes, names and icons grow by it to stay legible. In a
   * drag, `before` is the project that it began on, so that what stands still need not be redone.
   */
  scene(project: P, boldness: number, before?: P): Scene;
  /** What the context menu offers for the selection. */
  commands(editor: Editor<P>): Command[];
  /** Undefined where no picture can lie under the drawing. */
  readonly underlay:
    { of(project: P): Underlay | undefined; set(project: P, picture: Picture): P } | undefined;
  /** For the bodies that have handles. */
  resize(project: P, key: ElementKey, box: Box): P;
  /** Drags a link towards a point. Undefined where links have no place of their own. */
  readonly slide: ((project: P, key: ElementKey, to: Point) => P) | undefined;
}
