import { stores } from "dotakv";
import { fails, test } from "../support/harness";
import { STORE_CONTRACT, runAtOnce } from "../support/store-contract";

for (const [name, run] of STORE_CONTRACT) test(`the memory store ${name}`, () => runAtOnce(run, stores.memory()));

test("a store with wrong options is refused at once", () => {
  fails(() => stores.file(""), "bad-argument");
  fails(() => stores.http({ url: "example.test", key: "k" }), "bad-argument");
  fails(() => stores.http({ url: "http://example.test", key: "k\r\nHost: other" }), "bad-argument");
  fails(() => stores.http({ url: "http://example.test", key: "k", attempts: 0 }), "bad-argument");
});
