// Writing a user's file, and leaving it what it was in all but its content.
import * as fs from "node:fs";
import { dirname, resolve } from "node:path";
import { messageOf } from "#host/error";
import { writeAtomically } from "#host/files";
import { failure } from "../host/failure";
import { STDIN, nativePath } from "./input";

type Content = string | Uint8Array;

const MAX_LINKS = 40;

/** Where a link leads, whether or not anything is there. */
function targetOf(path: string, links = 0): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() || links > MAX_LINKS) return path;
  return targetOf(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)), links + 1);
}

/** For a file that a new one cannot stand in for. If this is cut short, the whole content lies beside it. */
function overwrite(path: string, data: Content): void {
  const copy = `${path}.dotakv-new`;
  writeAtomically(copy, data);
  fs.writeFileSync(path, data, { flush: true });
  fs.rmSync(copy);
}

export function writeOutput(given: string, data: Content): void {
  if (given === STDIN) {
    process.stdout.write(data);
    return;
  }
  const path = nativePath(given);
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing === undefined) return writeAtomically(targetOf(path), data);
    // A pipe or a device.
    if (!existing.isFile()) return fs.writeFileSync(path, data);
    if ((existing.mode & 0o222) === 0) throw new Error("it is read-only");
    fs.accessSync(path, fs.constants.W_OK);
    const user = process.getuid?.() ?? 0;
    const staysOwned = user === 0 || (existing.uid === user && process.getgroups?.().includes(existing.gid));
    if (existing.nlink > 1 || !staysOwned) overwrite(path, data);
    else writeAtomically(path, data);
  } catch (thrown) {
    throw failure(
      "write-failed",
      messageOf(thrown).includes("cannot write")
        ? messageOf(thrown)
        : `${given}: cannot write the file (${messageOf(thrown)})`,
    );
  }
}
