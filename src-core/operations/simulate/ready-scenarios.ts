import { range } from '../../base/collections';
import { randomNumbers } from '../../base/random';
import {
  quietScenario,
  type NamedScenario,
  type Scenario,
} from '../../controller/simulation/scenario';
import { assumptionTest } from '../../controller/simulation/simulator';
import { kindOf, type Project } from '../../kinds/kinds';
import type { Specification } from '../../specification/specification';
import { describeSignals } from './signals';

const STEPS_PER_TURN = 3;
const CHANCE_OF_CHANGE = 0.5;
/** For finding a change of the inputs that keeps the assumptions. */
const ATTEMPTS_PER_STEP = 20;

/** Scenarios that suit any project of the kind. Only the random one minds the assumptions. */
export function readyScenarios(
  project: Project,
  specification: Specification,
  { length, seed }: { readonly length: number; readonly seed: number },
): NamedScenario[] {
  const names = kindOf(project).scenarios;
  const { inputs } = specification;
  if (inputs.length === 0) return [{ name: 'Plain run', scenario: quietScenario(length) }];
  const lasting = (on: readonly string[]): Scenario =>
    range(length).map((step) => (step < names.onset ? [] : on));
  return [
    { name: names.quiet, scenario: quietScenario(length) },
    ...describeSignals(project).inputs.map(({ name, subject }) => ({
      name: names.lasting(subject),
      scenario: lasting([name]),
    })),
    ...(names.all && inputs.length > 1 ? [{ name: names.all, scenario: lasting(inputs) }] : []),
    { name: names.rolling, scenario: rollingScenario(inputs, length) },
    { name: `Random, seed ${seed}`, scenario: randomScenario(specification, length, seed) },
  ];
}

/** A quiet turn, then a turn for each input, and round again. */
function rollingScenario(inputs: readonly string[], leastLength: number): Scenario {
  const turns = [[], ...inputs.map((input) => [input])];
  return range(Math.max(leastLength, turns.length * STEPS_PER_TURN)).map(
    (step) => turns[Math.floor(step / STEPS_PER_TURN) % turns.length],
  );
}

/** Inputs come and go at random, within the invariant assumptions if it can find a way. */
export function randomScenario(
  specification: Specification,
  length: number,
  seed: number,
): Scenario {
  const { inputs } = specification;
  const isAssumed = assumptionTest(specification);
  const random = randomNumbers(seed);
  const changed = (from: readonly string[]): readonly string[] => {
    for (let attempt = 0; attempt < ATTEMPTS_PER_STEP; attempt++) {
      const flips = (): boolean => random() * inputs.length < 1;
      const candidate = inputs.filter((input) => from.includes(input) !== flips());
      if (String(candidate) !== String(from) && isAssumed(new Set(candidate))) return candidate;
    }
    return from;
  };
  let current: readonly string[] = [];
  return range(length).map(() => {
    if (random() < CHANCE_OF_CHANGE || !isAssumed(new Set(current))) current = changed(current);
    return current;
  });
}
