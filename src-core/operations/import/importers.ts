// Which importer takes which source.
import type { MapChoices } from '../../kinds/map/import/choices';
import {
  importBuilding,
  importLif,
  importRosMap,
  importRouteGraph,
} from '../../kinds/map/import/maps';
import type { PictureFiles } from '../../kinds/map/import/picture-files';
import { summaryOfMap } from '../../kinds/map/import/summary';
import type { Job, MapProject } from '../../kinds/map/schema';
import { summaryOfNetwork } from '../../kinds/power/import/summary';
import { importPandapower } from '../../kinds/power/pandapower/network';
import { importSchedules, type ScheduleChoices } from '../../kinds/power/schedule/schedule';
import type { Working } from '../../kinds/power/schedule/workings';
import type { PowerProject } from '../../kinds/power/schema';
import { baseNameOf, stemOf } from '../../project/import/file-names';
import { refuseSource, type Report } from '../../project/import/report';
import { SOURCE_NOUNS, sourcesOf, type Source, type SourceOf } from './sources';

export type Choices = MapChoices & ScheduleChoices;

interface Projects {
  readonly map: MapProject;
  readonly power: PowerProject;
}

export interface Converted {
  readonly project: Projects[keyof Projects];
  /** The jobs that a map's source suggests, whether they were chosen or not. */
  readonly offers?: readonly Job[];
  /** The names of the supplies whose capacity the sources do not give. */
  readonly unrated?: readonly string[];
  /** One for each supply, board and load of a schedule. */
  readonly workings?: readonly Working[];
}

interface Context {
  readonly sources: readonly Source[];
  readonly choices: Choices;
  readonly pictures: PictureFiles;
  readonly report: Report;
}

type MainKind = Exclude<Source['kind'], 'picture'>;
type MainSources = { readonly [Kind in MainKind]: SourceOf<Kind> };

interface Importer<Kind extends MainKind> {
  convert(main: MainSources[Kind], context: Context): Converted;
  /** Whether it takes another source too, besides pictures. `index` counts those others. */
  takes?(other: Source, index: number): boolean;
}

/** Of several sources, the one that comes first here is the one that the others add to. */
const IMPORTERS: { readonly [Kind in MainKind]: Importer<Kind> } = {
  building: { convert: importBuilding },
  lif: { convert: importLif },
  routes: {
    convert: (main, context) => ({
      project: importRouteGraph(main, sourcesOf('grid', context.sources).at(0), context),
    }),
    takes: ({ kind }, index) => kind === 'grid' && index === 0,
  },
  pandapower: {
    convert: (main, { report }) => ({ project: importPandapower(main, report) }),
  },
  schedule: {
    convert: ({ name }, { sources, choices, report }) =>
      importSchedules(stemOf(name), sourcesOf('schedule', sources), choices, report),
    takes: ({ kind }) => kind === 'schedule',
  },
  grid: { convert: (main, context) => ({ project: importRosMap(main, context) }) },
};

const SUMMARIES: { readonly [Kind in keyof Projects]: (project: Projects[Kind]) => string } = {
  map: summaryOfMap,
  power: summaryOfNetwork,
};

export function convert<Kind extends MainKind>(
  main: MainSources[Kind] & { readonly kind: Kind },
  context: Context,
): Converted {
  const importer: Importer<Kind> = IMPORTERS[main.kind];
  return importer.convert(main, context);
}

export function summaryOf<Kind extends keyof Projects>(
  project: Projects[Kind] & { readonly kind: Kind },
): string {
  const summarize: (project: Projects[Kind]) => string = SUMMARIES[project.kind];
  return summarize(project);
}

/** The source that the others add to. Refuses one that does not go with it. */
export function mainOf(sources: readonly Source[]): SourceOf<MainKind> {
  const kinds = Object.keys(IMPORTERS) as MainKind[];
  const [main, ...others] = kinds.flatMap((kind) => sourcesOf(kind, sources));
  if (!main) {
    const cause = 'a picture needs the ROS map (.yaml) or the building that names it';
    refuseSource(sources[0].name, cause);
  }
  const misfit = others.find((source, index) => !IMPORTERS[main.kind].takes?.(source, index));
  if (!misfit) return main;
  const noun = SOURCE_NOUNS[misfit.kind].replace('Load', 'load');
  return refuseSource(
    misfit.name,
    `this ${noun} cannot be imported together with ${baseNameOf(main.name)}`,
  );
}
