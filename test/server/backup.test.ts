import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { exportSaves } from "../../src/server/backup/export";
import { type ImportOptions, importSaves } from "../../src/server/backup/import";
import { deleteSaves, listSaves } from "../../src/server/manage";
import type { Place } from "../../src/server/open";
import { folderWith } from "../support/folders";
import { BACKENDS, emptyPlace } from "../support/servers";

const uninterrupted = () => new AbortController().signal;

function lineOf(key: number, texts = [`old ${key}`, `новый ${key}`]): string {
  const revisions = texts.map((text, at) => ({ revision: at + 1, text }));
  return JSON.stringify({ name: `s@${key}`, slot: "s", key: `${key}`, revisions });
}

const linesFor = (count: number) => Array.from({ length: count }, (_, at) => lineOf(100 + at));
const exportOf = (lines: string[], saves = lines.length) =>
  [JSON.stringify({ dotakvExport: 1, saves }), ...lines, ""].join("\n");

function importText(text: string | Buffer, place: Place, options?: Partial<ImportOptions>) {
  const input = Readable.from([Buffer.from(text)]);
  return importSaves(input, { ...place, interruption: uninterrupted, warn: expect.unreachable, ...options });
}

async function exportText(place: Place, interruption = uninterrupted): Promise<string> {
  const path = join(folderWith(), "all.jsonl");
  await exportSaves(place, path, interruption);
  return readFileSync(path, "utf8");
}

describe.for(BACKENDS)("on %s", (backend) => {
  test("an import that stops says how far it got, is warned of, and can be finished", async (context) => {
    const place = await emptyPlace(context, backend);
    const printed = vi.spyOn(console, "error").mockReturnValue();
    onTestFinished(() => printed.mockRestore());
    const text = exportOf(linesFor(40));
    const signal = uninterrupted();
    vi.spyOn(signal, "throwIfAborted")
      .mockReturnValueOnce()
      .mockImplementation(() => {
        throw new Error("it was interrupted");
      });
    await expect(importText(text, place, { interruption: () => signal })).rejects.toThrow(
      "stopped after 32 of 40 saves",
    );
    expect(await listSaves(place, undefined)).toHaveLength(32);
    expect(printed).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("has not finished"));
    expect(await importText(text, place)).toBe(40);
    expect(await exportText(place)).toBe(text);
    expect(printed).toHaveBeenCalledOnce();
  });

  test.for([
    [exportOf([lineOf(1), lineOf(2).slice(0, -9)]), "<stdin>:3:1: this line is not a save"],
    [exportOf([lineOf(1)], 2), "<stdin>:2:1: the export is cut short"],
    [exportOf([lineOf(1), lineOf(2)], 1), "<stdin>:3:1: the first line counts only 1"],
    [exportOf([lineOf(1), lineOf(1)]), "<stdin>:3:1: s@1 is in the export twice"],
    [Buffer.from(exportOf([lineOf(1, ["a"]), lineOf(2, ["\xff"])]), "latin1"), "<stdin>:3:1: this line has bytes"],
    ["", "<stdin>:1:1: this is not an export"],
  ] as const)("a bad export imports nothing (%#)", async ([text, message], context) => {
    const place = await emptyPlace(context, backend);
    await expect(importText(text, place)).rejects.toThrow(message);
    expect(await listSaves(place, undefined)).toEqual([]);
  });
});

test.for([
  ["with a mark and CRLF", (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}\r\n`)],
  ["in UTF-16, as PowerShell writes it", (text: string) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["in UTF-16 without a mark", (text: string) => Buffer.from(text, "utf16le").swap16()],
  ["without the last line end", (text: string) => Buffer.from(text.trimEnd())],
] as const)("an export %s reads like a clean one, also across chunks", async ([, store]) => {
  const place = { folder: folderWith() };
  const text = exportOf([lineOf(1, ["я😀".repeat(200_000)]), lineOf(2)]);
  await importText(store(text), place);
  expect(await exportText(place)).toBe(text);
});

test("a revision that PostgreSQL cannot hold is named", async (context) => {
  const place = await emptyPlace(context, "PostgreSQL");
  await expect(importText(exportOf([lineOf(1, ["a", "\udcff"])]), place)).rejects.toThrow("nothing was imported: s@1");
  const warn = vi.fn();
  await importText(exportOf([lineOf(1, ["\udcff", "a"])]), place, { warn });
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("revision 1 of s@1 is left out"));
});

test("an import that was killed before a save's head repeats none of its history", async () => {
  const place = { folder: folderWith() };
  const text = exportOf([lineOf(1, ["a", "b", "c"])]);
  await importText(text, place);
  for (const file of ["s@1.kv", "history/s@1/3.kv"]) rmSync(join(place.folder, file));
  await importText(text, place);
  expect(await exportText(place)).toBe(text);
});

test("a save that is deleted during an export leaves a whole file, or an error on a pipe", async () => {
  const place = { folder: folderWith() };
  await importText(exportOf(linesFor(10)), place);
  const signal = uninterrupted();
  vi.spyOn(signal, "throwIfAborted").mockImplementation(() => rmSync(join(place.folder, "s@109.kv"), { force: true }));
  expect(await importText(await exportText(place, () => signal), { folder: folderWith() })).toBe(9);

  const pipe = new Writable({
    highWaterMark: 1,
    write: (_chunk, _encoding, done) => {
      deleteSaves(place, "s", "108").then(
        () => done(),
        () => done(),
      );
    },
  });
  await expect(exportSaves(place, pipe, uninterrupted)).rejects.toThrow("s@108 was deleted during the export");
});

test("an export that stops leaves the earlier file as it was", async () => {
  const place = { folder: folderWith() };
  await importText(exportOf(linesFor(1)), place);
  const folder = folderWith();
  const path = join(folder, "all.jsonl");
  writeFileSync(path, "yesterday's");
  await expect(exportSaves(place, path, () => AbortSignal.abort())).rejects.toThrow("cannot write the file");
  expect([readdirSync(folder), readFileSync(path, "utf8")]).toEqual([["all.jsonl"], "yesterday's"]);
});
