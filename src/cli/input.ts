import { statSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { readFile } from "#host/files";
import { globSync, isDynamicPattern } from "tinyglobby";
import type { InputFile } from "../addon/input-file";
import { failure } from "../host/failure";
import { MAX_BYTES } from "../host/limits";

export const STDIN = "-";
const KV_FILES = "**/*.{txt,kv,vdf,kv3,vdata,vsndevts}";

const statOf = (path: string) => statSync(path, { throwIfNoEntry: false });

/** Takes backslashes on any system, unless a file really has one in its name. */
export function nativePath(path: string): string {
  return process.platform !== "win32" && statOf(path) ? path : path.replaceAll("\\", "/");
}

async function* untilPastLimit(stream: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  let size = 0;
  for await (const chunk of stream) {
    yield chunk;
    if ((size += chunk.length) > MAX_BYTES) return;
  }
}

export async function readInput(path: string): Promise<InputFile> {
  if (path === STDIN) return { name: "<stdin>", bytes: await buffer(untilPastLimit(process.stdin)) };
  const name = nativePath(path);
  const bytes = readFile(name);
  if (bytes === undefined) throw failure("missing-file", `${path}: no such file`);
  return { name, bytes };
}

/** The folders that exist are taken as they are spelt, so that `Program Files (x86)` is no pattern. */
function expandGlob(pattern: string, ignore: string[]): string[] {
  const parts = pattern.split("/");
  let known = 0;
  while (
    known < parts.length - 1 &&
    !parts[known].includes("*") &&
    statOf(`${parts.slice(0, known + 1).join("/")}/`)?.isDirectory()
  )
    known++;
  const folder = parts
    .slice(0, known)
    .map((part) => `${part}/`)
    .join("");
  const rest = parts
    .slice(known)
    .join("/")
    .replace(/(?<![?*+@!])\(([^()]*)\)/g, "\\($1\\)");
  return globSync(rest, { cwd: folder || ".", ignore })
    .sort()
    .map((file) => folder + file);
}

/** The files that the paths name, with folders searched and globs expanded, since Windows' shells leave that to us. */
export function expandPaths(paths: string[]): string[] {
  const ignore = ["**/node_modules/**"];
  const files = paths.flatMap((given) => {
    const path = nativePath(given);
    if (path === STDIN) return [path];
    if (statOf(path)?.isDirectory()) {
      const found = globSync(KV_FILES, { cwd: path, ignore, caseSensitiveMatch: false });
      return found.sort().map((file) => (path === "." ? file : `${path.replace(/\/+$/, "")}/${file}`));
    }
    if (statOf(path)) return [path];
    const found = isDynamicPattern(path) ? expandGlob(path, ignore) : [];
    if (found.length === 0) throw failure("missing-file", `${given}: no such file or folder`);
    return found;
  });
  return [...new Set(files)];
}
