import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withdrawn, withRequests } from '../../../src-core/controller/simulation/requests';
import { simulatorOf } from '../../../src-core/operations/simulate/simulator';
import { projectOf, solve, specificationOf } from '../support/engine';
import { doorsOf, mapOf, roomsOf } from './maps';

const STEPS = 16;

test('a request is on from its step until it is answered or withdrawn, under any doors', () => {
  const map = projectOf(
    mapOf({
      rooms: roomsOf(5),
      doors: doorsOf('0-1:briefly 1-2:lasting 2-3:lasting 3-4 4-0'),
      jobs: [
        { id: 'bell', to: 'r2' },
        { id: 'box', from: 'r1', to: 'r3' },
      ],
    }),
  );
  const { controller } = solve(map);
  const simulator = simulatorOf(map, specificationOf(map), controller);
  const step = fc.nat(STEPS - 1);
  // Both lasting doors at once break an assumption, and the fallback then serves nobody.
  const doors = fc.array(fc.subarray(['shut_d01', 'shut_d12', 'shut_d23']), { minLength: STEPS });
  const property = fc.property(doors, step, step, step, (given, bell, box, end) => {
    const made = [
      { input: 'call_bell', answer: 'done_bell', from: bell },
      { input: 'call_box', answer: 'pick_box', from: box },
    ];
    const requests = withdrawn(made, 'call_box', end);
    const trace = simulator.run(withRequests(given, requests, simulator, controller.initial));
    for (const { input, answer, from } of made) {
      const served = trace.findIndex(({ outputs }) => outputs.has(answer));
      const until = input === 'call_box' && end >= from ? end : Infinity;
      expect(trace.map(({ inputs }) => inputs.has(input))).toEqual(
        trace.map((_, at) => at >= from && at < until && (served < 0 || at <= served)),
      );
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
