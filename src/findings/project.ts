// A project's dotakv.json. Its `signatures` and `dump` reach their users through `addon.api`.
import { dirname, relative, resolve } from "node:path";
import { readFile } from "#host/files";
import { dotaApi } from "../addon/api";
import { textOfFile } from "../addon/files";
import { apiOfProject } from "../addon/project-api";
import { ProjectBounds } from "../addon/project-bounds";
import { type Setting, readProjectFile } from "../addon/project-file";

export { PROJECT_FILE } from "../addon/project-file";

export interface ProjectPlayer {
  name?: string;
  steamId?: string;
  team?: number;
  hero?: string;
}

export interface ProjectEntity {
  name?: string;
  classname?: string;
  unit?: string;
  team?: number;
  position?: { x: number; y: number; z?: number };
}

export interface HttpAnswer {
  /** `*` stands for any text. */
  url: string;
  method?: string;
  status: number;
  body: string;
  /** In seconds of game time. */
  delay?: number;
}

/** Plain data, so that it can go to a worker. */
export interface Project {
  /** The path of dotakv.json, where there is one. */
  file?: string;
  /** Where the file is, or else the current folder. */
  folder: string;
  /** Names of rules. `check` knows the rules, so it is `check` that refuses an unknown one. */
  disable: string[];
  enable: string[];
  /** Globs, from `folder`, of the files whose findings are not wanted. */
  ignore: string[];
  /** Lua that `play` runs before the addon. Its path is absolute. */
  setup?: { file: string; source: string };
  map?: string;
  players?: ProjectPlayer[];
  entities: ProjectEntity[];
  http: HttpAnswer[];
}

const KEYS = [
  "$schema",
  "disable",
  "enable",
  "ignore",
  "signatures",
  "dump",
  "setup",
  "map",
  "players",
  "entities",
  "http",
] as const;
const MAX_PLAYERS = 64;

const text = (setting: Setting) => setting.text();

/** What `play` hands to an addon's scripts must come from the project, as what they read themselves does. */
function contentOf(setting: Setting): string {
  const file = setting.filePath();
  const folder = dirname(setting.file);
  if (!new ProjectBounds(folder).holds(file))
    setting.refuse(`names ${relative(folder, file)}, which is hidden or outside the project`);
  return textOfFile(readFile(file) ?? new Uint8Array(), file);
}

function teamOf(setting: Setting): number {
  if (typeof setting.value === "number") return setting.number(0, 14);
  const { constants } = dotaApi();
  const name = setting.text();
  if (name.startsWith("DOTA_TEAM_") && Object.hasOwn(constants, name)) return constants[name];
  return setting.refuse('must be the number of a team, or a name such as "DOTA_TEAM_GOODGUYS"');
}

function playerOf(setting: Setting): ProjectPlayer {
  const { name, steamId, team, hero } = setting.fields(["name", "steamId", "team", "hero"]);
  // A JSON number cannot hold its 17 digits.
  if (steamId.isGiven && !/^\d+$/.test(steamId.text())) steamId.refuse("must be digits");
  return {
    name: name.ifGiven(text),
    steamId: steamId.ifGiven(text),
    team: team.ifGiven(teamOf),
    hero: hero.ifGiven(text),
  };
}

function playersOf(setting: Setting): ProjectPlayer[] {
  if (typeof setting.value === "number") return Array.from({ length: setting.number(1, MAX_PLAYERS) }, () => ({}));
  const count = Array.isArray(setting.value) ? setting.value.length : 0;
  if (count < 1 || count > MAX_PLAYERS) setting.refuse(`must be a number, or a list of 1 to ${MAX_PLAYERS} players`);
  return setting.items().map(playerOf);
}

function positionOf(setting: Setting): ProjectEntity["position"] {
  if (Array.isArray(setting.value)) {
    const axes = setting.items().map((axis) => axis.number());
    if (axes.length < 2 || axes.length > 3) setting.refuse("must be [x, y] or [x, y, z]");
    return { x: axes[0], y: axes[1], z: axes.at(2) };
  }
  const { x, y, z } = setting.fields(["x", "y", "z"]);
  if (!x.isGiven || !y.isGiven) setting.refuse('needs "x" and "y"');
  return { x: x.number(), y: y.number(), z: z.ifGiven((axis) => axis.number()) };
}

function entityOf(setting: Setting): ProjectEntity {
  const { name, classname, unit, team, position } = setting.fields(["name", "classname", "unit", "team", "position"]);
  if (!name.isGiven && !classname.isGiven && !unit.isGiven) setting.refuse('needs a "name", a "classname" or a "unit"');
  return {
    name: name.ifGiven(text),
    classname: classname.ifGiven(text),
    unit: unit.ifGiven(text),
    team: team.ifGiven(teamOf),
    position: position.ifGiven(positionOf),
  };
}

function bodyOf(setting: Setting): string {
  return typeof setting.value === "string" ? setting.value : JSON.stringify(setting.value);
}

function answerOf(setting: Setting): HttpAnswer {
  const { url, method, status, body, file, delay } = setting.fields([
    "url",
    "method",
    "status",
    "body",
    "file",
    "delay",
  ]);
  if (!url.isGiven) setting.refuse('needs a "url"');
  if (body.isGiven && file.isGiven) setting.refuse('can have a "body" or a "file", not both');
  return {
    url: url.text(),
    method: method.ifGiven(text)?.toUpperCase(),
    status: status.isGiven ? status.number(0, 599) : 200,
    body: file.ifGiven(contentOf) ?? body.ifGiven(bodyOf) ?? "",
    delay: delay.ifGiven((seconds) => seconds.number(0, 3600)),
  };
}

/** The nearest one at or above `path`. */
export function readProject(path: string): Project {
  const root = readProjectFile(path);
  if (root === undefined) return { folder: resolve("."), disable: [], enable: [], ignore: [], entities: [], http: [] };
  const { disable, enable, ignore, setup, map, players, entities, http } = root.fields(KEYS);
  // So that every command refuses the same files.
  apiOfProject(root);
  return {
    file: root.file,
    folder: dirname(root.file),
    disable: disable.items().map(text),
    enable: enable.items().map(text),
    ignore: ignore.items().map(text),
    setup: setup.isGiven ? { file: setup.filePath(), source: contentOf(setup) } : undefined,
    map: map.ifGiven(text),
    players: players.ifGiven(playersOf),
    // "map" is how createGame asks for the map's entities, which `play` reads in any case.
    entities: entities.value === "map" ? [] : entities.items().map(entityOf),
    http: http.items().map(answerOf),
  };
}

function fits(pattern: string, url: string): boolean {
  const [first, ...others] = pattern.split("*");
  const last = others.pop();
  if (last === undefined) return url === pattern || url.split("?")[0] === pattern;
  if (!url.startsWith(first)) return false;
  let at = first.length;
  for (const part of others) {
    at = url.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return url.slice(at).endsWith(last);
}

/** The first that fits. A URL without `*` fits whatever query follows it. */
export function answerFor(answers: HttpAnswer[], request: { method: string; url: string }): HttpAnswer | undefined {
  return answers.find(
    ({ url, method }) => (method === undefined || method === request.method.toUpperCase()) && fits(url, request.url),
  );
}
