// The rules that look at one entry at a time.
import { resolve } from "node:path";
import { closest, distance } from "fastest-levenshtein";
import type { Node } from "../../kv/tree";
import { excerpt } from "../../text/strings";
import { dotaApi } from "../../addon/api";
import { AddonFiles } from "../../addon/files";
import { findTypeScript } from "../../addon/source-maps";
import type { CheckedFile } from "./file";

/** The engine's buffer for a token; the last byte ends the string. */
const TOKEN_BUFFER = 4096;
const ENGINE_DEPTH = 100;

function checkEngineLimits(file: CheckedFile, node: Node, parents: Node[]): void {
  if (node.key === "" && parents.length > 0)
    file.report("empty-key", node.start, "the engine ends a block at an empty key");
  if (node.children && parents.length === ENGINE_DEPTH) {
    file.report("too-deep", node.start, `the engine reads no deeper than ${ENGINE_DEPTH} levels`);
  }
  for (const [token = "", at] of [
    [node.key, node.start],
    [node.value, node.valueStart],
  ] as const) {
    const size = token.length * 3 < TOKEN_BUFFER ? 0 : Buffer.byteLength(token);
    if (size < TOKEN_BUFFER) continue;
    // Dota's own localisation has longer texts, so it must have another reader.
    if (
      /^lang$/i.test(parents[0]?.key ?? "") ||
      /^tokens$/i.test(parents.at(-1)?.key ?? "") ||
      /(^|[\\/])addon_\w+\.txt$/i.test(file.source.file)
    ) {
      file.report("token-too-long", at, `the engine may cut this text of ${size} bytes at ${TOKEN_BUFFER}`, "warning");
    } else file.report("token-too-long", at, `the engine cuts this text of ${size} bytes at ${TOKEN_BUFFER}`);
  }
}

function checkScript(file: CheckedFile, { key, value, valueStart }: Node): void {
  if (key?.toLowerCase() !== "scriptfile" || !value) return;
  const addon = /^(.*\/)scripts\//i.exec(resolve(file.source.file).replaceAll("\\", "/"))?.[1];
  if (addon === undefined) return;
  const script = value.replaceAll("\\", "/").replace(/^\/*(scripts\/vscripts\/)?|\.lua$/gi, "");
  const files = new AddonFiles(addon);
  if ((files.findScript(script) ?? findTypeScript(files, script)) !== undefined) return;
  file.report("missing-script", valueStart, `there is no scripts/vscripts/${script}.lua`);
}

let constants: { names: string[]; known: Set<string> } | undefined;
const suggestions = new Map<string, string | undefined>();

/** The dump is not complete, so only a name that is a slip of the hand from a real one counts. */
function intendedConstant(name: string): string | undefined {
  if (!constants) {
    const data = dotaApi();
    const names = [...Object.keys(data.constants), ...data.kvConstants].filter((each) => each.startsWith("DOTA_"));
    constants = { names, known: new Set(names) };
  }
  if (constants.known.has(name)) return undefined;
  if (!suggestions.has(name)) {
    const nearest = closest(name, constants.names);
    const differsInDigits = nearest.replace(/\d+/g, "") === name.replace(/\d+/g, "");
    suggestions.set(
      name,
      distance(name, nearest) <= (name.length < 24 ? 2 : 3) && !differsInDigits ? nearest : undefined,
    );
  }
  return suggestions.get(name);
}

function checkConstants(file: CheckedFile, { value, valueStart, valueEnd }: Node): void {
  // Anything but constants and bars is text, such as a localisation token.
  if (!value?.includes("DOTA_") || !/^[\s|A-Z0-9_]+$/.test(value)) return;
  for (const { 0: name, index } of file.source.text.slice(valueStart, valueEnd).matchAll(/\bDOTA_\w{1,100}\b/g)) {
    const intended = intendedConstant(name);
    if (intended)
      file.report(
        "unknown-constant",
        valueStart + index,
        `${excerpt(name)} is not a constant; did you mean ${intended}?`,
      );
  }
}

/** To the engine `/*` starts a comment that ends with its line. */
function checkComment(file: CheckedFile, { value = "", start }: Node, lastClose: number): void {
  const rest = value.startsWith("/*") ? value.split("*/").at(1) : "";
  if (rest === undefined && lastClose > start)
    file.report("block-comment", start, "KV has no /* */: the lines after this one still count");
  else if (rest && /^\s*[^\s/]/.test(rest))
    file.report("block-comment", start, "KV has no /* */: the rest of this line is lost too");
}

export function checkEntries(file: CheckedFile): void {
  const lastClose = file.source.text.lastIndexOf("*/");
  const checkEntry = (node: Node, parents: Node[]) => {
    checkEngineLimits(file, node, parents);
    if (node.kind !== "pair") return;
    checkScript(file, node);
    checkConstants(file, node);
  };
  file.walk(checkEntry, (comment) => checkComment(file, comment, lastClose));
}
