// The real server, through the protocol. What each feature answers is tested more closely, in this process, beside this file.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import type * as Lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { ABILITIES, ENGLISH, FILES, HUD, MAIN, NOVA, RUSSIAN, TEXTS, changed, offsetOf } from "../support/editor-addon";
import { LspClient, uriOf } from "../support/lsp-client";

const folder = realpathSync(mkdtempSync(join(tmpdir(), "dotakv é ")));
const client = new LspClient();
const OTHER = "../other/game/dota_addons/other/scripts/npc/npc_units_custom.txt";

const pathOf = (file: string) => join(folder, "frost", file);
const uri = (file: string) => uriOf(pathOf(file));
const documentOf = (text: string) => TextDocument.create("", "", 0, text);
const positionIn = (text: string, marked: string) => ({
  position: documentOf(text).positionAt(offsetOf(text, marked)),
});
const rulesOf = (found: Lsp.Diagnostic[]) => found.map(({ code }) => code);
const isEmpty = (found: unknown[]) => found.length === 0;
const hasAny = (found: unknown[]) => found.length > 0;

function save(file: string, content: string | Uint8Array): void {
  mkdirSync(dirname(pathOf(file)), { recursive: true });
  writeFileSync(pathOf(file), content);
}

function fileOf(location: string): string {
  return relative(pathOf(""), fileURLToPath(location)).replaceAll("\\", "/");
}

/** Opens the text, and gives its one diagnostic. */
async function mistakeIn(file: string, text: string): Promise<Lsp.Diagnostic> {
  await client.type(uri(file), text);
  const found = await client.diagnostics(uri(file), hasAny);
  expect(found).toHaveLength(1);
  return found[0];
}

beforeAll(async () => {
  for (const [file, content] of Object.entries(FILES)) save(file, content);
  save(OTHER, `"DOTAUnits" { "wolf" { "Level" "1" "Level" "2" } }`);
  await client.start(folder);
});
afterEach(() => client.closeAll());
afterAll(async () => {
  expect(await client.stop()).toBe(0);
  rmSync(folder, { recursive: true, force: true });
  expect(client.messages.filter((message) => !message.startsWith("Cast "))).toEqual([]);
});

describe("diagnostics", () => {
  test("come for every addon in the folder, with no file open, and link to the manual", async () => {
    const [found] = await client.diagnostics(uri(OTHER));
    expect(found.code).toBe("duplicate-key");
    expect(found.codeDescription?.href).toBe(`${uriOf("docs/findings.md")}#duplicate-key`);
  });

  test("count columns in UTF-16 units", async () => {
    const text = changed(
      NOVA,
      `caster:Heal(self:GetSpecialValueFor("damage")`,
      `print("🧊") caster:Heal(self:GetSpecialValueFor("damag")`,
    );
    const { range, code } = await mistakeIn(NOVA, text);
    expect(code).toBe("unknown-special");
    expect(documentOf(text).getText(range)).toBe(`GetSpecialValueFor("damag`);
  });

  test("follow an unsaved text into other files, one of them in UTF-16, and go when it is closed", async () => {
    await client.type(uri(ABILITIES), changed(ABILITIES, `"damage"\t"100`, `"harm"\t"100`));
    expect(rulesOf(await client.diagnostics(uri(NOVA), hasAny))).toEqual(["unknown-special"]);
    const [{ range }] = await client.diagnostics(uri(RUSSIAN), hasAny);
    expect(documentOf(TEXTS[RUSSIAN]).getText(range)).toContain("damage");
    await client.closeAll();
    await client.diagnostics(uri(NOVA), isEmpty);
  });

  test("reach the interface", async () => {
    const { message } = await mistakeIn(HUD, changed(HUD, "#Caption", "#Captoin"));
    expect(message).toContain("Captoin");
  });

  test("follow the disk, and dotakv.json", async () => {
    await client.diagnostics(uri(OTHER), hasAny);
    save("../dotakv.json", `{ "disable": ["duplicate-key"] }`);
    await client.diagnostics(uri(OTHER), isEmpty);
    save("../dotakv.json", `{\n  "disable": [,\n}`);
    const [broken] = await client.diagnostics(uri("../dotakv.json"), hasAny);
    expect(broken.range.start.line).toBe(1);
    rmSync(pathOf("../dotakv.json"));
    await client.diagnostics(uri("../dotakv.json"), isEmpty);

    rmSync(pathOf(NOVA));
    expect(rulesOf(await client.diagnostics(uri(ABILITIES), hasAny))).toEqual(["missing-script"]);
    save(NOVA, TEXTS[NOVA]);
    await client.diagnostics(uri(ABILITIES), isEmpty);
  });

  test.each(["file:///c%3A/My%20Games/lone.txt", "untitled:Untitled-1"])("come for the lone file %s", async (lone) => {
    await client.type(lone, `"DOTAUnits"\r\n{\r\n\t"wolf" { "Level" "1" }\r\n`);
    expect(rulesOf(await client.diagnostics(lone))).toEqual(["syntax"]);
    const hover = await client.ask<Lsp.Hover>("hover", lone, { position: { line: 2, character: 13 } });
    expect(JSON.stringify(hover.contents)).toContain("Its level");
    await client.closeAll();
    await client.diagnostics(lone, isEmpty);
  });

  test("leave prose alone", async () => {
    await client.type(uri("../notes.txt"), "Remember the milk.\n");
    expect(await client.diagnostics(uri("../notes.txt"))).toEqual([]);
  });
});

