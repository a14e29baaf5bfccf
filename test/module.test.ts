import { execFileSync } from "node:child_process";
import * as dotakv from "dotakv";
import { expect, test } from "vitest";
import { RUNTIMES, printedBy } from "./support/evaluate";

const SURFACE = {
  "":
    "KV code deserialize deserializeInSlices easyjevko jevko json kv kv3 load queryjevko " +
    "register registerCodec save schema serialize serializeInSlices slot stores",
  schema: "boolean check flags integer lazy levels list map number object oneOf optional string vector",
  code: "decode encode",
  stores: "file http memory",
  kv: "load parse parseDocument stringify",
  kv3: "blob flagged float int64 parse stringify",
  json: "array null parse stringify",
  jevko: "decode encode escape fromString from_string pack toString to_string unpack",
  easyjevko:
    "fromJevko fromString from_jevko from_string toJevko toPrettyString toString to_jevko to_pretty_string to_string",
  queryjevko: "fromQuery jevkoToJs jsToJevko parse parseJevko stringify toQuery",
};

test("Node exports just the documented names", () => {
  for (const [name, members] of Object.entries(SURFACE)) {
    const keys = Object.keys(name === "" ? dotakv : (dotakv[name as keyof typeof dotakv] as object));
    expect(keys.sort().join(" ")).toBe(members);
  }
});

test.for(RUNTIMES)(
  "on %s the module needs no io, os, debug, package or load, and sets no global",
  (runtime, context) => {
    const source = `
    local allowed = {}
    local names = "error getmetatable ipairs math next pairs pcall rawget rawset select setmetatable string table tonumber tostring type unpack"
    for name in names:gmatch("%S+") do
      allowed[name] = _G[name]
    end
    local globals = setmetatable({}, { __index = allowed, __newindex = function(_, name) error("set " .. name) end })
    local module = assert(load(read("lua-out/dotakv.lua"), "dotakv", "t", globals))()
    assert(module.deserialize(module.serialize(module.kv.parse("k v"))).k == "v")
    for _, namespace in ipairs({ ... }) do
      local names = {}
      for name in pairs(namespace == "" and module or module[namespace]) do names[#names + 1] = name end
      table.sort(names)
      print(table.concat(names, " "))
    end`;
    const namespaces = Object.keys(SURFACE).reverse();
    expect(printedBy(context, runtime, source, namespaces)).toBe(Object.values(SURFACE).reverse().join("\n") + "\n");
  },
);

test("npm start shows a KV file and a save", () => {
  const output = execFileSync("npm", ["start"], { encoding: "utf8", shell: process.platform === "win32" });
  expect(output).toMatch(/"frost_nova"[^]*"win\^Rate"[^]*Axe is level 25/);
});
