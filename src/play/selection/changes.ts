// The abilities that differ from those of a git revision.
import { Addon, type AddonOptions } from "../../addon/addon";
import { textOfFile } from "../../addon/files";
import { Revision } from "../../findings/git";
import { pathIn } from "../../findings/paths";
import { type Fingerprints, fingerprintsOf } from "./fingerprints";

const SOURCE = /^scripts\/.*\.(lua|txt|kv)$/i;
const COMPILED_FROM = /\.ts$/;

/** A script that git does not hold is compiled. It counts as changed if a source of its name is. */
function compiledFrom(addon: Addon, source: string): string[] {
  const tail = source.replace(/^.*\/(vscripts|src)\//, "").replace(COMPILED_FROM, "");
  const script = addon.files.findScript(tail);
  return script === undefined ? [] : [script];
}

export function fingerprintsAt(addon: Addon, revisionName: string, options: AddonOptions): Fingerprints {
  const { root } = addon.files;
  const revision = new Revision(root, revisionName);
  const paths = [...new Set(revision.changes().flatMap(({ before, after }) => [before, after]))].filter(
    (path) => path !== undefined,
  );
  const sources = paths.filter((path) => SOURCE.test(pathIn(root, path)));
  const contents = revision.contents(sources);
  const files: Record<string, string> = {};
  for (const path of paths.filter((each) => COMPILED_FROM.test(each))) {
    for (const script of compiledFrom(addon, pathIn(root, path)))
      files[script] = `${addon.files.text(script)}\nEARLIER()`;
  }
  for (const path of sources) files[pathIn(root, path)] = textOfFile(contents.get(path) ?? new Uint8Array(), path);
  return fingerprintsOf(new Addon(root, { ...options, files }));
}
