import { stores } from "dotakv";
import { newDisk } from "../support/disk.lua";
import { withGlobals } from "../support/globals.lua";
import { check, equal, test } from "../support/harness";
import { STORE_CONTRACT, runAtOnce } from "../support/store-contract";

for (const [name, run] of STORE_CONTRACT) {
  test(`the file store ${name}`, () => {
    const disk = newDisk(true);
    withGlobals({ io: disk.io, os: disk.os }, () => runAtOnce(run, stores.file("saves")));
    for (const path in disk.files) check(string.match(path, "^saves/[%l%d%%@=_-]+%.kv$")[0] !== undefined, path);
  });
}

test("in a live game the file store fails, rather than find no save", () => {
  const codes: unknown[] = [];
  withGlobals({ io: false }, () => {
    stores.file("saves").read("s", "k", (error) => codes.push(error?.code));
    stores.http({ url: "http://example.test", key: "k" }).read("s", "k", (error) => codes.push(error?.code));
  });
  equal(codes, ["no-files", "unavailable"]);
});
