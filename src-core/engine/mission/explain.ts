import { unlessTooLarge } from '../../base/errors';
import type { Run } from '../../controller/machine/run';
import { subjectsOf } from '../../specification/families';
import type { Choice } from '../../specification/objective';
import type { Rule } from '../../specification/specification';
import { nothingSoft } from '../ceiling';
import type { Search } from '../search';
import { conflictOf } from './conflict';
import { Planner } from './planner';

/** The part of a choice of levels, and the hard rules, that the planner shows to be in conflict. */
export interface MissionConflict {
  readonly choice: Choice;
  readonly hard: readonly Rule[];
  readonly isMinimal: boolean;
}

/** Undefined unless the planner refutes the choice. The level of the `pinned` rule stays in it. */
export function missionConflict(
  search: Search,
  refuted: Choice,
  pinned: number,
): MissionConflict | undefined {
  const planner = plannerOf(search);
  if (!planner) return undefined;
  const { soft } = search.specification;
  return unlessTooLarge(() => {
    if (planner.isAchievable(refuted)) return undefined;
    const choice = soft.reduceRight((kept, { ladder }, rule) => {
      const without = kept.with(rule, ladder.length);
      return rule === pinned || planner.isAchievable(without) ? kept : without;
    }, refuted);
    const { rules, isMinimal } = conflictOf(planner, choice);
    const isDrawn = soft.every((rule, at) => !rule.isWritten || choice[at] === rule.ladder.length);
    return { choice, hard: rules, isMinimal: isMinimal && isDrawn };
  });
}

/** Inputs that defeat the core by staying as they are: its lasting doors, its rooms and its calls. */
export function missionDefeat(search: Search, core: readonly Rule[]): Run | undefined {
  const planner = plannerOf(search);
  if (!planner) return undefined;
  const { mission, specification } = planner;
  const [doors, blocked, jobs] = ['door', 'blocked', 'serve'].map((f) => subjectsOf(core, f));
  const shut = mission.doors.filter(({ id }) => doors.includes(id));
  const occupied = mission.rooms.filter(({ id }) => blocked.includes(id)).map((r) => r.sensor!);
  // Under a written rule that reads inputs, the environment may have to change them.
  const canLast =
    !core.some((rule) => planner.readsInputs(rule)) &&
    shut.length <= mission.maxShut &&
    shut.every(({ isLasting }) => isLasting) &&
    !occupied.some((sensor) => planner.environment.clearing.has(sensor));
  // While a job calls, the robot need not go home.
  const binding = core.filter(({ family }) => family !== 'home' || jobs.length === 0);
  const inputs = shut.map(({ input }) => input);
  const losers = unlessTooLarge(() =>
    planner.regionOf(binding, nothingSoft(specification)).losersUnder(inputs),
  );
  if (!canLast || !losers?.includes(0)) return undefined;
  const calls = mission.jobs.filter(({ id }) => jobs.includes(id)).map(({ call }) => call);
  return { steps: [[...occupied, ...inputs, ...calls]], loop: 0 };
}

function plannerOf({ specification, pause }: Search): Planner | undefined {
  const planner = specification.mission && new Planner(specification, specification.mission, pause);
  return planner?.canRefute ? planner : undefined;
}
