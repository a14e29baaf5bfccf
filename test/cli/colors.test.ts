import { expect, test } from "vitest";
import { wantsColor } from "../../src/cli/colors";

test.for([
  [true, {}, true],
  [true, { NO_COLOR: "1" }, false],
  [true, { TERM: "dumb" }, false],
  [true, { FORCE_COLOR: "0" }, false],
  [false, {}, false],
  [false, { CI: "true" }, false],
  [false, { FORCE_COLOR: "1" }, true],
] as const)("terminal: %s, with %o, has colour: %s", ([isTerminal, env, expected]) => {
  expect(wantsColor(isTerminal, env)).toBe(expected);
});
