// tsx bench/history/draw.ts <clones> [count]: draws small fixes at random from each history, as fixes.json was drawn.
import { createHash } from "node:crypto";
import { Clone, REPOSITORIES } from "./clone";

const MAX_FILES = 3;
const MAX_LINES = 12;
const ADDON_FILE = /(scripts|resource|panorama)\/.*\.(lua|txt|kv|xml|js|ts|css)$|addoninfo\.txt$/i;

function isSmall(clone: Clone, commit: string): boolean {
  const names = clone.git(["diff-tree", "-r", "--no-commit-id", "--name-only", commit]).toString().trim().split("\n");
  if (names.length > MAX_FILES || !names.every((name) => ADDON_FILE.test(name))) return false;
  try {
    // UTF-16 files count as binary, and so as no lines, unless they are taken as text.
    const lines = clone.git(["show", "--text", "--format=", "--unified=0", commit]).toString("latin1").split("\n");
    return lines.filter((line) => /^(\+(?!\+\+)|-(?!-- ))/.test(line)).length <= MAX_LINES;
  } catch {
    // The clone lacks one of its files.
    return false;
  }
}

/** An order that has nothing to do with what the commits hold, and is the same on every run. */
function lotOf(commit: string): string {
  return createHash("sha256").update(commit).digest("hex");
}

const [clones, count = "30"] = process.argv.slice(2);
for (const repository of REPOSITORIES) {
  const clone = new Clone(clones, repository);
  const log = clone.git(["log", "--no-merges", "--format=%H %s"]).toString().trim().split("\n");
  const commits = log.filter((line) => /\bfix/i.test(line)).map((line) => line.split(" ")[0]);
  let drawn = 0;
  for (const commit of commits.sort((one, other) => lotOf(one).localeCompare(lotOf(other)))) {
    if (drawn === Number(count)) break;
    if (!isSmall(clone, commit)) continue;
    console.log(repository, commit.slice(0, 12), drawn % 2 === 0 ? "learning" : "held-out");
    drawn++;
  }
}
