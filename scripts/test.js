// `npm test` and its relatives: installs what a suite needs, builds, and runs it.
import { npm, npmSideBySide, orExit, run } from './commands.js';
import { build, fetchElectron, installDependencies } from './project.js';
import { provideSpot } from './spot.js';
import { provideBrowser, provideExportTools, provideSolvers } from './test-tools.js';

const [suite, ...rest] = process.argv.slice(2);
/** @param {string[]} args */
const show = (...args) => npm(args, { stdio: 'inherit' });

/** @type {Record<string, () => void | Promise<void>>} */
const SUITES = {
  async all() {
    provideBrowser();
    provideExportTools();
    await npmSideBySide(['lint', 'typecheck']);
    for (const script of ['test:unit', 'test:browser']) show('run', script);
  },
  public() {
    provideBrowser();
    provideExportTools();
    process.env.LEEWAY_SPOT = provideSpot() ?? '';
    show('exec', '--', 'vitest', 'run', '--mode', 'public', ...rest);
    process.env.LEEWAY_TEST_SUITE = 'public';
    if (rest.length === 0) show('run', 'test:browser');
  },
  electron() {
    if (!fetchElectron()) throw new Error("These tests need Electron's binary.");
    process.env.LEEWAY_TEST_HOST = 'electron';
    show('run', 'test:browser', '--', ...rest);
  },
  bench() {
    run(process.execPath, ['scripts/run-typescript.js', 'test/bench/run.ts', ...rest], {
      stdio: 'inherit',
    });
  },
};

await orExit(() => {
  installDependencies();
  provideSolvers();
  build();
  return SUITES[suite]();
});
