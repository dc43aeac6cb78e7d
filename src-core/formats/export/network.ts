// What the handover pack needs to know of a network, beyond its sequencer.
import type { Box, Point } from '../../base/geometry';

export interface NetworkFacts {
  /** Of a load, or else of a supply, a bus or a branch. */
  nameOf(id: string, isLoad: boolean): string;
  /** Fewest faults first. Throws an `InputError` if there are too many to list. */
  contingencies(): Iterable<MatrixRow>;
  sketch(): Sketch;
}

/** A row of `leeway contingencies`. */
export interface MatrixRow extends Readonly<
  Record<'faults' | 'open' | 'close' | 'standby' | 'shed' | 'cut_off', readonly string[]>
> {
  readonly shed_demand: number;
}

/** The one-line diagram in the few shapes that a spreadsheet can draw. Sizes are in pixels. */
export interface Sketch {
  readonly bounds: Box;
  readonly shapes: readonly Shape[];
}

export interface Shape {
  /** A path runs through its `points`, which the box surrounds. */
  readonly outline: 'rect' | 'ellipse' | 'path';
  readonly box: Box;
  readonly points?: readonly Point[];
  /** The width of the outline, which may be 0. */
  readonly stroke: number;
  readonly fill?: 'ink' | 'paper';
  readonly name?: string;
  readonly detail?: string;
}
