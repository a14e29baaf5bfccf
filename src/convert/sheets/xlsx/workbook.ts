// What all sheets of a workbook share: their names, the table of texts, and the formats of numbers.
import type { InputFile } from "../../../addon/input-file";
import { checkSize } from "../grid";
import { type Archive, notAWorkbook, openArchive, partAt, readXml, relationsOf } from "./archive";
import { unescapeText } from "./escapes";
import { type NumberFormat, formatOf } from "./numbers";

export interface SheetPart {
  name: string;
  path: string;
}

export interface Workbook {
  archive: Archive;
  sheets: SheetPart[];
  texts: string[];
  /** By a cell's style. */
  formats: NumberFormat[];
  countsFrom1904: boolean;
  /** Set by programs that write formulas without working them out. */
  asksToCalculate: boolean;
}

/** Joins the runs of a text in several fonts. Those in `rPh` say how to pronounce it, and are no part of it. */
export class RichText {
  private text = "";
  private isPhonetic = false;

  open(name: string): void {
    if (name === "rPh") this.isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === "rPh") this.isPhonetic = false;
    else if (name === "t" && !this.isPhonetic) this.text += unescapeText(text);
  }

  take(): string {
    const { text } = this;
    this.text = "";
    return text;
  }
}

function readTexts(archive: Archive, path: string): string[] {
  const texts: string[] = [];
  const runs = new RichText();
  readXml(archive, path, {
    open: (name) => runs.open(name),
    close: (name, text) => {
      if (name === "si") checkSize(archive.file, 0, texts.push(runs.take()));
      else runs.close(name, text);
    },
  });
  return texts;
}

function readFormats(archive: Archive, path: string): NumberFormat[] {
  const codes = new Map<number, string | undefined>();
  const formats: NumberFormat[] = [];
  let isInCellStyles = false;
  readXml(archive, path, {
    open: (name, { numFmtId = "0", formatCode }) => {
      const id = Number(numFmtId);
      if (name === "numFmt") codes.set(id, formatCode);
      else if (name === "cellXfs") isInCellStyles = true;
      else if (name === "xf" && isInCellStyles) formats.push(formatOf(id, codes.get(id)));
    },
    close: (name) => {
      if (name === "cellXfs") isInCellStyles = false;
    },
  });
  return formats;
}

/** By the closing tags alone, which is many times faster than reading the sheets. */
function checkSizeOfSheets(archive: Archive, sheets: SheetPart[]): void {
  let [rows, cells] = [0, 0];
  for (const { path } of sheets) {
    const part = partAt(archive, path);
    const xml = Buffer.from(part.buffer, part.byteOffset, part.length).toString("latin1");
    let isRowFilled = false;
    for (const [, name] of xml.matchAll(/<\/(?:\w+:)?(v|is|row)>/g)) {
      if (name !== "row") cells++;
      else if (isRowFilled) rows++;
      isRowFilled = name !== "row";
      checkSize(archive.file, rows, cells);
    }
  }
}

const isOn = (flag: string | undefined) => flag === "1" || flag === "true";

export function openWorkbook(input: InputFile): Workbook {
  const archive = openArchive(input);
  const main = relationsOf(archive, "").find(({ kind }) => kind === "officeDocument");
  if (main === undefined) throw notAWorkbook(input.name, "it names no workbook");
  const relations = relationsOf(archive, main.path);
  const workbook: Workbook = {
    archive,
    sheets: [],
    texts: [],
    formats: [],
    countsFrom1904: false,
    asksToCalculate: false,
  };
  readXml(archive, main.path, {
    open: (name, attributes) => {
      if (name === "workbookPr") workbook.countsFrom1904 ||= isOn(attributes.date1904);
      if (name === "calcPr") workbook.asksToCalculate = isOn(attributes.fullCalcOnLoad);
      if (name !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const relation = relations.find((each) => each.id === id);
      if (relation === undefined) throw notAWorkbook(input.name, `it lacks the sheet ${attributes.name}`);
      // A chart may have a tab of its own.
      if (relation.kind === "worksheet") workbook.sheets.push({ name: attributes.name ?? "", path: relation.path });
    },
  });
  checkSizeOfSheets(archive, workbook.sheets);
  for (const { kind, path } of relations) {
    if (!archive.parts.has(path.toLowerCase())) continue;
    if (kind === "sharedStrings") workbook.texts = readTexts(archive, path);
    if (kind === "styles") workbook.formats = readFormats(archive, path);
  }
  return workbook;
}
