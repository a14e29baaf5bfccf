// Imports run one way, from the first of these layers to the last. Folders of one layer do not know each other.
const LAYERS = [
  ["cli"],
  ["editor", "report"],
  ["check", "play", "server", "convert"],
  ["game", "findings"],
  ["addon"],
  ["save"],
  ["schema"],
  ["kv", "kv3", "json", "jevko"],
  ["text"],
  ["host"],
];
// The same, inside src/game. Its top files stand above all of these.
const GAME_LAYERS = [
  ["api"],
  ["recording"],
  ["match"],
  ["datadriven", "stock"],
  ["combat"],
  ["units"],
  ["abilities"],
  ["modifiers"],
  ["stats"],
  ["entities"],
  ["engine"],
  ["support"],
  ["lua"],
];
const PORTABLE = "^src/(save|schema|kv|kv3|json|jevko|text)/";

function oneWay(root, layers) {
  return layers.flatMap((layer, height) => {
    const notBelow = layers.slice(0, height + 1).flat();
    return layer.map((folder) => ({
      name: `${folder}-imports-only-what-is-below`,
      from: { path: `^${root}/${folder}/` },
      to: { path: `^${root}/(${notBelow.join("|")})/`, pathNot: `^${root}/${folder}/` },
    }));
  });
}

export default {
  forbidden: [
    ...oneWay("src", LAYERS),
    ...oneWay("src/game", GAME_LAYERS),
    {
      name: "a-folder-of-the-game-has-a-place-in-the-order",
      from: { path: "^src/game/[^/]+/", pathNot: `^src/game/(${GAME_LAYERS.flat().join("|")})/` },
      to: {},
    },
    {
      name: "a-folder-of-the-game-imports-no-top-file",
      from: { path: "^src/game/[^/]+/" },
      to: { path: "^src/game/[^/]+$" },
    },
    { name: "no-circle-of-files", from: {}, to: { circular: true } },
    { name: "the-portable-core-imports-no-package", from: { path: PORTABLE }, to: { pathNot: "^src/" } },
    {
      name: "import-a-runtime-file-as-#host/name",
      from: { path: PORTABLE },
      to: { path: "\\.(lua|node|browser)\\.ts$", dependencyTypesNot: ["aliased"] },
    },
  ].map((rule) => ({ ...rule, severity: "error" })),
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
