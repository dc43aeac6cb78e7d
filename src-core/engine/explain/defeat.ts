import { InputError, unlessTooLarge } from '../../base/errors';
import { ModelChecker } from '../../controller/check/model-checker';
import type { Controller } from '../../controller/machine/controller';
import type { Run } from '../../controller/machine/run';
import { signalsOf } from '../../logic/ltl/formula';
import { satisfyingSets } from '../../logic/ltl/valuations';
import type { SteadyGoal } from '../../specification/network/network';
import { unnamedRule, type Rule } from '../../specification/specification';
import { CounterStrategySearch } from '../bounded/counter-strategy';
import { isRealizable, variantOf } from '../decide/core';
import { missionDefeat } from '../mission/explain';
import { synthesize } from '../pipeline/synthesize';
import type { Result } from '../result';
import type { Search } from '../search';
import { firstController } from '../steady/first-controller';
import { prepare, type SynthesisTask } from '../task';
import type { Defeat } from './explanation';

const EFFORT = { inputSets: 4096, heldInputs: 48, runLength: 6, rulesGivenUp: 12 };

export function defeatOf(search: Search, { core: ids, faults }: Result): Defeat {
  const core = search.specification.hard.filter(({ id }) => ids?.includes(id));
  if (core.length === 0 || core.length !== ids?.length) {
    throw InputError.at([], "the result has no core among this project's hard rules");
  }
  const { steady } = search.specification.objective;
  if (steady && faults) return steadyDefeat(search, steady, faults);
  const task = unlessTooLarge(() => prepare(variantOf(search, { hard: core })));
  const run =
    missionDefeat(search, core) ??
    (task && (heldInputs(search, task) ?? changingInputs(search, task)));
  const attempt = run && attemptWithout(search, core);
  return { kind: 'defeat', ...(run && { run }), ...(attempt && { attempt }) };
}

/** The result names the faults. The attempt takes the critical loads as its highest tier. */
function steadyDefeat(search: Search, goal: SteadyGoal, faults: readonly string[]): Defeat {
  const inputs = goal.topology.fallible
    .filter(({ id }) => faults.includes(id))
    .map(({ input }) => input);
  const run = { steps: [inputs], loop: 0 };
  const tiers = [goal.critical.map((load) => [load]), ...goal.tiers];
  const controller = firstController(search, { ...goal, critical: [], tiers });
  if (!controller) return { kind: 'defeat', run };
  const { failures = [] } = new ModelChecker(search.specification, search.pause).grade(controller);
  return {
    kind: 'defeat',
    run,
    attempt: { controller, givenUp: failures.flatMap(({ rule }) => rule ?? []) },
  };
}

/** A fault or an occupied room that lasts is what defeats a drawing. Fewest true inputs first. */
function heldInputs(search: Search, task: SynthesisTask): Run | undefined {
  const { pool, inputs, assumed, hard } = task.specification;
  const { invariants } = task.assumptions;
  const mentioned = signalsOf([...task.hard, ...invariants]);
  const relevant = inputs.filter((input) => mentioned.has(input));
  const sets = unlessTooLarge(() => satisfyingSets(invariants, relevant, EFFORT.inputSets)) ?? [];
  const candidates = [
    ...sets
      .reverse()
      .sort((a, b) => a.length - b.length)
      .slice(0, EFFORT.heldInputs),
    relevant,
  ];
  const held = candidates.find((on) => {
    const values = inputs.map((name) =>
      on.includes(name) ? pool.signal(name) : pool.not(pool.signal(name)),
    );
    // If these inputs break an assumption, then anything is realizable.
    const holding = unnamedRule('assumed', pool.always(pool.and(values)));
    return isRealizable(search, { hard, assumed: [...assumed, holding] }, false) === false;
  });
  return held && { steps: [held], loop: 0 };
}

function changingInputs(search: Search, task: SynthesisTask): Run | undefined {
  const counterStrategies = new CounterStrategySearch(search, task);
  for (; counterStrategies.states <= EFFORT.runLength; counterStrategies.states++) {
    const environment = counterStrategies.openLoopEnvironment();
    if (environment) return runOf(environment);
  }
  return undefined;
}

function runOf({ transitions, initial }: Controller): Run {
  const states: number[] = [];
  const steps: string[][] = [];
  let state = initial;
  while (!states.includes(state)) {
    const { set, to } = transitions.find(({ from }) => from === state)!;
    states.push(state);
    steps.push(set);
    state = to;
  }
  return { steps, loop: states.indexOf(state) };
}

/** Gives up one rule of each core until a controller exists: goals before safety, else the first. */
function attemptWithout(search: Search, firstCore: readonly Rule[]): Defeat['attempt'] {
  let { hard } = search.specification;
  const givenUp: string[] = [];
  for (let core = firstCore; core.length > 0 && givenUp.length < EFFORT.rulesGivenUp;) {
    // To give up `carry` would have the robot pick up loads and lose them.
    const dropped =
      core.find(({ formula, family }) => !formula.isSafe && family !== 'carry') ?? core[0];
    givenUp.push(dropped.id);
    hard = hard.filter((rule) => rule !== dropped);
    const result = synthesize(variantOf(search, { hard }), {}, search.host);
    search.pause();
    if (result.controller) return { controller: result.controller, givenUp };
    core = hard.filter(({ id }) => result.core?.includes(id));
  }
  return undefined;
}
