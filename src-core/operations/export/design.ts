import type { Controller } from '../../controller/machine/controller';
import type { Result } from '../../engine/result';
import type { Claims, Design, Grades, Presentation } from '../../formats/export/design';
import { kindOf, type Project } from '../../kinds/kinds';
import type { Assessment } from '../../sequencer/assessment';
import { fingerprintOf } from '../../specification/fingerprint';
import type { Specification } from '../../specification/specification';
import { placeUnplaced } from '../edit/drawing';
import { remarksOn } from '../findings';
import { assessedForExport } from '../sequencer';
import { describeSignals } from '../simulate/signals';

const NO_CLAIMS = { steady: undefined, chatter: undefined, singlePointsOfFailure: undefined };

/**
 * `grades` must come from checking the result's controller against this specification. So must an
 * `assessment` among them, which spares finding one while the timing stays the same.
 */
export function designOf(
  { project, specification }: { readonly project: Project; readonly specification: Specification },
  result: Result & { readonly controller: Controller },
  { value, levels, waits, assessment }: Grades & { readonly assessment?: Assessment },
): Design {
  const fingerprint = fingerprintOf(specification);
  const { optimal, bound, ceiling, smallest, stopped, steady, controller } = result;
  const { chatter, singlePointsOfFailure, caveats } = result;
  const isAboutThis = result.fingerprint === fingerprint && String(result.value) === String(value);
  const claims: Claims = isAboutThis
    ? {
        optimal,
        bound,
        ceiling,
        smallest,
        stopped,
        steady,
        chatter,
        singlePointsOfFailure,
        caveats,
      }
    : { optimal: 'unproven' };
  const presentation = presentationOf(
    project,
    specification,
    { ...result, ...(!isAboutThis && NO_CLAIMS), waits },
    assessment,
  );
  return { presentation, specification, controller, fingerprint, value, levels, waits, claims };
}

function presentationOf(
  project: Project,
  specification: Specification,
  result: Result,
  known: Assessment | undefined,
): Presentation {
  const kind = kindOf(project);
  let assessment: ReturnType<Presentation['assessment']>;
  return {
    signals: describeSignals(project),
    families: kind.conflicts.families,
    enumeration: kind.enumeration(project),
    remarks: remarksOn(project, result),
    fallbackPromise: kind.fallback.promise(project, specification),
    fallback: () => kind.fallback.exported(project, specification),
    sequencing: () => kind.sequencing?.of(project, specification, result.controller!),
    assessment: () =>
      (assessment ??= assessedForExport(project, specification, result.controller!, known)),
    network: () =>
      kind.sequencing?.facts(placeUnplaced(project), specification, result.controller!),
    picture: () => kind.picture(placeUnplaced(project)),
  };
}
