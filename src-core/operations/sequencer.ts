import { NormalForms } from '../logic/ltl/normal-forms';
import { outagesOver, type Outages } from '../sequencer/outages';
import type { Sequencing } from '../sequencer/sequencing';
import { allowedInputSets, splitAssumptions } from '../specification/assumptions';
import type { Specification } from '../specification/specification';

/** Over all allowed sets of faults. `checkpoint` is called for each, and may throw to stop. */
export function outagesOf(
  specification: Specification,
  sequencing: Sequencing,
  checkpoint?: () => void,
): Outages {
  const { inputs, pool } = specification;
  const { invariants } = splitAssumptions(specification, new NormalForms(pool));
  const indexes = new Map(inputs.map((input, index) => [input, index]));
  const sets = allowedInputSets(inputs, invariants).map((set) =>
    set.map((input) => indexes.get(input)!).sort((one, other) => one - other),
  );
  return outagesOver(sequencing, sets, checkpoint);
}
