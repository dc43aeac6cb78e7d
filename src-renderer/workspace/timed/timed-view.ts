import type { Component } from 'svelte';
import type { Project } from '../../../src-core/kinds/kinds';
import type { ElementKey } from '../../../src-core/specification/elements';
import type { Scene } from '../../canvas/scene';
import type { Stage } from '../editor/stage.svelte';
import type { Recording } from './recording';

/** An element of the drawing, as the user knows it. */
export interface Part {
  readonly key: ElementKey;
  readonly id: string;
  readonly name: string;
}

/** In the order of the sequencer's nodes, switches and faults. */
export interface Parts {
  readonly nodes: readonly Part[];
  readonly switches: readonly Part[];
  readonly fallible: readonly Part[];
}

export interface TimedMoment {
  readonly recording: Recording;
  /** In milliseconds. */
  readonly time: number;
}

/** How a kind that has a sequencer looks in real time. */
export interface TimedView<P extends Project> {
  parts(project: P): Parts;
  scene(project: P, moment: TimedMoment, boldness: number): Scene;
  /** SVG above the scene, in its coordinates. */
  readonly Overlay: Component<{ stage: Stage; project: P; moment: TimedMoment }>;
}

/** What a cause is about: the faults come first, then a test for each supply. */
export function partOfCause({ fallible, nodes }: Parts, cause: number): Part {
  return fallible[cause] ?? nodes[cause - fallible.length];
}
