// Runs every step of the build, or those that the command line names. A step whose files are unchanged is skipped.
import { mkdirSync, writeFileSync } from "node:fs";
import { runBundled } from "./run-bundled";
import { unlessFresh } from "./stamp";

interface Step {
  /** What the step reads and writes. */
  files: string[];
  /** Imports what it needs itself, since loading a compiler takes longer than most steps. */
  run(): void | Promise<void>;
}

const PORTABLE = ["src/index.ts", "src/{host,text,kv,kv3,json,jevko,schema,save}/**"];

const STEPS: Record<string, Step> = {
  api: {
    files: ["scripts/read-api.ts", "scripts/declarations.ts", "dist/api.json"],
    run: async () => writeFileSync("dist/api.json", JSON.stringify((await import("./read-api")).readApi())),
  },
  definitions: {
    files: [
      "scripts/definitions/**",
      "scripts/declarations.ts",
      "src/addon/newer-api.ts",
      "dist/api.json",
      "dist/definitions/**",
    ],
    run: async () => (await import("./definitions/build")).buildDefinitions(),
  },
  names: {
    files: ["scripts/{api-names,read-api}.ts", "scripts/declarations.ts", "src/game/support/names.generated.ts"],
    run: async () => (await import("./api-names")).writeApiNames(),
  },
  apiTypes: {
    files: ["scripts/api-types.ts", "scripts/declarations.ts", "dist/api-types.json"],
    run: async () => writeFileSync("dist/api-types.json", JSON.stringify((await import("./api-types")).readApiTypes())),
  },
  panorama: {
    files: ["scripts/read-panorama.ts", "scripts/declarations.ts", "dist/panorama.json"],
    run: async () =>
      writeFileSync("dist/panorama.json", JSON.stringify((await import("./read-panorama")).readPanorama())),
  },
  outline: {
    files: ["scripts/build-outline.ts", "scripts/outline/**", "dist/outline.json"],
    run: async () =>
      writeFileSync("dist/outline.json", JSON.stringify((await import("./build-outline")).buildOutline())),
  },
  lua: {
    files: [...PORTABLE, "src/game/lua/prelude/**", "scripts/{build,compile}-lua.ts", "lua-out/**", "dist/prelude.lua"],
    run: async () => (await import("./build-lua")).buildLua(),
  },
  reportPage: {
    files: ["src/report/**", "src/game/recording/scene.ts", "scripts/build-page.ts", "dist/report-page.*"],
    run: async () => (await import("./build-page")).buildPage(),
  },
  node: {
    files: ["src/**", "scripts/build-node.ts", "dist/*.{js,cjs,mjs}"],
    run: async () => (await import("./build-node")).buildNode(),
  },
  types: {
    files: ["src/**", "scripts/**", "dist/*.d.{cts,mts}"],
    run: async () => (await import("./build-types")).buildTypes(),
  },
  pages: {
    files: ["src/**", "scripts/*-page.ts", "dist/api.json", "docs/{api,findings}.md"],
    run: () => {
      runBundled("scripts/api-page.ts");
      runBundled("scripts/findings-page.ts");
    },
  },
};

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(STEPS, name));
if (unknown !== undefined)
  throw new Error(`there is no step ${unknown}; the steps are ${Object.keys(STEPS).join(", ")}`);

mkdirSync("dist", { recursive: true });
for (const [name, step] of Object.entries(STEPS)) {
  if (chosen.length === 0 || chosen.includes(name)) await unlessFresh(name, step.files, () => step.run());
}
