import { FIRST, find, repeat } from "#host/text";
import { guardStart } from "../text/source";
import { split } from "../text/strings";
import { finish, newWriter, put } from "../text/writer";
import { type Delimiters, type Jevko, enterTree, prefixOf } from "./tree";

export function escapeText(text: string, { opener, closer, escaper }: Delimiters): string {
  let escaped = text;
  if (find(text, escaper, FIRST, true) !== undefined) escaped = split(escaped, escaper).join(escaper + escaper);
  if (find(text, opener, FIRST, true) !== undefined) escaped = split(escaped, opener).join(escaper + opener);
  if (find(text, closer, FIRST, true) !== undefined) escaped = split(escaped, closer).join(escaper + closer);
  return escaped;
}

/** With `isPretty`, each child stands on an indented line of its own, which only Easy Jevko reads as the same. */
export function writeJevko(root: Jevko, delimiters: Delimiters, isPretty: boolean): string {
  const writer = newWriter();
  const { opener, closer } = delimiters;
  const write = (tree: Jevko, depth: number): void => {
    enterTree(writer, tree, depth);
    const count = tree.subjevkos.length;
    const isNested = isPretty && depth > 0 && count > 0;
    if (isNested) put(writer, "\n");
    for (let index = 0; index < count; index++) {
      const prefix = escapeText(prefixOf(writer, tree, index, depth), delimiters);
      put(writer, isPretty ? repeat("  ", depth) + (prefix === "" ? "" : prefix + " ") : prefix);
      put(writer, opener);
      write(tree.subjevkos[index].jevko, depth + 1);
      put(writer, isPretty ? closer + "\n" : closer);
    }
    if (isNested) put(writer, repeat("  ", depth - 1));
    put(writer, escapeText(tree.suffix, delimiters));
  };
  write(root, 0);
  return guardStart(finish(writer));
}
