// --strict reads what it is about to write, so that a loss which no writer knows of still shows.
import { isFailure } from "#host/error";
import { type Data, Losses, entriesOf } from "./data";
import { readAs } from "./formats";
import type { OutputFormat } from "./names";
import { withRepeats } from "./repeats";

/** The path of the first difference. */
function differenceOf(a: Data, b: Data, isSorted: boolean): string[] | undefined {
  const listed = (data: Data) => {
    if (!(data instanceof Map)) return entriesOf(data);
    return isSorted ? [...data].sort(([x], [y]) => (x < y ? -1 : 1)) : withRepeats(data);
  };
  const [ours, theirs] = [listed(a), listed(b)];
  if (a instanceof Uint8Array && b instanceof Uint8Array) return Buffer.compare(a, b) === 0 ? undefined : [];
  if (ours === undefined || theirs === undefined) return Object.is(a, b) ? undefined : [];
  if (ours.length !== theirs.length || Array.isArray(a) !== Array.isArray(b)) return [];
  for (const [index, [key, value]] of ours.entries()) {
    const path = key === theirs[index][0] ? differenceOf(value, theirs[index][1], isSorted) : [];
    if (path !== undefined) return [key, ...path];
  }
  return undefined;
}

export async function checkReturn(
  data: Data,
  format: OutputFormat,
  output: string | Uint8Array,
  losses: Losses,
): Promise<void> {
  if (format === "lua") return;
  const back = await readAs(
    format,
    { name: "the result", bytes: Buffer.from(output) },
    { keepsRepeats: true },
    new Losses(),
  ).catch((thrown) => {
    if (!isFailure(thrown)) throw thrown;
  });
  // A save sorts its keys, and the tree of a Jevko has no order but that of its lists.
  const path = back === undefined ? [] : differenceOf(data, back, format === "save" || format === "jevko");
  if (path !== undefined) losses.add("the result would not read back the same", path);
}
