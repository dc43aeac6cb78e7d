// Loads the bundles with the bytecode that V8 made of them in an earlier run, which shortens the
// start. Node 20 keeps no such cache itself, and offers one only for scripts, not for ES modules.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';

const bundles = new Map<string, { script: Script; module: { exports: unknown } }>();

/** Runs a CommonJS bundle once, and likewise the bundles beside it that it requires. */
export function load(filename: string): unknown {
  const known = bundles.get(filename);
  if (known) return known.module.exports;
  const source = readFileSync(filename, 'utf8');
  const script = new Script(`(function (exports, require, module, __filename) {${source}\n})`, {
    filename,
    cachedData: cacheOf(filename),
  });
  const module = { exports: {} };
  bundles.set(filename, { script, module });
  const requireOther = createRequire(filename);
  const require = (id: string): unknown =>
    id.startsWith('./') ? load(join(dirname(filename), id)) : requireOther(id);
  script.runInThisContext()(module.exports, require, module, filename);
  return module.exports;
}

/** Keeps the bytecode of all functions that have run, in this process or in those it had from before. */
export function save(): void {
  for (const [filename, { script }] of bundles) {
    // Another process may be starting, and must not read half a file.
    writeFileSync(`${filename}.part`, script.createCachedData());
    renameSync(`${filename}.part`, `${filename}.cache`);
  }
}

/** V8 ignores the cache of another version, and each build empties the folder. */
function cacheOf(filename: string): Buffer | undefined {
  try {
    return readFileSync(`${filename}.cache`);
  } catch {
    return undefined;
  }
}
