import type { Component, Snippet } from 'svelte';
import type { Controller } from '../../../src-core/controller/machine/controller';
import type { Step, Trace } from '../../../src-core/controller/simulation/simulator';
import type { Project } from '../../../src-core/kinds/kinds';
import type { ElementKey, SignalWords } from '../../../src-core/specification/elements';
import type { Specification } from '../../../src-core/specification/specification';
import type { Ink } from '../../canvas/palette';
import type { Scene, Shape } from '../../canvas/scene';
import type { Tone } from '../../ui/icon';
import type { Stage } from '../editor/stage.svelte';
import type { Simulation } from './simulation.svelte';

/** One step of a run, with the steps around it. */
export interface Moment {
  readonly controller: Controller | undefined;
  readonly trace: Trace;
  readonly cursor: number;
  readonly step: Step;
}

/** Several outputs that read as one value, such as the room that the robot is in. */
export interface OutputGroup {
  readonly label: string;
  readonly elements: readonly ElementKey[];
  /** Empty for no value. */
  valueIn(step: Step): string;
}

export interface Explained {
  readonly sentences: readonly string[];
  /** Those that the sentences blame. */
  readonly elements: readonly ElementKey[];
}

/** One line of what a step means, for the side panel. */
export interface Reading {
  readonly label: string;
  readonly value: string;
  readonly tone: Tone;
  readonly elements: readonly ElementKey[];
  /** The colour on the drawing of what it speaks of: for its bar or, without one, its value. */
  readonly ink?: Ink;
  /** How much of a limit is used, where 1 is all of it. */
  readonly share?: number;
  /** Answers "Why?". It may search, so it is called only when the user asks. */
  explain?(specification: Specification): Explained;
}

/** How one kind of project looks while it is simulated. */
export interface LiveView<P extends Project> {
  hint(project: P): string;
  readonly drawing: LiveDrawing<P> | undefined;
}

export interface LiveDrawing<P extends Project> {
  /** The switches of the Step tab, by their headings. */
  inputGroups(project: P, inputs: readonly SignalWords[]): Record<string, readonly SignalWords[]>;
  /** What a click on an input's element does, such as "Repair P1". */
  actionOn(input: SignalWords, isOn: boolean): string;
  /** What to say after a click on an element that has no input, if anything. */
  whyNoInput(project: P, element: ElementKey, name: string): string | undefined;
  /** Restyles the still scene for one step. */
  scene(still: Scene, project: P, moment: Moment, boldness: number): Scene;
  /** SVG above the scene, in its coordinates. For what moves, Cytoscape would repaint all in each frame. */
  readonly Overlay: Component<{ stage: Stage; project: P; moment: Moment }>;
  outputGroups(project: P): OutputGroup[];
  /** By their headings. */
  readings(project: P, moment: Moment): Record<string, Reading[]>;
  /** A row for each allowed set of inputs, which can take the timeline's place. */
  readonly table: InputTable<P> | undefined;
}

export interface InputTable<P extends Project> {
  readonly title: string;
  /** It shows a row by having the simulation hold its inputs. `children` lead its toolbar. */
  readonly Rows: Component<{ simulation: Simulation; project: P; children: Snippet }>;
}

export type Restyling = readonly [key: string, change: (shape: Shape) => Partial<Shape>];

/** Shapes that are not named stay the same objects, which the painter passes over at once. */
export function restyled(scene: Scene, restylings: readonly Restyling[]): Scene {
  const changes = new Map(restylings);
  const restyle = (shape: Shape): Shape => {
    const change = changes.get(shape.key);
    return change ? { ...shape, ...change(shape) } : shape;
  };
  return { ...scene, bodies: scene.bodies.map(restyle), marks: scene.marks.map(restyle) };
}
