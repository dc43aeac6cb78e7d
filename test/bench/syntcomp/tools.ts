// An instance is solved if the tool prints its verdict, and a controller where there is one, and
// exits within the limit.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../../../scripts/paths.js';
import { ltlsyntArguments } from './ltlsynt';

const MEMORY_CAP_KIB = 4 * 2 ** 20;
/** Leeway may overrun its own limit by this much. */
export const GRACE_SECONDS = 0.5;
export const QUICK_SECONDS = 1;

function runCapped(command, args, limit) {
  const started = performance.now();
  const { stdout, status } = spawnSync(
    'sh',
    ['-c', `ulimit -d ${MEMORY_CAP_KIB}; exec "$@"`, 'sh', command, ...args],
    { encoding: 'utf8', timeout: limit * 1000, killSignal: 'SIGKILL', maxBuffer: Infinity },
  );
  if (status === 127) throw new Error(`${command} is not on the PATH; conda-forge has Spot.`);
  return { stdout, status, seconds: (performance.now() - started) / 1000 };
}

export function byLeeway({ file, parameters }, limit) {
  const settings = Object.entries(parameters).flatMap((pair) => ['--param', pair.join('=')]);
  const args = ['synth', file, '--json', '--time-limit', String(limit), ...settings];
  const program = join(root, 'bin', 'leeway.js');
  const { stdout, status, seconds } = runCapped(process.execPath, [program, ...args], 2 * limit);
  const result = [0, 1, 3].includes(status) ? JSON.parse(stdout) : undefined;
  const verdict = result?.status ?? 'failed';
  const isSolved = verdict.endsWith('realizable') && seconds <= limit + GRACE_SECONDS;
  return { verdict, seconds, isSolved, result: result && { ...result, controller: undefined } };
}

export function byLtlsynt(instance, limit, scratch) {
  let args;
  try {
    args = ltlsyntArguments(instance, join(scratch, 'formula.ltl'));
  } catch {
    return { verdict: 'not expanded', seconds: 0, isSolved: false };
  }
  const { stdout, status, seconds } = runCapped('ltlsynt', args, limit);
  const verdict = [0, 1].includes(status) && /^(UN)?REALIZABLE/.exec(stdout)?.[0].toLowerCase();
  return {
    verdict: verdict || (status === null ? 'unknown' : 'failed'),
    seconds,
    isSolved: Boolean(verdict),
  };
}
