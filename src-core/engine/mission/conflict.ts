import { unlessTooLarge } from '../../base/errors';
import { NormalForms } from '../../logic/ltl/normal-forms';
import { subjectsOf } from '../../specification/families';
import type { Choice } from '../../specification/objective';
import type { Rule } from '../../specification/specification';
import type { Core } from '../decide/core';
import { dutiesOf } from './duties';
import type { Planner } from './planner';
import { actionsOf } from './watchers';

/** In edges of graphs with written rules, whose memory can make each question slow. */
const MOST_WORK = 300_000;

/**
 * Given that the planner refutes the choice, hard rules that still let it do so. They are minimal
 * if the planner follows all of them in full, for then its "yes" is true as well.
 */
export function conflictOf(
  planner: Planner,
  choice: Choice,
  onShrink?: (core: Core) => void,
): Core {
  const { hard } = planner.specification;
  let [rules, isMinimal] = [hard, true];
  const mostWork = planner.work + MOST_WORK;
  const canKeep = (some: readonly Rule[]): boolean | undefined =>
    planner.work > mostWork && some.some(({ isWritten }) => isWritten)
      ? undefined
      : unlessTooLarge(() => planner.canKeep(some, choice));
  const drop = (candidates: readonly Rule[]): void => {
    if (candidates.length === 0) return;
    const dropped = new Set(candidates);
    const rest = rules.filter((rule) => !dropped.has(rule));
    const isKept = canKeep(rest);
    if (isKept === false) {
      rules = rest;
      onShrink?.({ rules, isMinimal: false });
    } else if (candidates.length === 1) isMinimal &&= isKept === true;
    else {
      drop(candidates.slice(candidates.length >> 1));
      drop(candidates.slice(0, candidates.length >> 1));
    }
  };
  // The doors go first, since each question costs less with fewer of them.
  drop(hard.filter(({ family }) => family === 'door'));
  drop(hard.filter(({ family = '' }) => !['door', 'move', 'place'].includes(family)));
  const unwalled = rules.filter(({ family }) => family !== 'move');
  if (canKeep(unwalled) === false) rules = unwalled;
  // Rooms without walls make the graph dense, so each is first tried among rooms that have theirs.
  const isNeeded = (wall: Rule): boolean => canKeep(rules.filter((rule) => rule !== wall)) === true;
  drop(rules.filter((rule) => rule.family === 'move' && !isNeeded(rule)));
  const isFollowed = ({ isWritten, family }: Rule): boolean => !isWritten && family !== 'order';
  return {
    rules,
    isMinimal: isMinimal && rules.every(isFollowed) && needsPlace(planner, rules, choice),
  };
}

/** Without `place`, the robot may stay in its start and in all its places at once. Is that allowed? */
function needsPlace(
  { mission, specification }: Planner,
  rules: readonly Rule[],
  choice: Choice,
): boolean {
  const { jobs, visits, home = [] } = dutiesOf(mission, rules, new NormalForms(specification.pool));
  const rooms = new Set([
    mission.start,
    ...jobs.flatMap(actionsOf).map(({ room }) => room),
    ...[...visits, home].flatMap((place) => [...place]),
  ]);
  const claimed = specification.soft.filter(({ ladder }, rule) => choice[rule] < ladder.length);
  const guarded = ['blocked', 'yield', 'avoid'].flatMap((family) =>
    subjectsOf([...rules, ...claimed], family),
  );
  const near = new Set(mission.rooms.flatMap(({ id, exits }) => (rooms.has(id) ? exits : [])));
  const doors = new Set(subjectsOf(rules, 'door'));
  return (
    !subjectsOf(rules, 'key').some((id) => rooms.has(id)) &&
    !guarded.some((id) => rooms.has(id) && near.has(id)) &&
    !mission.doors.some(({ id, from, to }) => doors.has(id) && rooms.has(from) && rooms.has(to))
  );
}
