// Finds the files that a build makes an addon's scripts and styles of: TypeScript, React, Less and Sass.
import { posix } from "node:path";
import { addTo } from "../groups";
import type { AddonSource } from "./source";

/** By their paths from the game folder. What both sides import is in both. */
export interface Sources {
  ofInterface: string[];
  ofServer: string[];
}

const COMPILED = "ts,tsx,jsx,vue,less,scss,sass";
const IS_COMPILED = /\.(tsx?|jsx|vue|less|s[ac]ss)$/i;
const USES_ENGINE = /\b(GameEvents|CustomNetTables|CustomGameEventManager|GetContextPanel)\b|react-panorama/;

export const STYLE_SOURCE = /\.(less|s[ac]ss|css)$/i;

/** The file's name without its folder and extension, in lower case. */
export const stemOf = (path: string): string => posix.parse(path).name.toLowerCase();

function sourcesUnder({ addon, disk }: AddonSource, folder: string, glob: string): string[] {
  const names = disk.list(addon.files.root + folder, glob);
  return names.filter((name) => !/\.(d|test|spec)\.tsx?$/i.test(name)).map((name) => folder + name);
}

/** The folder that holds `game` and `content`, unless that may be Dota's own, or one of many addons. */
function repositoryOf({ addon, disk }: AddonSource): string | undefined {
  const { root } = addon.files;
  if (/\/game\/$/i.test(root)) return "../";
  const repository = /\/game\/dota_addons\/[^/]+\/$/i.test(root) ? "../../../" : undefined;
  return repository !== undefined && disk.list(root + repository, "{package,tsconfig}.json").length > 0
    ? repository
    : undefined;
}

/** Those in the repository's other folders. A folder of tools or of a web site uses nothing of the engine. */
function sourcesBeside(source: AddonSource, panoramaFolder: string): string[] {
  const repository = repositoryOf(source);
  if (repository === undefined) return [];
  const byFolder = new Map<string, string[]>();
  // A build copies the plain files that lie among its sources.
  for (const path of sourcesUnder(source, repository, `!(game)/**/*.{${COMPILED},js,css,lua}`)) {
    if (!path.startsWith(panoramaFolder))
      addTo(byFolder, /^(content\/)?[^/]+/i.exec(path.slice(repository.length))?.[0] ?? "", path);
  }
  const usesEngine = (path: string) =>
    IS_COMPILED.test(path) && USES_ENGINE.test(source.disk.text(source.addon.files.root + path) ?? "");
  return [...byFolder].flatMap(([folder, paths]) =>
    /^(src|shared|common)$|panorama/i.test(folder) || paths.some(usesEngine) ? paths : [],
  );
}

export function findSources(source: AddonSource, panoramaFolder: string): Sources {
  const beside = sourcesBeside(source, panoramaFolder);
  const isOfInterface = (path: string) => /\/panorama|\.js$/i.test(path);
  const isOfServer = (path: string) => /\/(vscripts|game|server)\/|\.lua$/i.test(path) && !isOfInterface(path);
  return {
    ofInterface: [
      ...sourcesUnder(source, panoramaFolder, `**/*.{${COMPILED}}`),
      ...beside.filter((path) => !isOfServer(path)),
    ],
    ofServer: [...sourcesUnder(source, "scripts/", "**/*.ts"), ...beside.filter((path) => !isOfInterface(path))],
  };
}
