import { createHmac } from "node:crypto";
import { expect, test } from "vitest";
import { hmac } from "../../src/save/code/sha256";
import { printedBy } from "../support/evaluate";

const LONG_MESSAGE =
  "This is a test using a larger than block-size key and a larger than block-size data. The key needs to be hashed before being used by the HMAC algorithm.";

/** The key, the message and the start of the result, from RFC 4231, section 4. */
const RFC_4231: [Buffer, Buffer, string][] = [
  [Buffer.alloc(20, 0x0b), Buffer.from("Hi There"), "b0344c61d8db38535ca8afceaf0bf12b881dc200c9833da726e9376c2e32cff7"],
  [
    Buffer.from("Jefe"),
    Buffer.from("what do ya want for nothing?"),
    "5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843",
  ],
  [Buffer.alloc(20, 0xaa), Buffer.alloc(50, 0xdd), "773ea91e36800e46854db8ebd09181a72959098b3ef8c122d9635514ced565fe"],
  [
    Buffer.from(Array.from({ length: 25 }, (_, at) => at + 1)),
    Buffer.alloc(50, 0xcd),
    "82558a389a443c0ea4cc819899f2083a85f0faa3e578f8077a2e3ff46729665b",
  ],
  [Buffer.alloc(20, 0x0c), Buffer.from("Test With Truncation"), "a3b6167473100ee06e0c796c2955552b"],
  [
    Buffer.alloc(131, 0xaa),
    Buffer.from("Test Using Larger Than Block-Size Key - Hash Key First"),
    "60e431591ee0b67f0d8a26aacbf5b77f8e0bc6213728c5140546040f0ee37f54",
  ],
  [
    Buffer.alloc(131, 0xaa),
    Buffer.from(LONG_MESSAGE),
    "9b09ffa71b942fcb27635fbcd5b0e944bfdc63644f0713938a7f51535c3a35e2",
  ],
];

const filled = (length: number) => Buffer.from(Array.from({ length }, (_, at) => (at * 151 + length) % 256));

/** Lengths on both sides of each boundary of the padding. */
const AROUND_BLOCKS = [0, 1, 55, 56, 63, 64, 65, 119, 120, 300].map((length): [Buffer, Buffer, string] => {
  const [key, message] = [filled(length + 1), filled(length)];
  return [key, message, createHmac("sha256", key).update(message).digest("hex")];
});

const CASES = [...RFC_4231, ...AROUND_BLOCKS];

function expectDigests(digests: string[]): void {
  expect(CASES.map(([, , { length }], at) => digests[at].slice(0, length))).toEqual(CASES.map(([, , hex]) => hex));
}

test("HMAC-SHA-256 on Node", () => {
  expectDigests(CASES.map(([key, message]) => Buffer.from(hmac([...key], [...message])).toString("hex")));
});

test.for([
  ["luajit", "assert(bit)"],
  ["luajit", "bit = nil"],
  ["fengari", "assert(not bit)"],
] as const)("HMAC-SHA-256 on %s after %s", ([runtime, setUp], context) => {
  const calls = CASES.map(([key, message]) => `show(hmac({ ${key.join()} }, { ${message.join()} }))`);
  // The function is no export, so it is fetched from inside the file.
  const source = `${setUp}
    local inside = read("lua-out/dotakv.lua"):gsub("\\nreturn setmetatable", "\\ndo return import end%0")
    local hmac = assert(load(inside))()("save.code.sha256").hmac
    local function show(bytes)
      for at, byte in ipairs(bytes) do bytes[at] = ("%02x"):format(byte) end
      print(table.concat(bytes))
    end
    ${calls.join("\n")}`;
  expectDigests(printedBy(context, runtime, source).split("\n"));
});
