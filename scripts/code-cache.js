// After a build or an install: synthesizes some examples, and keeps the bytecode that this needed.
// See src-main/code-cache.ts. Leeway runs without it, so a failure is none of the build's.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { cliBundle, outDir, root } from './paths.js';

const EXAMPLES = ['two-loads.leeway', 'cranes.tlsf'];

if (process.argv.at(2) === 'synth') {
  const { save } = createRequire(import.meta.url)(join(outDir, 'main', 'code-cache.cjs'));
  process.on('exit', save);
  await import(pathToFileURL(cliBundle).href);
} else {
  for (const example of EXAMPLES) {
    const args = [fileURLToPath(import.meta.url), 'synth', join(root, 'docs', example)];
    spawnSync(process.execPath, args, { stdio: 'ignore' });
  }
}
