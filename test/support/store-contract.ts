// What every store must do. The cases take their answers as they come, so that they suit slow stores too.
import { type Failure, type Store, serialize } from "dotakv";
import { check, equal } from "./harness";

type Finish = (this: void) => void;
type Case = [name: string, run: (this: void, store: Store, finish: Finish) => void];

const ONE = serialize({ gold: 1, name: "Zoë \\ 日本" });
const TWO = serialize({ gold: 2 });

const KEYS = [
  "a",
  "A",
  "../a",
  "..\\a",
  "/etc/a",
  "a/b",
  "a%2fb",
  "a@b",
  "CON",
  "a.",
  "a ",
  "a\r\nb: c",
  "?a=&b#",
  "é",
  "__proto__",
  "'; --",
  "k".repeat(256),
  "k".repeat(255) + "K",
];

function succeeded(error: Failure | undefined): void {
  check(error === undefined, `unexpected failure: ${error?.message}`);
}

function expectText(store: Store, slot: string, key: string, text: string | undefined, finish: Finish): void {
  store.read(slot, key, (error, stored) => {
    succeeded(error);
    equal(stored?.text, text, key);
    finish();
  });
}

function eachKey(visit: (key: string, text: string, next: Finish) => void, finish: Finish, index = 0): void {
  if (index === KEYS.length) finish();
  else visit(KEYS[index], serialize(index), () => eachKey(visit, finish, index + 1));
}

export const STORE_CONTRACT: Case[] = [
  ["has no save at first", (store, finish) => expectText(store, "s", "k", undefined, finish)],
  [
    "gives back what was written, with its revision",
    (store, finish) =>
      store.write("s", "k", ONE, undefined, (error, revision) => {
        succeeded(error);
        store.read("s", "k", (_, stored) => {
          equal(stored, { text: ONE, revision });
          store.write("s", "k", TWO, revision, () => expectText(store, "s", "k", TWO, finish));
        });
      }),
  ],
  [
    "refuses a first write over a save",
    (store, finish) =>
      store.write("s", "k", ONE, undefined, () =>
        store.write("s", "k", TWO, undefined, (error) => {
          equal(error?.code, "conflict");
          expectText(store, "s", "k", ONE, finish);
        }),
      ),
  ],
  [
    "refuses a write over a revision that has passed",
    (store, finish) =>
      store.write("s", "k", ONE, undefined, (_, first) =>
        store.write("s", "k", TWO, first, () =>
          store.write("s", "k", ONE, first, (error) => {
            equal(error?.code, "conflict");
            expectText(store, "s", "k", TWO, finish);
          }),
        ),
      ),
  ],
  [
    "keeps slots apart",
    (store, finish) =>
      store.write("a@b", "c", ONE, undefined, () =>
        expectText(store, "a", "b@c", undefined, () => expectText(store, "a", "c", undefined, finish)),
      ),
  ],
  [
    "keeps any keys apart",
    (store, finish) =>
      eachKey(
        (key, text, next) => store.write("s", key, text, undefined, () => next()),
        () => eachKey((key, text, next) => expectText(store, "s", key, text, next), finish),
      ),
  ],
];

/** For a store that answers at once. */
export function runAtOnce(run: Case[1], store: Store): void {
  let count = 0;
  run(store, () => count++);
  equal(count, 1);
}
