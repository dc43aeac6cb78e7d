import { range } from '../../base/collections';
import { randomNumbers } from '../../base/random';
import {
  quietScenario,
  type NamedScenario,
  type Scenario,
} from '../../controller/simulation/scenario';
import { assumptionTest } from '../../controller/simulation/simulator';
import { kindOf, type Project } from '../../kinds/kinds';
import type { Mission } from '../../specification/mission';
import type { Specification } from '../../specification/specification';
import { describeSignals } from './signals';

const STEPS_PER_TURN = 3;
const STEPS_PER_OPENING = 5;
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
  const random = {
    name: `Random, seed ${seed}`,
    scenario: randomScenario(specification, length, seed),
  };
  const { mission } = specification;
  if (mission && mission.jobs.length + mission.doors.length > 0) {
    return [...missionScenarios(project, mission, length), random];
  }
  return [
    { name: names.quiet, scenario: quietScenario(length) },
    ...describeSignals(project).inputs.map(({ name, subject }) => ({
      name: names.lasting(subject),
      scenario: lasting([name]),
    })),
    ...(names.all && inputs.length > 1 ? [{ name: names.all, scenario: lasting(inputs) }] : []),
    { name: names.rolling, scenario: rollingScenario(inputs, length) },
    random,
  ];
}

/** A shut door or an occupied room shows nothing unless the robot has work, so all jobs call. */
function missionScenarios(project: Project, mission: Mission, length: number): NamedScenario[] {
  const subjects = new Map(describeSignals(project).inputs.map((s) => [s.name, s.subject]));
  const calls = mission.jobs.map(({ call }) => call);
  const held = (on: readonly string[]): Scenario => range(length).map(() => on);
  const names = kindOf(project).scenarios;
  return [
    { name: names.quiet, scenario: quietScenario(length) },
    ...calls.map((call) => ({
      name: `${subjects.get(call)} keeps calling`,
      scenario: held([call]),
    })),
    ...(calls.length > 1 ? [{ name: 'All jobs keep calling', scenario: held(calls) }] : []),
    ...mission.doors.map(({ id, input, isLasting }) => ({
      name: `Door ${id} (${subjects.get(input)}) ${isLasting ? 'stays shut' : 'seldom opens'}`,
      scenario: range(length).map((step) =>
        isLasting || (step + 1) % STEPS_PER_OPENING > 0 ? [input, ...calls] : calls,
      ),
    })),
    ...mission.rooms.flatMap(({ sensor }) =>
      sensor
        ? { name: names.lasting(subjects.get(sensor)!), scenario: held([sensor, ...calls]) }
        : [],
    ),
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
