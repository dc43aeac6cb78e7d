// The instances that Leeway solves within a second, once more with every guarantee made soft.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectFromTlsf } from '../../../src-core/kinds/spec/from-tlsf';
import { specify } from '../../../src-core/operations/compile';
import { hasStandardLadder } from '../../../src-core/specification/written';
import { byLeeway, QUICK_SECONDS } from './tools';

const LIMIT_SECONDS = 15;

/** A rule that cannot have the standard ladder is kept as written, or not at all. */
function softened({ file, parameters }) {
  const project = projectFromTlsf(readFileSync(file, 'utf8'), parameters);
  const { hard = [], ...rest } = project;
  const soft = specify(project).hard.map(({ formula }, at) =>
    hasStandardLadder(formula) ? hard[at] : { ...hard[at], relaxations: [] },
  );
  return { ...rest, soft };
}

export async function measureSoftened(runs, { printTable, scratch }) {
  const quick = runs.filter(({ leeway }) => leeway.isSolved && leeway.seconds <= QUICK_SECONDS);
  const file = join(scratch, 'soft.leeway');
  const unproven = [];
  await printTable({ Instance: 48, 'With soft rules': 24, Seconds: 7 }, quick, (run) => {
    const project = softened(run);
    writeFileSync(file, JSON.stringify(project));
    const { result, seconds } = byLeeway({ file, parameters: {} }, LIMIT_SECONDS);
    if (result?.optimal !== 'all-sizes') unproven.push(run.name);
    else if (isPerfect(result, project) !== (run.leeway.verdict === 'realizable'))
      throw new Error(`${run.name}: the levels contradict the verdict on its hard rules`);
    return [run.name, `${result?.optimal} ${result?.value ?? ''}`, seconds.toFixed(2)];
  });
  console.log(`Proven optimal: ${quick.length - unproven.length} of ${quick.length}.`);
  console.log(`Not within ${LIMIT_SECONDS} s: ${unproven.join('; ') || 'none'}.`);
}

function isPerfect({ levels }, { soft }) {
  return soft.every(({ id }) => ['always', 'as-written'].includes(levels[id]));
}
