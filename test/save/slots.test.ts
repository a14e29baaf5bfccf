import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { serialize, slot, stores } from "dotakv";
import { expect, test } from "vitest";
import { folderWith } from "../support/folders";
import { STORE_CONTRACT, runAtOnce } from "../support/store-contract";

test.for(STORE_CONTRACT)("the file store %s", ([, run]) => {
  const parent = folderWith();
  runAtOnce(run, stores.file(join(parent, "saves")));
  expect(readdirSync(parent).filter((name) => name !== "saves")).toEqual([]);
});

test("without a callback there is a promise", async () => {
  const options = { name: "progress", version: 1, store: stores.memory(), defaults: { gold: 0 } };
  const progress = slot(options);
  expect(await progress.update("ann", ({ gold }) => ({ gold: gold + 5 }))).toEqual({ gold: 5 });
  await expect(slot(options).save("ann", { gold: 1 })).rejects.toMatchObject({ code: "conflict" });
});

test("a save that Notepad has rewritten in UTF-16 loads, and can be saved over", async () => {
  const folder = folderWith();
  const text = serialize({ version: 1, data: { name: "Zoë" } }).replaceAll("\n", "\r\n");
  writeFileSync(join(folder, "progress@7.kv"), "\ufeff" + text + "\r\n", "utf16le");
  const progress = slot({ name: "progress", version: 1, store: stores.file(folder), defaults: { name: "" } });
  expect(await progress.update(7, ({ name }) => ({ name: name + "!" }))).toEqual({ name: "Zoë!" });
});
