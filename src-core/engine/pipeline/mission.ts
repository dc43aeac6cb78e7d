import { compareLexicographically } from '../../base/collections';
import { unlessTooLarge } from '../../base/errors';
import { checkLadders } from '../../controller/check/ladders';
import { ModelChecker } from '../../controller/check/model-checker';
import type { Controller } from '../../controller/machine/controller';
import { signalsOf } from '../../logic/ltl/formula';
import type { Mission } from '../../specification/mission';
import { levelsOf, valueOf, type Choice } from '../../specification/objective';
import { allRules, type Rule, type Specification } from '../../specification/specification';
import { bestChoice, nothingSoft } from '../ceiling';
import { shrinkCore, type Core } from '../decide/core';
import { conflictsIn, raiseGreedily, type Refuter } from '../decider';
import type { EngineHost, SynthesisOptions } from '../host';
import { mergeResults } from '../merge';
import { runPipeline } from './pipeline';
import type { Result } from '../result';
import { Search, Stopped } from '../search';
import { prepare } from '../task';
import { conflictOf } from '../mission/conflict';
import { Planner, type Scope } from '../mission/planner';

/** In rooms times jobs and lasting doors. Beyond it, the general engine finds nothing in minutes. */
const LARGEST_FOR_GENERAL_ENGINE = 100;

/** The planner first. If its controller fails or falls short, the general engine goes on from there. */
export function synthesizeMission(
  specification: Specification,
  mission: Mission,
  options: SynthesisOptions,
  host: EngineHost,
): Result {
  return new MissionSearch(specification, mission, options, host).run();
}

/** Makes the function that adds the checker's `waits` to a result of the general engine. */
export function withWaits(specification: Specification): (result: Result) => Result {
  const known = new WeakMap<Controller, Result['waits']>();
  return (result) => {
    const { controller, ...rest } = result;
    if (!controller || result.waits || !specification.mission?.jobs.length) return result;
    if (!known.has(controller)) {
      known.set(controller, new ModelChecker(specification).waitsOf(controller));
    }
    return { ...rest, waits: known.get(controller), controller };
  };
}

class MissionSearch {
  private readonly search: Search;
  private readonly planner: Planner;
  private readonly addWaits: (result: Result) => Result;
  /** What the model checker found of the planner's controller. */
  private planned?: Result;
  /** The written rules that the planner could not keep, or not at the level of the ceiling. */
  private readonly obstacles = new Set<string>();
  private isDone = false;

  constructor(
    private readonly specification: Specification,
    private readonly mission: Mission,
    private readonly options: SynthesisOptions,
    private readonly host: EngineHost,
  ) {
    this.addWaits = withWaits(specification);
    this.search = new Search(specification, options, {
      createSolver: (load) => host.createSolver(load),
      shouldStop: () => this.isDone || host.shouldStop(),
      report: ({ phase, result }) => host.report({ phase, result: this.joined(result) }),
    });
    this.planner = new Planner(specification, mission, this.search.pause);
  }

  run(): Result {
    const { search } = this;
    try {
      search.enter('Planning the routes');
      checkLadders(this.specification);
      this.planAll();
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
    }
    const result = this.joined(search.result());
    const isOver = result.optimal === 'all-sizes' || this.host.shouldStop();
    if (isOver) return result;
    if (this.obstacles.size === 0 || isSmall(this.mission)) {
      return this.joined(runPipeline(search, 'prove'));
    }
    search.giveUp();
    return this.joined(search.result());
  }

  /** With all the rules, and then with ever fewer: the others may hold by themselves. */
  private planAll(): void {
    const { search, planner, specification, mission } = this;
    const { hard, soft } = specification;
    const isSettled = (): boolean => this.joined(search.result()).optimal === 'all-sizes';
    const retry = (scope: Scope): void => {
      if (isSettled()) return;
      unlessTooLarge(() => this.plan(new Planner(specification, mission, search.pause, scope)));
    };
    const reading = [...hard, ...soft].filter((rule) => planner.readsInputs(rule));
    // What is promised sooner or later often follows from a written assumption, and needs no states.
    const promises = hard.filter((rule) => reading.includes(rule) && !rule.formula.isSafe);
    if (!planner.canRefute && promises.length > 0) retry({ unheeded: new Set(promises) });
    const isPlanned = isSettled() || unlessTooLarge(() => this.plan(planner));
    if (soft.some(({ id, isWritten }) => isWritten && this.obstacles.has(id))) {
      retry({ isThorough: true });
    }
    if (this.planned || isSettled()) return;
    const unkept = this.unkeptAmong(reading.filter(({ kind }) => kind === 'hard'));
    if (unkept.length > 0 && unkept.length < reading.length) retry({ unheeded: new Set(unkept) });
    if (reading.length > 0 && !this.planned) retry({ unheeded: new Set(reading) });
    if (isPlanned || this.obstacles.size > 0) return;
    for (const { id, isWritten } of allRules(specification)) if (isWritten) this.obstacles.add(id);
  }

