// Spot judges Leeway's answers in the public tests. It is under the GPL, and no part of the product.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findOnPath, run, say } from './commands.js';
import { cacheDir } from './paths.js';

/** Returns the folder with `ltlsynt` and the Python that has Spot's bindings, if Spot can be had. */
export function provideSpot() {
  const installed = findOnPath('ltlsynt');
  if (installed) return dirname(installed);
  const prefix = join(cacheDir, 'spot');
  const folder = join(prefix, 'bin');
  if (!existsSync(join(folder, 'ltlsynt')) && findOnPath('micromamba')) {
    say('Installing Spot from conda-forge.');
    const channel = ['--override-channels', '--channel', 'conda-forge'];
    run('micromamba', ['create', '--yes', '--quiet', '--prefix', prefix, ...channel, 'spot']);
  }
  if (existsSync(join(folder, 'ltlsynt'))) return folder;
  if (process.env.CI) throw new Error('Spot is missing, and CI must run every test.');
  say('Spot and micromamba are missing, so the tests that need Spot are skipped.');
  return undefined;
}
