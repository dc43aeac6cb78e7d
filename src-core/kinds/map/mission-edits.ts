import { patched, updated } from '../../base/records';
import { IdSource } from '../../project/editing/ids';
import type { Edited } from '../../project/editing/model';
import type { Selection } from '../../specification/elements';
import { doorKey, jobKey } from './keys';
import type { Door, Job, MapProject } from './schema';

/** A delivery if it has `from`. Rooms are given by their ids. */
export function addJob(project: MapProject, to: string, from?: string): Edited<MapProject> {
  const { jobs = [] } = project;
  const id = freeIdsAmong(project, jobs).claim('job1');
  const job = from === undefined ? { id, to } : { id, from, to };
  return { project: { ...project, jobs: [...jobs, job] }, keys: [jobKey(id)] };
}

/** An undefined `from` makes a plain call of a delivery. */
export function editJobs(
  project: MapProject,
  keys: Selection,
  changes: Partial<Pick<Job, 'from' | 'to'>>,
): MapProject {
  const change = (job: Job): Job => (keys.has(jobKey(job.id)) ? patched(job, changes) : job);
  return patched(project, { jobs: project.jobs && updated(project.jobs, change) });
}

/** A door that closes needs an id. It keeps that when it stops closing, as it may come from a layout. */
export function setCloses(
  project: MapProject,
  keys: Selection,
  closes: Door['closes'],
): MapProject {
  const ids = freeIdsAmong(project, project.doors);
  const doors = updated(project.doors, (door) => {
    if (!keys.has(doorKey(door)) || door.from === door.to) return door;
    return patched(door, { id: door.id ?? (closes && ids.claim('door1')), closes });
  });
  return patched(project, { doors });
}

export function freeIdsAmong(project: MapProject, elements: readonly { id?: string }[]): IdSource {
  return IdSource.forElements(
    project,
    elements.flatMap(({ id }) => id ?? []),
  );
}
