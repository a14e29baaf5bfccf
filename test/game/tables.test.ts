// Seeded programs on the desktop's Lua and on LuaJIT.
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../support/folders";
import { gameWith } from "../support/games";
import { runOnLuajit } from "../support/luas";
import { type Random, seeded } from "../support/random";
import { NO_LUAJIT, hasLuajit } from "../support/skips";

const KNOWN = `local function show(t) local s = "" for k, v in pairs(t) do s = s .. k .. "=" .. v .. " " end print(#t, s) end
show({ "a", "b", "c", "d" }) show({ nil, nil, 3 }) show({ [0] = "z", "a" })
local zero = { "a" } table.insert(zero, 0, "z") print(zero[0], zero[1], zero[2])
local guarded = setmetatable({}, { __newindex = error }) table.insert(guarded, 1) print(guarded[1])
print(coroutine.running(), math.max("3", 2), math.min(2, "1"), select("#", table.remove({})))
local timers, seen = { a = 1, b = 2, c = 3 }, 0
for k, v in pairs(timers) do timers[k] = nil timers[k] = v seen = seen + 1 end print(seen)
local t = {}
`;

function step(random: Random): string {
  const [place, value] = [`1 + ${random.below(9)} % math.max(#t, 1)`, random.below(100)];
  const text = random.pick(['"10"', '" 0x1F "', '"1e2"', "-7.5", "2^31", '"a b"']);
  return random.pick([
    `table.insert(t, ${value})`,
    `table.insert(t, ${place}, ${value})`,
    `t[#t + 1] = ${value}`,
    `table.remove(t, ${place})`,
    "if #t > 0 then t[#t] = nil end",
    "table.sort(t) show(t)",
    `print(table.concat(t, ","), select("#", unpack(t)), table.maxn(t), (next(t)))`,
    `print(tonumber(${text}), (pcall(math.floor, ${text})), string.rep(${text}, ${random.below(3)}), string.sub(${text}, ${random.below(5) - 2}))`,
    `print(bit.band(${value}, 2^31 + 37), ${value} % -7, string.find(${text}, "%d*", ${random.below(3)}))`,
  ]);
}

test("tables and the library agree with LuaJIT", (context) => {
  context.skip(!hasLuajit, NO_LUAJIT);
  const random = seeded(5);
  const source = KNOWN + Array.from({ length: 1500 }, () => step(random)).join("\n");
  const game = gameWith();
  game.run(source);
  expect(game.output.join("\n") + "\n").toBe(runOnLuajit(join(folderWith({ "a.lua": source }), "a.lua"), []));
});
