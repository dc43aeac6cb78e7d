import type { Diagnostic } from '../base/errors';
import type { Formula, FormulaPool } from '../logic/ltl/formula';
import type { CapacityTable } from './capacities';
import type { Mission } from './mission';
import type { Network, SteadyGoal } from './network/network';

export type RuleKind = 'assumed' | 'hard' | 'soft';

/** Names a drawn element. A supply and a load may share an id, so the type is part of the name. */
export type ElementRef =
  | { readonly type: 'supply' | 'bus' | 'branch' | 'load' | 'room' | 'job'; readonly id: string }
  | { readonly type: 'line'; readonly supply: string; readonly load: string }
  | { readonly type: 'door'; readonly from: string; readonly to: string };

export interface Rule {
  /** Unique among the rules of its kind. */
  readonly id: string;
  readonly kind: RuleKind;
  /** What a drawn rule shares with others of its pattern, such as `critical`. */
  readonly family?: string;
  /** The id of the element or group that a drawn rule is about; for a line, that of its load. */
  readonly subject?: string;
  readonly words: string;
  readonly formula: Formula;
  /** For a written rule, the elements whose signals it mentions. */
  readonly elements: readonly ElementRef[];
  readonly isWritten: boolean;
}

export type Level =
  | ('always' | 'eventually-always' | 'infinitely-often')
  | ('as-written' | `relaxation-${number}`)
  | 'none';

export interface Rung {
  readonly level: Level;
  readonly formula: Formula;
}

export interface SoftRule extends Rule {
  /** Strongest first; each implies the next. */
  readonly ladder: readonly Rung[];
}

/** A soft rule, by position, earns `weight` if it holds at the rung with that index or above. */
export interface Reward {
  readonly rule: number;
  readonly rung: number;
  readonly weight: number;
}

export interface Objective {
  readonly name: 'balanced' | 'strict' | 'priority' | 'weighted' | 'steady';
  /** The entries of a value, most important first. Each is a sum of whole-number rewards. */
  readonly criteria: readonly (readonly Reward[])[];
  /** Rewards per unit of the value that users see, whose weights may have decimals. */
  readonly scale: number;
  /** Of `steady`, which has no criteria: its value is the demand that each tier is served. */
  readonly steady?: SteadyGoal;
}

/** Signals that are neither read nor set, but follow from the inputs and outputs of the same step. */
export interface Derivation {
  /** Those that rules may mention. */
  readonly signals: readonly DerivedSignal[];
  /** The ones that are true. It uses no formula, so the checker does not depend on `define`. */
  evaluate(inputs: ReadonlySet<string>, outputs: ReadonlySet<string>): string[];
  /** A formula on one step, which may mention other derived signals. May throw `TooLarge`. */
  define(signal: string): Formula | undefined;
  /** Plain data that decides their values, for the fingerprint. */
  basis(): unknown;
}

export interface DerivedSignal extends Signal {
  /** What it means for it to be true. */
  readonly words: string;
  /** Whether written rules may read it too. */
  readonly isPublic: boolean;
}

/** What a controller must do. The engine sees nothing else of a project. */
export interface Specification {
  readonly name: string;
  readonly pool: FormulaPool;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly assumed: readonly Rule[];
  readonly hard: readonly Rule[];
  readonly soft: readonly SoftRule[];
  readonly objective: Objective;
  readonly capacities: CapacityTable;
  /** Absent unless a rule or the objective needs a derived signal. */
  readonly derivation?: Derivation;
  /** For a network with buses, the goal under `steady`, whose table is a quick first controller. */
  readonly steadyGoal?: () => SteadyGoal;
  /** For a robot with jobs or doors that close, what its drawn rules are about. */
  readonly mission?: Mission;
  /**
   * Conditions on one step, most wanted first, that no rule demands but that a sensible
   * controller meets where it costs nothing.
   */
  readonly wishes: readonly Formula[];
}

export interface Signal {
  readonly name: string;
  readonly element?: ElementRef;
}

/** What one kind of project contributes to a specification. Soft rules have the form G φ. */
export interface DrawnRules {
  readonly inputs: readonly Signal[];
  readonly outputs: readonly Signal[];
  readonly rules: readonly Rule[];
  readonly capacities: CapacityTable;
  readonly wishes: readonly Formula[];
  /** `isUsed` if the drawn rules mention its signals. */
  readonly derived?: { readonly derivation: Derivation; readonly isUsed: boolean };
  /** Only a drawing that has one can take the `steady` objective. */
  readonly network?: () => Network;
  readonly mission?: Mission;
  /** Why the drawing is not finished enough to synthesize. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The parts of `name`, joined by underscores, are the rule's id. */
export function drawnRule(
  kind: RuleKind,
  name: readonly [family: string, ...subjects: string[]],
  words: string,
  formula: Formula,
  elements: readonly ElementRef[],
): Rule {
  const [family, subject] = name;
  return { id: name.join('_'), kind, family, subject, words, formula, elements, isWritten: false };
}

/** For the specifications that the engine poses to itself, which no user sees. */
export function unnamedRule(kind: RuleKind, formula: Formula): Rule {
  return { id: '', kind, words: '', formula, elements: [], isWritten: false };
}

/** Whether no drawing stands behind it, whose findings are read off a controller's table. */
export function isAllWritten(specification: Specification): boolean {
  const { derivation, mission, objective } = specification;
  const isWritten = ({ id, isWritten }: Rule): boolean => isWritten || id === '';
  return !derivation && !mission && !objective.steady && allRules(specification).every(isWritten);
}

export function allRules({ assumed, hard, soft }: Specification): Rule[] {
  return [...assumed, ...hard, ...soft];
}
