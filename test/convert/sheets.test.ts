import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/node";
import { expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { convert, dotakv } from "../support/command";
import { folderWith } from "../support/folders";

const dataOf = (input: string | Uint8Array, from: string, ...options: string[]): unknown =>
  JSON.parse(convert(input, "json", "--from", from, ...options).stdout);

test("CSV guards formulas, and reads as Excel saves it", () => {
  expect(convert('U { a { x "=1+1" y -5 } }', "csv").stdout).toBe("U,x,y\r\na,'=1+1,-5\r\n");
  const excel = "\ufeffBalance;;\r\n;;\r\nU;x;y;z\r\na;=1+1;0,5;2,5 1\r\n;;\r\n\r\n";
  for (const input of [Buffer.from(excel), Buffer.from(excel, "utf16le"), "sep=;\n" + excel.slice(1)]) {
    expect(dataOf(input, "csv")).toEqual({ U: { a: { x: "=1+1", y: "0.5", z: "2.5 1" } } });
  }
  expect(convert("U,x\na,1\na,2", "json").stderr).toMatch(/<stdin>:3:1: there is already a row/);
});

test("CSV guards all that a spreadsheet would change", () => {
  const risky = ["1/2", "3-4", "1e5", "12:30", "-007", "255,255,255", "1.50", "TRUE", "Mar 3"];
  const units = { U: Object.fromEntries(risky.map((x, index) => [`u${index}`, { x }])) };
  const csv = convert(JSON.stringify(units), "csv").stdout;
  expect([csv.split("'").length - 1, dataOf(csv, "csv")]).toEqual([risky.length, units]);
});

test("CSV drops the spaces that people type around names, and keeps those that are data", () => {
  expect(dataOf('U, x , y\na , 1, "2, 3"', "csv")).toEqual({ U: { a: { x: "1", y: "2, 3" } } });
  const padded = { U: { " a": { "x ": " 1", y: "2 ", z: "' ", w: "" } } };
  expect(dataOf(convert(JSON.stringify(padded), "csv").stdout, "csv")).toEqual(padded);
});

test("doubtful names and thousands separators are pointed out", () => {
  expect(convert('Level,Gold\n1,"1,250"\n2,5', "kv", "--from", "csv").stderr).toMatch(
    /^(?=[^]*look like names)(?=[^]*thousands)/,
  );
});

test("a code page is named by the advice, and read when asked", () => {
  const csv = Buffer.concat([Buffer.from("U,x\na,"), Buffer.from([0xd0, 0xdc, 0xcd, 0xf5])]);
  expect(convert(csv, "json", "--from", "csv").stderr).toContain("gbk");
  expect(dataOf(csv, "csv", "--encoding", "gbk")).toEqual({ U: { a: { x: "熊王" } } });
});

test("a workbook has a sheet for each root, and text stays text", async () => {
  const { bytes } = convert('Units { a { x 007 y 5 z "=1" } } Items { b { x constructor } }', "xlsx");
  const [units, items] = await readWorkbook(bytes);
  expect([units.data[1], items.sheet]).toEqual([["a", "007", 5, "=1"], "Items"]);
  expect(dataOf(bytes, "xlsx")).toMatchObject({ Items: { b: { x: "constructor" } } });
});

test("a workbook may have a row of notes, and columns that open a block", async () => {
  const data = [
    ["名字", "等级", "", "", ""],
    ["name", "Level", "Creature[{]", "HPGain", "[}]"],
    ["bear", 2, "", 0.5, ""],
  ];
  const bytes = await writeWorkbook([{ sheet: "units", data }]).toBuffer();
  expect(dataOf(bytes, "xlsx")).toEqual({ units: { bear: { Level: "2", Creature: { HPGain: "0.5" } } } });
});

test("localisation files give a row for each token and a column for each language, and come back", () => {
  const cwd = folderWith({
    "en.txt": "lang { Language English Tokens { hi Hello bye Bye } }",
    "ru.txt": "lang { Language Russian Tokens { hi Привет } }",
  });
  dotakv(["convert", "en.txt", "ru.txt", "--to", "csv", "-o", "all.csv"], { cwd });
  expect(readFileSync(join(cwd, "all.csv"), "utf8").trim()).toBe(
    "(token),English,Russian\r\nhi,Hello,Привет\r\nbye,Bye,",
  );
  dotakv(["convert", "all.csv", "--to", "kv", "-o", "resource"], { cwd });
  expect(readdirSync(join(cwd, "resource"))).toEqual(["addon_english.txt", "addon_russian.txt"]);
  expect(dataOf(readFileSync(join(cwd, "resource/addon_russian.txt")), "kv")).toEqual({
    lang: { Language: "Russian", Tokens: { hi: "Привет" } },
  });
});

test("a formula's error is reported, not taken for an empty cell", () => {
  const parts = unzipSync(convert("U { a { x 5 } }", "xlsx").bytes);
  const sheet = strFromU8(parts["xl/worksheets/sheet1.xml"]);
  parts["xl/worksheets/sheet1.xml"] = strToU8(
    sheet.replace(/<c r="B2".*?<\/c>/, '<c r="B2" t="e"><f>Z9/0</f><v>#DIV/0!</v></c>'),
  );
  const { stdout, stderr } = convert(zipSync(parts), "json", "--from", "xlsx");
  expect(JSON.parse(stdout)).toEqual({ U: { a: { x: "#DIV/0!" } } });
  expect(stderr).toMatch(/error #DIV\/0!.*:U:2/);
  expect(convert(zipSync(parts), "json", "--from", "xlsx", "--strict").status).toBe(1);
});
