import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PACKAGE_ROOT } from "../addon/package";

/** The page that explains every rule, in the installed package. */
export const MANUAL_PAGE = join(PACKAGE_ROOT, "docs", "findings.md");

/** The URL of a rule's part of that page. */
export function manualLink(rule: string): string {
  return `${pathToFileURL(MANUAL_PAGE).href}#${rule}`;
}

/** A manual's text without the indentation that it shares with the code around it. Its first line has none. */
export function unindent(text: string): string {
  const [first, ...rest] = text.split("\n");
  const depths = rest.filter((line) => line.trim() !== "").map((line) => line.search(/\S/));
  const depth = Math.min(...depths);
  return [first, ...rest.map((line) => line.slice(depth))].join("\n").trim();
}
