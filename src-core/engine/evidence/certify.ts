// The pass after the answer: it looks for evidence of "unrealizable" or of the ceiling, and has the
// evidence checker verify it. It takes nothing over from the search but the claims.
import { compareLexicographically, sum, unique } from '../../base/collections';
import { InternalError, TooLarge } from '../../base/errors';
import { EvidenceChecker } from '../../controller/evidence/evidence-checker';
import type { Claim, Spend } from '../../controller/evidence/refutation';
import { objectiveOf, scoreOf, valueOf, type Choice } from '../../specification/objective';
import { isAllWritten, type Specification } from '../../specification/specification';
import type { EngineHost } from '../host';
import type { Result } from '../result';
import { Stopped } from '../search';
import { inputsToHold } from './environments';
import type { Evidence, Support } from './evidence';
import { RefutationSearch } from './refuter';

/** Work is counted, never timed, so the same result gets the same evidence. */
const EFFORTS = { brief: 800_000, thorough: 600_000_000 };
/** Where nothing can be built, the reason is the whole answer, and one refutation settles it. */
const EFFORT_FOR_UNREALIZABLE = 25_000_000;
const WORK_BETWEEN_POLLS = 10_000;

export type EvidenceEffort = keyof typeof EFFORTS;

export type Claims = Pick<Result, 'status' | 'core' | 'faults' | 'ceiling' | 'levels'>;

/** The entries for those claims that the checker has confirmed. */
export function certify(
  specification: Specification,
  claims: Claims,
  effort: EvidenceEffort,
  host: Pick<EngineHost, 'shouldStop'>,
): Evidence {
  const isWhole = claims.status === 'unrealizable' && isAllWritten(specification);
  const mostWork = Math.max(EFFORTS[effort], isWhole ? EFFORT_FOR_UNREALIZABLE : 0);
  let [spent, nextPoll] = [0, 0];
  const spend: Spend = (work) => {
    spent += work;
    if (spent < nextPoll) return;
    nextPoll = spent + WORK_BETWEEN_POLLS;
    if (spent > mostWork || host.shouldStop()) throw new Stopped();
  };
  const searchWith = (checker: EvidenceChecker): RefutationSearch => {
    const held = faultsOf(specification, claims) ?? inputsToHold(checker.specification);
    return new RefutationSearch(checker, held, spend);
  };
  try {
    if (claims.status === 'unrealizable') {
      const checker = new EvidenceChecker(coreOf(specification, claims), spend);
      searchWith(checker).refute([]);
      return checker.bestOpenChoice() ? {} : { unrealizable: checkedBy(checker) };
    }
    if (!claims.ceiling || specification.objective.steady) return {};
    const checker = new EvidenceChecker(specification, spend);
    const isCovered = cover(checker, searchWith(checker), claims.ceiling, claims.levels, spend);
    return isCovered ? { ceiling: checkedBy(checker) } : {};
  } catch (error) {
    if (error instanceof Stopped || error instanceof TooLarge) return {};
    throw error;
  }
}

/** Refutes the best choice that the checker leaves open, until that is no better than the ceiling. */
function cover(
  checker: EvidenceChecker,
  search: RefutationSearch,
  ceiling: readonly number[],
  levels: Claims['levels'],
  spend: Spend,
): boolean {
  const { objective, soft } = checker.specification;
  const rewards = sum(objective.criteria.map(({ length }) => length));
  const isBetter = (choice: Choice): boolean => {
    spend(rewards);
    return compareLexicographically(valueOf(objective, scoreOf(objective, choice)), ceiling) > 0;
  };
  const reached = soft.map(({ id, ladder }) => {
    const rung = ladder.findIndex(({ level }) => level === levels?.[id]);
    return rung < 0 ? ladder.length : rung;
  });
  for (
    let best = checker.bestOpenChoice();
    best && isBetter(best);
    best = checker.bestOpenChoice()
  ) {
    if (!search.refute(weakestClaims(checker.specification, best, isBetter))) return false;
    if (levels && !checker.isOpen(reached)) {
      throw new InternalError('Checked evidence refutes the levels of a verified controller');
    }
  }
  return true;
}

/** Lowers each rule as far as the choice still beats the ceiling, so that its refutation covers more. */
function weakestClaims(
  { soft }: Specification,
  best: Choice,
  isBetter: (choice: Choice) => boolean,
): Claim[] {
  let choice = best;
  return soft.flatMap(({ ladder }, rule) => {
    while (choice[rule] < ladder.length && isBetter(choice.with(rule, choice[rule] + 1))) {
      choice = choice.with(rule, choice[rule] + 1);
    }
    return choice[rule] < ladder.length ? { rule, rung: choice[rule] } : [];
  });
}

function coreOf(specification: Specification, { core }: Claims): Specification {
  const ids = new Set(core);
  const hard = specification.hard.filter(({ id }) => ids.has(id));
  return { ...specification, hard, soft: [], wishes: [], objective: objectiveOf({}, []) };
}

/** Under `steady` the result names the faults that defeat the core. */
function faultsOf({ objective }: Specification, { faults }: Claims): string[][] | undefined {
  const fallible = objective.steady?.topology.fallible;
  if (!fallible || !faults) return undefined;
  return [fallible.filter(({ id }) => faults.includes(id)).map(({ input }) => input)];
}

function checkedBy({ admitted }: EvidenceChecker): Support {
  return { basis: 'checked', by: unique(admitted.map(({ method }) => method)).sort() };
}
