import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type UserConfig } from 'electron-vite';
import type { Plugin } from 'vite';
import { BUNDLE_LICENCES } from './scripts/licences.js';
import { outDir, root } from './scripts/paths.js';

// The same bundles run in Electron and in the oldest Node that the command line supports.
const NODE_TARGET = 'node20.19';

const license = { fileName: BUNDLE_LICENCES };
// On a busy machine, the bundler would greet the user with a table of its own timings.
const checks = { bundlerTimings: false };

const nodeSide: UserConfig = {
  main: {
    plugins: [embeddedSolver(), launchers()],
    build: {
      target: NODE_TARGET,
      outDir: join(outDir, 'main'),
      license,
      externalizeDeps: false,
      rolldownOptions: {
        checks,
        input: {
          cli: 'src-main/cli/main.ts',
          electron: 'src-main/electron/main.ts',
          worker: 'src-main/jobs/worker.ts',
          'code-cache': 'src-main/code-cache.ts',
        },
        // One flat folder that needs no package.json, so it also runs unpacked beside an asar.
        output: {
          format: 'cjs',
          entryFileNames: '[name].cjs',
          chunkFileNames: '[name]-[hash].cjs',
          dynamicImportInCjs: false,
        },
      },
    },
  },
  preload: {
    build: {
      target: NODE_TARGET,
      outDir: join(outDir, 'preload'),
      license,
      externalizeDeps: false,
      rolldownOptions: {
        checks,
        input: { preload: 'src-main/electron/preload.ts' },
        // A sandboxed preload cannot be an ES module.
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
};

const renderer: UserConfig = {
  renderer: {
    root: join(root, 'src-renderer'),
    plugins: [svelte({ configFile: false })],
    build: {
      target: 'es2023',
      outDir: join(outDir, 'renderer'),
      license,
      minify: true,
      // The page loads from disk or loopback, where splitting it gains nothing.
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: { checks, input: join(root, 'src-renderer/index.html') },
    },
  },
};

/** The WebAssembly solver looks for its binary beside the bundle that holds its glue code. */
function embeddedSolver(): Plugin {
  const binary = createRequire(join(root, 'package.json')).resolve('cadical-wasm/cadical.wasm');
  return {
    name: 'embedded-solver',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'cadical.wasm', source: readFileSync(binary) });
    },
  };
}

/** The ES modules that Node and Electron start. Those for Node load their bundle with its bytecode. */
function launchers(): Plugin {
  const cached = (name: string): string => `import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);
require('./code-cache.cjs').load(require.resolve('./${name}.cjs'));
`;
  const sources = {
    cli: cached('cli'),
    worker: cached('worker'),
    electron: "import './electron.cjs';\n",
  };
  return {
    name: 'launchers',
    generateBundle() {
      for (const [name, source] of Object.entries(sources))
        this.emitFile({ type: 'asset', fileName: `${name}.mjs`, source });
    },
  };
}

export default defineConfig(({ mode }) => ({
  ...(mode === 'renderer' ? {} : nodeSide),
  ...(mode === 'node' ? {} : renderer),
}));
