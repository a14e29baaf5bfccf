import { kv, load, save, serialize } from "dotakv";
import { newDisk } from "../support/disk.lua";
import { engineRead } from "../support/engine-reader";
import { withGlobals } from "../support/globals.lua";
import { check, equal, fails, failureOf, test } from "../support/harness";

for (const system of ["POSIX", "Windows", "a Lua without os"]) {
  test(`on ${system}, no two interrupted saves lose the last good one`, () => {
    for (const recovers of [false, true]) {
      for (let first = 1; first <= 10; first++) {
        for (let second = 1; second <= 10; second++) {
          const disk = newDisk(system === "Windows");
          withGlobals({ io: disk.io, os: system === "a Lua without os" ? false : disk.os }, () => {
            save("game.kv", 0);
            let current = 0;
            [first, second, 99].forEach((diesAt, index) => {
              Object.assign(disk, { diesAt, operations: 0, recovers });
              const [succeeded] = pcall(save, "game.kv", index + 1);
              const loaded = load<number>("game.kv");
              check(loaded === index + 1 || (!succeeded && loaded === current), `lost at ${first}, ${second}`);
              current = loaded;
            });
            equal(current, 3);
            disk.files["game.kv"] = serialize(4).slice(0, 30);
            fails(() => load("game.kv"), "incomplete");
          });
        }
      }
    }
  });
}

function inLiveGame(files: Record<string, string | undefined>, body: () => void): void {
  const LoadKeyValues = (path: string) => files[path] && engineRead(files[path], (key) => key);
  withGlobals({ io: false, os: false, LoadKeyValues }, body);
}

test("a live game loads through the engine and cannot save", () => {
  const data = { code: "007", rate: 0.1 };
  inLiveGame({ "a.kv": serialize(data), "cut.kv": serialize(data).slice(0, 60) }, () => {
    equal(load("a.kv"), data);
    fails(() => load("cut.kv"), "incomplete");
    fails(() => load("b.kv"), "missing-file");
    const { code, message } = failureOf(() => save("a.kv", data));
    equal([code, message.includes("stores.http") && message.includes("code.encode")], ["no-files", true]);
  });
});

test("kv.load keeps its shape in a live game", () => {
  const text = '"Settings" { "rate" "0.1" "gold" "600" "tip" "a\\nb" "inner" { "1" "x" } }';
  const content = { rate: "0.1", gold: "600", tip: "a\nb", inner: { "1": "x" } };
  inLiveGame({ "settings.txt": text, "npc/npc_units_custom.txt": text }, () => {
    equal(kv.load("settings.txt").Settings, content);
    equal(kv.load("settings.txt", { root: "Settings" }), { Settings: content });
    equal(kv.load("npc/npc_units_custom.txt", { numbers: true }), { DOTAUnits: { ...content, rate: 0.1, gold: 600 } });
    fails(() => kv.load("none.txt"), "missing-file");
  });
});
