import { InputError } from '../../src-core/base/errors';
import { listed, someOf } from '../../src-core/base/words';
import { folded } from '../../src-core/input/tables/cells';
import { quote } from '../../src-core/input/text';
import {
  FIELDS,
  roleOfWord,
  type Basis,
  type Field,
} from '../../src-core/kinds/power/schedule/columns';
import { headingKey } from '../../src-core/kinds/power/schedule/mapping';
import type { Answer } from '../../src-core/kinds/power/schedule/questions';
import type { TabChoices, Workbook } from '../../src-core/kinds/power/schedule/tabs';
import type { LoadRole } from '../../src-core/kinds/power/schema';
import {
  sheetsOf,
  sourcesOf,
  workbooksOf,
  type Choices,
} from '../../src-core/operations/import/import';
import type { Source } from '../../src-core/operations/import/sources';
import { quantity } from '../../src-core/specification/schema';

export interface ChoiceFlags {
  readonly level?: string[];
  readonly graph?: string[];
  readonly layout?: string[];
  readonly vehicleType?: string;
  readonly jobs?: string[];
  readonly sheet?: string[];
  readonly column?: string[];
  readonly each?: string[];
  readonly total?: string[];
  readonly role?: string[];
  readonly capacity?: string[];
  readonly decimal?: 'point' | 'comma';
}

const MOST_JOBS_LISTED = 100;

const FLAGS_OF = {
  building: ['level', 'graph'],
  lif: ['layout', 'vehicleType'],
  schedule: ['sheet', 'column', 'each', 'total', 'role', 'capacity', 'decimal'],
} as const;

/** A flag that would do nothing is refused, since it was surely meant to do something. */
export function choicesOf(flags: ChoiceFlags, sources: readonly Source[]): Choices {
  for (const kind of ['building', 'lif', 'schedule'] as const) {
    const stray = FLAGS_OF[kind].find((flag) => flags[flag] !== undefined);
    if (stray && sourcesOf(kind, sources).length === 0) {
      refuse(
        stray.replace('Type', '-type'),
        `no source is a ${kind === 'lif' ? 'LIF file' : kind}`,
      );
    }
  }
  const levelNames = [
    ...sourcesOf('building', sources).flatMap((s) => s.building.levels.map(({ name }) => name)),
    ...sourcesOf('lif', sources).flatMap((s) => s.lif.layouts.map(({ id }) => id)),
  ];
  const jobs = flags.jobs?.flatMap(namesIn);
  const tabs = flags.sheet && tabChoices(flags.sheet, workbooksOf(sources));
  const headings = sheetsOf(sources, { tabs }).flatMap(({ columns }) =>
    columns.map((c) => c.heading),
  );
  return {
    levels: (flags.level ?? flags.layout)?.flatMap((list) =>
      levelNames.includes(list) ? list : namesIn(list),
    ),
    graphs: flags.graph?.flatMap(namesIn),
    vehicleType: flags.vehicleType,
    jobs: jobs?.includes('all') ? 'all' : jobs,
    columns: new Map(flags.column?.map((pair) => columnChoice(pair, headings))),
    tabs,
    bases: basisChoices(flags, headings),
    roles: new Map(flags.role?.map(roleChoice)),
    capacities: new Map(flags.capacity?.map(capacityChoice)),
    decimalMark: flags.decimal && (flags.decimal === 'point' ? '.' : ','),
  };
}

export function checkCapacitiesUsed({ capacities }: Choices, unrated: readonly string[]): void {
  const stray = [...(capacities?.keys() ?? [])].find((name) => !unrated.map(folded).includes(name));
  if (stray === undefined) return;
  const open = someOf(unrated.map(quote)) || 'none';
  refuse('capacity', `${quote(stray)} is not among the supplies without a capacity: ${open}`);
}

export function checkJobsOffered({ jobs }: Choices, offered: readonly string[]): void {
  if (jobs && offered.length === 0) refuse('jobs', 'the sources offer no job');
  const stray = jobs === 'all' ? undefined : jobs?.find((id) => !offered.includes(id));
  if (stray !== undefined) refuse('jobs', `${quote(stray)} is not among ${listOfJobs(offered)}`);
}

