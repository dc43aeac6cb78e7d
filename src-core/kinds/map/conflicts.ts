import { listed } from '../../base/words';
import { subjectsOf, type FamilyWords } from '../../specification/families';
import type { Rule } from '../../specification/specification';
import { closingDoors } from './doors';
import { MapNames } from './names';
import type { MapProject } from './schema';

export const MAP_FAMILIES: FamilyWords = {
  move: (count) => `The robot can leave ${count} rooms only by their doors`,
  order: (count) => `The robot must keep the order of the tour after ${count} stops`,
  visit: (count) => `The robot must visit ${count} rooms again and again`,
  door: (count) => `The robot must not pass any of ${count} doors while it is shut`,
  work: (count) => `The robot can work on ${count} jobs only in their rooms, and when they call`,
  carry: (count) => `The robot must deliver the loads of ${count} jobs, one at a time`,
  serve: (count) => `The robot must serve each of ${count} jobs if it keeps calling`,
};

export function describeMapConflict(
  project: MapProject,
  core: readonly Rule[],
): string | undefined {
  const names = new MapNames(project);
  const [visited, ordered, locked, blocked] = ['visit', 'order', 'key', 'blocked'].map((family) =>
    subjectsOf(core, family).map((id) => names.room(id)),
  );
  const start = core.some(({ family }) => family === 'start')
    ? names.room(project.start!)
    : undefined;
  const served = subjectsOf(core, 'serve').map((id) => names.job(id));
  const goesHome = core.some(({ family }) => family === 'home');
  const shut = closingDoors(project).filter(({ id }) => subjectsOf(core, 'door').includes(id));
  if (visited.length + ordered.length + served.length === 0 && !goesHome) {
    const startsLocked = start !== undefined && String(locked) === start && blocked.length === 0;
    return startsLocked ? `The robot starts in ${start}, which is locked.` : undefined;
  }
  const duties = [
    visited.length > 0 && `keep visiting ${listed(visited, 'and')}`,
    ordered.length > 0 && `go on from ${listed(ordered, 'and')} to the next stop of the tour`,
    served.length > 0 && `keep serving ${listed(served, 'and')}`,
    goesHome && `return home to ${names.room(project.home!)}`,
  ].filter(Boolean);
  const limits = [
    locked.length > 0 && ` without entering ${listed(locked, 'or')} before it has the key`,
    blocked.length > 0 && ` if ${listed(blocked, 'or')} is occupied at the wrong times`,
    shut.length > 0 &&
      ` if ${listed(
        shut.map((door) => names.door(door)),
        'and',
      )} ${shut.length > 1 ? 'are' : 'is'} shut at the wrong times`,
  ].filter(Boolean);
  const origin = start === undefined ? '' : ` from ${start}`;
  return `The robot must ${duties.join(' and ')}, but no route${origin} does that${limits.join(',')}.`;
}
