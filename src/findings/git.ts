// What has changed since a git revision, for --since.
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { failure } from "../host/failure";

export interface Change {
  /** Absolute paths. An added file has no `before`, a deleted one no `after`, and a renamed one two that differ. */
  before?: string;
  after?: string;
}

const MAX_OUTPUT = 1 << 30;

function git(folder: string, parameters: string[], input?: string): Buffer {
  const { status, stdout, stderr, error } = spawnSync("git", parameters, { cwd: folder, input, maxBuffer: MAX_OUTPUT });
  if (error) throw failure("bad-argument", `--since needs git, which did not run (${error.message})`);
  if (status !== 0) throw failure("bad-argument", `--since: ${stderr.toString().trim().split("\n")[0]}`);
  return stdout;
}

function fieldsOf(output: Buffer): string[] {
  return output.toString().split("\0").slice(0, -1);
}

/** One revision of the repository that holds `folder`, beside the files as they are now. */
export class Revision {
  private readonly root: string;
  private readonly commit: string;

  constructor(folder: string, name: string) {
    // The way up, and not git's own path of the root, in which links are resolved.
    this.root = resolve(folder, git(folder, ["rev-parse", "--show-cdup"]).toString().trim());
    try {
      this.commit = git(this.root, ["rev-parse", "--verify", "--end-of-options", `${name}^{commit}`])
        .toString()
        .trim();
    } catch {
      throw failure("bad-argument", `--since: git knows no revision ${name}`);
    }
  }

  /** Committed or not, with the new files that git does not ignore. */
  changes(): Change[] {
    const changes: Change[] = [];
    const fields = fieldsOf(git(this.root, ["diff", "--name-status", "-z", "--find-renames", this.commit, "--"]));
    for (let index = 0; index < fields.length;) {
      const status = fields[index++][0];
      const path = resolve(this.root, fields[index++]);
      if (status === "A") changes.push({ after: path });
      else if (status === "D") changes.push({ before: path });
      else if (status === "R") changes.push({ before: path, after: resolve(this.root, fields[index++]) });
      else changes.push({ before: path, after: path });
    }
    for (const name of fieldsOf(git(this.root, ["ls-files", "-z", "--others", "--exclude-standard"]))) {
      changes.push({ after: resolve(this.root, name) });
    }
    return changes;
  }

  /** What these files, given by absolute paths, held at the revision. One that was not there is left out. */
  contents(paths: string[]): Map<string, Uint8Array> {
    const asked = paths.filter((path) => !path.includes("\n"));
    const inRepository = (path: string) => path.slice(this.root.length).replaceAll("\\", "/").replace(/^\//, "");
    const requests = asked.map((path) => `${this.commit}:${inRepository(path)}\n`);
    const output = git(this.root, ["cat-file", "--batch"], requests.join(""));
    const contents = new Map<string, Uint8Array>();
    let at = 0;
    for (const path of asked) {
      const headerEnd = output.indexOf("\n", at);
      const header = /^\w+ (\w+) (\d+)$/.exec(output.toString("utf8", at, headerEnd));
      at = headerEnd + 1;
      if (header === null) continue;
      const size = Number(header[2]);
      if (header[1] === "blob") contents.set(path, output.subarray(at, at + size));
      at += size + 1;
    }
    return contents;
  }
}
