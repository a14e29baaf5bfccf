import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { AddonOnDisk, Disk } from "../../src/addon/disk";
import { folderWith } from "../support/folders";

test("a file that was found missing is found again, though it was back before its change was told", () => {
  const folder = folderWith({ "a.lua": "old" });
  const disk = new Disk();
  const text = () => AddonOnDisk.of(disk, folder).text("a.lua");
  expect(text()).toBe("old");
  rmSync(join(folder, "a.lua"));
  disk.forget(join(folder, "dotakv.json"));
  expect(text()).toBeUndefined();
  writeFileSync(join(folder, "a.lua"), "new");
  disk.forget(join(folder, "a.lua"));
  expect(text()).toBe("new");
});
