const at = (x, y) => ({ Translate2D: [x, y] });

/** The lift's first anchor is east of its second, so its x points south. */
export const SITE = {
  format_version: '0.1',
  properties: { name: 'Mill' },
  anchors: { 51: at(5, 2), 52: at(3, 2) },
  levels: {
    1: {
      properties: { name: 'L1', elevation: 0 },
      anchors: {
        11: at(0, 0),
        12: { CategorizedTranslate2D: { Floor: [9, 9], General: [4, 0] } },
        13: { Pose3D: { trans: [4, -3, 0] } },
        14: at(2, -0.5),
        15: at(2, 1),
      },
      doors: { 16: { anchors: [14, 15], name: 'gate' } },
      walls: { 17: { anchors: [15, 52] } },
    },
    2: { properties: { name: 'L2', elevation: 4 }, anchors: { 21: at(4, 0) } },
  },
  lifts: {
    50: {
      properties: { name: 'Hoist', reference_anchors: [51, 52], cabin: { Rect: { depth: 2 } } },
      cabin_doors: { 53: { visits: [1, 2] } },
      cabin_anchors: { 54: at(0, 0.25) },
    },
  },
  navigation: {
    guided: {
      graphs: { 61: { name: 'carts' }, 62: { name: 'mops' } },
      lanes: {
        70: { anchors: [11, 12], graphs: 'All' },
        71: { anchors: [12, 13], reverse: 'Disable', graphs: { Only: [61] } },
        72: { anchors: [13, 11], reverse: 'Disable', graphs: { AllExcept: [62] } },
        73: { anchors: [12, 54], reverse: { Different: {} }, graphs: { Only: [62] } },
        74: { anchors: [21, 54], graphs: 'All' },
        75: { anchors: [11, 21], graphs: 'All' },
      },
      locations: {
        80: { anchor: 11, name: 'dock', tags: ['Charger'] },
        81: { anchor: 12, name: 'hall', tags: [] },
        82: { anchor: 13, name: 'cell', tags: [{ Workcell: { name: 'arm' } }] },
        83: { anchor: 21, name: 'attic', tags: ['HoldingPoint'] },
      },
    },
  },
};

export const lifNode = (nodeId, x, y, { types = ['fork'], actions = [], theta, ...more } = {}) => ({
  nodeId,
  mapId: 'hall',
  nodePosition: { x, y },
  vehicleTypeNodeProperties: types.map((vehicleTypeId) => ({
    vehicleTypeId,
    theta,
    actions: actions.map((actionType) => ({
      actionType,
      requirementType: actionType === 'beep' ? 'REQUIRED' : 'CONDITIONAL',
    })),
  })),
  ...more,
});

export const lifEdge = (startNodeId, endNodeId, { edgeId, ...properties } = {}) => ({
  edgeId: edgeId ?? `${startNodeId}>${endNodeId}`,
  startNodeId,
  endNodeId,
  vehicleTypeEdgeProperties: [{ vehicleTypeId: 'fork', ...properties }],
});

export const lifOf = (layouts) =>
  JSON.stringify({ metaInformation: { lifVersion: '1.0.0' }, layouts }, null, 1);

export const PLANT = lifOf([
  {
    layoutId: 'ground',
    nodes: [
      lifNode('N_1', 0, 0, { types: ['tug', 'fork'], actions: ['startCharging'] }),
      lifNode('N2', 5, 0, { actions: ['pick'], theta: 1.5 }),
      lifNode('N3', 5, 4, { actions: ['drop', 'beep'] }),
      lifNode('T1', 0, 4, { types: ['tug'] }),
    ],
    edges: [
      lifEdge('N_1', 'N2'),
      lifEdge('N2', 'N_1'),
      lifEdge('N2', 'N3', { edgeId: 'empty', loadRestriction: { loaded: false, unloaded: true } }),
      lifEdge('N2', 'N3'),
      lifEdge('N3', 'N2', { loadRestriction: { loaded: false, unloaded: false } }),
      lifEdge('N3', 'N_1'),
      lifEdge('N3', 'gone'),
      lifEdge('N_1', 'T1', { vehicleTypeId: 'tug' }),
      lifEdge('N2', 'U1'),
    ],
    stations: [{ stationId: 'S1', stationName: 'Goods in', interactionNodeIds: ['N2'] }],
  },
  {
    layoutId: 'upper',
    nodes: [lifNode('U1', 5, 0, { mapId: 'loft' })],
    edges: [lifEdge('U1', 'N2')],
    stations: [{ stationId: 'Loft', interactionNodeIds: ['U1'] }],
  },
]);
