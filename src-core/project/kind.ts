import type { Controller } from '../controller/machine/controller';
import type { Fallback } from '../controller/simulation/simulator';
import type { Findings, Result } from '../engine/result';
import type { Enumeration } from '../formats/export/design';
import type { NetworkFacts } from '../formats/export/network';
import type { NetworkFallback } from '../formats/export/program/program';
import type { Content } from '../formats/export/report/markup';
import type { FormulaPool } from '../logic/ltl/formula';
import type { Sequencing } from '../sequencer/sequencing';
import type { TimedSignals } from '../sequencer/signals';
import type { FamilyWords } from '../specification/families';
import type { DrawnRules, Rule, Specification } from '../specification/specification';
import type { DrawingModel } from './editing/model';
import type { CommonFields } from './fields';
import type { FileFormat } from './versions';

/**
 * All that differs between kinds of project. No member is optional, so a kind that forgets one
 * does not compile.
 */
export interface Kind<P extends CommonFields> {
  readonly file: FileFormat<P>;
  readonly drawing: DrawingModel<P>;
  /** The signals and rules that the drawing stands for. */
  rules(project: P, pool: FormulaPool): DrawnRules;
  readonly conflicts: ConflictWords<P>;
  readonly scenarios: ScenarioWords;
  readonly fallback: FallbackPolicy<P>;
  /** Undefined if the kind's outputs are no switches. */
  readonly sequencing: Sequence<P> | undefined;
  /** Outputs of which one is true at a time, and that exported code also offers as one value. */
  enumeration(project: P): Enumeration | undefined;
  /** The drawing, for the report. Every node has a position. */
  picture(project: P): Content;
  /** What the user should hear when the project is opened. */
  notices(project: P): string[];
  /** What the model leaves out. Every place that shows a result says so. */
  caveats(project: P): string[];
  readonly results: ResultReader<P>;
}

/** All but `names` throw an `InputError` if the project's timing is bad. */
export interface Sequence<P> {
  /** A digest of all that the sequencer depends on, and the fingerprint of the rules leaves out. */
  timing(project: P): string;
  signals(project: P): TimedSignals;
  names(project: P): (id: string, isLoad: boolean) => string;
  /** For a controller that has passed its check. */
  of(project: P, specification: Specification, controller: Controller): Sequencing;
  /** For the handover pack. Every node has a position. */
  facts(project: P, specification: Specification, controller: Controller): NetworkFacts;
}

export interface ResultReader<P> {
  /** What a result reports of the engine's controller, beyond its levels. */
  findings(project: P, controller: Controller): Findings;
  /** Sentences for the summary, on what only this kind's results hold. */
  describe(project: P, result: Result): string[];
}

export const NO_FINDINGS: ResultReader<unknown> = { findings: () => ({}), describe: () => [] };

export interface ConflictWords<P> {
  readonly families: FamilyWords;
  /** A minimal set of drawn rules that cannot hold together, in one sentence if there is one. */
  describe(project: P, core: readonly Rule[]): string | undefined;
}

/** The names of the scenarios that every project of the kind is offered. */
export interface ScenarioWords {
  readonly quiet: string;
  readonly rolling: string;
  /** Undefined where all inputs at once is not worth a scenario. */
  readonly all: string | undefined;
  lasting(subject: string): string;
  /** The step in which a lasting input comes on. */
  readonly onset: number;
}

/** What sets the outputs in a step whose inputs break an invariant assumption. */
export interface FallbackPolicy<P> {
  /** For the window. */
  readonly summary: string;
  /** For exported files: what it keeps in this project, and what it does not. */
  promise(project: P, specification: Specification): string;
  simulated(project: P, specification: Specification): Fallback;
  /** The same as code. Undefined if the outputs stay as they were. */
  exported(project: P, specification: Specification): NetworkFallback | undefined;
}

export const REPEAT_LAST_OUTPUTS: FallbackPolicy<unknown> = {
  summary: 'The controller keeps its state and repeats its last outputs.',
  promise: () => 'It repeats its last outputs, which are all false before the first step.',
  simulated: () => (_, lastOutputs) => lastOutputs,
  exported: () => undefined,
};
