import { InputError } from '../../base/errors';
import { Entry } from '../../input/entry';
import { readJson } from '../../input/json';
import { withoutNonFinite } from '../../input/python-json';
import { isWorkbook } from '../../input/tables/workbook';
import { decode } from '../../input/text';
import { readYaml } from '../../input/yaml';
import { readBuilding, type Building } from '../../kinds/map/import/building';
import { readLif, type Lif } from '../../kinds/map/import/lif';
import { readRouteGraph, type RouteGraph } from '../../kinds/map/import/nav2';
import { isPicture } from '../../kinds/map/import/pictures';
import { readRosMap, type RosMap } from '../../kinds/map/import/ros-map';
import { readSite } from '../../kinds/map/import/site';
import { isNet, mentionsPandapower } from '../../kinds/power/pandapower/file';
import { readPandapower, type PandapowerNetwork } from '../../kinds/power/pandapower/network';
import type { Sheet } from '../../kinds/power/schedule/tables/sheet';
import { readSheets } from '../../kinds/power/schedule/tables/sheets';
import { openWorkbook, type Workbook } from '../../kinds/power/schedule/tabs';

export type Content =
  | { readonly kind: 'building'; readonly building: Building }
  | { readonly kind: 'lif'; readonly lif: Lif }
  | { readonly kind: 'routes'; readonly graph: RouteGraph }
  | { readonly kind: 'grid'; readonly map: RosMap }
  | { readonly kind: 'pandapower'; readonly network: PandapowerNetwork }
  | { readonly kind: 'picture'; readonly bytes: Uint8Array }
  | { readonly kind: 'schedule'; readonly sheets: readonly Sheet[]; readonly workbook?: Workbook };

export type Source = Content & {
  /** A path, or what else the user knows it by. */
  readonly name: string;
  /** Its code page was guessed. */
  readonly isGuess?: boolean;
};

export type SourceOf<Kind extends Source['kind']> = Extract<Source, { kind: Kind }>;

export const SOURCE_NOUNS: Record<Source['kind'], string> = {
  building: 'Open-RMF building',
  lif: 'LIF file',
  routes: 'Nav2 route graph',
  grid: 'ROS map',
  pandapower: 'pandapower network',
  picture: 'Picture',
  schedule: 'Load schedule',
};

/** Undefined for a file that is no workbook, and so is one for `readSource`. */
export async function readWorkbookSource(
  name: string,
  bytes: Uint8Array,
): Promise<Source | undefined> {
  if (!isWorkbook(bytes)) return undefined;
  return { kind: 'schedule', name, sheets: [], workbook: await openWorkbook(name, bytes) };
}

/** Tells what a file is by its content, and reads it. */
export function readSource(name: string, bytes: Uint8Array, codePage?: string): Source {
  if (isPicture(bytes) && !/\.(csv|tsv|txt)$/i.test(name)) return { kind: 'picture', name, bytes };
  if (/\.(png|pgm|jpe?g|bmp|gif|webp|tiff?|svg)$/i.test(name)) {
    throw InputError.at([], 'this is not a PNG or PGM picture');
  }
  if (/\.ron$/i.test(name)) {
    throw InputError.at([], 'this is a site in RON; save it from the site editor as .site.json');
  }
  const { text, isGuess } = decode(bytes, codePage);
  return { ...readContent(name, text), name, isGuess };
}

export function readContent(name: string, text: string): Content {
  const format = formatOf(name, text);
  if (format === 'table') return { kind: 'schedule', sheets: readSheets(text, name) };
  if (format === 'yaml') return readYaml(text, contentOf);
  const json = mentionsPandapower(text) ? withoutNonFinite(text) : text;
  return readJson(json, (value) => contentOf(new Entry(value)));
}

export function sourcesOf<Kind extends Source['kind']>(
  kind: Kind,
  sources: readonly Source[],
): SourceOf<Kind>[] {
  return sources.filter((source): source is SourceOf<Kind> => source.kind === kind);
}

function formatOf(name: string, text: string): 'table' | 'yaml' | 'json' {
  if (/\.(csv|tsv)$/i.test(name)) return 'table';
  if (/\.ya?ml$/i.test(name)) return 'yaml';
  if (/\.((geo)?json|lif)$/i.test(name) || text.trimStart().startsWith('{')) return 'json';
  return /^(levels|image):/m.test(text) ? 'yaml' : 'table';
}

function contentOf(root: Entry): Content {
  const has = (key: string): boolean => !root.at(key).isMissing;
  if (isNet(root)) return { kind: 'pandapower', network: readPandapower(root) };
  if (has('levels')) {
    const read = has('format_version') ? readSite : readBuilding;
    return { kind: 'building', building: read(root) };
  }
  if (has('features')) return { kind: 'routes', graph: readRouteGraph(root) };
  if (has('image')) return { kind: 'grid', map: readRosMap(root) };
  if (has('layouts')) return { kind: 'lif', lif: readLif(root) };
  if (has('format') && has('kind'))
    root.refuse('this is a Leeway project already; open it instead');
  return root.refuse(
    'this has neither the "levels" of an Open-RMF building or site, nor the "layouts" of a LIF file, nor the "features" of a Nav2 route graph, nor the "image" of a ROS map, nor the tables of a pandapower network',
  );
}
