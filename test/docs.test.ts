// Runs each Lua and JavaScript example of the manual, and compares what it prints with what it says it prints.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { createGame } from "dotakv/testing";
import { globSync } from "tinyglobby";
import { expect, test, vi } from "vitest";

const PAGES = globSync(["README.md", "docs/*.md"]).sort();

const words = (lines: string[]) => lines.join(" ").trim().split(/\s+/).join(" ");
const promised = (source: string) => words(Array.from(source.matchAll(/(?:--|\/\/)>(.*)/g), ([, line]) => line));

function printedByLua(source: string): string {
  const files = { "scripts/vscripts/dotakv.lua": readFileSync("lua-out/dotakv.lua", "utf8") };
  const game = createGame({ addon: "examples", mode: "tools", files });
  game.run(`local dotakv = require("dotakv") ${source}`);
  game.advance(1);
  return words(game.output);
}

async function importExample(name: string, source: string): Promise<void> {
  const file = resolve(".cache/docs", `${name.replace(/\W+/g, "-")}.js`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, source);
  await import(/* @vite-ignore */ file);
}

for (const page of PAGES) {
  const examples = [...readFileSync(page, "utf8").matchAll(/^```(lua|js)\n([^]*?)^```/gm)];
  for (const [index, [, language, source]] of examples.entries()) {
    const name = `${page}, example ${index + 1}`;
    if (language === "lua") test(name, () => expect(printedByLua(source)).toBe(promised(source)));
    else if (source.includes('from "vitest"')) await importExample(name, source);
    else {
      test(name, async () => {
        using log = vi.spyOn(console, "log").mockReturnValue();
        await importExample(name, source);
        expect(words(log.mock.calls.flat().map(String))).toBe(promised(source));
      });
    }
  }
}

test.for(PAGES)("the links of %s lead somewhere", (page) => {
  const broken = [...readFileSync(page, "utf8").matchAll(/\]\(([\w/.-]*)(?:#([\w-]+))?\)/g)].filter(
    ([, path, anchor]) => {
      const target = path === "" ? page : join(dirname(page), path);
      if (!existsSync(target) || anchor === undefined) return !existsSync(target);
      const headings = Array.from(readFileSync(target, "utf8").matchAll(/^#+ (.*)/gm), ([, heading]) => heading);
      return !headings.some(
        (heading) =>
          heading
            .toLowerCase()
            .replace(/[^\w -]/g, "")
            .replaceAll(" ", "-") === anchor,
      );
    },
  );
  expect(broken.map(([link]) => link).filter((link) => link !== "]()")).toEqual([]);
});
