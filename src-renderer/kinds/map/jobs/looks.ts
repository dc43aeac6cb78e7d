import type { Job, MapProject } from '../../../../src-core/kinds/map/schema';
import { distinctNames } from '../../../../src-core/project/editing/names';
import { memoized } from '../../../canvas/memoized';
import { SERIES } from '../../../canvas/palette';

/** What tells a job from the others, on the drawing and in every list. */
export interface JobLook {
  readonly name: string;
  /** Stands for the name where that has no room. Numbers are taken by the stops of the tour. */
  readonly letter: string;
  readonly ink: (typeof SERIES)[number];
  /** Such as "Pharmacy to Ward". */
  readonly way: string;
}

/** By the jobs' ids. */
export const jobLooks = memoized(({ rooms, jobs = [] }: MapProject): Map<string, JobLook> => {
  const [names, roomNames] = [distinctNames(jobs), distinctNames(rooms)];
  const wayOf = ({ from, to }: Job): string =>
    `${from === undefined ? 'Call' : roomNames.get(from)} to ${roomNames.get(to)}`;
  return new Map(
    jobs.map((job, index) => [
      job.id,
      {
        name: names.get(job.id)!,
        letter: letterOf(index),
        ink: SERIES[index % SERIES.length],
        way: wayOf(job),
      },
    ]),
  );
});

/** A to Z, and then AA. */
function letterOf(index: number): string {
  const last = String.fromCharCode('A'.charCodeAt(0) + (index % 26));
  return index < 26 ? last : letterOf(Math.floor(index / 26) - 1) + last;
}
