// The map that each kind of source gives, with the files that go along with it.
import { minus, ORIGIN, type Point } from '../../../base/geometry';
import { quote } from '../../../input/text';
import { baseNameOf, stemOf } from '../../../project/import/file-names';
import { refuseSource, type Report } from '../../../project/import/report';
import type { MapProject } from '../schema';
import type { Building } from './building';
import { mapOfBuilding } from './building-map';
import type { MapChoices } from './choices';
import { withJobs, type ImportedMap } from './jobs';
import type { Lif } from './lif';
import { mapOfLif } from './lif-map';
import { mapOfRoutes, type RouteGraph } from './nav2';
import type { PictureFiles } from './picture-files';
import { floorPlanOf, type RosMap } from './ros-map';
import { mapOf } from './waypoints';

/** Drawing units for each metre of a ROS map that comes without a graph. */
const SCALE_OF_A_BARE_MAP = 50;

interface Context {
  readonly choices: MapChoices;
  readonly pictures: PictureFiles;
  readonly report: Report;
}

interface RosMapFile {
  readonly name: string;
  readonly map: RosMap;
}

export function importBuilding(
  { name, building }: { name: string; building: Building },
  { choices, pictures, report }: Context,
): ImportedMap {
  const named = { ...building, name: projectName(building.name, name) };
  const map = mapOfBuilding(named, choices, (path) => pictures.find(path), report);
  return withJobs(map, choices, report);
}

export function importLif(
  { name, lif }: { name: string; lif: Lif },
  { choices, report }: Context,
): ImportedMap {
  const named = { ...lif, name: projectName(lif.name, name) };
  return withJobs(mapOfLif(named, choices, report), choices, report);
}

export function importRouteGraph(
  { name, graph }: { name: string; graph: RouteGraph },
  rosMap: RosMapFile | undefined,
  context: Context,
): MapProject {
  const drawing = mapOfRoutes({ ...graph, name: projectName(graph.name, name) }, context.report);
  return rosMap ? withFloorPlan(drawing, rosMap, context) : drawing.project;
}

export function importRosMap(rosMap: RosMapFile, context: Context): MapProject {
  const empty = { name: stemOf(rosMap.name), waypoints: [], lanes: [], laneNoun: '' };
  const { project } = mapOf(empty, context.report);
  return withFloorPlan({ project, scale: SCALE_OF_A_BARE_MAP, origin: ORIGIN }, rosMap, context);
}

function withFloorPlan(
  { project, scale, origin }: { project: MapProject; scale: number; origin: Point },
  { name, map }: RosMapFile,
  { pictures, report }: Context,
): MapProject {
  const picture = pictures.find(map.image, map.shading) ?? pictures.only(map.shading);
  if (!picture) {
    refuseSource(
      name,
      `its picture ${quote(baseNameOf(map.image))} is missing; add it to the files`,
    );
  }
  const shifted = { ...map, origin: minus(map.origin, origin) };
  report.notes.push(`A metre is ${scale} units of the drawing`);
  return { ...project, floorPlan: floorPlanOf(shifted, picture, scale) };
}

/** The tools' own default names say less than the file's. */
function projectName(stated: string, path: string): string {
  return /^(building|graph|new_site|)$/.test(stated) ? stemOf(path) : stated;
}
