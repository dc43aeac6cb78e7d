// Stands in for the engine inside the real worker. The project's name says how it misbehaves.
import { InputError } from '../../../src-core/base/errors';
import type { EngineHost } from '../../../src-core/engine/host';
import type { Result } from '../../../src-core/engine/result';
import type { Specification } from '../../../src-core/specification/specification';
import { pigeonhole } from '../solvers/pigeons';

const NOTHING: Result = {
  format: 'leeway-result',
  version: 1,
  status: 'unknown',
  optimal: 'unproven',
  ceiling: [9, 9, 9],
};

function withValue(value: number): Result {
  const transitions = [{ from: 0, when: {}, set: [], to: 0 }];
  const controller = { inputs: [], outputs: ['a'], states: 1, initial: 0, transitions };
  return { ...NOTHING, status: 'realizable', value: [value, 0, 0], levels: {}, controller };
}

function spin(): never {
  for (;;);
}

const SCRIPTS = {
  answer(host) {
    const solver = host.createSolver('heavy');
    solver.addClauses(pigeonhole(3));
    return withValue(solver.solve({ assumptions: [] }).kind === 'unsatisfiable' ? 2 : 0);
  },
  solve(host) {
    const solver = host.createSolver('heavy');
    solver.addClauses(pigeonhole(20));
    solver.solve({ assumptions: [] });
    host.report({ phase: 'too late', result: withValue(9) });
    return withValue(9);
  },
  spin,
  fruitless: spin,
  refine(host) {
    host.report({ phase: 'refining', result: { ...withValue(9), optimal: 'all-sizes' } });
    return spin();
  },
  shrinkCore(host) {
    const proof = { status: 'unrealizable', optimal: 'all-sizes', core: ['never'] } as const;
    host.report({ phase: 'shrinking', result: { ...NOTHING, ceiling: undefined, ...proof } });
    return spin();
  },
  contradictAnytime(host) {
    host.report({ phase: 'proving', result: { ...NOTHING, ceiling: [0, 0, 0] } });
    return spin();
  },
  hoard() {
    for (const kept = []; ;) kept.push(new Array(1000).fill(0.5));
  },
  // At the heap's limit, a piece of this size aborts the process, not just the thread.
  hoardInLargePieces(host) {
    for (const kept = []; !host.shouldStop();) {
      kept.push(new Array(5_000_000).fill(0));
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60);
    }
    return NOTHING;
  },
  allocate() {
    throw new RangeError('Array buffer allocation failed');
  },
  refuse() {
    throw InputError.at(['soft', 0], 'no good');
  },
  fail() {
    throw new TypeError('a bug');
  },
  exit: () => process.exit(0),
} satisfies Record<string, (host: EngineHost) => Result>;

export type Script = keyof typeof SCRIPTS;

export function synthesize({ name }: Specification, _: unknown, host: EngineHost): Result {
  const needsAnytime = name === 'fruitless' || name === 'contradictAnytime';
  host.report({ phase: 'started', result: needsAnytime ? NOTHING : withValue(1) });
  return SCRIPTS[name as Script](host);
}

export function anytimeSearch(_: Specification, __: unknown, host: EngineHost): void {
  host.report({ phase: 'searching', result: withValue(3) });
  spin();
}
