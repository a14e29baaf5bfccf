import { kv } from "dotakv";
import { equal, fails, failureOf, test } from "../support/harness";

function load(files: Record<string, string>, duplicates?: "first" | "error") {
  return kv.load("npc/main.txt", { readFile: (path) => files[path], duplicates });
}

test("#base merges, and the including file wins", () => {
  const files = {
    "npc/main.txt": '"#BASE" "sub\\new.txt"\n#base ../top.txt\nRoot { a { x main } Level 1 }',
    "npc/sub/new.txt": '#base "./deep.txt"\n"" { a { x new y new } level 2 }',
    "npc/sub/deep.txt": "{ a { z deep } }",
    "top.txt": "Other { a { y top } b top }\nSecond { c top }",
  };
  equal(load(files), { Root: { a: { x: "main", y: "new", z: "deep" }, Level: "1", b: "top" }, Second: { c: "top" } });
});

test("a file of directives alone takes the root of the first", () => {
  equal(load({ "npc/main.txt": "#base a #base b", "npc/a": "A { x 1 }", "npc/b": "B { y 2 }" }), {
    A: { x: "1", y: "2" },
  });
});

test("#include appends", () => {
  const files = { "npc/main.txt": "#include more\nRoot { a 1 b 1 }", "npc/more": "Other { b 2 c 2 }" };
  equal(load(files), { Root: { a: "1", b: "2", c: "2" } });
  equal(load(files, "first"), { Root: { a: "1", b: "1", c: "2" } });
  fails(() => load(files, "error"), "duplicate-key", 1);
});

test("a cycle or a missing file shows the chain", () => {
  const missing = failureOf(() => load({ "npc/main.txt": "#base a", "npc/a": '\n#base "b"' }));
  equal(missing.message, "npc/a:2:7: #base names a file that does not exist (npc/main.txt -> npc/a -> npc/b)");
  const cycle = failureOf(() => load({ "npc/main.txt": "#base a", "npc/a": "#base ../NPC/main.txt" }));
  equal([cycle.code, cycle.message.endsWith("(npc/main.txt -> npc/a -> NPC/main.txt)")], ["include-cycle", true]);
  fails(() => load({}), "missing-file");
  fails(() => kv.load("a", { readFile: () => "#base deeper/a" }), "too-deep");
});

test("a mistake in an included file names that file", () => {
  equal(failureOf(() => load({ "npc/main.txt": "#base a", "npc/a": "r { k }" })).file, "npc/a");
});

test("a file that many include is read once", () => {
  const files: Record<string, string> = { "npc/main.txt": "#base 1", "npc/40": "r { k v }" };
  for (let index = 1; index < 40; index++) files[`npc/${index}`] = `#base ${index + 1} #base ${index + 1}`;
  equal(load(files), { r: { k: "v" } });
});
