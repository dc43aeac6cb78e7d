import { groupBy } from '../../../base/collections';
import { grouped } from '../../../base/words';
import { formatSeconds } from '../../../sequencer/timing';
import { formatChanges } from '../../scenarios/events';
import type { ExportedFile } from '../targets';
import type { Cell, Group, Section } from './document';
import type { Sequence } from './operations';
import { Procedures, type Procedure } from './procedures';
import { Run } from './run';
import { affordable, type Subject } from './subject';
import { momentsOf } from './telling';

const TESTS = { effort: 60_000, fewest: 12, most: 99 };

const NOTES = [
  'Work under the site’s own switching and safety procedures: these tests interrupt loads. A supply may be switched off, but never make a real fault: signal it at the input. Then a load may stay live until its switch opens, whereas the simulation takes its power away at once.',
  'Start each test in automatic, without faults or alarm, with the signals as in the I/O list. Take each step once all is at rest. Expected times count from the step’s action. They come from the simulation, so allow for the scan time and for what the real switches and generators take.',
  'The command under each title replays that test. PROJECT stands for the project’s file; add --result if the pack was made with one. “At” is the time of the action in that replay.',
];

const TURNS =
  'This controller takes turns, and the results hold for the turn that the replay is in. Restart the sequencer before each test, and keep to the times under “At”.';

export interface AcceptanceTest {
  readonly section: Section;
  readonly scenarios: readonly ExportedFile[];
}

export function acceptanceTest(subject: Subject, sequences: readonly Sequence[]): AcceptanceTest {
  const procedures = new Procedures(subject, sequences);
  const all = procedures.all();
  const tests = fairShare(all, affordable(subject, TESTS)).map((procedure, index) =>
    rehearse(subject, procedure, index + 1),
  );
  const shortened = `Only ${tests.length} of ${grouped(all.length)} tests are here: the first few of each kind. Test the other elements in the same way.`;
  const section: Section = {
    title: 'Acceptance test',
    notes: [...NOTES, ...(subject.sequencing.site.turnTime > 0 ? [TURNS] : [])],
    columns: [
      { heading: 'Step', width: 8 },
      { heading: 'At (s)', width: 9, look: 'number' },
      { heading: 'Action', width: 27 },
      { heading: 'After (s)', width: 10, look: 'number' },
      { heading: 'Expected result', width: 58 },
      { heading: 'Expected signals', width: 44, look: 'code', isWorkbookOnly: true },
      { heading: 'Measured (s)', width: 13, look: 'entry' },
      { heading: 'Pass', width: 8, look: 'tick' },
    ],
    groups: tests.map(({ group }) => group),
    leftOut: [...(tests.length < all.length ? [shortened] : []), ...procedures.missing],
    startsPage: true,
  };
  return { section, scenarios: tests.map(({ scenario }) => scenario) };
}

/** Takes from each kind in turn, so that a long list of faults crowds out no other test. */
function fairShare(all: readonly Procedure[], most: number): Procedure[] {
  const kinds = [...groupBy(all, ({ kind }) => kind).values()];
  const places = kinds.flatMap((alike) => [...alike.entries()]);
  const first = places.sort(([one], [other]) => one - other).slice(0, most);
  const chosen = new Set(first.map(([, procedure]) => procedure));
  return all.filter((procedure) => chosen.has(procedure));
}

function rehearse(
  subject: Subject,
  { kind, title, instructions }: Procedure,
  number: number,
): { group: Group; scenario: ExportedFile } {
  const run = new Run(subject);
  const rows = instructions.flatMap((instruction, index) => {
    const step = run.act(instruction);
    const action = [`${number}.${index + 1}`, Number(formatSeconds(step.time)), instruction.words];
    return momentsOf(step, subject.names).map(({ after, words, signals }, at): Cell[] => [
      ...(at === 0 ? action : ['', '', '']),
      after,
      words,
      signals,
    ]);
  });
  const name = `test_${String(number).padStart(2, '0')}_${kind}.csv`;
  const command = `leeway simulate PROJECT --timed --scenario ${name} --until ${formatSeconds(run.time)}`;
  return {
    group: { title: `Test ${number}. ${title}`, command, rows },
    scenario: { name, text: formatChanges(run.events) },
  };
}

export const SIGN_OFF: Section = {
  title: 'Sign-off',
  notes: [
    'The steps that are ticked were carried out, and gave the expected results with the settings as left. Deviations are noted here.',
  ],
  columns: [
    { heading: 'Role', width: 20 },
    { heading: 'Name and company', width: 38, look: 'entry' },
    { heading: 'Date', width: 16, look: 'entry' },
    { heading: 'Signature', width: 34, look: 'entry' },
    { heading: 'Deviations', width: 38, look: 'entry' },
  ],
  groups: [{ rows: [['Tested by'], ['Witnessed by'], ['Accepted by']] }],
};
