// The handover pack: one document, as a page and as a workbook, and the scenarios of its tests.
import { counted } from '../../../base/words';
import { describeVerification, NOT_PROTECTION } from '../../../sequencer/assessment';
import { firstPositionOf } from '../../../sequencer/sequencing';
import { binaryFile } from '../bytes';
import type { Design } from '../design';
import { stemsOf } from '../names';
import { warningOf } from '../summary';
import type { ExportedFile } from '../targets';
import { acceptanceTest, SIGN_OFF } from './acceptance';
import { behaviourSection, signalSection } from './behaviour';
import type { Pack, Section } from './document';
import { clipped, MOST_LISTED, shortList } from './names';
import { matrixSection, sequenceSection, simulateSequences } from './operations';
import { handoverPage } from './page';
import { outageSections, settingSection } from './settings';
import { sizeOf, subjectOf, type Subject } from './subject';
import { workbookOf } from './workbook';

/** In nodes and edges. A spreadsheet takes too long to open more shapes. */
const LARGEST_SKETCHED = 2000;
const LARGEST_LEGIBLE = 300;
const ILLEGIBLE =
  'The whole diagram is too large to read on one sheet of paper. Zoom in on screen, or export the picture from the window for a plotter.';
const LONGEST_TITLE = 120;
const LONGEST_REMARK = 1500;
/** Of the digests, at the foot of each page. */
const DIGITS = 16;

/** The page comes first. Throws an `InputError` for another kind of project, or bad timing. */
export function handoverFiles(design: Design): ExportedFile[] {
  const subject = subjectOf(design);
  const sequences = simulateSequences(subject);
  const { section: acceptance, scenarios } = acceptanceTest(subject, sequences);
  const pack = packOf(subject, [
    matrixSection(subject),
    behaviourSection(subject),
    sequenceSection(subject, sequences),
    signalSection(subject),
    settingSection(subject),
    ...outageSections(subject, design.presentation.assessment()!),
    acceptance,
    SIGN_OFF,
  ]);
  const sketch = sizeOf(subject) <= LARGEST_SKETCHED ? subject.network.sketch() : undefined;
  const stem = `${stemsOf(design.specification).snake}_handover`;
  return [
    { name: `${stem}.html`, text: handoverPage(pack, design.presentation.picture()) },
    binaryFile(`${stem}.xlsx`, workbookOf(pack, sketch)),
    ...scenarios,
  ];
}

function packOf(subject: Subject, sections: readonly Section[]): Pack {
  const { presentation, specification, fingerprint } = subject.design;
  const { sequencer, outageBreaches = [] } = presentation.assessment()!;
  const breached = [...new Set(outageBreaches.map(({ load }) => load))];
  const vacuity = warningOf(subject.design);
  return {
    name: clipped(specification.name, LONGEST_TITLE) || 'Untitled',
    identity: `Rules ${fingerprint.slice(0, DIGITS)} · timing ${sequencer.timing.slice(0, DIGITS)}`,
    warnings: [
      NOT_PROTECTION,
      ...(vacuity ? [vacuity] : []),
      ...(breached.length > 0
        ? [`The allowed outage is exceeded for ${subject.names.ofLoads(breached)}. See Breaches.`]
        : []),
    ],
    facts: [
      [
        'Controller',
        `It says where the switches belong. A model checker found that it keeps its ${counted(specification.hard.length, 'hard rule')}, as long as the assumptions hold.`,
      ],
      [
        'Assumptions',
        clipped(specification.assumed.map(({ words }) => words).join('; '), LONGEST_REMARK) ||
          'None',
      ],
      [
        'Sequencer',
        `It takes the switches there, in real time. ${describeVerification(sequencer)}`,
      ],
      ...presentation.remarks.map((remark) => ['Remark', clipped(remark, LONGEST_REMARK)] as const),
      ['Rules', `Fingerprint ${fingerprint}. Exported code names it too.`],
      ['Timing', `Fingerprint ${sequencer.timing}. It changes with the settings.`],
      [
        'Long lists',
        `A list names ${MOST_LISTED} elements or so, and counts the rest. Long labels are cut short.`,
      ],
    ],
    diagramNotes: diagramNotes(subject),
    sections,
  };
}

function diagramNotes(subject: Subject): string[] {
  const { sequencing, names } = subject;
  const position = firstPositionOf(sequencing);
  const differing = (isClosed: boolean): string[] => {
    const switches = names.edges.filter(
      (_, edge) =>
        position[edge] === isClosed &&
        sequencing.topology.edges[edge].isNormallyClosed !== isClosed,
    );
    const verb = isClosed ? 'closes' : 'opens';
    return switches.length > 0
      ? [`Unlike the drawing, without faults the controller ${verb} ${shortList(switches)}.`]
      : [];
  };
  return [
    'A filled square is a switch that is normally closed, and an empty one is normally open. A critical load has a heavy outline.',
    ...differing(true),
    ...differing(false),
    ...(sizeOf(subject) > LARGEST_LEGIBLE ? [ILLEGIBLE] : []),
  ];
}
