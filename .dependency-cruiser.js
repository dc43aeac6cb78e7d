// The layers of docs/architecture.md. Each may import only those that are listed before it.
const LAYERS = {
  'src-core':
    'base logic input specification controller sequencer engine formats project kinds operations api',
  'src-main': 'files solvers jobs service browser electron cli',
  'src-renderer': 'styles ui canvas host workspace views kinds app',
};

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

const layerRules = Object.entries(LAYERS).flatMap(([root, names]) =>
  names
    .split(' ')
    .map((layer, index, layers) =>
      forbid(
        `${root}-${layer}-imports-only-earlier-layers`,
        { path: `^${root}/${layer}/` },
        { path: `^${root}/[^/]+/`, pathNot: `^${root}/(${layers.slice(0, index + 1).join('|')})/` },
      ),
    ),
);

export default {
  forbidden: [
    ...layerRules,
    forbid('no-cycle-of-files', {}, { circular: true }),
    { ...forbid('no-cycle-of-folders', {}, { circular: true }), scope: 'folder' },
    forbid('every-import-exists', {}, { couldNotResolve: true }),
    forbid('core-stands-alone', { path: '^src-core/' }, { path: '^src-(main|renderer)/' }),
    forbid('window-reaches-main-by-the-api', { path: '^src-renderer/' }, { path: '^src-main/' }),
    forbid('nothing-imports-the-window', { path: '^src-main/' }, { path: '^src-renderer/' }),
    forbid('node-only-in-main', { path: '^src-(core|renderer)/' }, { dependencyTypes: ['core'] }),
    forbid(
      'electron-only-in-its-host',
      { pathNot: '^src-main/electron/' },
      { path: '(^|node_modules/)electron(/|$)' },
    ),
    forbid(
      'checker-shares-no-encoding-with-the-engine',
      { path: '^src-core/controller/' },
      { path: '^src-core/logic/sat/' },
    ),
    forbid(
      'widgets-and-canvas-know-no-projects',
      { path: '^src-renderer/(ui|canvas)/' },
      { path: '^src-core/', pathNot: '^src-core/(base/|specification/elements\\.ts$)' },
    ),
    forbid(
      'views-know-no-kind',
      { path: '^src-renderer/views/' },
      { path: '^src-core/kinds/[^/]+/' },
    ),
    forbid(
      'window-reaches-kinds-by-their-list',
      { path: '^src-renderer/app/' },
      { path: '^src-renderer/kinds/[^/]+/' },
    ),
    forbid(
      'kinds-know-nothing-of-each-other',
      { path: '^(src-[a-z]+/kinds)/([^/]+)/' },
      { path: '^$1/', pathNot: '^$1/$2/' },
    ),
  ],
  options: {
    doNotFollow: 'node_modules',
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'svelte', 'browser', 'default'],
    },
  },
};
