import { code } from "dotakv";
import { check, equal, fails, scaled, test } from "../support/harness";
import { randomNumber, randomTable, randomText, seeded } from "../support/random";

const ANN = { secret: "pepper", player: 39734273 };
const SAMPLE = { level: 25, name: "Axe", rate: 0.1, items: [300, -1, true] };

/** Frozen: players keep their codes. */
const FORMAT_1 = "072AATBMCNPQ70T15KJG3RD5DHJQCSBC36J6WRBDCPHM2Y35MHS62X35MGYK0BHHPWBWCBRBN95WR";

test("a code of format 1 is the same on every runtime, and still opens", () => {
  equal(code.encode(SAMPLE, ANN), FORMAT_1);
  equal(code.decode(FORMAT_1, { secret: "pepper", player: "39734273" }), SAMPLE);
});

test("ten small integers take at most 48 characters", () => {
  const text = code.encode([1, 25, 99, 100, 255, 600, 999, 1000, 5000, 9999], ANN);
  check(text.length <= 48, text);
  check(code.encode([9999, 9999, 9999, 9999, 9999, 9999, 9999, 9999, 9999, 9999], ANN).length <= 48, "four digits");
});

test("plain data comes back exactly", () => {
  const random = seeded(61);
  const leaf = () => random.pick<unknown>([randomText(random), randomNumber(random), random.below(70000), false]);
  for (let round = scaled(200); round > 0; round--) {
    const value = randomTable(random, leaf, true, 2);
    equal(code.decode(code.encode(value, ANN), ANN), value);
  }
  for (const value of [0, 63, 64, 16383, 16384, 2 ** 53, -(2 ** 40), "", "007", Infinity])
    equal(code.decode(code.encode(value, ANN), ANN), value);
});

test("case, spaces, dashes and look-alike letters are forgiven", () => {
  const retyped = FORMAT_1.toLowerCase().replaceAll("0", "O").replaceAll("1", "l").replaceAll("a", "а");
  equal(code.decode(` ${retyped.split("o").join("o ")}-\r\n`, ANN), SAMPLE);
  check(retyped !== FORMAT_1.toLowerCase(), "the sample has look-alikes");
});

test("another player, another secret and any changed letter are refused", () => {
  const text = code.encode([1, 2], ANN);
  fails(() => code.decode(text, { secret: "pepper", player: 1 }), "bad-code");
  fails(() => code.decode(text, { secret: "salt", player: ANN.player }), "bad-code");
  for (let at = 0; at < text.length; at++) {
    fails(() => code.decode(text.slice(0, at) + (text[at] === "7" ? "8" : "7") + text.slice(at + 1), ANN), "bad-code");
    fails(() => code.decode(text.slice(0, at), ANN), "bad-code");
  }
  fails(() => code.decode(text + "0", ANN), "bad-code");
  fails(() => code.decode("AB!C", ANN), "bad-code", "1:3");
  fails(() => code.decode("A".repeat(100000), ANN), "bad-code");
});

test("what a code cannot hold is refused with its path", () => {
  const shared = { a: 1 };
  fails(() => code.encode({ hero: { think: () => 1 } }, ANN), "unsupported-value", "hero.think");
  fails(() => code.encode({ a: shared, b: shared }, ANN), "unsupported-value", "b");
  fails(() => code.encode({ story: "x".repeat(3000) }, ANN), "too-large", "story");
  fails(() => code.encode(1, { secret: "", player: 1 }), "bad-argument");
});