  /** Takes on one of the hard rules after another, and returns those that do not fit. */
  private unkeptAmong(rules: readonly Rule[]): Rule[] {
    const { planner, specification } = this;
    let kept = specification.hard.filter((rule) => !rules.includes(rule));
    return rules.filter((rule) => {
      const more = [...kept, rule];
      const fits = unlessTooLarge(() => planner.canKeep(more, nothingSoft(specification)));
      if (fits) kept = more;
      return !fits;
    });
  }

  /** Says whether it got as far as a controller or a proof that there is none. */
  private plan(planner: Planner): boolean {
    const { search, specification } = this;
    if (!planner.isAchievable(nothingSoft(specification))) {
      if (planner.canRefute) this.explainUnrealizable(planner);
      return planner.canRefute;
    }
    const wanted = this.chooseLevels(planner);
    const controller = planner.build(wanted);
    if (controller.states > (this.options.states ?? Infinity)) return true;
    search.enter('Checking the controller');
    const checker = new ModelChecker(specification, search.pause);
    const { choice, score, waits, failures = [] } = checker.grade(controller);
    const short = specification.soft.filter((_, rule) => choice && choice[rule] > wanted[rule]);
    const broken = specification.hard.filter(({ id }) => failures.some(({ rule }) => rule === id));
    const unmet = [...broken, ...short].filter(({ isWritten }) => isWritten);
    if (choice) this.obstacles.clear();
    for (const { id } of unmet) this.obstacles.add(id);
    if (!choice) return false;
    const value = valueOf(specification.objective, score);
    if (this.planned && compareLexicographically(value, this.planned.value!) <= 0) return true;
    this.planned = {
      ...search.result(),
      value,
      levels: levelsOf(specification.soft, choice),
      smallest: controller.states === 1,
      waits,
      controller,
    };
    return true;
  }

  private chooseLevels(planner: Planner): Choice {
    const { specification, host } = this;
    const isAchievable = (choice: Choice): boolean => planner.isAchievable(choice);
    const everything = specification.soft.map(() => 0);
    if (isAchievable(everything)) return everything;
    const task = prepare(specification);
    const refuter: Refuter = {
      hasEvenCost: true,
      isAchievable,
      refute: (choice) => conflictsIn(choice, task, isAchievable),
      improve: (choice, claims) => raiseGreedily(choice, claims, isAchievable),
    };
    // A ceiling that is not proven must not be reported.
    const search = planner.canRefute ? this.search : silentSearch(specification, host);
    return bestChoice(search, refuter);
  }

  private explainUnrealizable(planner: Planner): void {
    const { search, specification } = this;
    const publish = ({ rules, isMinimal }: Core): void =>
      search.proveUnrealizable(
        rules.map(({ id }) => id),
        isMinimal,
      );
    publish({ rules: specification.hard, isMinimal: false });
    search.enter('Finding the hard rules that conflict');
    const core = conflictOf(planner, nothingSoft(specification), publish);
    publish(core);
    if (core.isMinimal) return;
    if (!isSmall(this.mission) && core.rules.some(({ isWritten }) => isWritten)) return;
    const narrowed = silentSearch(assumingOnlyAbout(specification, core.rules), this.host);
    publish(shrinkCore(narrowed, core.rules, [], publish));
  }

  private joined(result: Result): Result {
    const { controller, ...rest } = this.merged(result);
    const isHindered = rest.optimal === 'unproven' && this.obstacles.size > 0;
    return {
      ...rest,
      ...(isHindered && { obstacles: [...this.obstacles] }),
      ...(controller && { controller }),
    };
  }

  /** The search's proofs, with the planner's controller unless the search has a better one. */
  private merged(result: Result): Result {
    const { planned } = this;
    if (!planned || (result.value && compareLexicographically(result.value, planned.value!) > 0)) {
      return this.addWaits(result);
    }
    const { controller, stopped, ...merged } = mergeResults(result, planned);
    const { levels, smallest, waits } = planned;
    this.isDone = merged.optimal === 'all-sizes';
    return {
      ...merged,
      ...(stopped && !this.isDone && { stopped }),
      levels,
      smallest,
      ...(waits && { waits }),
      controller: planned.controller,
    };
  }
}

function isSmall({ rooms, jobs, doors }: Mission): boolean {
  const lasting = doors.filter(({ isLasting }) => isLasting);
  return rooms.length * (jobs.length + lasting.length) <= LARGEST_FOR_GENERAL_ENGINE;
}

function silentSearch(specification: Specification, host: EngineHost): Search {
  return new Search(specification, {}, { ...host, report: () => undefined });
}

/** Leaves out the drawn assumptions on single inputs that the rules do not read. They promise nothing. */
function assumingOnlyAbout(specification: Specification, rules: readonly Rule[]): Specification {
  const read = signalsOf(rules.map(({ formula }) => formula));
  const assumed = specification.assumed.filter(
    ({ subject, formula }) => !subject || [...signalsOf([formula])].some((name) => read.has(name)),
  );
  return { ...specification, assumed };
}
