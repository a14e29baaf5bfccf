// A public addon's history, and its files at any commit.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, rmdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export const REPOSITORIES = [
  "Catzee/Titanbreaker",
  "ark120202/aabs",
  "Anyangas/oaa",
  "DarkoniusXNG/Legends-of-Dota-Redux",
];

/** Of any other file only the name matters, so it is written empty. */
const TEXT_FILE = /\.(lua|txt|kv|kv3|vdata|vsndevts|xml|js|jsx|ts|tsx|css|scss|sass|less|map|json|yml)$/i;

/** An empty scripts/vscripts that stayed behind would pass for an addon. */
function removeWithEmptyFolders(file: string): void {
  rmSync(file);
  for (let folder = dirname(file); readdirSync(folder).length === 0; folder = dirname(folder)) rmdirSync(folder);
}

export class Clone {
  private readonly path: string;
  /** From each path in the work folder to its blob. */
  private written = new Map<string, string>();

  /** `clones` holds a clone of each repository, under its name without the owner. */
  constructor(clones: string, repository: string) {
    this.path = join(clones, repository.split("/")[1]);
  }

  git(parameters: string[], input?: string): Buffer {
    const env = { ...process.env, GIT_NO_LAZY_FETCH: "1" };
    return execFileSync("git", ["-C", this.path, ...parameters], { input, env, maxBuffer: 1 << 30 });
  }

  timeOf(commit: string): number {
    return Number(this.git(["log", "-1", "--format=%ct", commit]));
  }

  /** Makes `folder` hold the commit's files, and touches only those that differ from the last call's. Gives their paths. */
  writeOut(commit: string, folder: string): string[] {
    const wanted = new Map<string, string>();
    for (const row of this.git(["ls-tree", "-rz", commit]).toString().split("\0")) {
      const [, blob, path] = /^100\d+ blob (\w+)\t(.*)$/s.exec(row) ?? [];
      if (blob && !path.split("/").includes("..")) wanted.set(path, TEXT_FILE.test(path) ? blob : "");
    }
    if (this.written.size === 0) rmSync(folder, { recursive: true, force: true });
    const removed = [...this.written.keys()].filter((path) => !wanted.has(path));
    for (const path of removed) removeWithEmptyFolders(join(folder, path));

    const changed = [...wanted].filter(([path, blob]) => this.written.get(path) !== blob);
    const contents = this.blobs(changed.map(([, blob]) => blob).filter((blob) => blob !== ""));
    for (const [path, blob] of changed) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), contents.get(blob) ?? "");
    }
    this.written = wanted;
    return [...removed, ...changed.map(([path]) => path)].map((path) => join(folder, path));
  }

  private blobs(names: string[]): Map<string, Buffer> {
    const output = this.git(["cat-file", "--batch"], names.map((name) => `${name}\n`).join(""));
    const contents = new Map<string, Buffer>();
    for (let at = 0; at < output.length;) {
      const headerEnd = output.indexOf("\n", at);
      const [name, type, size] = output.toString("utf8", at, headerEnd).split(" ");
      at = headerEnd + 1;
      if (type === "missing") continue;
      contents.set(name, output.subarray(at, at + Number(size)));
      at += Number(size) + 1;
    }
    return contents;
  }
}
