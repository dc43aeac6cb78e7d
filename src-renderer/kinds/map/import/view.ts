import type { MapProject } from '../../../../src-core/kinds/map/schema';
import type { ImportView } from '../../../workspace/kind-view';
import Choices from './Choices.svelte';

export const mapImport: ImportView<MapProject> = {
  formats: [
    [
      'Open-RMF building or site',
      'A .building.yaml or .site.json. Waypoints become rooms, and lanes and lifts become doors. Add a building’s PNG drawings to see them under the map.',
    ],
    ['VDA 5050 layout', 'A LIF file. Nodes become rooms, and stations are offered as jobs.'],
    [
      'Nav2 route graph',
      'A .geojson. Add the ROS map, its .yaml and its PGM or PNG, to see it under the graph, to scale.',
    ],
  ],
  Choices,
  Mapping: undefined,
  Details: undefined,
  boldness: 1.7,
  linkCount: ({ doors }) => doors.length,
};
