import type { Verdict } from '../../controller/check/verdict';
import type { Controller } from '../../controller/machine/controller';
import type { Reason, Vacuity } from '../../engine/explain/explanation';
import type { Findings, Result } from '../../engine/result';
import type { Assessment } from '../../sequencer/assessment';
import type { Sequencing } from '../../sequencer/sequencing';
import type { SignalWords } from '../../specification/elements';
import type { FamilyWords } from '../../specification/families';
import type { Level, SoftRule, Specification } from '../../specification/specification';
import type { NetworkFacts } from './network';
import type { NetworkFallback } from './program/program';
import type { Content } from './report/markup';

export type Grades = Pick<Extract<Verdict, { verified: true }>, 'value' | 'levels' | 'waits'>;

/** What only a search can show, and an export therefore only passes on. */
export type Claims = Pick<
  Result,
  'optimal' | 'bound' | 'ceiling' | 'smallest' | 'stopped' | 'steady' | keyof Findings
>;

/** Outputs of which one is true at a time, offered as one value of an enumerated type. */
export interface Enumeration {
  /** Of the value: one word in small letters. */
  readonly name: string;
  readonly purpose: string;
  /** The member before the first step: one word in capitals. */
  readonly none: string;
  readonly members: readonly { id: string; label: string; output: string }[];
}

/** What an export needs to know of the project, whichever kind that is. */
export interface Presentation {
  readonly signals: Record<'inputs' | 'outputs', readonly SignalWords[]>;
  readonly families: FamilyWords;
  readonly enumeration: Enumeration | undefined;
  /** What a summary says of the result besides its levels. */
  readonly remarks: readonly string[];
  readonly fallbackPromise: string;
  /** Undefined if the outputs stay as they were. */
  fallback(): NetworkFallback | undefined;
  /** Undefined if the kind has no sequencer. Bad timing is an `InputError`. */
  sequencing(): Sequencing | undefined;
  /**
   * How the sequencer was verified and how long loads are dark, found afresh and never taken from a
   * file. Undefined without a sequencer or with bad timing. It throws if a promise is broken.
   */
  assessment(): (Assessment & { readonly sentences: readonly string[] }) | undefined;
  /** For the handover pack. Undefined if the kind has no sequencer. */
  network(): NetworkFacts | undefined;
  picture(): Content;
}

/** A controller that has passed the model checker, with all that an export says about it. */
export interface Design extends Grades {
  readonly presentation: Presentation;
  readonly specification: Specification;
  readonly controller: Controller;
  readonly fingerprint: string;
  readonly claims: Claims;
  readonly vacuity?: Vacuity['warning'] | 'unchecked';
  /** For the report: why soft rules fall short, by their ids. */
  readonly reasons?: ReadonlyMap<string, Reason>;
}

/** The soft rules that hold below their top level. */
export function compromisesOf({ specification, levels }: Design): SoftRule[] {
  return specification.soft.filter(({ id, ladder }) => levels[id] !== ladder[0].level);
}

/** The soft rules under each level that has any, strongest first. */
export function softRulesByLevel({ specification, levels }: Design): [Level, SoftRule[]][] {
  const { soft } = specification;
  const rungs = soft.flatMap(({ ladder }) => [...ladder.entries()]);
  const order = rungs.sort(([one], [other]) => one - other).map(([, { level }]) => level);
  return [...new Set<Level>([...order, 'none'])]
    .map((level): [Level, SoftRule[]] => [level, soft.filter(({ id }) => levels[id] === level)])
    .filter(([, rules]) => rules.length > 0);
}
