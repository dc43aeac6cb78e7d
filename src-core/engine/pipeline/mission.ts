import { compareLexicographically } from '../../base/collections';
import { unlessTooLarge } from '../../base/errors';
import { checkLadders } from '../../controller/check/ladders';
import { ModelChecker } from '../../controller/check/model-checker';
import type { Controller } from '../../controller/machine/controller';
import { signalsOf } from '../../logic/ltl/formula';
import type { Mission } from '../../specification/mission';
import { levelsOf, valueOf, type Choice } from '../../specification/objective';
import type { Rule, Specification } from '../../specification/specification';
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
import { Planner } from '../mission/planner';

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
  private isDone = false;

  constructor(
    private readonly specification: Specification,
    mission: Mission,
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
      unlessTooLarge(() => this.plan());
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
    }
    const result = this.joined(search.result());
    const isOver = result.optimal === 'all-sizes' || this.host.shouldStop();
    return isOver ? result : this.joined(runPipeline(search, 'prove'));
  }

  private plan(): void {
    const { search, planner, specification } = this;
    if (!planner.isAchievable(nothingSoft(specification))) {
      if (planner.canRefute) this.explainUnrealizable();
      return;
    }
    const controller = planner.build(this.chooseLevels());
    if (controller.states > (this.options.states ?? Infinity)) return;
    search.enter('Checking the controller');
    const { choice, score, waits } = new ModelChecker(specification, search.pause).grade(
      controller,
    );
    if (!choice) return;
    this.planned = {
      ...search.result(),
      value: valueOf(specification.objective, score),
      levels: levelsOf(specification.soft, choice),
      smallest: controller.states === 1,
      waits,
      controller,
    };
  }

  private chooseLevels(): Choice {
    const { planner, specification, host } = this;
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

  private explainUnrealizable(): void {
    const { search, planner, specification } = this;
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
    const narrowed = silentSearch(assumingOnlyAbout(specification, core.rules), this.host);
    publish(shrinkCore(narrowed, core.rules, [], publish));
  }

  /** The search's proofs, with the planner's controller unless the search has a better one. */
  private joined(result: Result): Result {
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
