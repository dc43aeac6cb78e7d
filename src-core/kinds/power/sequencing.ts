import type { Controller } from '../../controller/machine/controller';
import { Simulator } from '../../controller/simulation/simulator';
import { FormulaPool } from '../../logic/ltl/formula';
import { NormalForms } from '../../logic/ltl/normal-forms';
import { displayName } from '../../project/fields';
import type { Sequence } from '../../project/kind';
import { answersOf, type Sequencing, type Stepper } from '../../sequencer/sequencing';
import { timedSignalsOf } from '../../sequencer/signals';
import { siteOf, switchesFirst } from '../../sequencer/tables';
import { readTiming } from '../../sequencer/timing';
import { digestOf } from '../../specification/fingerprint';
import type { Specification } from '../../specification/specification';
import { writtenConditionsOf } from './fallback/interlocks';
import { NETWORK_FALLBACK } from './fallback/policy';
import { ranksOf } from './fallback/ranks';
import { networkFacts } from './handover';
import { roleOf, type PowerProject } from './schema';
import { topologyOf } from './topology';

export const NETWORK_SEQUENCE: Sequence<PowerProject> = {
  timing: (project) =>
    digestOf([
      readTiming(project),
      project.supplies.map(({ standby = false }) => standby),
      ranksOf(project).map(({ loads }) => [...loads]),
    ]),
  names({ supplies, buses = [], branches = [], loads }) {
    const [ofLoads, ofOthers] = [loads, [...supplies, ...buses, ...branches]].map(
      (elements) => new Map(elements.map((element) => [element.id, displayName(element)])),
    );
    return (id, isLoad) => (isLoad ? ofLoads : ofOthers).get(id) ?? id;
  },
  signals(project) {
    readTiming(project);
    return timedSignalsOf(switchesFirst(topologyOf(project)));
  },
  of: networkSequencing,
  facts: networkFacts,
};

function networkSequencing(
  project: PowerProject,
  specification: Specification,
  controller: Controller,
): Sequencing {
  const timing = readTiming(project);
  const topology = switchesFirst(topologyOf(project));
  const firstLoad = topology.nodes.length - project.loads.length;
  const forms = new NormalForms(new FormulaPool());
  const site = siteOf({
    ...timing,
    topology,
    controller,
    ranks: ranksOf(project).map(({ loads }) => [...loads]),
    critical: project.loads.flatMap((load, at) =>
      roleOf(load) === 'critical' ? firstLoad + at : [],
    ),
    rules: specification.hard
      .filter(({ isWritten }) => isWritten)
      .map((rule) => writtenConditionsOf(rule, forms)),
  });
  const maxOutages = timing.maxOutages.flatMap((most, at) =>
    most === undefined ? [] : [[firstLoad + at, most] as const],
  );
  return {
    site,
    topology,
    answer: answersOf(topology, stepperOf(project, specification, controller)),
    maxOutages: new Map(maxOutages),
  };
}

function stepperOf(
  project: PowerProject,
  specification: Specification,
  controller: Controller,
): Stepper {
  const fallback = NETWORK_FALLBACK.simulated(project, specification);
  const simulator = new Simulator(specification, controller, fallback);
  return (state, inputs) => {
    const step = simulator.step(state, inputs);
    if (step) return { outputs: step.outputs, to: step.transition!.to };
    return { outputs: fallback(new Set(inputs), new Set()), to: state };
  };
}