test.each([
  [`Change damag to damage`, changed(NOVA, `"damage"`, `"damag"`)],
  [`Ignore unknown-special on this line`, changed(NOVA, `"damage"`, `"damag"`)],
  [`Link modifier_chill`, TEXTS[NOVA].replace(/^Link.*\n/, "")],
  [`MODIFIER_PROPERTY_MOVESPEED_BONUS_PERCENTAGE`, changed(NOVA, " MODIFIER_PROPERTY_MOVESPEED_BONUS_PERCENTAGE ", "")],
])("the quick fix that says %s mends its mistake", async (title, text) => {
  const { range } = await mistakeIn(NOVA, text);
  const actions = await client.ask<Lsp.CodeAction[]>("codeAction", uri(NOVA), { range, context: { diagnostics: [] } });
  const edits = actions.find((action) => action.title.includes(title))?.edit?.changes?.[uri(NOVA)] ?? [];
  expect(edits).not.toEqual([]);
  await client.type(uri(NOVA), TextDocument.applyEdits(documentOf(text), edits));
  expect(await client.diagnostics(uri(NOVA))).toEqual([]);
});

test("a quick fix makes the file that it needs", async () => {
  const declarations = "game/scripts/custom_net_tables.txt";
  rmSync(pathOf(declarations));
  const [{ range }] = await client.diagnostics(uri(MAIN), hasAny);
  const [{ edit }] = await client.ask<Lsp.CodeAction[]>("codeAction", uri(MAIN), {
    range,
    context: { diagnostics: [] },
  });
  expect(edit?.documentChanges).toMatchObject([
    { kind: "create" },
    { edits: [{ newText: expect.stringContaining("scores") }] },
  ]);
  save(declarations, TEXTS[declarations]);
  await client.diagnostics(uri(MAIN), isEmpty);
});

test("a definition and the references come as locations", async () => {
  const at = positionIn(TEXTS[NOVA], `"da^mage"`);
  const [definition] = await client.ask<Lsp.Location[]>("definition", uri(NOVA), at);
  expect([fileOf(definition.uri), definition.range.start]).toEqual([ABILITIES, { line: 12, character: 4 }]);
  const found = await client.ask<Lsp.Location[]>("references", uri(NOVA), {
    ...at,
    context: { includeDeclaration: false },
  });
  expect(found.map((each) => fileOf(each.uri)).sort()).toEqual([ENGLISH, ENGLISH, RUSSIAN, NOVA, MAIN]);
});

