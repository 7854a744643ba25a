const TESTS = '\\.test\\.tsx?$|^src/testing/';

function forbid(name, from, to) {
  return { name, severity: 'error', from, to };
}

/** The engine's folders from the bottom up. Each may import those before it, and none after. */
const LAYERS = ['record', 'rules', 'crosswalk', 'worksheet', 'recognize', 'io', 'print', 'training', 'cli'];

const layerRules = LAYERS.slice(0, -1).map((layer, index) =>
  forbid(
    `${layer}-imports-downward`,
    { path: `^src/${layer}/`, pathNot: TESTS },
    { path: `^src/(${LAYERS.slice(index + 1).join('|')})/` },
  ),
);

export default {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    forbid('engine-knows-no-screen', { path: '^src/' }, { path: '^(app|components)/' }),
    forbid(
      'engine-has-no-react',
      { path: '^src/' },
      { path: 'node_modules/(@types/)?(react|zustand|dexie|@codemirror)' },
    ),
    forbid('components-know-no-store', { path: '^components/' }, { path: '^app/|node_modules/(zustand|zundo|dexie)' }),
    forbid('record-imports-nothing', { path: '^src/record/', pathNot: TESTS }, { pathNot: '^src/record/' }),
    ...layerRules,
    forbid(
      'node-only-in-cli',
      { path: '^(app|components|src)/', pathNot: `^src/cli/|${TESTS}` },
      { dependencyTypes: ['core'] },
    ),
    forbid('screens-know-no-cli', { path: '^(app|components)/' }, { path: '^src/cli/' }),
    forbid(
      'product-imports-no-tests',
      { path: '^(app|components|src)/', pathNot: TESTS },
      { path: `^(e2e|bench|scripts)/|${TESTS}` },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
