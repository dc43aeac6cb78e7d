import { stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { describeDiagnostic, InputError } from '../../src-core/base/errors';
import { LIMITS } from '../../src-core/base/limits';
import { listed } from '../../src-core/base/words';
import { checkCount } from '../../src-core/input/checks';
import { isEncoding, quote } from '../../src-core/input/text';
import { FIELDS } from '../../src-core/kinds/power/schedule/columns';
import { Question } from '../../src-core/kinds/power/schedule/questions';
import {
  importSources,
  sheetsOf,
  sourcesOf,
  summaryOf,
  type Choices,
} from '../../src-core/operations/import/import';
import {
  readSource,
  readWorkbookSource,
  type Source,
} from '../../src-core/operations/import/sources';
import { baseNameOf } from '../../src-core/project/import/file-names';
import { SourceError, within } from '../../src-core/project/import/report';
import { serializeProject } from '../../src-core/project/serialize';
import { FileError } from '../errors';
import { readBytes } from '../files/read';
import { checkWritable, isSameFile, writeAtomically } from '../files/write';
import {
  checkCapacitiesUsed,
  checkJobsOffered,
  choicesOf,
  flagOf,
  listOfJobs,
  type ChoiceFlags,
} from './import-choices';
import { joinLines, print, warn } from './terminal';

export interface ImportFlags extends ChoiceFlags {
  readonly out: string;
  readonly force?: boolean;
  readonly encoding?: string;
}

/** The core asks for a choice in words that suit the window too. These are the flags that make it. */
const FLAG_HINTS: readonly (readonly [RegExp, string])[] = [
  [/choose the decimal mark$/, '--decimal point or --decimal comma'],
  [
    /choose which role it means$/,
    '--role WORD=ROLE for each such word, or --column ignore=HEADING',
  ],
  [/choose the columns among/, '--column name=HEADING, --column demand=HEADING and so on'],
  [/^choose the sheets to read/, '--sheet NAME for each sheet to read'],
  [/does not name its code page/, '--encoding, as in --encoding windows-1251'],
];

export async function importFiles(paths: readonly string[], flags: ImportFlags): Promise<void> {
  try {
    await convert(paths, flags);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const diagnostics = error.diagnostics.map(
      (diagnostic) => `${error.source}: ${describeDiagnostic(diagnostic)}`,
    );
    throw new FileError(
      [...diagnostics, ...hintsFor(error).map((how) => `You can add ${how}.`)].join('\n'),
    );
  }
}

function hintsFor(error: SourceError): string[] {
  if (error instanceof Question) return [listed(error.answers.map(flagOf), 'or')];
  return FLAG_HINTS.filter(([cause]) => cause.test(error.message)).map(([, how]) => how);
}

async function convert(paths: readonly string[], flags: ImportFlags): Promise<void> {
  const sources = await readSources(paths, flags.encoding);
  await checkTarget(flags, sources);
  const choices = choicesOf(flags, sources);
  const { project, leftOut, notes, offers, unrated, workings } = importSources(sources, choices);
  checkCapacitiesUsed(choices, unrated);
  const offered = offers.map(({ id }) => id);
  checkJobsOffered(choices, offered);
  await writeAtomically(flags.out, serializeProject(project));
  const remarks = [
    ...columnsUsed(sources, choices),
    ...workings
      .filter(({ isDerived }) => isDerived)
      .map(({ name, steps, figure }) => `${name}: ${steps} = ${figure}`),
    ...notes,
    ...(offered.length > 0 && !flags.jobs
      ? [`For jobs, add --jobs all, or --jobs with some of ${listOfJobs(offered)}`]
      : []),
    ...leftOut.map(
      (what) => `Left out: ${what.replace(/^\p{Lu}/u, (first) => first.toLowerCase())}`,
    ),
  ];
  for (const remark of remarks) warn(`${remark.replace(/\s+/g, ' ')}.`);
  await print(joinLines([`Wrote ${flags.out}: ${summaryOf(project)}.`]));
}

async function readSources(paths: readonly string[], encoding?: string): Promise<Source[]> {
  checkCount([], paths.length, LIMITS.import.files, 'sources');
  if (encoding !== undefined && !isEncoding(encoding)) {
    throw InputError.at([], `--encoding: ${quote(encoding)} is no known code page`);
  }
  const sources: Source[] = [];
  const add = async (path: string): Promise<void> => {
    const bytes = await readBytes(path);
    const workbook = await readWorkbookSource(path, bytes).catch((error: unknown) => {
      throw error instanceof InputError ? new SourceError(path, error) : error;
    });
    sources.push(workbook ?? within(path, () => readSource(path, bytes, encoding)));
  };
  for (const path of paths) await add(path);
  const [grid] = sourcesOf('grid', sources);
  if (grid && sourcesOf('picture', sources).length === 0) {
    // A map that was saved on the robot may name its picture by the path that it had there.
    const [folder, { image }] = [dirname(grid.name), grid.map];
    const places = [resolve(folder, image), join(folder, baseNameOf(image))];
    const found = await Promise.all(places.map(isFile));
    if (found.includes(true)) await add(places[found.indexOf(true)]);
  }
  return sources;
}

async function checkTarget({ out, force }: ImportFlags, sources: readonly Source[]): Promise<void> {
  for (const { name } of sources) {
    if (await isSameFile(out, name)) throw new FileError(`Cannot write ${out}: it is a source.`);
  }
  await checkWritable(out);
  if (!force && (await isFile(out))) {
    throw new FileError(`${out} exists already. Add --force to replace it.`);
  }
}

function isFile(path: string): Promise<boolean> {
  return stat(path).then(
    (stats) => stats.isFile(),
    () => false,
  );
}

/** Says how the headings were understood, where that is not plain from their words. */
function columnsUsed(sources: readonly Source[], choices: Choices): string[] {
  const readings = sheetsOf(sources, choices)
    .flatMap(({ columns }) => columns)
    .filter(({ heading, field }) => field !== 'ignore' && !heading.toLowerCase().startsWith(field))
    .map(({ heading, field }) => `${quote(heading)} as ${FIELDS[field].toLowerCase()}`);
  return readings.length > 0 ? [`Read ${[...new Set(readings)].join(', ')}`] : [];
}
