import { readFileSync } from 'node:fs';
import { range } from '../../../src-core/base/collections';
import { assumptionTest } from '../../../src-core/controller/simulation/simulator';
import { checkController } from '../../../src-core/controller/verify';
import { synthesize } from '../../../src-core/engine/pipeline/synthesize';
import { specify } from '../../../src-core/operations/compile';
import { designOf } from '../../../src-core/operations/export/design';
import { validateProject } from '../../../src-core/operations/load';
import { simulatorOf } from '../../../src-core/operations/simulate/simulator';
import { projectOf, quietHost } from '../../core/support/engine';

export const readExample = (name) =>
  JSON.parse(readFileSync(new URL(`../../../resources/examples/${name}`, import.meta.url), 'utf8'));

/** With the given controller, or else a synthesized one. Undefined if there is none. */
export function designFor(fields, controller?) {
  const project = validateProject(projectOf(fields));
  const specification = specify(project);
  const result = controller ? { controller } : synthesize(specification, {}, quietHost);
  if (!result.controller) return undefined;
  const verdict = checkController(specification, result.controller);
  if (!verdict.verified) throw new Error(verdict.failures[0].message);
  return { ...designOf({ project, specification }, result, verdict), project };
}

/** Spares the tests of the step function the making and verifying of a sequencer. */
export const withoutSequencer = (design) => ({
  ...design,
  presentation: { ...design.presentation, sequencing: () => undefined },
});

export const simulate = ({ project, specification, controller }, scenario) =>
  simulatorOf(project, specification, controller).run(scenario);

/** Numbers from 0 up to 1, the same for the same seed. */
export function randomNumbers(seed) {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Most steps keep the assumptions if that is easy. The first, and every fourth or so, need not. */
export function seededScenario({ specification }, length = 1000) {
  const random = randomNumbers(20261221);
  const isAssumed = assumptionTest(specification);
  const draw = (chance) => specification.inputs.filter(() => random() < chance);
  return range(length).map((step) => {
    if (step === 0) return specification.inputs;
    let inputs = draw(random());
    const tries = random() < 0.25 ? 0 : 20;
    for (let n = 1; n <= tries && !isAssumed(new Set(inputs)); n++) inputs = draw(random() / n);
    return inputs;
  });
}
