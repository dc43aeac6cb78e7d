import { sentence } from '../../base/words';
import { GUESSED_CODE_PAGE } from '../../input/text';
import { PictureFiles } from '../../kinds/map/import/picture-files';
import type { MappedSheet } from '../../kinds/power/schedule/mapping';
import { chosenSheets } from '../../kinds/power/schedule/schedule';
import type { Workbook } from '../../kinds/power/schedule/tabs';
import { baseNameOf } from '../../project/import/file-names';
import { Report, within } from '../../project/import/report';
import { validateProject } from '../load';
import { convert, mainOf, summaryOf, type Choices, type Converted } from './importers';
import { sourcesOf, type Source } from './sources';

export { sourcesOf, summaryOf, type Choices };

export interface Imported extends Required<Converted> {
  readonly leftOut: readonly string[];
  readonly notes: readonly string[];
}

export function workbooksOf(sources: readonly Source[]): Workbook[] {
  return sourcesOf('schedule', sources).flatMap(({ workbook }) => workbook ?? []);
}

export function sheetsOf(sources: readonly Source[], choices: Choices): MappedSheet[] {
  return chosenSheets(sourcesOf('schedule', sources), choices);
}

/** Makes one project of all the sources. Throws a `SourceError` that names the one at fault. */
export function importSources(sources: readonly Source[], choices: Choices = {}): Imported {
  const main = mainOf(sources);
  const report = new Report();
  const pictures = new PictureFiles(sourcesOf('picture', sources));
  const converted = within(main.name, () => convert(main, { sources, choices, pictures, report }));
  within(main.name, () => validateProject(converted.project));
  const guessed = sources.filter(({ isGuess }) => isGuess);
  return {
    offers: [],
    unrated: [],
    workings: [],
    ...converted,
    leftOut: [
      ...report.leftOut,
      ...pictures.unused.map((name) => `The picture ${name}, which no imported level or map names`),
    ],
    notes: [
      ...report.notes.map(sentence),
      ...guessed.map(({ name }) => `${baseNameOf(name)} ${GUESSED_CODE_PAGE}`),
    ],
  };
}
