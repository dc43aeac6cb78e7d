import { errandsAt, type Errands } from '../../../../src-core/kinds/map/errands';
import { closingDoors, type ClosingDoor } from '../../../../src-core/kinds/map/doors';
import type { MapProject } from '../../../../src-core/kinds/map/schema';
import { shutSignal } from '../../../../src-core/kinds/map/signals';
import { memoized } from '../../../canvas/memoized';
import type { Moment } from '../../../workspace/simulation/live-view';

const NO_ERRANDS: Errands = { route: [], waiting: [] };

/** The scene, the overlay and the Step tab all ask about the same step. */
const knownErrands = memoized(errandsAt);

/** A map that only patrols has none. */
export function errandsIn(project: MapProject, { controller, trace, cursor }: Moment): Errands {
  return controller && hasErrands(project)
    ? knownErrands(project, controller, trace, cursor)
    : NO_ERRANDS;
}

export function hasErrands(project: MapProject): boolean {
  const { jobs = [], home } = project;
  return jobs.length > 0 || home !== undefined || closingDoors(project).length > 0;
}

export function shutDoorsIn(project: MapProject, { step }: Moment): ClosingDoor[] {
  return closingDoors(project).filter(({ id }) => step.inputs.has(shutSignal(id)));
}
