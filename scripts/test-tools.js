import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { findOnPath, npm, reasonOf, run, say } from './commands.js';
import { canInstallPackages, hasApt, installPackage, unpackPackage } from './debian.js';
import { stageNativeSolver } from './native-solver.js';
import { cacheDir } from './paths.js';

/** Other people's tools, against which the tests check our optimiser and our translator. */
const ORACLES = ['clasp', 'lbt'];

/**
 * What builds the exports, and makes a broker's certificate. These only work where a package
 * manager has put them.
 */
const INSTALLED_TOOLS = ['gcc', 'g++', 'python3', 'openssl'];

/** These also run from a private folder, if they are told where its libraries are. */
const UNPACKED_TOOLS = {
  iverilog: { source: 'iverilog', options: '-B "$lib/ivl"' },
  vvp: { source: 'iverilog', options: '-M "$lib/ivl"' },
  yosys: { source: 'yosys', options: '' },
  dot: { source: 'graphviz', options: '' },
};

/** The browser tests take two fifths less time in it than in the whole Chromium. */
const HEADLESS_SHELL = 'chromium-headless-shell';

const exportToolsDir = join(cacheDir, 'export-tools');
export const exportLaunchersDir = join(exportToolsDir, 'launchers');

/** The system's browser. Without one, Playwright uses its own. */
export function findChromium() {
  // On Ubuntu this name may be a snap, which cannot read the tests' temporary files.
  return [HEADLESS_SHELL, 'chromium', 'google-chrome']
    .map((name) => findOnPath(name))
    .find((path) => path && !path.startsWith('/snap/'));
}

export function provideBrowser() {
  if (!findOnPath(HEADLESS_SHELL)) tryToInstall(HEADLESS_SHELL);
  if (!findChromium()) tryToInstall('chromium');
  if (!findChromium()) npm(['exec', '--', 'playwright', 'install', '--only-shell', 'chromium']);
}

/** @param {string} name */
function tryToInstall(name) {
  if (!canInstallPackages()) return;
  say(`Installing ${name}.`);
  attempt(() => installPackage(name));
}

/** Stages the native solver, and puts the oracles on this process's PATH. */
export function provideSolvers() {
  if (!stageNativeSolver()) noteMissing('The native solver');
  const folder = join(cacheDir, 'oracles');
  process.env.PATH += delimiter + join(folder, 'usr', 'bin');
  for (const name of ORACLES) {
    if (!findOnPath(name) && hasApt()) attempt(() => unpackPackage(name, folder));
    if (!findOnPath(name)) noteMissing(name);
  }
}

/** Puts the tools that build and run exported controllers on this process's PATH. */
export function provideExportTools() {
  process.env.PATH += delimiter + exportLaunchersDir;
  for (const name of INSTALLED_TOOLS) {
    if (!findOnPath(name) && canInstallPackages()) attempt(() => installPackage(name));
    if (!findOnPath(name)) noteMissing(name);
  }
  for (const [name, { source }] of Object.entries(UNPACKED_TOOLS)) {
    if (!findOnPath(name) && hasApt()) attempt(() => unpackTools(source));
    if (!findOnPath(name)) noteMissing(name);
  }
}

/** @param {string} source the package */
function unpackTools(source) {
  say(`Unpacking ${source}.`);
  unpackPackage(source, exportToolsDir, /^lib/);
  const libraries = join(exportToolsDir, 'usr', 'lib');
  const platform = readdirSync(libraries).find((entry) => entry.includes('-linux-'));
  mkdirSync(exportLaunchersDir, { recursive: true });
  for (const [name, tool] of Object.entries(UNPACKED_TOOLS)) {
    if (tool.source !== source) continue;
    const script = [
      '#!/bin/sh',
      'usr=$(dirname "$0")/../usr',
      `lib=$usr/lib/${platform}`,
      'export LD_LIBRARY_PATH="$lib" GVBINDIR="$lib/graphviz"',
      `exec "$usr/bin/${name}" ${tool.options} "$@"`,
    ];
    writeFileSync(join(exportLaunchersDir, name), `${script.join('\n')}\n`, { mode: 0o755 });
  }
  // Graphviz lists its plug-ins when it is installed.
  if (source === 'graphviz') run(join(exportLaunchersDir, 'dot'), ['-c']);
}

/** @param {string} tool */
function noteMissing(tool) {
  if (process.env.CI) throw new Error(`${tool} is missing, and CI must run every test.`);
  say(`${tool} is missing, so the tests that need it are skipped.`);
}

/** @param {() => void} step */
function attempt(step) {
  try {
    step();
  } catch (error) {
    say(reasonOf(error));
  }
}
