// The Layout Interchange Format of the VDMA, in which a vehicle's maker hands over its tracks.
import { sum, unique } from '../../../base/collections';
import type { Point } from '../../../base/geometry';
import { LIMITS } from '../../../base/limits';
import { checkCount } from '../../../input/checks';
import type { Entry } from '../../../input/entry';
import { quote } from '../../../input/text';

export interface Lif {
  readonly name: string;
  readonly layouts: readonly Layout[];
  /** Those that may use the most edges come first. */
  readonly vehicleTypes: readonly string[];
}

export interface Layout {
  readonly id: string;
  readonly name: string;
  readonly nodes: readonly LifNode[];
  /** One may end in another layout. */
  readonly edges: readonly LifEdge[];
  readonly stations: readonly Station[];
}

interface Station {
  readonly id: string;
  readonly name: string;
  /** Those from which a vehicle works at it. */
  readonly nodes: readonly string[];
}

/** A node or an edge. A vehicle type may use it only if it has properties for that type. */
export interface Track {
  readonly id: string;
  readonly name: string;
  readonly properties: ReadonlyMap<string, Properties>;
}

/** In metres, with y upwards. */
export interface LifNode extends Track, Point {
  readonly map: string;
}

export interface LifEdge extends Track {
  readonly from: string;
  readonly to: string;
}

export interface Properties {
  readonly theta?: number;
  readonly actions: readonly { readonly type: string; readonly isRequired: boolean }[];
  readonly allowsLoaded: boolean;
  readonly allowsUnloaded: boolean;
  /** It is only for some kinds of load. */
  readonly namesLoads: boolean;
}

export function readLif(root: Entry): Lif {
  const [meta, list] = [root.at('metaInformation'), root.at('layouts')];
  const version = meta.at('lifVersion');
  if (parseInt(version.text(), 10) > 2) version.mustBe('a version up to 2.x, such as "1.0.0"');
  checkCount(list.path, list.length, LIMITS.building.levels, 'layouts');
  const parts = list.items().flatMap((l) => ['nodes', 'edges', 'stations'].map((key) => l.at(key)));
  const count = sum(parts.map(({ length }) => length));
  checkCount(list.path, count, LIMITS.building.features, 'nodes, edges and stations');
  const ids = { layout: idReader('layout'), node: idReader('node') };
  const layouts = list.items().map((layout) => ({
    id: ids.layout(layout.at('layoutId')),
    name: layout.at('layoutName').text(),
    nodes: layout
      .at('nodes')
      .items()
      .map((node) => readNode(ids.node(node.at('nodeId')), node)),
    edges: layout.at('edges').items().map(readEdge),
    stations: layout.at('stations').items().map(readStation),
  }));
  if (layouts.every(({ nodes }) => nodes.length === 0)) list.refuse('no layout has a node');
  return { name: meta.at('projectIdentification').text(), layouts, vehicleTypes: typesOf(layouts) };
}

function typesOf(layouts: readonly Layout[]): string[] {
  const typesIn = (tracks: readonly Track[]): string[] =>
    tracks.flatMap(({ properties }) => [...properties.keys()]);
  const onEdges = layouts.flatMap(({ edges }) => typesIn(edges));
  const types = unique([...layouts.flatMap(({ nodes }) => typesIn(nodes)), ...onEdges]);
  const counts = new Map(types.map((type) => [type, 0]));
  for (const type of onEdges) counts.set(type, counts.get(type)! + 1);
  return types.sort((one, other) => counts.get(other)! - counts.get(one)!);
}

function idReader(noun: string): (entry: Entry) => string {
  const seen = new Set<string>();
  return (entry) => {
    const id = idOf(entry);
    if (seen.has(id)) entry.refuse(`an earlier ${noun} has the id ${quote(id)} too`);
    seen.add(id);
    return id;
  };
}

function idOf(entry: Entry): string {
  return entry.text() || entry.mustBe('an id');
}

function readNode(id: string, node: Entry): LifNode {
  const position = node.at('nodePosition');
  return {
    id,
    name: node.at('nodeName').text(),
    x: position.at('x').number(),
    y: position.at('y').number(),
    map: node.at('mapId').text(),
    properties: readProperties(node.at('vehicleTypeNodeProperties')),
  };
}

function readEdge(edge: Entry): LifEdge {
  return {
    id: idOf(edge.at('edgeId')),
    name: edge.at('edgeName').text(),
    from: idOf(edge.at('startNodeId')),
    to: idOf(edge.at('endNodeId')),
    properties: readProperties(edge.at('vehicleTypeEdgeProperties')),
  };
}

function readStation(station: Entry): Station {
  const id = idOf(station.at('stationId'));
  return {
    id,
    name: station.at('stationName').text() || id,
    nodes: station.at('interactionNodeIds').items().map(idOf),
  };
}

function readProperties(list: Entry): Map<string, Properties> {
  const read = (entry: Entry): Properties => {
    const [theta, loads] = [entry.at('theta'), entry.at('loadRestriction')];
    const allows = (key: string): boolean => loads.at(key).isMissing || loads.at(key).truth();
    const actions = entry.at('actions').items();
    return {
      theta: theta.text() === '' ? undefined : theta.number(),
      actions: actions.map((action) => ({
        type: action.at('actionType').text(),
        isRequired: action.at('requirementType').text().toUpperCase() === 'REQUIRED',
      })),
      allowsLoaded: allows('loaded'),
      allowsUnloaded: allows('unloaded'),
      namesLoads: !loads.at('loadSetNames').isEmpty,
    };
  };
  return new Map(list.items().map((entry) => [entry.at('vehicleTypeId').text(), read(entry)]));
}
