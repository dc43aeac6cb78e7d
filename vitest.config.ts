import { defineConfig } from 'vitest/config';

/** These leave nothing behind in a module, so they can share a worker and its compiled engine. */
const PURE = 'test/{core,renderer,export,cli,docs,released}/**/*.test.ts';
/** They read other people's files from ../shared, which a clone does not have. */
const PUBLIC = 'test/public/**/*.test.ts';

const pure = { name: 'pure', include: [PURE], isolate: false };
const isolated = { name: 'isolated', include: ['test/**/*.test.ts'], exclude: [PURE, PUBLIC] };

export default defineConfig(({ mode }) => ({
  test: {
    projects: (mode === 'public' ? [{ include: [PUBLIC] }] : [isolated, pure]).map((test) => ({
      extends: true,
      test,
    })),
    globalSetup: 'test/export/support/benches.ts',
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
