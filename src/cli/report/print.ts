import type { Finding } from "../../findings/finding";
import { colors } from "../colors";

const CONTEXT = 100;

/** A user's control characters must not reach the terminal. */
export const harmless = (text: string) => text.replace(/[^\P{Cc}\t]/gu, "?");

export function asText({ file, line, column, severity, rule, message, sourceLine }: Finding): string {
  const paint = severity === "error" ? colors.red : colors.yellow;
  // Only a line with characters of two units has to be counted through.
  const characters = /[\ud800-\udbff]/.test(sourceLine)
    ? Array.from(sourceLine.slice(0, 2 * (column + CONTEXT)))
    : sourceLine;
  const part = (from: number, to: number) => [...characters.slice(Math.max(0, from), to)].join("");
  const before = part(column - 1 - CONTEXT, column - 1);
  const after = part(column - 1, column - 1 + CONTEXT);
  return [
    `${colors.bold(`${file}:${line}:${column}:`)} ${paint(severity)}: ${harmless(message)} ${colors.dim(`[${rule}]`)}`,
    `  ${harmless(before + after)}`,
    `  ${before.replace(/[^\t]/gu, " ")}${paint("^")}\n`,
  ].join("\n");
}

function asAnnotation({ file, line, column, severity, rule, message }: Finding): string {
  const escape = (text: string, special: RegExp) => text.replace(special, (character) => encodeURIComponent(character));
  return `::${severity} file=${escape(file, /[%\r\n:,]/g)},line=${line},col=${column},title=${rule}::${escape(message, /[%\r\n]/g)}\n`;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function summaryOf(findings: Finding[], fileCount: number): string {
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const found =
    findings.length === 0
      ? "nothing found"
      : `${counted(errors, "error")}, ${counted(findings.length - errors, "warning")}`;
  return `${counted(fileCount, "file")} checked: ${found}`;
}

export const PRINTERS = {
  text: (findings: Finding[], fileCount: number) =>
    `${findings.map(asText).join("")}${summaryOf(findings, fileCount)}\n`,
  json: (findings: Finding[]) =>
    JSON.stringify(findings, ["file", "line", "column", "severity", "rule", "message"], 2) + "\n",
  github: (findings: Finding[]) => findings.map(asAnnotation).join(""),
};
