import { expect, test } from "vitest";
import { completionAt } from "../../src/editor/features/completion";
import { hoverAt } from "../../src/editor/features/hover";
import { foldsOf, outlineOf } from "../../src/editor/features/outline";
import { Editing } from "../support/editing";
import { ABILITIES, ENGLISH, HUD, NOVA, TEXTS } from "../support/editor-addon";

const STEP = 19;

test.each([ABILITIES, ENGLISH, NOVA, HUD])("%s gets answers wherever a line of it is cut short", (file) => {
  const editing = new Editing();
  const path = editing.pathOf(file);
  const whole = TEXTS[file];
  for (let offset = 0; offset < whole.length; offset += STEP) {
    const text = whole.slice(0, offset) + whole.slice(whole.indexOf("\n", offset));
    editing.workspace.setText(path, text);
    const names = editing.workspace.namesAround(path);
    const named = names.file(path);
    const answers = [
      hoverAt(names, path, offset),
      completionAt(names, path, offset),
      ...outlineOf(named),
      ...foldsOf(named),
    ];
    for (const { start, end } of answers.filter((answer) => answer !== undefined)) {
      expect(0 <= start && start <= end && end <= text.length).toBe(true);
    }
    expect(named.mentions.filter(({ name, start, end }) => text.slice(start, end) !== name)).toEqual([]);
    expect(named.mentions).not.toEqual([]);
  }
});

test.each([
  [ABILITIES, `"a" {`.repeat(20_000)],
  [NOVA, `x = ${"(".repeat(20_000)}`],
  [NOVA, `x = "a"${" .. y".repeat(20_000)}`],
])("%s, nested beyond reason, gets empty answers", (file, text) => {
  expect(hoverAt(...new Editing({ [file]: text }).at(file, "^"))).toBeUndefined();
});
