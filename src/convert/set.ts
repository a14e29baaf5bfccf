// Changes or adds one value of a KV file, and leaves every other byte as it is.
import { isSave, kindOfFile } from "../addon/file-kinds";
import { type InputFile, type InputOptions, readKeepingBytes } from "../addon/input-file";
import { failure } from "../host/failure";
import { parseDocument } from "../kv/document/document";
import type { Input, Source } from "../text/source";
import { splitPath } from "./key-path";
import { setInSave } from "./set-in-save";

function setInKv(bytes: Uint8Array, { file, encoding }: Source, keys: string[], value: string) {
  const document = parseDocument(bytes, { file, encoding });
  const roots = document.nodes().filter(({ kind, key }) => kind === "block" && key !== undefined);
  // The engine reads only the first root, so a slip in its name would be an edit that does nothing.
  if (roots.length > 0 && document.get(keys.slice(0, 1)) === undefined) {
    throw failure("no-match", `${file}: the path must start with the root, ${JSON.stringify(roots[0].key)}`);
  }
  const isNew = document.get(keys) === undefined;
  document.set(keys, value);
  return { bytes: document.toBytes(), isNew };
}

export function setValue(
  input: InputFile,
  path: string,
  value: string,
  options: InputOptions,
): { bytes: Input; isNew: boolean } {
  const keys = splitPath(path);
  if (keys.includes("*")) throw failure("bad-argument", "set changes one value, so its path cannot hold a *");
  const { source, notUtf8 } = readKeepingBytes(input, options);
  // Only ASCII is the same in every code page.
  if (notUtf8 && /[^\p{ASCII}]/u.test(path + value)) throw notUtf8;
  const kind = source.text.trim() === "" ? "kv" : kindOfFile(input.name, source.text);
  if (kind !== "kv")
    throw failure("wrong-format", `${input.name}: this is ${kind === "kv3" ? "KV3" : "not KV"}, and set edits only KV`);
  const set = isSave(source.text) ? setInSave : setInKv;
  return set(input.bytes, source, keys, value);
}
