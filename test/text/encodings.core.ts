import { bytes } from "#runtime";
import { kv } from "dotakv";
import { equal, fails, test } from "../support/harness";

// k "é😀"
const UNITS = [0x6b, 0x20, 0x22, 0xe9, 0xd83d, 0xde00, 0x22];

function utf16(units: number[], isBigEndian: boolean): number[] {
  return units.flatMap((unit) =>
    isBigEndian ? [Math.floor(unit / 256), unit % 256] : [unit % 256, Math.floor(unit / 256)],
  );
}

test("UTF-8 and UTF-16 read alike, with or without a mark", () => {
  const utf8 = [0x6b, 0x20, 0x22, 0xc3, 0xa9, 0xf0, 0x9f, 0x98, 0x80, 0x22];
  const marked = [0xfeff, ...UNITS];
  const forms = [
    utf8,
    [0xef, 0xbb, 0xbf, ...utf8],
    utf16(marked, false),
    utf16(marked, true),
    utf16(UNITS, false),
    utf16(UNITS, true),
  ];
  for (const form of forms) equal(kv.parse(bytes(form)), { k: "é😀" });
  equal(kv.parse('\ufeffk "é😀"'), { k: "é😀" });
});

test("broken UTF-16 is refused where it breaks", () => {
  fails(() => kv.parse(bytes(utf16([0xfeff, 0x6b, 10, 0x22, 0xd83d, 0x22], false))), "bad-encoding", "2:2");
  fails(() => kv.parse(bytes([0xff, 0xfe, 0x6b, 0, 0x20])), "bad-encoding", "1:2");
});

test("Windows-1252 is read when it is named", () => {
  equal(kv.parse(bytes([0x6b, 0x20, 0xe9, 0x80]), { encoding: "windows-1252" }), { k: "é€" });
  fails(() => kv.parse("k v", { encoding: "latin" as "utf-8" }), "bad-argument");
});
