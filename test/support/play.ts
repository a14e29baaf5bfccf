// Runs `play` in this thread, on an addon that is made of the given files.
import { join } from "node:path";
import { Addon } from "../../src/addon/addon";
import { type Options, jobsOf, setupOf } from "../../src/cli/play/options";
import { readProject } from "../../src/findings/project";
import type { JobRunner } from "../../src/play/jobs";
import type { Outcome } from "../../src/play/outcome";
import { runJobs } from "../../src/play/run";
import { Workbench } from "../../src/play/workers/workbench";
import { folderWith } from "./folders";

export const MAIN = "game/scripts/vscripts/addon_game_mode.lua";

export type Files = Record<string, string | Uint8Array>;

const USUAL: Options = { seed: 1, mode: "live", debug: true, vmap: true, minutes: 0.5, players: 4, format: "json" };

export const inThisThread: JobRunner = (setup, jobs, listen) => {
  const workbench = new Workbench(setup);
  for (const [index, job] of jobs.entries()) workbench.run(job, (news) => listen(index, news));
  return Promise.resolve();
};

export async function playIn(folder: string, given: Partial<Options>, runner = inThisThread): Promise<Outcome> {
  const addon = new Addon(join(folder, "game"));
  const project = readProject(folder);
  const options = { ...USUAL, ...given };
  const { outcome } = await runJobs(
    runner,
    setupOf(addon, project, options),
    jobsOf(addon, project, options, undefined),
  );
  return outcome;
}

/** By default only the long match, since each of the others costs as much. */
export function play(files: Files, options: Partial<Options> = {}): Promise<Outcome> {
  return playIn(folderWith(files), { situation: "match", ...options });
}

export function cast(files: Files, options: Partial<Options> = {}): Promise<Outcome> {
  return playIn(folderWith(files), { cast: true, ...options });
}

export const messagesOf = ({ findings }: Outcome, rule = "script-error"): string[] =>
  findings.filter((finding) => finding.rule === rule).map(({ message }) => message);

export const aimedAt = (team: string, type = "HERO"): string =>
  `AbilityBehavior DOTA_ABILITY_BEHAVIOR_UNIT_TARGET AbilityUnitTargetTeam DOTA_UNIT_TARGET_TEAM_${team} AbilityUnitTargetType DOTA_UNIT_TARGET_${type}`;

/** An addon with these Lua abilities and items. Each has a script of its name, which also links `modifier_<name>`. */
export function withAbilities(abilities: Record<string, [kv: string, lua: string]>): Record<string, string> {
  const files: Record<string, string> = { [MAIN]: "function Activate() end" };
  const blocks = { ability: "", item: "" };
  for (const [name, [kv, lua]] of Object.entries(abilities)) {
    const kind = name.startsWith("item_") ? "item" : "ability";
    blocks[kind] += `${name} { BaseClass ${kind}_lua ScriptFile ${name} ${kv} }\n`;
    const head = `${name} = class({}) modifier_${name} = class({}) LinkLuaModifier("modifier_${name}", "${name}", LUA_MODIFIER_MOTION_NONE)`;
    files[`game/scripts/vscripts/${name}.lua`] = `${head}\n${lua}`;
  }
  files["game/scripts/npc/npc_abilities_custom.txt"] = `DOTAAbilities {\n${blocks.ability}}`;
  files["game/scripts/npc/npc_items_custom.txt"] = `DOTAAbilities {\n${blocks.item}}`;
  return files;
}

/** A game mode that runs `body` for each such event. `error(text)` is how it tells the test. */
export const on = (name: string, body: string) => `ListenToGameEvent("${name}", function(event) ${body} end, nil)\n`;
export const mode = (...parts: string[]) => ({ [MAIN]: `function Activate()\n${parts.join("")}\nend` });
