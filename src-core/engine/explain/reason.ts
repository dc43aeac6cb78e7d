import { unlessTooLarge } from '../../base/errors';
import type { Choice } from '../../specification/objective';
import type { Level, Rule } from '../../specification/specification';
import { isRealizable, shrinkCore } from '../decide/core';
import { missionConflict } from '../mission/explain';
import type { Search } from '../search';
import type { Reason } from './explanation';

/** Why a rule is not one level higher: insists on that and on all else, and shrinks the core. */
export function reasonFor(search: Search, choice: Choice, rule: number): Reason {
  const { hard, soft } = search.specification;
  const insistOn = (index: number, rung: number): (Rule & { level: Level })[] =>
    rung < soft[index].ladder.length ? [{ ...soft[index], ...soft[index].ladder[rung] }] : [];
  const [wanted] = insistOn(rule, choice[rule] - 1);
  const othersIn = (levels: Choice): ReturnType<typeof insistOn> =>
    levels.flatMap((rung, index) => (index === rule ? [] : insistOn(index, rung)));
  const heading = { kind: 'why', wanted: wanted.level } as const;
  const conflict = (
    rules: readonly Rule[],
    levels: ReturnType<typeof insistOn>,
    isMinimal: boolean,
  ): Reason => ({
    ...heading,
    finding: 'conflict',
    hard: rules.map(({ id }) => id),
    soft: levels.map(({ id, level }) => ({ rule: id, level })),
    isMinimal,
  });

  const planned = missionConflict(search, choice.with(rule, choice[rule] - 1), rule);
  if (planned) return conflict(planned.hard, othersIn(planned.choice), planned.isMinimal);
  const others = othersIn(choice);
  const verdict = unlessTooLarge(() =>
    isRealizable(search, { hard: [...hard, ...others, wanted] }, true),
  );
  if (verdict !== false) {
    return {
      ...heading,
      finding: verdict ? 'possible' : 'unknown',
      hard: [],
      soft: [],
      isMinimal: false,
    };
  }
  // The soft rules come last and so go first: a reason without them is the plainer one.
  const { rules, isMinimal } = shrinkCore(search, [...hard, ...others], [wanted]);
  const core = new Set(rules);
  const isInCore = (candidate: Rule): boolean => core.has(candidate);
  return conflict(hard.filter(isInCore), others.filter(isInCore), isMinimal);
}
