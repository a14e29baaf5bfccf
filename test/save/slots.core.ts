import { type Failure, type Slot, type SlotOptions, type Store, serialize, slot, stores } from "dotakv";
import { check, equal, failureOf, fails, scaled, test } from "../support/harness";

interface Progress {
  gold: number;
  items: string[];
}

function progressIn(store: Store, options: Partial<SlotOptions<Progress>> = {}): Slot<Progress> {
  return slot<Progress>({ name: "progress", version: 1, store, defaults: { gold: 0, items: ["tango"] }, ...options });
}

/** What a call's callback got: the value, or the error thrown. */
function answer(call: (callback: (error: Failure | undefined, value: Progress) => void) => void): Progress {
  const answers: { error?: Failure; value?: Progress }[] = [];
  call((error, value) => answers.push({ error, value }));
  equal(answers.length, 1);
  const { error, value } = answers[0];
  check((error === undefined) !== (value === undefined), "an error or a value, never both");
  if (error !== undefined) throw error;
  return value as Progress;
}

const load = (from: Slot<Progress>, key: string | number = "ann") => answer((done) => from.load(key, done));
const save = (to: Slot<Progress>, gold: number) => answer((done) => to.save("ann", { gold, items: ["tango"] }, done));

function storeWith(text: string): Store {
  const store = stores.memory();
  store.write("progress", "ann", text, undefined, () => undefined);
  return store;
}

function textIn(store: Store): string | undefined {
  let text: string | undefined;
  store.read("progress", "ann", (_, stored) => (text = stored?.text));
  return text;
}

/** A store whose answers wait for `flush`. */
function slowly(inner: Store): { store: Store; flush: (this: void) => void } {
  const waiting: (() => void)[] = [];
  const store: Store = {
    read: (name, key, done) => {
      waiting.push(() => inner.read(name, key, done));
    },
    write: (name, key, text, base, done) => {
      waiting.push(() => inner.write(name, key, text, base, done));
    },
  };
  const flush = () => {
    while (waiting.length > 0) (waiting.shift() as () => void)();
  };
  return { store, flush };
}

test("no save yet gives a fresh copy of the defaults", () => {
  const progress = progressIn(stores.memory());
  load(progress).items.push("ward");
  equal(load(progress), { gold: 0, items: ["tango"] });
});

test("a save comes back, and a number is the same key as its digits", () => {
  const store = stores.memory();
  answer((done) => progressIn(store).save(39734273, { gold: 0.1, items: ["007"] }, done));
  equal(load(progressIn(store), "39734273"), { gold: 0.1, items: ["007"] });
  fails(() => load(progressIn(store), 2 ** 56), "bad-argument");
  fails(() => load(progressIn(store), ""), "bad-argument");
});

test("an older save goes through the migrations in order", () => {
  const store = storeWith(serialize({ version: 1, data: { coins: 5 } }));
  const migrations = {
    1: (old: { coins: number }) => ({ gold: old.coins * 100 }),
    2: (old: Progress) => {
      old.items = [`worth ${old.gold}`];
    },
  };
  const progress = progressIn(store, { version: 3, migrations });
  equal(load(progress), { gold: 500, items: ["worth 500"] });
  save(progress, 7);
  equal(textIn(store), serialize({ version: 3, data: { gold: 7, items: ["tango"] } }));
});

test("a save that cannot be loaded is an error, and is never overwritten", () => {
  const whole = serialize({ version: 2, data: { gold: 1, items: ["a"] } });
  const broken = () => {
    throw "no such field";
  };
  const cases: [string, string, Partial<SlotOptions<Progress>>][] = [
    [whole, "newer-version", {}],
    [whole, "migration-failed", { version: 3 }],
    [whole, "migration-failed", { version: 3, migrations: { 2: broken } }],
    [whole, "invalid", { version: 2, validate: (value) => value.gold > 5 }],
    [whole.slice(0, whole.length - 20), "incomplete", { version: 2 }],
    [serialize({ gold: 1 }), "damaged", {}],
    ["", "incomplete", {}],
  ];
  for (const [text, code, options] of cases) {
    const store = storeWith(text);
    const progress = progressIn(store, options);
    fails(() => save(progress, 9), "conflict");
    fails(() => load(progress), code);
    fails(() => save(progress, 9), "not-loaded");
    fails(() => answer((done) => progress.update("ann", (value) => value, done)), code);
    equal(textIn(store), text);
  }
});

