export const enum Char {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Bang = 33,
  Quote = 34,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Ampersand = 38,
  Apostrophe = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Equals = 61,
  At = 64,
  UpperA = 65,
  UpperE = 69,
  UpperZ = 90,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Caret = 94,
  Underscore = 95,
  LowerA = 97,
  LowerE = 101,
  LowerF = 102,
  LowerT = 116,
  LowerZ = 122,
  OpenBrace = 123,
  Bar = 124,
  CloseBrace = 125,
  Tilde = 126,
  Delete = 127,
}

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

export function isUpper(code: number): boolean {
  return code >= Char.UpperA && code <= Char.UpperZ;
}

export function isLower(code: number): boolean {
  return code >= Char.LowerA && code <= Char.LowerZ;
}

/** A letter, a digit or an underscore. */
export function isWordChar(code: number): boolean {
  return isLower(code) || isUpper(code) || isDigit(code) || code === Char.Underscore;
}

export function isLineBreak(code: number): boolean {
  return code === Char.LineFeed || code === Char.Return;
}

export function isBlank(code: number): boolean {
  return code === Char.Space || code === Char.Tab;
}

export function isSurrogate(point: number): boolean {
  return point >= 0xd800 && point <= 0xdfff;
}

// Ranges for `charSet`.
export const CONTROLS = [0, Char.Space - 1] as const;
export const DIGITS = [Char.Zero, Char.Nine] as const;
export const CAPITALS = [Char.UpperA, Char.UpperZ] as const;
export const SMALL_LETTERS = [Char.LowerA, Char.LowerZ] as const;
export const BEYOND_ASCII = [128, 255] as const;