/** Longer than other lists, since the user has to type the ids. */
export function listOfJobs(ids: readonly string[]): string {
  const more = ids.length - MOST_JOBS_LISTED;
  return ids.slice(0, MOST_JOBS_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function namesIn(list: string): string[] {
  return list.split(',').map((name) => name.trim());
}

function columnChoice(pair: string, headings: readonly string[]): [string, Field] {
  const [name, heading] = halves('column', pair, pair.indexOf('='), 'demand=Leistung');
  const field = name.toLowerCase();
  if (!Object.hasOwn(FIELDS, field)) {
    refuse('column', `${quote(name)} is not ${listed(Object.keys(FIELDS), 'or')}`);
  }
  return [keyAmong(headings, heading, 'column'), field as Field];
}

function basisChoices(flags: ChoiceFlags, headings: readonly string[]): Map<string, Basis> {
  const bases = new Map<string, Basis>();
  for (const basis of ['each', 'total'] as const) {
    for (const heading of flags[basis] ?? []) {
      const key = keyAmong(headings, heading, basis);
      if ((bases.get(key) ?? basis) !== basis)
        refuse(basis, `${quote(heading)} is given to --each too`);
      bases.set(key, basis);
    }
  }
  return bases;
}

function keyAmong(headings: readonly string[], heading: string, flag: string): string {
  const found =
    headings.find((other) => headingKey(other) === headingKey(heading)) ??
    headings.find((other) => folded(other) === folded(heading));
  // Without any heading no sheet is chosen yet, which the import asks for.
  if (found !== undefined || headings.length === 0) return headingKey(found ?? heading);
  return refuse(
    flag,
    `there is no column ${quote(heading)}; there are ${someOf(headings.map(quote))}`,
  );
}

/** A workbook that has none of the named sheets is read as it would be without the flag. */
function tabChoices(names: readonly string[], workbooks: readonly Workbook[]): TabChoices {
  if (workbooks.length === 0) refuse('sheet', 'no source is a workbook');
  const fits = (tab: string, name: string): boolean =>
    tab.trim().toLowerCase() === name.trim().toLowerCase();
  const all = workbooks.flatMap(({ tabs }) => tabs.map(({ name }) => name));
  const stray = names.find((name) => !all.some((tab) => fits(tab, name)));
  if (stray !== undefined) {
    refuse(
      'sheet',
      `there is no filled sheet ${quote(stray)}; there are ${someOf(all.map(quote))}`,
    );
  }
  return new Map(
    workbooks.flatMap(({ name: file, tabs }) => {
      const chosen = tabs
        .map(({ name }) => name)
        .filter((tab) => names.some((name) => fits(tab, name)));
      return chosen.length > 0 ? [[file, chosen] as const] : [];
    }),
  );
}

/** The flag that gives an answer, as it is typed in a shell. */
export function flagOf(answer: Answer): string {
  // Headings are matched without their punctuation, and a shell would act on this.
  const heading = answer.column.heading.replace(/["$`\\!\p{Cc}]/gu, '');
  return 'basis' in answer
    ? `--${answer.basis} "${heading}"`
    : `--column ${answer.field}="${heading}"`;
}

function roleChoice(pair: string): [string, LoadRole] {
  const [word, meaning] = halves('role', pair, pair.lastIndexOf('='), 'High=critical');
  const role = roleOfWord(meaning);
  if (!role) refuse('role', `${quote(meaning)} is not critical, optional or initializing`);
  return [folded(word), role];
}

function capacityChoice(pair: string): [string, number] {
  const [supply, number] = halves('capacity', pair, pair.lastIndexOf('='), 'Diesel=12.5');
  if (!quantity.safeParse(Number(number)).success) {
    refuse('capacity', `${quote(number)} is not a number from 0, with up to three decimals`);
  }
  return [folded(supply), Number(number)];
}

function halves(flag: string, pair: string, cut: number, example: string): [string, string] {
  const [left, right] = [pair.slice(0, cut).trim(), pair.slice(cut + 1).trim()];
  return cut > 0 && right
    ? [left, right]
    : refuse(flag, `${quote(pair)} must look like ${example}`);
}

function refuse(flag: string, cause: string): never {
  throw InputError.at([], `--${flag}: ${cause}`);
}
