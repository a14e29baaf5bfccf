// Which of an addon's data files the game loads. The rest are backups, notes and the sources of builds.
import { posix } from "node:path";
import type { Addon } from "../../addon/addon";
import { remembered } from "../../addon/remembered";
import type { Script } from "../../addon/scripts";
import { attempt } from "../../host/failure";
import { pathBeside } from "../../kv/includes";
import type { Subject } from "../subject";

const LANGUAGES =
  `english brazilian bulgarian czech danish dutch finnish french german greek hungarian italian japanese korean koreana latam
  norwegian polish portuguese romanian russian schinese spanish swedish tchinese thai turkish ukrainian vietnamese`.split(
    /\s+/,
  );
const LANGUAGE = `(${LANGUAGES.join("|")})`;

const LOCALISATION = new RegExp(
  `^(resource|panorama/localization)/(localization/)?(addon|dota|abilities|chat)_${LANGUAGE}\\.txt$`,
  "i",
);
/** The parts that a build joins into one file for each language. */
const LOCALISATION_PART = new RegExp(`^resource/(.*/)?${LANGUAGE}/.*\\.txt$`, "i");

/** What the engine opens by itself. */
const ENGINE_FILES = [
  /^addoninfo\.txt$/,
  /^scripts\/npc\/npc_(abilities|items|units|heroes|neutral_items)(_custom|_override)?\.txt$/,
  /^scripts\/npc\/(herolist|activelist|items|neutral_items|npc_ability_ids|portraits\w*|heroes\/npc_dota_hero_\w+)\.txt$/,
  /^scripts\/(shops|shops\/\w+_shops|custom_net_tables|custom_events|\w+_textures|\w+_manifest|game_sounds\w*|chat_wheel\w*)\.txt$/,
  /^(itembuilds|resource\/overviews|resource\/word_filter|maps|cfg|scripts\/talker)\//,
  /\.(vsndevts|vdata)$/,
];

const DIRECTIVE = /^[ \t]*"?#(?:base|include)"?[ \t]*(?:"([^"\r\n]+)"|([^\s"]+))/gim;
const QUOTED_PATH = /["'`]([^"'`\r\n]{1,200}\.(?:txt|kv3?|vdf))["'`]/gi;

const withSlashes = (path: string) => path.replaceAll("\\", "/").toLowerCase();

/** By the path of each file. */
const knownIncludes = remembered<Addon, Map<string, string[]>>(() => new Map());

function includesOf(addon: Addon, path: string): string[] {
  let includes = knownIncludes(addon).get(path);
  if (includes === undefined) {
    const text = attempt("syntax", () => addon.files.text(path)).value ?? "";
    const directives = /#(base|include)/i.test(text) ? [...text.matchAll(DIRECTIVE)] : [];
    includes = directives.map((match) => pathBeside(path, match.at(1) ?? match[2]));
    knownIncludes(addon).set(path, includes);
  }
  return includes;
}

/** These files and all that their #base and #include lines lead to, by their paths in lower case. */
function withIncludes(addon: Addon, paths: string[]): Set<string> {
  const reached = new Map(paths.map((path) => [withSlashes(path), path]));
  for (const path of reached.values()) {
    for (const included of includesOf(addon, path)) {
      if (addon.files.find(included)) reached.set(withSlashes(included), included);
    }
  }
  return new Set(reached.keys());
}

export const localisationFiles = remembered((addon: Addon) => {
  const all = addon.files.list("{resource,panorama/localization}/**/*.txt");
  const whole = all.filter((path) => LOCALISATION.test(path));
  const isBuilt = !whole.some((path) => /^resource\/addon_english/i.test(path));
  const loaded = withIncludes(
    addon,
    isBuilt ? [...whole, ...all.filter((path) => LOCALISATION_PART.test(path))] : whole,
  );
  return all.filter((path) => loaded.has(withSlashes(path)));
});

/** The strings of a script that may be a data file's path, its end, or its start. */
const pathsIn = remembered(({ strings }: Script) => {
  const paths = [...strings.keys()].filter((text) => /\.(txt|kv3?|vdf)$|^\/?(scripts|resource|cfg)[\\/]/i.test(text));
  return paths.map((path) => withSlashes(path).replace(/^\.?\//, ""));
});

/** TypeScript that is not compiled yet names its files too. */
function pathsInSources({ addon, disk }: Subject): string[] {
  const { root } = addon.files;
  const sources = [
    ...disk.list(root, "scripts/**/*.ts").map((path) => root + path),
    ...disk.list(`${root}../src`, "**/*.ts").map((path) => `${root}../src/${path}`),
  ];
  return sources.flatMap((path) =>
    Array.from(disk.text(path)?.matchAll(QUOTED_PATH) ?? [], (match) => withSlashes(match[1])),
  );
}

/** A whole path means that file. A part of one, as a computed name has, means every file that it fits. */
function mayMean(mention: string, path: string): boolean {
  const [start, ...rest] = mention.split(/%[sd]|\$\{[^}]*\}/);
  if (rest.length > 0) return path.startsWith(start) && path.endsWith(rest[rest.length - 1]);
  if (!/\.(txt|kv3?|vdf)$/.test(mention)) return path.startsWith(mention) && !mention.endsWith("vscripts/");
  return path.endsWith(mention) && !posix.basename(mention).startsWith(".");
}

/** Those of the paths, which start at the addon's folder, that the engine or a script may load. */
export function loadedAmong(subject: Subject, paths: string[]): Set<string> {
  const { addon, scripts } = subject;
  const mentions = [...new Set([...[...scripts.all.values()].flatMap(pathsIn), ...pathsInSources(subject)])];
  const isRoot = (path: string) =>
    ENGINE_FILES.some((pattern) => pattern.test(path)) || mentions.some((each) => mayMean(each, path));
  const loaded = withIncludes(addon, [
    ...paths.filter((path) => isRoot(withSlashes(path))),
    ...localisationFiles(addon),
  ]);
  return new Set(paths.filter((path) => loaded.has(withSlashes(path))));
}
