// An apostrophe goes before a cell that a spreadsheet would run or change, or that we would misread.

const OUR_OWN = /^'*(\{\}|\((name|value|token)\)|)$/;
const MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
const DATE_WITH_MONTH = new RegExp(`^(\\d+[ /-]?${MONTH}([ /-]\\d+)?|${MONTH}[ /-]?\\d+(, ?\\d+)?)$`, "i");

/** A number as a spreadsheet would write it again. */
export const isPlainNumber = (text: string): boolean =>
  /^-?\d+(\.\d+)?$/.test(text) && String(Number(text)) === text && text.replace(/\D/g, "").length <= 15;

const isLevels = (text: string) => /^\d[\d.]*( -?\d[\d.]*)+$/.test(text);

function wouldChange(text: string): boolean {
  // The marks by which x-template's layout is known.
  if (/\[[{}]\]$|^#(Loc.*\{\}|ValuesLoc)/.test(text)) return true;
  if (isPlainNumber(text)) return /^-?(\d{12}|0\.0{8})/.test(text);
  return (
    /^[=+@\s-]|\s$|^(true|false|#(n\/a|\w+[!?]|div\/0!))$/i.test(text) ||
    (/^[($€£¥]?[.,]?\d[\d.,:/ -]*(e[+-]?\d+|[%)€]| ?[ap]m?)?$/i.test(text) && !isLevels(text)) ||
    DATE_WITH_MONTH.test(text)
  );
}

export interface Guard {
  on: (text: string) => string;
  off: (cell: string) => string;
}

function guardOf(isNeeded: (text: string) => boolean): Guard {
  const needs = (text: string) => OUR_OWN.test(text) || isNeeded(text.replace(/^'+/, ""));
  return {
    on: (text) => (needs(text) ? `'${text}` : text),
    off: (cell) => (cell.startsWith("'") && needs(cell) ? cell.slice(1) : cell),
  };
}

export const CSV_GUARD = guardOf(wouldChange);

/** A workbook knows text from numbers. Left are what we would trim, and names that write-excel-file's table of strings trips over. */
export const WORKBOOK_GUARD = guardOf((text) => /^\s|\s$/.test(text) || text in Object.prototype);
