import Hand from '@lucide/svelte/icons/hand';
import MousePointer from '@lucide/svelte/icons/mouse-pointer-2';
import type { Box, Point, Size } from '../../../src-core/base/geometry';
import type { Edited } from '../../../src-core/project/editing/model';
import type { ElementKey } from '../../../src-core/specification/elements';
import type { Icon } from '../../ui/icon';

interface ToolFace {
  readonly label: string;
  readonly icon: Icon;
  /** A single key. */
  readonly shortcut: string;
  /** Shown above the canvas while the tool is in hand. */
  readonly hint: string;
}

export interface PlaceTool<P> extends ToolFace {
  readonly action: 'place';
  place(project: P, at: Point): Edited<P>;
  /** For elements whose size a drag sets. */
  draw?(project: P, box: Box): Edited<P>;
  /** Then a drag sets only the width. */
  readonly isLevel?: boolean;
  /** The free ground that it needs, if that is more than usual. */
  readonly room?: Size;
  /** Places the element on a node, and connects the two. Undefined if that node takes none. */
  attach?(project: P, node: ElementKey, at?: Point): Edited<P> | undefined;
}

export interface ConnectTool<P> extends ToolFace {
  readonly action: 'connect';
  /** Says why a drag between two nodes made no link. */
  readonly refusal: string;
  /** `grip` is where on the first node a drag began. */
  connect(
    project: P,
    pairs: readonly (readonly [ElementKey, ElementKey])[],
    grip?: Point,
  ): Edited<P>;
}

export interface MarkTool<P> extends ToolFace {
  readonly action: 'mark';
  mark(project: P, node: ElementKey): P | Edited<P>;
}

/** Takes two nodes in order, by two clicks or by a drag. */
export interface PairTool<P> extends ToolFace {
  readonly action: 'pair';
  /** Takes the place of `hint` after the first click. */
  readonly secondHint: string;
  pair(project: P, first: ElementKey, second: ElementKey): Edited<P>;
}

export type Tool<P> =
  | PlaceTool<P>
  | ConnectTool<P>
  | MarkTool<P>
  | PairTool<P>
  | (ToolFace & { readonly action: 'select' | 'pan' });

export const SELECT_TOOL = {
  action: 'select',
  label: 'Select',
  icon: MousePointer,
  shortcut: 'V',
  hint: 'Click or drag a box to select. Double-click to rename. Right-click for more.',
} as const;

export const PAN_TOOL = {
  action: 'pan',
  label: 'Pan',
  icon: Hand,
  shortcut: 'H',
  hint: 'Drag to move the view. Holding Space does the same with any tool.',
} as const;
