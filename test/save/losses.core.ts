import { type Failure, type SlotOptions, type Store, serialize, slot, stores } from "dotakv";
import { check, equal, scaled, test } from "../support/harness";
import { newModel } from "../support/slot-model";

interface Purse {
  gold: number;
}

const DOWN = { code: "unavailable", message: "down" } as Failure;

function purseIn(store: Store, options: Partial<SlotOptions<Purse>> = {}) {
  const purse = slot<Purse>({ name: "purse", version: 1, store, defaults: { gold: 500 }, ...options });
  const answers: unknown[] = [];
  const note = (error: Failure | undefined, value?: Purse) => {
    answers.push(error?.code ?? value?.gold ?? "ok");
  };
  return { purse, answers, note };
}

function goldIn(store: Store): unknown {
  const { purse, answers, note } = purseIn(store);
  purse.load("ann", note);
  return answers[0];
}

function earn(value: Purse): void {
  value.gold += 50;
}

test("a change that gives no table is refused", () => {
  const store = stores.memory();
  const { purse, answers, note } = purseIn(store);
  purse.update("ann", (value) => (value.gold += 50) as never, note);
  purse.update("ann", () => false as never, note);
  equal([answers, goldIn(store)], [["update-failed", "update-failed"], 500]);
});

test("a stale save conflicts after an update that failed, and behind one that brings news", () => {
  const store = stores.memory();
  const { purse, answers, note } = purseIn(store);
  purse.load("ann", note);
  purseIn(store).purse.update("ann", earn, note);
  purse.update("ann", () => check(false, "thrown"), note);
  purse.save("ann", { gold: 1 }, note);
  purse.update("ann", () => purse.save("ann", { gold: 1 }, note), note);
  equal([answers, goldIn(store)], [[500, 550, "update-failed", "conflict", 550, "conflict"], 550]);
});

test("an update that changes nothing writes nothing", () => {
  const inner = stores.memory();
  purseIn(inner).purse.update("ann", earn, () => undefined);
  const { purse, answers, note } = purseIn({ read: inner.read, write: () => check(false, "written") });
  purse.update("ann", (value) => value, note);
  equal(answers, [550]);
});

test("a slot that keeps trying applies each change once, and says when all has arrived", () => {
  const inner = stores.memory();
  let isDown = true;
  const write: Store["write"] = (name, key, text, base, done) =>
    inner.write(name, key, text, base, isDown ? () => done(DOWN) : done);
  let reads = 0;
  const read: Store["read"] = (name, key, done) => (isDown && reads++ > 0 ? done(DOWN) : inner.read(name, key, done));
  const { purse, answers, note } = purseIn({ read, write }, { keepTrying: true });
  purse.update("ann", earn, note);
  purse.update("ann", earn, note);
  purse.load("ann", note);
  purse.flush(note);
  equal([answers.splice(0), purse.pending()], [["unavailable", "unavailable"], 2]);
  purseIn(inner).purse.update("ann", earn, () => undefined);
  isDown = false;
  purse.flush(note);
  equal([answers, purse.pending(), goldIn(inner)], [[600, 650, "ok"], 0, 650]);
});

test("flush tells of a change that was given up", () => {
  const { purse, answers, note } = purseIn(stores.memory(), { keepTrying: true });
  purse.update("ann", () => check(false, "thrown"), note);
  purse.flush(note);
  purse.flush(note);
  equal(answers, ["update-failed", "update-failed", "ok"]);
});

test("a slot skips where it is told to, with the user's own paths", () => {
  const paths: string[] = [];
  const { purse, answers, note } = purseIn(stores.memory(), {
    unsupported: "skip",
    onSkip: (path) => paths.push(path),
  });
  purse.save("ann", { gold: 1, think: earn } as Purse, note);
  purse.save("ann", earn as never, note);
  equal([answers, paths], [[1, "unsupported-value"], ["think"]]);
});

test("a lost quote is damage", () => {
  const store = stores.memory();
  store.write(
    "purse",
    "ann",
    serialize({ version: 1, data: { gold: 1 } }).replace('"gold"', '"gold'),
    undefined,
    () => 0,
  );
  equal(goldIn(store), "damaged");
});

test("among matches that fail at random, every acknowledged change is there exactly once", () => {
  for (let seed = 1; seed <= scaled(60); seed++) {
    const model = newModel(stores.memory(), seed);
    for (let step = 0; step < 120; step++) model.step();
    model.heal();
    check(model.isSettled(), `a change is still waiting with seed ${seed}`);
    let isVerified = false;
    model.verify(() => (isVerified = true));
    check(isVerified, "no answer");
  }
});

test("flush names the keys that are not saved", () => {
  const inner = stores.memory();
  const read: Store["read"] = (name, key, done) => (key === "bob" ? done(DOWN) : inner.read(name, key, done));
  const { purse, note } = purseIn({ read, write: inner.write }, { keepTrying: true });
  purse.update("ann", earn, note);
  purse.update("bob", earn, note);
  purse.update("cat", () => check(false, "thrown"), note);
  let failure: Failure | undefined;
  purse.flush((error) => {
    failure = error;
  });
  equal([failure?.code, failure?.unsaved], ["unavailable", ["bob", "cat"]]);
  equal(failure?.message, "changes for bob, cat are not saved: down");
});
