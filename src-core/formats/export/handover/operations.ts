// The contingency matrix, and the same sets of faults as sequences in time.
import { grouped } from '../../../base/words';
import type { TimedSignal } from '../../../sequencer/signals';
import type { Cell, Section } from './document';
import { shortList } from './names';
import { Run, type Step } from './run';
import { affordable, type Subject } from './subject';
import { momentsOf } from './telling';

const MATRIX_ROWS = { effort: 3_000_000, fewest: 100, most: 10_000 };
const SEQUENCES = { effort: 150_000, fewest: 10, most: 1000 };
const TOO_MANY = 'Too many sets of faults are allowed to list them, so this section is empty.';
const TURNS =
  'This controller has several states, so its switches may also move at the end of each turn';

/** Faults that come together and clear together. */
export interface Sequence {
  readonly causes: readonly TimedSignal[];
  readonly there: Step;
  readonly back: Step;
}

export function matrixSection(subject: Subject): Section {
  const { network, names, faultSets, sequencing } = subject;
  const most = affordable(subject, MATRIX_ROWS);
  const rows: Cell[][] = [];
  for (const row of faultSets ? network.contingencies() : []) {
    const count = rows.push([
      names.ofOthers(row.faults) || 'None',
      ...[row.open, row.close, row.standby].map((ids) => names.ofOthers(ids)),
      ...[row.shed, row.cut_off].map((ids) => names.ofLoads(ids)),
      row.shed_demand,
    ]);
    if (count === most) break;
  }
  return {
    title: 'Contingency matrix',
    notes: [
      'Where the switches end up under each allowed set of faults, against their position without faults. A load is cut off if no switching could reach it.',
      ...(sequencing.site.turnTime > 0 ? [`${TURNS}. The rows show its first turn.`] : []),
    ],
    columns: [
      { heading: 'Faults', width: 22 },
      { heading: 'Opens', width: 42 },
      { heading: 'Closes', width: 30 },
      { heading: 'Standby in use', width: 15 },
      ...['Shed', 'Cut off'].map((heading) => ({ heading, width: 23 })),
      { heading: 'Demand shed', width: 15, look: 'number' },
    ],
    groups: [{ rows }],
    leftOut: restOf(faultSets?.length, rows.length, '“leeway contingencies” prints them all'),
    mostPrinted: 500,
    startsPage: true,
  };
}

export function simulateSequences(subject: Subject): Sequence[] {
  const sets = (subject.faultSets ?? []).filter((set) => set.length > 0);
  return sets.slice(0, affordable(subject, SEQUENCES)).map((set) => {
    const causes = set.map((fault) => subject.signals.inputs[fault]);
    const run = new Run(subject);
    const [there, back] = [true, false].map((value) =>
      run.act({ set: causes.map((cause) => [cause, value]) }),
    );
    return { causes, there, back };
  });
}

export function sequenceSection(subject: Subject, sequences: readonly Sequence[]): Section {
  const { names, faultSets, sequencing } = subject;
  const rowsOf = (event: string, step: Step): Cell[][] =>
    momentsOf(step, names).map(({ after, words }, at) => [at === 0 ? event : '', after, words]);
  const total = faultSets?.filter((set) => set.length > 0).length;
  return {
    title: 'Sequence of operations',
    notes: [
      'Each set of faults was simulated from the position without faults. Its faults come together, last until all is at rest, and clear together. Times count from the event.',
      ...(sequencing.site.turnTime > 0
        ? [`${TURNS}. Each sequence is one example, which starts in the first turn.`]
        : []),
    ],
    columns: [
      { heading: 'Event', width: 16 },
      { heading: 'After (s)', width: 11, look: 'number' },
      { heading: 'What happens', width: 105 },
    ],
    groups: sequences.map(({ causes, there, back }) => ({
      title: `Fault of ${shortList(causes.map((cause) => names.of(cause)))}`,
      rows: [...rowsOf('Fault comes', there), ...rowsOf('Fault clears', back)],
    })),
    leftOut: restOf(total, sequences.length, '“leeway simulate --timed” plays any of the others'),
    mostPrinted: 600,
  };
}

function restOf(total: number | undefined, shown: number, advice: string): string[] {
  if (total === undefined) return [TOO_MANY];
  if (shown >= total) return [];
  return [
    `Only the first ${grouped(shown)} of ${grouped(total)} sets of faults are here, fewest faults first; ${advice}.`,
  ];
}
