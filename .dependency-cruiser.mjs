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
const PORTABLE = "^src/(save|schema|kv|kv3|json|jevko|text)/";

const oneWay = LAYERS.flatMap((layer, height) =>
  layer.map((folder) => ({
    name: `${folder}-imports-only-what-is-below`,
    from: { path: `^src/${folder}/` },
    to: {
      path: `^src/(${LAYERS.slice(0, height + 1)
        .flat()
        .join("|")})/`,
      pathNot: `^src/${folder}/`,
    },
  })),
);

export default {
  forbidden: [
    ...oneWay,
    { name: "no-circle-of-files", from: {}, to: { circular: true } },
    { name: "the-portable-core-imports-no-package", from: { path: PORTABLE }, to: { pathNot: "^src/" } },
    {
      name: "import-a-runtime-file-as-#host/name",
      from: { path: PORTABLE },
      to: { path: "\\.(lua|node)\\.ts$", dependencyTypesNot: ["aliased"] },
    },
  ].map((rule) => ({ ...rule, severity: "error" })),
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
