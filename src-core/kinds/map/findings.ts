import { counted } from '../../base/words';
import type { Result } from '../../engine/result';
import { MapNames } from './names';
import type { MapProject } from './schema';

/** Sentences for the summary of a result. */
export function describeMapResult(project: MapProject, result: Result): string[] {
  return [...describeObstacles(project, result), ...describeWaits(project, result)];
}

function describeObstacles(
  { assume = [], hard = [], soft = [] }: MapProject,
  result: Result,
): string[] {
  return [...assume, ...hard, ...soft]
    .filter(({ id }) => result.obstacles?.includes(id))
    .map(({ id, label, formula }) => `A written rule is in the way: ${label || formula} (${id}).`);
}

function describeWaits(project: MapProject, { waits }: Result): string[] {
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
