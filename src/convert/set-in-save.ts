// `dotakv set` on a save, whose keys and values have a spelling of their own.
import { isPlain } from "#host/table";
import { attempt, failure } from "../host/failure";
import { type KvDocument, type KvNode, parseDocument } from "../kv/document/document";
import { parse } from "../kv/parse";
import { inspect } from "../save/inspect";
import { MALFORMED, readKey, readScalar, spellKey } from "../save/spelling";
import { serialize } from "../save/values";
import { readLosslessDecimal } from "../text/numbers";
import type { Source } from "../text/source";

const entriesOf = (nodes: KvNode[] = []) => nodes.filter(({ key }) => key !== undefined);

function childNamed(nodes: KvNode[], wanted: string): KvNode | undefined {
  const nameOf = ({ key = "" }: KvNode) => (key.startsWith("@") ? key : String(readKey(key)));
  return (
    nodes.find((node) => nameOf(node) === wanted) ??
    nodes.find((node) => [nameOf(node), node.key].some((name) => name?.toLowerCase() === wanted.toLowerCase()))
  );
}

/** The path as the save spells it, and the entry that it leads to if there is one. */
function follow(document: KvDocument, keys: string[]): { tokens: string[]; node?: KvNode } {
  let node: KvNode | undefined;
  let siblings = entriesOf(document.nodes());
  const tokens = keys.map((key) => {
    node = childNamed(siblings, key);
    const isNumbered = siblings.every((sibling) => typeof readKey(sibling.key ?? "") === "number");
    siblings = entriesOf(node?.children);
    return node?.key ?? spellKey(isNumbered && /^(0|[1-9]\d{0,6})$/.test(key) ? Number(key) : key);
  });
  return { tokens, node };
}

/** A value keeps its type. A new one is a number or a boolean only where that loses nothing. */
function typedLike(old: unknown, text: string): unknown {
  const typed = text === "true" || text === "false" ? text === "true" : (readLosslessDecimal(text) ?? text);
  if (typeof old === "string") return text;
  if ((typeof old === "number" || typeof old === "boolean") && typeof typed !== typeof old) {
    throw failure(
      "wrong-kind",
      `the save has a ${typeof old} here, which cannot hold ${text}; write '${text} for text`,
    );
  }
  return typed;
}

/** The path starts in the saved value, as for `get`; or at the root "dotakv", where the save's own spelling holds too. */
export function setInSave(bytes: Uint8Array, source: Source, keys: string[], text: string) {
  const document = parseDocument(bytes, { file: source.file, encoding: source.encoding, escapes: false });
  const isFromRoot = keys.length > 1 && keys[0].toLowerCase() === "dotakv";
  const { tokens, node } = follow(document, isFromRoot ? keys : ["dotakv", "value", ...keys]);
  const isLongText = node?.children?.some(({ key }) => key === "@text") === true;
  let old: unknown = isLongText ? "" : undefined;
  if (node?.value !== undefined) old = readScalar(node.value);
  const isSpelt = isFromRoot ? /^['=]/.test(text) : text.startsWith("'") && typeof old !== "string";
  const value = isSpelt ? readScalar(text) : typedLike(old, text);
  if (value === MALFORMED) throw failure("bad-argument", `${text} is not a value of a save`);
  const spelt = parse<{ dotakv: { value: string | object } }>(serialize(value), { escapes: false }).dotakv.value;
  if (node && (isLongText || (isPlain(spelt) && !node.children))) document.remove(tokens);
  document.set(tokens, spelt);
  const { problem } = attempt("damaged", () =>
    inspect({ text: document.toString().replace(/^\ufeff/, ""), file: source.file }),
  );
  if (problem) throw failure(problem.code, `nothing was changed, because the save would not load: ${problem.message}`);
  return { bytes: document.toBytes(), isNew: node === undefined };
}
