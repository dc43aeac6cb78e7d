import { InputError } from '../../../base/errors';
import { NormalForms } from '../../../logic/ltl/normal-forms';
import type { Sequencing } from '../../../sequencer/sequencing';
import { timedSignalsOf, type TimedSignals } from '../../../sequencer/signals';
import { allowedInputSets, splitAssumptions } from '../../../specification/assumptions';
import type { Specification } from '../../../specification/specification';
import type { Design } from '../design';
import type { NetworkFacts } from '../network';
import { Names } from './names';

export const NETWORKS_ONLY = 'a handover pack is for power networks only';

/** The network that a pack is about. */
export interface Subject {
  readonly design: Design;
  readonly network: NetworkFacts;
  readonly sequencing: Sequencing;
  readonly signals: TimedSignals;
  readonly names: Names;
  /** As ascending indexes of faults, fewest first. Undefined if there are too many to list. */
  readonly faultSets: readonly (readonly number[])[] | undefined;
}

export function subjectOf(design: Design): Subject {
  const [network, sequencing] = [design.presentation.network(), design.presentation.sequencing()];
  if (!network || !sequencing) throw InputError.at([], NETWORKS_ONLY);
  return {
    design,
    network,
    sequencing,
    signals: timedSignalsOf(sequencing.topology),
    names: new Names(sequencing.topology, network.nameOf),
    faultSets: faultSetsOf(design.specification),
  };
}

export function sizeOf({ sequencing: { site } }: Subject): number {
  return site.nodeCount + site.edgeCount;
}

/**
 * How many of a thing to work out, if each takes time in proportion to the network's size. It is
 * counted and not timed, so that every machine makes the same pack.
 */
export function affordable(
  subject: Subject,
  { effort, fewest, most }: Record<'effort' | 'fewest' | 'most', number>,
): number {
  return Math.max(fewest, Math.min(most, Math.floor(effort / sizeOf(subject))));
}

function faultSetsOf(specification: Specification): number[][] | undefined {
  const { inputs, pool } = specification;
  const { invariants } = splitAssumptions(specification, new NormalForms(pool));
  const indexes = new Map(inputs.map((input, index) => [input, index]));
  try {
    return allowedInputSets(inputs, invariants).map((set) =>
      set.map((input) => indexes.get(input)!).sort((one, other) => one - other),
    );
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
