// Workbooks as other programs write them, and the layouts and limits of sheets.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { run } from "../../src/cli/convert";
import { type ConvertOptions, convert } from "../../src/convert/convert";
import { folderWith } from "../support/folders";

/** A cell is text, a number, nothing, or XML in which @ stands for its address. */
type Cell = string | number | undefined | { xml: string };

interface Extras {
  merges?: string[];
  /** XML after the rows that are given as cells. */
  moreRows?: string;
  settings?: string;
}

const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0%"/><numFmt numFmtId="165" formatCode="0&quot; days %&quot;"/>
  <numFmt numFmtId="166" formatCode="000"/></numFmts><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>
  <cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="166"/><xf numFmtId="14"/></cellXfs></styleSheet>`;
const TEXTS = "<sst><si><r><t>熊</t></r><r><t>王</t></r><rPh><t>xiong</t></rPh></si></sst>";

function xmlOf(cell: Cell, address: string): string {
  if (cell === undefined) return "";
  if (typeof cell === "object") return cell.xml.replace("@", address);
  if (typeof cell === "number") return `<c r="${address}"><v>${cell}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${cell}</t></is></c>`;
}

function workbook(rows: Cell[][], { merges = [], moreRows = "", settings = "" }: Extras = {}): Uint8Array {
  const relations = (...parts: string[][]) => {
    const listed = parts.map(([kind, path]) => `<Relationship Id="${kind}" Type="kinds/${kind}" Target="${path}"/>`);
    return strToU8(`<Relationships>${listed.join("")}</Relationships>`);
  };
  const filled = rows.map((cells, index) => {
    const xml = cells.map((cell, column) => xmlOf(cell, `${"ABCDEFG"[column]}${index + 1}`));
    return `<row r="${index + 1}">${xml.join("")}</row>`;
  });
  const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join("");
  const parts = {
    "_rels/.rels": relations(["officeDocument", "xl/book.xml"]),
    "xl/_rels/book.xml.rels": relations(
      ["worksheet", "/xl/one.xml"],
      ["styles", "styles.xml"],
      ["sharedStrings", "texts.xml"],
    ),
    "xl/book.xml": strToU8(
      `<x:workbook><x:sheets><x:sheet name="Sheet" r:id="worksheet"/></x:sheets>${settings}</x:workbook>`,
    ),
    "xl/styles.xml": strToU8(STYLES),
    "xl/texts.xml": strToU8(TEXTS),
    "xl/one.xml": strToU8(`<worksheet><sheetData>${filled.join("")}${moreRows}</sheetData>${merged}</worksheet>`),
  };
  return zipSync(parts, { level: 0 });
}

async function read(input: Uint8Array | string, options: Partial<ConvertOptions> = {}) {
  const name = typeof input === "string" ? "a.csv" : "a.xlsx";
  const { outputs, losses, notes } = await convert([{ name, bytes: Buffer.from(input) }], { to: "json", ...options });
  return { data: JSON.parse(outputs[0].content as string) as unknown, warnings: [...losses, ...notes] };
}

const withCell = (xml: string, extras?: Extras) =>
  workbook(
    [
      ["U", "x"],
      ["a", { xml }],
    ],
    extras,
  );

test.for(["Move speed", "移动速度", "Скорость"])("a sheet with the heading %s is a plain one", async (heading) => {
  const sheet = workbook([
    ["U", "Model", heading],
    ["wolf", "wolf"],
    ["bear", "bear", 280],
  ]);
  const units = { wolf: { Model: "wolf" }, bear: { Model: "bear", [heading]: "280" } };
  expect(await read(sheet)).toEqual({ data: { U: units }, warnings: [] });
});

test("x-template's layout is known by its marks, or is named", async () => {
  const unmarked = workbook([
    ["名字", "等级"],
    ["name", "Level"],
    ["bear", 2],
  ]);
  expect((await read(unmarked)).warnings).toEqual([expect.stringContaining("--layout x-template")]);
  expect((await read(unmarked, { layout: "plain" })).warnings).toEqual([]);
  expect((await read(unmarked, { layout: "x-template" })).data).toEqual({ Sheet: { bear: { Level: "2" } } });
  expect((await read("名字,等级\nname,Level\nbear,2", { layout: "x-template" })).data).toEqual({
    bear: { Level: "2" },
  });

  const marked = workbook([
    ["名字", "基类"],
    ["name", "BaseClass"],
    ["bear", "creature"],
  ]);
  expect((await read(marked)).data).toEqual({ Sheet: { bear: { BaseClass: "creature" } } });
  expect((await read(marked, { layout: "plain" })).data).toEqual({
    名字: { name: { 基类: "BaseClass" }, bear: { 基类: "creature" } },
  });

  const titled = workbook([["Balance"], ["Units", "BaseClass"], ["bear", "creature"]]);
  expect((await read(titled)).data).toEqual({ Units: { bear: { BaseClass: "creature" } } });
  expect((await read("U,x\na,b[{]")).data).toEqual({ U: { a: { x: "b[{]" } } });
});

test("a merged cell's value stands in each of its rows and columns, but a title stays one", async () => {
  const rows = [["Balance"], ["U", "Model", "Min", "Max"], ["a", "wolf", 5], ["b", undefined, 1, 2]];
  const { data } = await read(workbook(rows, { merges: ["A1:D1", "B3:B1048576", "C3:XFD3"] }));
  expect(JSON.stringify(data)).toBe(
    JSON.stringify({ U: { a: { Model: "wolf", Min: "5", Max: "5" }, b: { Model: "wolf", Min: "1", Max: "2" } } }),
  );
  const twoHeaders = workbook(
    [
      ["U", "Gold"],
      [undefined, "Min"],
      ["a", 1],
    ],
    { merges: ["A1:A2"] },
  );
  await expect(read(twoHeaders)).rejects.toThrow("a.xlsx:Sheet:2: this row has no name");
});

test("a formula is read as its value, and one that has none is an error", async () => {
  for (const xml of ['<c r="@"><f>1+1</f><v></v></c>', '<c r="@" t="str"><f t="shared" si="0"/></c>']) {
    await expect(read(withCell(xml))).rejects.toThrow("(cell B2): this formula was never worked out");
  }
  expect(await read(withCell('<c r="@" t="str"><f>""</f><v></v></c>'))).toEqual({
    data: { U: { a: {} } },
    warnings: [],
  });
  const zero = '<c r="@"><f>1+1</f><v>0</v></c>';
  expect((await read(withCell(zero))).warnings).toEqual([]);
  expect((await read(withCell(zero, { settings: '<calcPr fullCalcOnLoad="1"/>' }))).warnings).toHaveLength(1);
});

test.for([
  ['<c r="@"><v>0.30000000000000004</v></c>', "0.3", ""],
  ['<c r="@"><v>7.656119801234568e+16</v></c>', "76561198012345680", "15 digits"],
  ['<c r="@"><v>76561198012345678</v></c>', "76561198012345678", "15 digits"],
  ['<c r="@" s="1"><v>0.15</v></c>', "0.15", "percentage"],
  ['<c r="@" s="2"><v>3</v></c>', "3", ""],
  ['<c r="@" s="3"><v>7</v></c>', "7", "leading zeros"],
  ['<c r="@" s="4"><v>45659</v></c>', "2025-01-02T00:00:00.000Z", "a date"],
  ['<c t="b"><v>1</v></c>', "1", ""],
  ['<c r="@" t="s"><v>0</v></c>', "熊王", ""],
])("the cell %s is %s", async ([xml, value, warning]) => {
  const { data, warnings } = await read(withCell(xml));
  expect(data).toEqual({ U: { a: { x: value } } });
  expect(warnings).toEqual(warning === "" ? [] : [expect.stringMatching(`${warning}.*cell B2`)]);
});

test("what looks typed by accident is kept, and pointed out", async () => {
  const { data, warnings } = await read(
    workbook([
      ["U", "x", "y"],
      ["a", "wolf ", "0,5"],
      ["Total", 1],
    ]),
  );
  expect(data).toEqual({ U: { a: { x: "wolf ", y: "0,5" }, Total: { x: "1" } } });
  expect(warnings.join()).toMatch(/spaces around.*decimal comma.*totals/);
});

test("a far cell costs no more than a near one", async () => {
  const far = (text: string) => ({ moreRows: `<row r="1048576">${xmlOf(text, "XFD1048576")}</row>` });
  const rows = [
    ["U", "x"],
    ["a", 1, undefined, " "],
  ];
  expect((await read(workbook(rows, far(" ")))).data).toEqual({ U: { a: { x: "1" } } });
  await expect(read(workbook(rows, far("lost")))).rejects.toThrow("a.xlsx:Sheet:1048576:");
});

test("too many rows are refused before they are read", async () => {
  await expect(read("U,x\n" + "a,1\n".repeat(500_000))).rejects.toThrow("limit of 500,000 rows");
  const moreRows = "<row><c><v>1</v></c></row>".repeat(500_000);
  await expect(read(workbook([["U"]], { moreRows }))).rejects.toThrow("limit of 500,000 rows");
});

test("a damaged workbook is named as one", async () => {
  for (const bytes of [
    withCell("<c>"),
    withCell('<c t="s"><v>9</v></c>'),
    withCell("").subarray(0, 200),
    zipSync({}),
  ]) {
    await expect(read(bytes)).rejects.toThrow(/^a\.xlsx.*this is not an xlsx workbook/);
  }
});

test.for(["xlsx", "csv"] as const)("text that looks like an escape or a mark comes back from %s", async (to) => {
  const texts = [
    "a_x0041_b",
    "_x005F_",
    "_x0041_x0042_",
    "_x0041\r",
    "\x01\x7f\ufffd\u{1fffe}",
    "a[{]",
    "[}]",
    "#Loc{}",
  ];
  const data = { U_x0041_: { a_x0041_: Object.fromEntries(texts.map((text, index) => [`${index}_x0041_`, text])) } };
  const written = await convert([{ name: "a.json", bytes: Buffer.from(JSON.stringify(data)) }], { to });
  expect(written.losses).toEqual([]);
  expect(await read(written.outputs[0].content)).toEqual({ data, warnings: [] });
});

test.for([
  ["empty.csv", ""],
  ["blank.csv", "\ufeff,,\r\n ,\r\n"],
  ["headings.csv", "U,x\r\n"],
  ["empty.xlsx", workbook([])],
  ["comment.kv", "// nothing yet"],
  ["empty.yaml", ""],
] as const)("%s does not empty the file that -o names", async ([name, content]) => {
  const folder = folderWith({ [name]: content, "units.json": "[1]" });
  const output = join(folder, "units.json");
  await expect(run([join(folder, name)], { to: "json", output })).rejects.toMatchObject({ code: "empty" });
  expect(readFileSync(output, "utf8")).toBe("[1]");
});
