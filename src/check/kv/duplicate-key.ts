import { addTo } from "../../addon/groups";
import type { Node } from "../../kv/tree";
import { excerpt } from "../../text/strings";
import type { DataFile } from "../data/data-file";
import { UNITS } from "../examples";
import type { Problem, Report, Rule } from "../rule";

interface Placed {
  file: DataFile;
  node: Node;
}

/** Blocks that are lists of actions or of resources, where a key repeats by design. */
const LIST_BLOCKS = /^(On[A-Z]\w*|[Aa]ction|[Pp]recache|[Ll]oadout|[Bb]uild|rndwave|ItemDrops|AttachWearables)$/;
const LIST_KEYS = /^(item|wave|file|particle|game|mod|play(looping|random|soundscape)|soundevent|wearable)$/i;

function entriesOf(block: Node): Node[] {
  return (
    block.children?.filter((node) => node.key !== undefined && (node.kind === "pair" || node.kind === "block")) ?? []
  );
}

/** The engine ignores the case of keys; entries under different conditions never meet. */
function identityOf(node: Node): string {
  return `${node.key?.toLowerCase()}\n${node.condition?.replace(/\s/g, "") ?? ""}`;
}

function fingerprint(node: Node): string {
  if (!node.children) return JSON.stringify(node.value);
  const parts = node.children
    .filter((child) => child.kind !== "comment")
    .map((child) => identityOf(child) + fingerprint(child));
  return `{${parts.sort().join()}}`;
}

function differ(one: Node, other: Node): boolean {
  return !LIST_KEYS.test(one.key ?? "") && fingerprint(one) !== fingerprint(other);
}

function clash(winner: Placed, loser: Placed, cause?: string): Problem {
  const { line, column } = loser.file.lines.positionOf(loser.node.start);
  const other = loser.node.children ? "a different block" : excerpt(loser.node.value ?? "");
  const message = `${excerpt(winner.node.key ?? "")} is also set at ${loser.file.file}:${line}:${column}, to ${other}`;
  return { file: winner.file.file, at: winner.node.start, message, cause };
}

function checkWithin(file: DataFile, report: Report): void {
  file.walkKv((block) => {
    if (!block.children || LIST_BLOCKS.test(block.key ?? "")) return;
    const earlier = new Map<string, Node>();
    for (const node of entriesOf(block)) {
      const identity = identityOf(node);
      const twin = earlier.get(identity);
      if (twin && differ(node, twin)) report(clash({ file, node }, { file, node: twin }));
      earlier.set(identity, node);
    }
  });
}

/** Compares blocks that #base merges into one, given from the one that wins to the one that loses. */
function checkAcross(blocks: Placed[], report: Report, definition?: string): void {
  if (blocks.length < 2 || blocks.some(({ node }) => LIST_BLOCKS.test(node.key ?? ""))) return;
  const groups = new Map<string, Placed[]>();
  for (const { file, node: block } of blocks) {
    const lastOfEach = new Map(entriesOf(block).map((node) => [identityOf(node), node]));
    for (const [identity, node] of lastOfEach) addTo(groups, identity, { file, node });
  }
  for (const [winner, ...losers] of groups.values()) {
    if (losers.length === 0) continue;
    const isMerged = (loser: Placed) => winner.node.children !== undefined && loser.node.children !== undefined;
    // Two files that define one thing clash in many of its keys.
    const cause = definition ?? `${winner.file.file} ${winner.node.start}`;
    checkAcross([winner, ...losers.filter(isMerged)], report, cause);
    for (const loser of losers) {
      if (!isMerged(loser) && differ(winner.node, loser.node)) report(clash(winner, loser, cause));
    }
  }
}

export const duplicateKey: Rule = {
  name: "duplicate-key",
  level: "warning",
  isMinor: true,
  manual: {
    harm: `A key is set twice to different values, in one block or across \`#base\`, and only one of them counts.
      Keys that repeat by design are no finding: actions, precaches, shops and loadouts.`,
    example: { [UNITS]: `"DOTAUnits" { "npc_wolf" { "Level" "1" "Level" "2" } }` },
    fix: "Remove the one that you do not mean.",
  },
  checkFile(file, report) {
    for (const flaw of file.flawsOf("duplicate-key")) report(flaw);
    if (!file.isBroken) checkWithin(file, report);
  },
  checkFiles(files, report) {
    for (const family of files.families.values()) {
      const roots: Placed[] = [];
      for (const file of family) {
        const node = file.roots.find(({ kind }) => kind === "block");
        if (node && !file.isBroken) roots.push({ file, node });
      }
      checkAcross(roots, report);
    }
  },
};
