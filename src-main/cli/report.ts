import { groupBy } from '../../src-core/base/collections';
import { counted } from '../../src-core/base/words';
import { describeSize } from '../../src-core/controller/machine/controller';
import { describeEvidence } from '../../src-core/engine/evidence/words';
import type { Progress } from '../../src-core/engine/host';
import type { Result } from '../../src-core/engine/result';
import type { Project } from '../../src-core/kinds/kinds';
import { describeCore } from '../../src-core/operations/conflicts';
import { remarksOn } from '../../src-core/operations/findings';
import { isAssessmentOf, sentencesOn, timingOf } from '../../src-core/operations/sequencer';
import { describeLevel } from '../../src-core/specification/levels';
import {
  type Level,
  type Rule,
  type Specification,
} from '../../src-core/specification/specification';

const STOP_WORDS: Record<NonNullable<Result['stopped']>, string> = {
  'time-limit': 'The time limit ended the search. Raise it with --time-limit.',
  cancelled: 'The search was stopped.',
  'too-large': 'The problem grew too large to search further.',
};

export function describeResult(
  specification: Specification,
  result: Result,
  project: Project,
): string[] {
  const { value, ceiling, levels, stopped } = result;
  const isBelowCeiling = ceiling && result.optimal !== 'all-sizes';
  const evidence = describeEvidence(result);
  const remarks = [...remarksOn(project, result), ...describeSequencer(project, result)];
  return [
    `${specification.name}: ${headlineOf(result)}`,
    ...(stopped ? [STOP_WORDS[stopped]] : []),
    ...(result.core ? describeConflict(specification, result, project) : []),
    ...(value && levels ? describeGrades(specification, value, levels) : []),
    ...(isBelowCeiling && specification.soft.length > 0
      ? [`No controller of any size does better than ${formatValue(ceiling)}.`]
      : []),
    ...(evidence ? ['', evidence] : []),
    ...(remarks.length > 0 ? ['', ...remarks] : []),
  ];
}

function describeSequencer(project: Project, result: Result): string[] {
  if (isAssessmentOf(project, result)) return sentencesOn(project, result);
  if (!result.controller || timingOf(project) === undefined) return [];
  return ['No time was left to verify the sequencer and measure the outages: see `leeway assess`.'];
}

export function headlineOf(result: Result): string {
  const withinBound = `at most ${counted(result.bound ?? 0, 'state')}`;
  switch (result.status) {
    case 'realizable': {
      const optimality = {
        'all-sizes': 'optimal for every size',
        'within-bound': `optimal among controllers of ${withinBound}`,
        unproven: 'a better one may exist',
      }[result.optimal];
      const size = describeSize(result.controller!);
      const smallest = result.smallest ? ', the fewest that reach this value' : '';
      return `Verified controller · ${optimality} · ${size}${smallest}`;
    }
    case 'unrealizable':
      return 'No controller of any size can keep all the hard rules.';
    case 'none-within-bound':
      return `No controller of ${withinBound} can keep all the hard rules. A larger one may.`;
    case 'unknown':
      return 'No answer: no controller was found, and none was ruled out.';
  }
}

/** The soft rules by level, strongest first, and the value that they add up to. */
export function describeGrades(
  { soft, objective }: Specification,
  value: readonly number[],
  levels: Readonly<Record<string, Level>>,
): string[] {
  if (soft.length === 0) return [];
  const byLevel = groupBy(soft, ({ id }) => levels[id]);
  const ladders = soft.flatMap(({ ladder }) => ladder.map(({ level }) => level));
  const sections = [...new Set<Level>([...ladders, 'none'])].flatMap((level) => {
    const { name, meaning } = describeLevel(level);
    const rules = byLevel.get(level);
    return rules ? ['', `${name}. ${meaning}`, ...rules.map(describeRule)] : [];
  });
  return [...sections, '', `Value (${objective.name}): ${formatValue(value)}`];
}

export function describeProgress({ phase, result: { controller, value = [] } }: Progress): string {
  if (!controller) return phase;
  return `${phase} · best so far ${formatValue(value)} with ${describeSize(controller)}`;
}

export function describeRule({ id, words }: Rule): string {
  return `  ${words} (${id})`;
}

export function formatValue(value: readonly number[]): string {
  return `[${value.join(', ')}]`;
}

function describeConflict(
  { hard }: Specification,
  { core, coreIsMinimal }: Result,
  project: Project,
): string[] {
  const caveat = coreIsMinimal === false ? ' (some of them may be spare)' : '';
  const ids = new Set(core);
  const rules = hard.filter(({ id }) => ids.has(id));
  return [
    describeCore(project, rules, coreIsMinimal !== false),
    '',
    `These rules cannot hold together${caveat}:`,
    ...rules.map(describeRule),
  ];
}
