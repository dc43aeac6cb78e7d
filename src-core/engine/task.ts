import { Translator } from '../logic/automata/translator';
import type { Formula } from '../logic/ltl/formula';
import { alwaysBody, NormalForms } from '../logic/ltl/normal-forms';
import { isSatisfiable } from '../logic/ltl/valuations';
import { splitAssumptions, type Assumptions } from '../specification/assumptions';
import { withoutDerived } from '../specification/derived';
import { isAllWritten, type Specification } from '../specification/specification';

/** A specification as the techniques want it: normal forms, split at their conjunctions. */
export interface SynthesisTask {
  /** It has no derived signals, and may have extra outputs in their place. */
  readonly specification: Specification;
  readonly forms: NormalForms;
  readonly translator: Translator;
  /** The invariants can hold, and so can each fairness condition beside them. */
  readonly assumptions: Assumptions;
  readonly hard: readonly Formula[];
  /** Whether its controller may be a circuit. */
  readonly takesCircuit: boolean;
  /** Those that the hard rules imply. */
  readonly capacities: readonly NormalCapacity[];
  /** By soft rule and rung, the parts of that rung. */
  readonly ladders: readonly (readonly (readonly Formula[])[])[];
  /** By soft rule, φ if the rule is G φ with a safe φ, so that single steps can break it. */
  readonly bodies: readonly (Formula | undefined)[];
}

/** The limit binds in each step in which all of `unless` are false. */
export interface NormalCapacity {
  readonly limit: Formula;
  readonly unless: readonly Formula[];
}

export function prepare(given: Specification, translationEffort?: number): SynthesisTask {
  const specification = withoutDerived(given);
  const forms = new NormalForms(specification.pool);
  const assumptions = splitAssumptions(specification, forms);
  const { invariants, fairness } = assumptions;
  const canHold = [forms.pool.true, ...fairness].every((f) => isSatisfiable([f, ...invariants]));
  // Under assumptions that no run meets, every rule holds.
  const partsOf = ({ formula }: { formula: Formula }): Formula[] =>
    canHold ? forms.conjuncts(forms.normalize(formula)) : [];
  const ladders = specification.soft.map(({ ladder }) => ladder.map(partsOf));
  const bodyOf = ([parts]: Formula[][]): Formula | undefined => {
    const bodies = parts.flatMap((part) => (part.isSafe && alwaysBody(part)) || []);
    return bodies.length === parts.length ? forms.and(bodies) : undefined;
  };
  return {
    specification,
    forms,
    translator: new Translator(forms, translationEffort),
    assumptions: canHold ? assumptions : { invariants: [], fairness: [], general: [] },
    hard: [...new Set(specification.hard.flatMap(partsOf))],
    capacities: canHold ? capacitiesOf(specification, forms) : [],
    takesCircuit: isAllWritten(given),
    ladders,
    bodies: ladders.map(bodyOf),
  };
}

function capacitiesOf({ hard, capacities }: Specification, forms: NormalForms): NormalCapacity[] {
  return hard
    .flatMap(({ formula }) => capacities.get(formula) ?? [])
    .map(({ limit, premises }) => ({
      limit,
      unless: premises.map((p) => (p.value ? forms.negate(p.formula) : forms.normalize(p.formula))),
    }));
}

export function guaranteesOf({ hard, ladders }: SynthesisTask): Formula[] {
  return [...hard, ...ladders.flat(2)];
}

/** The soft rules by position, those that count first or most in the objective at the front. */
export function rulesByImportance({ objective }: Specification): number[] {
  const rewards = objective.criteria.flatMap((c) => c.toSorted((a, b) => b.weight - a.weight));
  return [...new Set(rewards.map(({ rule }) => rule))];
}
