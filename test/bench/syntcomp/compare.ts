// Leeway beside `ltlsynt`, one process at a time.
import { groupBy } from '../../../src-core/base/collections';
import { sampleOf } from './instances';
import { measureSoftened } from './soft';
import { byLeeway, byLtlsynt, GRACE_SECONDS, QUICK_SECONDS } from './tools';

function countsOf(family, runs) {
  const solvedBy = (tool) => runs.filter((run) => run[tool].isSolved).length;
  return [family, runs.length, solvedBy('leeway'), solvedBy('ltlsynt')].map(String);
}

function printFindings(runs, limit) {
  const list = (heading, some) =>
    console.log(`${heading}: ${some.map(({ name }) => name).join('; ') || 'none'}.`);
  const both = runs.filter(({ leeway, ltlsynt }) => leeway.isSolved && ltlsynt.isSolved);
  const differing = both.filter(({ leeway, ltlsynt }) => leeway.verdict !== ltlsynt.verdict);
  if (differing.length > 0) process.exitCode = 1;
  list('Verdicts that differ', differing);
  list(
    `Solved by ltlsynt within ${QUICK_SECONDS} s and not by Leeway`,
    runs.filter(
      ({ leeway, ltlsynt }) =>
        !leeway.isSolved && ltlsynt.isSolved && ltlsynt.seconds <= QUICK_SECONDS,
    ),
  );
  list(
    `Over the limit by more than ${GRACE_SECONDS} s`,
    runs.filter(({ leeway }) => leeway.seconds > limit + GRACE_SECONDS),
  );
  const refuted = runs.filter(({ leeway }) => leeway.verdict === 'unrealizable');
  list(
    `Of ${refuted.length} unrealizable, without checked evidence`,
    refuted.filter(({ leeway }) => leeway.result.evidence.unrealizable.basis !== 'checked'),
  );
  const ratios = both.map(({ leeway, ltlsynt }) => leeway.seconds / ltlsynt.seconds);
  const median = ratios.sort((a, b) => a - b)[ratios.length >> 1]?.toFixed(1);
  console.log(
    `Median of Leeway's time over ltlsynt's, on the ${both.length} both solve: ${median}`,
  );
}

export async function compareOnSyntcomp({ folder, seed, sample, limit, ...bench }) {
  const { isWanted, printTable, scratch } = bench;
  const instances = sampleOf(folder, seed, sample).filter(({ family, name }) =>
    isWanted(`${family} ${name}`),
  );
  const runs = [];
  await printTable({ Instance: 48, Leeway: 20, ltlsynt: 20 }, instances, (instance) => {
    const [leeway, ltlsynt] = [byLeeway(instance, limit), byLtlsynt(instance, limit, scratch)];
    runs.push({ ...instance, leeway, ltlsynt });
    const cell = ({ verdict, seconds }) => `${verdict} ${seconds.toFixed(2)} s`;
    return [instance.name, cell(leeway), cell(ltlsynt)];
  });
  await printTable(
    { Family: 28, Instances: 9, Leeway: 6, ltlsynt: 7 },
    [...groupBy(runs, ({ family }) => family), ['All', runs]],
    ([family, own]) => countsOf(family, own),
  );
  printFindings(runs, limit);
  console.log();
  await measureSoftened(runs, bench);
}