test("completion answers in a half-typed line, in a text that starts with a byte-order mark", async () => {
  const text = `\ufeff${changed(NOVA, `caster:EmitSound("frost_nova")`, `if self:GetSpecialValueFor("sl`)}`;
  await client.type(uri(NOVA), text);
  const items = await client.ask<Lsp.CompletionItem[]>("completion", uri(NOVA), positionIn(text, `("sl^\n`));
  expect(items.map(({ label, detail }) => `${label} ${detail}`)).toEqual(["damage 100 / 150 / 200", "slow 20"]);
  expect(TextDocument.applyEdits(documentOf(text), [items[1].textEdit as Lsp.TextEdit])).toContain(
    `if self:GetSpecialValueFor("slow\n`,
  );
});

test("a rename edits a UTF-16 file at the right columns, and a refusal is an error", async () => {
  const at = positionIn(TEXTS[NOVA], `"da^mage"`);
  const { changes = {} } = await client.ask<Lsp.WorkspaceEdit>("rename", uri(NOVA), { ...at, newName: "harm" });
  const edits = Object.entries(changes).find(([each]) => fileOf(each) === RUSSIAN)?.[1] ?? [];
  expect(TextDocument.applyEdits(documentOf(TEXTS[RUSSIAN]), edits)).toContain("Урон 🧊 %harm%");
  await expect(client.ask("rename", uri(NOVA), { ...at, newName: "slow" })).rejects.toThrow(
    "frost_nova has a value slow already",
  );
});

test("KV is formatted as fmt does, outlined and folded", async () => {
  const text = `"DOTAUnits" {\n"wolf" {\n"BaseClass" "npc_dota_creature"\n"Level" "1" }\n}`;
  await client.type(uri("../lone.kv"), text);
  const edits = await client.ask<Lsp.TextEdit[]>("formatting", uri("../lone.kv"), { options: {} });
  expect(TextDocument.applyEdits(documentOf(text), edits)).toBe(
    `"DOTAUnits"\n{\n\t"wolf"\n\t{\n\t\t"BaseClass"\t"npc_dota_creature"\n\t\t"Level"\t\t"1"\n\t}\n}\n`,
  );
  const [root] = await client.ask<Lsp.DocumentSymbol[]>("documentSymbol", uri("../lone.kv"));
  expect(root.children).toMatchObject([
    { name: "wolf", detail: "npc_dota_creature", children: [{}, { name: "Level" }] },
  ]);
  expect(await client.ask("foldingRange", uri("../lone.kv"))).toEqual([
    { startLine: 0, endLine: 4 },
    { startLine: 1, endLine: 3 },
  ]);
  await client.type(uri("../lone.kv"), text.slice(0, -1));
  expect(await client.ask("formatting", uri("../lone.kv"), { options: {} })).toEqual([]);
});

test("only an addon's data files are claimed", async () => {
  save("game/readme.txt", "Have fun.\n");
  save("../settings.txt", `"Settings" { "a" "b" }`);
  const files = [ABILITIES, "game/scripts/custom_net_tables.txt", "game/readme.txt", "../settings.txt"];
  const formats = files.map((file) => client.connection.sendRequest("dotakv/format", { uri: uri(file) }));
  expect(await Promise.all(formats)).toEqual(["kv", "kv3", null, null]);
});

test("Cast stands above each ability, and shows what play finds", async () => {
  const lenses = await client.ask<Lsp.CodeLens[]>("codeLens", uri(ABILITIES));
  expect(lenses.map(({ range, command }) => [range.start.line, command?.title])).toEqual([
    [2, "Cast"],
    [16, "Cast"],
  ]);
  save(NOVA, changed(NOVA, `caster:EmitSound("frost_nova")`, `error("too cold")`));
  await client.connection.sendRequest("workspace/executeCommand", lenses[0].command);
  const found = await client.diagnostics(uri(NOVA), (all) => rulesOf(all).includes("script-error"));
  expect(found).toMatchObject([{ message: expect.stringContaining("too cold"), range: { start: { line: 6 } } }]);
  expect(client.messages.at(-1)).toMatch(/^Cast frost_nova: failed\. nova\.lua:7: /);
});
