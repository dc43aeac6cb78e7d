import { describe, expect, test } from 'vitest';
import { generate } from '../../src-core/operations/export/generate';
import { floor } from '../bench/missions';
import { checkHoa, checkStructuredText } from './support/conformance';
import { designFor, seededScenario, simulate } from './support/designs';

// The hospital among the examples takes a mission through every compiler.
describe('the states of a room share their code', () => {
  const size = { rooms: 24, jobs: 4, lasting: 3, briefly: 2, seed: 1 };

  test('with patrols and sensors too, and the program does what the table does', () => {
    const design = designFor(floor({ ...size, jobs: 3, patrols: 2, sensors: 3 }));
    const trace = simulate(design, seededScenario(design, 2000));
    checkStructuredText(design, trace);
    checkHoa(design, trace);
  });

  test('so that more jobs add no code to a state, as they add transitions', () => {
    const [few, many] = [4, 10].map((jobs) => designFor(floor({ ...size, jobs })));
    const growthOf = (sizeOf) =>
      sizeOf(many) / many.controller.states / (sizeOf(few) / few.controller.states);
    expect(growthOf(({ controller }) => controller.transitions.length)).toBeGreaterThan(2);
    for (const target of ['python', 'report']) {
      expect(
        growthOf((design) => generate(design, target)[0].text.length),
        target,
      ).toBeLessThan(1.3);
    }
  });
});
