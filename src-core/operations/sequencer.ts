import { InputError, InternalError } from '../base/errors';
import type { Controller } from '../controller/machine/controller';
import type { Result } from '../engine/result';
import type { Presentation } from '../formats/export/design';
import { kindOf, type Project } from '../kinds/kinds';
import { NormalForms } from '../logic/ltl/normal-forms';
import {
  describeAssessment,
  verifySequencer,
  verifyThoroughly,
  type Assessment,
} from '../sequencer/assessment';
import { outagesOver } from '../sequencer/outages';
import { allowedInputSets, splitAssumptions } from '../specification/assumptions';
import type { Specification } from '../specification/specification';

/**
 * Verifies the sequencer of a controller that has passed its check, and measures the outages.
 * Undefined if the project has none, or its timing is bad. With `seconds` it verifies for that long.
 */
export function assess(
  project: Project,
  specification: Specification,
  controller: Controller,
  seconds?: number,
): Assessment | undefined {
  const timing = timingOf(project);
  if (timing === undefined) return undefined;
  const sequencing = kindOf(project).sequencing!.of(project, specification, controller);
  const sets = unlessRefused(() => faultSetsOf(specification));
  const takesTurns = sequencing.site.turnTime > 0;
  return {
    sequencer: {
      ...(seconds ? verifyThoroughly(sequencing, seconds) : verifySequencer(sequencing)),
      timing,
      ...(sets && takesTurns && { outagesAreLowerBounds: true }),
    },
    ...(sets && outagesOver(sequencing, sets)),
  };
}

/** A sequencer that breaks a promise is a fault of Leeway's, and must reach no plant. */
export function assessedForExport(
  project: Project,
  specification: Specification,
  controller: Controller,
  known?: Assessment,
): ReturnType<Presentation['assessment']> {
  const assessment =
    known?.sequencer.timing === timingOf(project)
      ? known
      : assess(project, specification, controller);
  if (assessment?.sequencer.failure) throw new InternalError(assessment.sequencer.failure);
  return assessment && { ...assessment, sentences: sentencesOn(project, assessment) };
}

/** Whether the result has an assessment, and that is for the project's present timing. */
export function isAssessmentOf(project: Project, result: Result): result is Result & Assessment {
  return result.sequencer !== undefined && result.sequencer.timing === timingOf(project);
}

export function sentencesOn(project: Project, assessment: Assessment): string[] {
  return describeAssessment(assessment, kindOf(project).sequencing!.names(project));
}

/** A digest. Undefined if the project has no sequencer, or its timing is bad. */
export function timingOf(project: Project): string | undefined {
  return unlessRefused(() => kindOf(project).sequencing?.timing(project));
}

function faultSetsOf(specification: Specification): number[][] {
  const { inputs, pool } = specification;
  const { invariants } = splitAssumptions(specification, new NormalForms(pool));
  const indexes = new Map(inputs.map((input, index) => [input, index]));
  return allowedInputSets(inputs, invariants).map((set) =>
    set.map((input) => indexes.get(input)!).sort((one, other) => one - other),
  );
}

function unlessRefused<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
