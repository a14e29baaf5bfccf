// In this process, because a command for each of the hundreds of conversions would take minutes.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { run } from "../../src/cli/convert";
import type { InputFormat } from "../../src/convert/names";
import { isFailure } from "../../src/host/error.node";
import { convert } from "../support/command";
import { folderWith } from "../support/folders";
import { randomNumber, randomTable, randomText, seeded } from "../support/random";

const FORMATS: InputFormat[] = [
  "kv",
  "kv3",
  "save",
  "easyjevko",
  "queryjevko",
  "yaml",
  "msgpack",
  "cbor",
  "csv",
  "xlsx",
];

test.for(FORMATS)("under --strict, data comes back the same from %s, or the conversion fails", async (format) => {
  vi.spyOn(console, "error").mockReturnValue();
  const folder = folderWith();
  const [first, between, last] = ["a.json", "b", "c.json"].map((name) => join(folder, name));
  const random = seeded(13);
  let passed = 0;
  for (let round = 0; round < 60; round++) {
    const isTyped = round % 3 === 0;
    const data = {
      root: randomTable(
        random,
        () => (isTyped && random.below(2) ? randomNumber(random) : randomText(random)),
        isTyped,
      ),
    };
    writeFileSync(first, JSON.stringify(data));
    const isWritten = await run([first], { to: format, output: between, strict: true }).catch((thrown) => {
      if (!isFailure(thrown)) throw thrown;
    });
    if (!isWritten) continue;
    await run([between], { from: format, to: "json", output: last });
    expect(JSON.parse(readFileSync(last, "utf8"))).toEqual(JSON.parse(JSON.stringify(data)));
    passed++;
  }
  expect(passed).toBeGreaterThan(8);
});

test("a duplicate KV3 key is a loss", () => {
  expect(convert("{ a = 1\na = 2 }", "json", "--strict")).toMatchObject({ status: 1, stdout: "" });
});
