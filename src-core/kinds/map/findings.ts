import { counted } from '../../base/words';
import type { Result } from '../../engine/result';
import { MapNames } from './names';
import type { MapProject } from './schema';

export function describeWaits(project: MapProject, { waits }: Result): string[] {
  const names = new MapNames(project);
  const lines = (project.jobs ?? []).flatMap(({ id }) => {
    if (!waits || !Object.hasOwn(waits, id)) return [];
    const wait = waits[id];
    return wait === null
      ? `${names.job(id)} may wait for any number of steps.`
      : `${names.job(id)} waits at most ${counted(wait, 'step')}.`;
  });
  const heading = 'The waits hold under any other calls, while nothing is shut or occupied.';
  return lines.length > 0 ? [heading, ...lines] : [];
}
