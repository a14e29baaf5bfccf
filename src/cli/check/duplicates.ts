import type { Node } from "../../kv/tree";
import { excerpt } from "../../text/strings";
import type { CheckedFile } from "./file";

export interface Placed {
  file: CheckedFile;
  node: Node;
}

/** Blocks that are lists of actions or of resources, where a key repeats by design. */
const LIST_BLOCKS = /^(On[A-Z]\w*|[Aa]ction|[Pp]recache|[Ll]oadout|[Bb]uild|rndwave|ItemDrops|AttachWearables)$/;
const LIST_KEYS = /^(item|wave|file|particle|game|mod|play(looping|random|soundscape)|soundevent|wearable)$/i;

const isEntry = (node: Node) => node.key !== undefined && (node.kind === "pair" || node.kind === "block");

/** The engine ignores the case of keys; entries under different conditions never meet. */
const identityOf = (node: Node) => `${node.key?.toLowerCase()}\n${node.condition?.replace(/\s/g, "") ?? ""}`;

function fingerprint(node: Node): string {
  if (!node.children) return JSON.stringify(node.value);
  const entries = node.children.filter((child) => child.kind !== "comment");
  return `{${entries
    .map((child) => identityOf(child) + fingerprint(child))
    .sort()
    .join()}}`;
}

function reportClash(winner: Placed, loser: Placed): void {
  const { line, column } = loser.file.positionOf(loser.node.start);
  const other = loser.node.children ? "a different block" : excerpt(loser.node.value ?? "");
  const message = `${excerpt(winner.node.key ?? "")} is also set at ${loser.file.source.file}:${line}:${column}, to ${other}`;
  winner.file.report("duplicate-key", winner.node.start, message);
}

export function checkDuplicatesWithin(file: CheckedFile): void {
  file.walk((block) => {
    if (!block.children || LIST_BLOCKS.test(block.key ?? "")) return;
    const earlier = new Map<string, Node>();
    for (const node of block.children.filter(isEntry)) {
      const twin = earlier.get(identityOf(node));
      if (twin && !LIST_KEYS.test(node.key ?? "") && fingerprint(twin) !== fingerprint(node))
        reportClash({ file, node }, { file, node: twin });
      earlier.set(identityOf(node), node);
    }
  });
}

/** Compares blocks that #base merges into one, given from the one that wins to the one that loses. */
export function checkDuplicatesAcross(blocks: Placed[]): void {
  const groups = new Map<string, Placed[]>();
  for (const { file, node: block } of blocks) {
    if (LIST_BLOCKS.test(block.key ?? "")) return;
    for (const [identity, node] of new Map(
      block.children?.filter(isEntry).map((child) => [identityOf(child), child]),
    )) {
      if (groups.get(identity)?.push({ file, node }) === undefined) groups.set(identity, [{ file, node }]);
    }
  }
  for (const [winner, ...losers] of groups.values()) {
    const merged = losers.filter(({ node }) => node.children && winner.node.children);
    if (merged.length > 0) checkDuplicatesAcross([winner, ...merged]);
    const winning = merged.length < losers.length ? fingerprint(winner.node) : "";
    for (const loser of losers) {
      const isClash = !(loser.node.children && winner.node.children) && winning !== fingerprint(loser.node);
      if (isClash && !LIST_KEYS.test(loser.node.key ?? "")) reportClash(winner, loser);
    }
  }
}
