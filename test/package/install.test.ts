// The package as a user gets it, outside the checkout.
import {
  existsSync,
  lstatSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { globSync } from "tinyglobby";
import { afterAll, beforeAll, expect, test } from "vitest";
import { folderWith } from "../support/folders";
import { attempt, run } from "../support/shell";

const home = mkdtempSync(join(tmpdir(), "dotakv-"));
const tarball = join(home, "dotakv.tgz");

beforeAll(() => {
  run(".", "npm", "pack", "--pack-destination", home);
  renameSync(join(home, readdirSync(home)[0]), tarball);
  run(home, "npm", "init", "--yes");
  run(home, "npm", "install", tarball);
});
afterAll(() => rmSync(home, { recursive: true }));

function expectWorkingPackage(folder: string): void {
  const use = 'console.log(dotakv.deserialize(dotakv.serialize(dotakv.kv.parse("k v"))).k)';
  expect(run(folder, "node", "-e", `const dotakv = require("dotakv"); ${use}`)).toBe("v\n");
  expect(run(folder, "node", "--input-type=module", "-e", `import * as dotakv from "dotakv"; ${use}`)).toBe("v\n");
  expect(readFileSync(join(folder, "node_modules/dotakv/lua-out/dotakv.lua"), "utf8")).toMatch(/^-- dotakv/);
  expect(readdirSync(join(folder, "node_modules")).filter((name) => name === "vitest")).toEqual([]);
}

test("the tarball works, and is enough for a desktop game", () => {
  expectWorkingPackage(home);
  expect(run(home, "node", "-p", 'require("dotakv/testing").createGame({ addon: "." }).run("return 1 + 1")')).toBe(
    "2\n",
  );
});

test("so does a git URL", () => {
  const folder = folderWith({ "package.json": "{}" });
  run(folder, "npm", "install", `git+${pathToFileURL(".").href}`);
  expectWorkingPackage(folder);
});

function newAddon(flags: string[], files: Record<string, string> = {}): string {
  const addon = join(folderWith(files), "wolves");
  run(home, "npx", "--no", "dotakv", "init", addon, ...flags);
  run(addon, "npm", "install");
  return addon;
}

function expectDeployable(addon: string): void {
  expect(run(addon, "npm", "test")).toMatch(/files checked: nothing found[^]*Tests +\d+ passed/);
  const scripts = globSync("**/{dotakv,addon_game_mode}.lua", { cwd: join(addon, "game/scripts/vscripts") });
  expect(scripts).toHaveLength(2);
}

const PROMISES = {
  "wolves/src/vscripts/promises.ts": `import { slot, stores } from "dotakv";
    const count = slot({ name: "count", version: 1, store: stores.memory(), defaults: 0 });
    async function main() {
      await count.save("ann", 1);
      print(await count.update("ann", (value) => value + 1));
      count.load("").catch((error) => print(error.code));
    }
    main();`,
  "wolves/promises.js": `import { createGame } from "dotakv/testing";
    const game = createGame({ addon: "game" });
    game.require("promises");
    console.log(game.output.join());`,
};

test("the TypeScript addon builds and passes its tests, and its slots give promises", () => {
  const addon = newAddon([], PROMISES);
  expectDeployable(addon);
  expect(run(addon, "node", "promises.js")).toBe("2,bad-argument\n");
});

test("the Lua addon builds, passes its tests, and links into a mock Steam folder", () => {
  const addon = newAddon(["--lua"]);
  expectDeployable(addon);

  const link = (user: string) => attempt(addon, ["node", "scripts/link.js"], { HOME: user });
  expect(link(folderWith())).toEqual({ status: 1, output: expect.stringContaining("No Dota 2 install was found") });

  const library = folderWith({ "steamapps/common/dota 2 beta/content/dota_addons/wolves/mine.txt": "mine" });
  const libraries = `"libraryfolders" { "0" { "path" "${library}" } }`;
  const user = folderWith({ ".local/share/Steam/steamapps/libraryfolders.vdf": libraries });
  const linked = (folder: string) => join(library, "steamapps/common/dota 2 beta", folder, "dota_addons/wolves");
  expect(link(user)).toEqual({ status: 1, output: expect.stringContaining("already exists") });
  expect([existsSync(linked("game")), lstatSync(linked("content")).isDirectory()]).toEqual([false, true]);

  rmSync(linked("content"), { recursive: true });
  expect([link(user).status, link(user).status]).toEqual([0, 0]);
  for (const folder of ["game", "content"]) expect(realpathSync(linked(folder))).toBe(join(addon, folder));
});
