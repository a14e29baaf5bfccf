// A nil in a match is the addon's only if the lines that set it have run, or there are none.
import { expect, test } from "vitest";
import { MAIN, play } from "../support/play";

/** `body` runs once the match has begun. Nothing calls OnVote. */
const addonWith = (body: string) => ({
  "game/scripts/vscripts/timers.lua": "Timers = class({})",
  [MAIN]: `local leader = nil
    Mode = {}
    function OnVote(event)
      Mode.rounds = 3
      Mode.target = {}
      Difficulty = 1
      leader = {}
      local victim = {}
    end
    local function Score(points) return points * 2 end
    function Begin(keys)
      ${body}
    end
    function Activate()
      Mode.lives = 3
      ListenToGameEvent("game_rules_state_change", function(keys)
        if GameRules:State_Get() == DOTA_GAMERULES_STATE_GAME_IN_PROGRESS then Begin(keys) end
      end, nil)
    end`,
});

const rulesOf = async (body: string, situation?: "match") =>
  (await play(addonWith(body), { minutes: 0, players: 2, situation })).findings.map(({ rule }) => rule);

test.for(
  Object.entries({
    "a field": "print(Mode.rounds + 1)",
    "a global": "print(Difficulty * 2)",
    "a local of the script": "print(leader.name)",
    "a local that took a field": "local count = Mode.rounds\n for round = 1, count do end",
    "a key that another function was given": "local score = Score(({ 5 })[Difficulty])\n print(score)",
    "an argument of the engine's": "GameRules:SetPreGameTime(Mode.rounds)",
  }),
)("%s that only an unreached line sets is in doubt", async ([, body]) => {
  expect(await rulesOf(body, "match")).toEqual(["unsupported"]);
});

test.for(
  Object.entries({
    "a library that nothing has required": "Timers:CreateTimer(print)",
    "a name that nothing sets": "print(Mode.ruonds + 1)",
    "a field that only other tables have got": "print(({}).lives + 1)",
    "a field that is set after it is read": "print(Mode.waves + 1)\n Mode.waves = 1",
    "a field of the event": "print(keys.target.name)",
    "another function's local": "print(victim.name)",
    "a field that only a comment sets": "print(Mode.gold + 1) end\n function Old() -- Mode.gold = 1\n",
  }),
)("%s is the addon's error", async ([, body]) => {
  expect(await rulesOf(body, "match")).toEqual(["script-error"]);
});

test("a short match does not settle what the long one doubts", async () => {
  expect(await rulesOf("print(Mode.rounds + 1)")).toEqual(["unsupported"]);
});
