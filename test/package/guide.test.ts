// Follows docs/guide.md to the letter, on an addon with an old mistake for each command to find.
import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { folderWith } from "../support/folders";
import { attempt, run } from "../support/shell";

const SCRIPT = "game/scripts/vscripts/addon_game_mode.lua";
const ADDON = {
  [SCRIPT]: `function Activate()
  ListenToGameEvent("entity_killed", function(event) print(victim:GetUnitName()) end, nil)
end
`,
  "game/scripts/npc/npc_abilities_custom.txt": `"DOTAAbilities"
{
  "zap" { "BaseClass" "ability_lua" "ScriptFile" "zap" "AbilityBehavior" "DOTA_ABILITY_BEHAVIOR_NO_TARGET" }
}`,
  "game/scripts/vscripts/zap.lua": "zap = class({})\nfunction zap:OnSpellStart() self:GetCaster():Kil() end\n",
};

/** A block is a file where the line before it ends with the file's name. */
const BLOCK = /(?:`([^`\n]+)`:\n\n)?^```(\w+)\n([^]*?)^```/gm;

function commandsOfWorkflow(addon: string): string[][] {
  const { jobs } = parse(readFileSync(join(addon, ".github/workflows/test.yml"), "utf8"));
  const steps: { run?: string }[] = jobs.test.steps;
  return steps.filter((step) => step.run !== undefined).map((step) => String(step.run).split(" "));
}

test("the guide leads to a green CI, which a new mistake turns red", () => {
  const addon = folderWith(ADDON);
  run(".", "npm", "pack", "--pack-destination", addon);
  const failing: string[] = [];
  for (const [, file, language, text] of readFileSync("docs/guide.md", "utf8").matchAll(BLOCK)) {
    if (language === "sh") {
      const lines = text.trim().split("\n");
      failing.push(...lines.filter((line) => attempt(addon, line.split(" ")).status !== 0));
    } else {
      mkdirSync(dirname(join(addon, file)), { recursive: true });
      writeFileSync(join(addon, file), text);
    }
  }
  expect(failing).toEqual(["npx dotakv play game --report report.html", "npx dotakv play game --cast"]);
  expect(existsSync(join(addon, "report.html"))).toBe(true);

  const [install, check, play, ...rest] = commandsOfWorkflow(addon);
  for (const command of [install, check, play, ...rest]) run(addon, ...command);

  appendFileSync(join(addon, SCRIPT), 'ListenToGameEvent("npc_spawned", function() spawned:Stop() end, nil)\n');
  expect([attempt(addon, check).status, attempt(addon, play).status]).toEqual([1, 1]);
});