test("validate names the path of what is wrong, on a save too", () => {
  const store = stores.memory();
  const progress = progressIn(store, { validate: (value) => (value.gold < 0 ? "gold: below zero" : true) });
  fails(() => save(progress, -1), "invalid", "gold");
  const withFunction = { gold: 1, items: ["a"], hero: { think: () => 1 } };
  fails(() => answer((done) => progress.save("ann", withFunction, done)), "unsupported-value", "hero.think");
  equal(textIn(store), undefined);
});

test("a store that is down gives no defaults, and saving waits for a load that works", () => {
  const inner = stores.memory();
  let isDown = true;
  const read: Store["read"] = (name, key, done) => {
    if (isDown) throw "down";
    inner.read(name, key, done);
  };
  const progress = progressIn({ read, write: inner.write });
  fails(() => load(progress), "unavailable");
  isDown = false;
  fails(() => save(progress, 1), "not-loaded");
  load(progress);
  equal(save(progress, 1).gold, 1);
});

test("of two matches the later gets a conflict, and update retries it", () => {
  const store = stores.memory();
  const first = progressIn(store);
  const second = progressIn(store);
  load(first);
  load(second);
  save(first, 10);
  fails(() => save(second, 20), "conflict");
  let runs = 0;
  const addGold = (value: Progress) => {
    runs++;
    if (runs === 1) save(first, 100);
    value.gold += 1;
  };
  equal([answer((done) => second.update("ann", addGold, done)).gold, runs, load(first).gold], [101, 2, 101]);
});

test("a write that arrived unanswered is no conflict for the next", () => {
  const inner = stores.memory();
  const unanswered = failureOf(() => load(progressIn({ ...inner, read: () => check(false, "down") })));
  let isLost = true;
  const write: Store["write"] = (name, key, text, base, done) =>
    inner.write(name, key, text, base, (error, revision) => (isLost ? done(unanswered) : done(error, revision)));
  const progress = progressIn({ read: inner.read, write });
  fails(() => save(progress, 1), "unavailable");
  isLost = false;
  save(progress, 2);
  equal(load(progress).gold, 2);
});

test("calls on one key run in order, each with the value as it was given", () => {
  const inner = stores.memory();
  const { store, flush } = slowly(inner);
  const progress = progressIn(store);
  const value = { gold: 1, items: ["tango"] };
  const seen: unknown[] = [];
  progress.save("ann", value, (error) => seen.push(error?.code ?? "saved"));
  value.gold = 2;
  progress.load("ann", (_, loaded) => seen.push(loaded.gold));
  progress.save("ann", value, (error) => seen.push(error?.code ?? "saved"));
  flush();
  equal([seen, load(progressIn(inner)).gold], [["saved", 1, "saved"], 2]);
});

test("a long chain of saves does not overflow the stack", () => {
  const progress = progressIn(stores.memory());
  const last = scaled(20000);
  const next = (gold: number): void =>
    progress.save("ann", { gold, items: ["a"] }, () => {
      if (gold < last) next(gold + 1);
    });
  next(1);
  equal(load(progress).gold, last);
});

test("a callback's own error reaches its caller, and the slot goes on", () => {
  const progress = progressIn(stores.memory());
  fails(
    () =>
      progress.load("ann", () => {
        serialize(() => 1);
      }),
    "unsupported-value",
  );
  equal(save(progress, 3).gold, 3);
});

test("wrong options are refused", () => {
  fails(() => progressIn(stores.memory(), { version: 0 }), "bad-argument");
  fails(() => progressIn(stores.memory(), { name: "" }), "bad-argument");
  fails(() => progressIn({} as Store), "bad-argument");
});
