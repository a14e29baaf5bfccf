// In a workbook's text, _x000D_ stands for the character of that code, which XML itself could not hold.

const NEEDS_ESCAPE = /_(?=x[\dA-Fa-f]{4})|(?![\t\n])[\p{Cc}\p{Noncharacter_Code_Point}\ufffd]/gu;

const escapeUnit = (unit: string) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;

/** Escapes what the writer would drop, and an underscore that could start an escape. */
export function escapeText(text: string): string {
  return text.replace(NEEDS_ESCAPE, (character) => character.split("").map(escapeUnit).join(""));
}

export function unescapeText(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
