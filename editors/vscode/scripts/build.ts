// Fills build/ with the extension, and with a dotakv that needs no install. The root must have been built.
import { copyFileSync, cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type Metafile, buildSync } from "esbuild";

const ROOT = "../..";
const SERVER = "build/server";
/** Of the package's folders, the first is bundled, and only `init` needs the others. */
const NOT_COPIED = ["dist", "addon-template", "lua-out"];
const SHARED = { bundle: true, platform: "node", target: "node20", metafile: true, keepNames: true } as const;

/** The libraries among the bundled ones that are CommonJS call `require` for Node's own modules. */
const REQUIRE = `import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);`;

interface Manifest {
  name: string;
  version: string;
  license?: string;
  files?: string[];
  dependencies?: Record<string, string>;
}

const manifestOf = (folder: string) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;

function bundleServer(): Metafile {
  const entries = readdirSync(`${ROOT}/dist`).filter((name) => /^cli(-.*-thread)?\.js$/.test(name));
  return buildSync({
    ...SHARED,
    entryPoints: entries.map((name) => `${ROOT}/dist/${name}`),
    outdir: `${SERVER}/dist`,
    format: "esm",
    splitting: true,
    // The main file of jsonc-parser loads its parts in a way that no bundler can follow.
    mainFields: ["module", "main"],
    banner: { js: REQUIRE },
    external: ["pg", "@aws-sdk/client-s3"],
  }).metafile;
}

/** fengari is patched as it loads, from its own files, so it cannot be bundled. */
function copyPackage(name: string): void {
  const folder = `${ROOT}/node_modules/${name}`;
  cpSync(folder, `${SERVER}/node_modules/${name}`, { recursive: true, dereference: true });
  for (const dependency of Object.keys(manifestOf(folder).dependencies ?? {})) copyPackage(dependency);
}

function copyData(): void {
  const isData = (path: string) => !/\.([cm]?js|d\.[cm]ts)$/.test(basename(path));
  cpSync(`${ROOT}/dist`, `${SERVER}/dist`, { recursive: true, filter: isData });
  const { name, version, files = [] } = manifestOf(ROOT);
  for (const folder of files) {
    if (!NOT_COPIED.includes(folder)) cpSync(`${ROOT}/${folder}`, `${SERVER}/${folder}`, { recursive: true });
  }
  writeFileSync(`${SERVER}/package.json`, JSON.stringify({ name, version, type: "module" }));
  copyFileSync(`${ROOT}/LICENSE`, "LICENSE");
}

function noticeOf(folder: string): string {
  const { name, version, license } = manifestOf(folder);
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `${name} ${version} (${license})\n\n${file === undefined ? "" : readFileSync(join(folder, file), "utf8")}`;
}

function writeNotices(bundles: Metafile[]): void {
  const inputs = bundles.flatMap(({ inputs }) => Object.keys(inputs));
  const folders = inputs.map((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0]);
  const notices = [...new Set(folders)].filter((folder) => folder !== undefined).map(noticeOf);
  writeFileSync("build/NOTICES.txt", notices.join("\n\n----\n\n"));
}

rmSync("build", { recursive: true, force: true });
const extension = buildSync({
  ...SHARED,
  entryPoints: ["src/extension.ts"],
  outfile: "build/extension.js",
  external: ["vscode"],
}).metafile;
writeNotices([extension, bundleServer()]);
copyPackage("fengari");
copyData();
