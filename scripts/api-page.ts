// Writes docs/api.md, which says what the desktop game does with each name of the API.
import { writeFileSync } from "node:fs";
import { type Signature, dotaApi } from "../src/addon/api";
import { statusOf } from "../src/game/api/bind";
import { BEHAVIORS } from "../src/game/support/behaviors";
import { ABILITY_CALLBACKS, MODIFIER_CALLBACKS } from "../src/game/support/callbacks";
import { GAME_EVENTS, MODIFIER_EVENTS } from "../src/game/support/events";
import { supportOfRecorded } from "../src/game/support/functions";
import { ABILITY_KEYS, UNIT_KEYS } from "../src/game/support/keys";
import { PROPERTIES } from "../src/game/support/properties";
import { STATES } from "../src/game/support/states";
import { type SupportTable, supportIn } from "../src/game/support/table";

const HEAD = [
  "# The engine on the desktop",
  "",
  "Look a name up here to see how far a test can rely on it. `npm run build` writes this page.",
  "",
  "- **Modelled**: it does the work, by [these rules](rules.md).",
  "- **Display only**: in Dota it changes only what players see or hear.",
  "- **Without effect**: in Dota it changes play, and here it does not.",
  "- **Unsupported**: a function that fails by name. A test can supply it.",
  "",
  "A function that is display only or without effect is *recorded*: it gives a value of the right type, " +
    "a getter gives back what its setter stored, and `game.calls` has its calls.",
  "",
].join("\n");

const KINDS = ["modelled", "display only", "without effect", "unsupported"];

const { functions, classes, constants, modifierFunctions } = dotaApi();

function section(title: string, names: string[], kindOf: (name: string) => string, note = ""): string {
  let lines = "";
  for (const kind of KINDS) {
    const listed = names.filter((name) => kindOf(name) === kind).map((name) => `\`${name}\``);
    if (listed.length > 0) lines += `- **${kind}**: ${listed.join(", ")}\n`;
  }
  return lines === "" ? "" : `\n## ${title}\n\n${lines}${note}`;
}

function functionSection(title: string, className: string, signatures: Record<string, Signature>): string {
  const names = Object.keys(signatures).filter((name) => !signatures[name].isCallback);
  return section(title, names, (name) => {
    const status = statusOf(className, name);
    return status === "recorded" ? (supportOfRecorded(className, name) ?? status) : status;
  });
}

function constantSection(title: string, prefix: string, table: SupportTable): string {
  const names = Object.keys(constants).filter((name) => name.startsWith(prefix) && !name.endsWith("_LAST"));
  return section(title, names.sort(), (name) => supportIn(table, name.slice(prefix.length)));
}

function callbackSection(title: string, classNames: string[], table: SupportTable): string {
  const getters = new Set(Object.values(modifierFunctions));
  const described = classNames.flatMap((name) => Object.keys(classes[name].methods));
  const names = new Set([...table.modelled, ...described.filter((name) => !getters.has(name) && !/^Set/.test(name))]);
  return section(title, [...names].sort(), (name) => supportIn(table, name));
}

/** For names that are too many to list, or that nothing describes. */
function listedSection(title: string, table: SupportTable): string {
  const names = [...table.modelled, ...table.displayOnly].sort();
  return section(title, names, (name) => supportIn(table, name), "- **without effect**: any other\n");
}

const sections = [
  constantSection("Modifier properties", "MODIFIER_PROPERTY_", PROPERTIES),
  constantSection("Modifier events", "MODIFIER_EVENT_", MODIFIER_EVENTS),
  constantSection("Modifier states", "MODIFIER_STATE_", STATES),
  callbackSection("Callbacks of modifiers", ["CDOTA_Modifier_Lua"], MODIFIER_CALLBACKS),
  callbackSection("Callbacks of abilities and items", ["CDOTA_Ability_Lua", "CDOTA_Item_Lua"], ABILITY_CALLBACKS),
  constantSection("Ability behaviours", "DOTA_ABILITY_BEHAVIOR_", BEHAVIORS),
  listedSection("Game events", GAME_EVENTS),
  listedSection("KV keys of abilities and items", ABILITY_KEYS),
  listedSection("KV keys of units", UNIT_KEYS),
  functionSection("Global functions", "", functions),
  ...Object.entries(classes).map(([name, { instance, methods }]) => functionSection(instance ?? name, name, methods)),
];
writeFileSync("docs/api.md", HEAD + sections.join(""));
