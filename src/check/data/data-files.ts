import { type Disk, absolute } from "../../addon/disk";
import type { FileCache } from "../../addon/file-cache";
import type { InputOptions } from "../../addon/input-file";
import { failure } from "../../host/failure";
import { checkChain, findOnDisk, missingInclude, pathBeside } from "../../kv/includes";
import { directiveName } from "../../kv/scanner";
import type { Node } from "../../kv/tree";
import { DataFile } from "./data-file";
import { type Flaw, flawOf } from "./flaw";

/** The KV and KV3 files under check, with all that they include. Each is read once, however often it is named. */
export class DataFiles {
  /** Each file with all that it includes, from the one that wins to the one that loses. */
  readonly families = new Map<DataFile, DataFile[]>();
  /** The files that were named outright, and are of another format. */
  readonly passedOver: string[] = [];
  private readonly includeFlaws: (Flaw & { file: string })[] = [];
  private readonly byPath = new Map<string, DataFile>();

  constructor(
    readonly disk: Disk,
    private readonly cache: FileCache,
    private readonly options: InputOptions,
  ) {}

  get all(): DataFile[] {
    return [...this.byPath.values()];
  }

  named(name: string): DataFile | undefined {
    return this.byPath.get(absolute(name));
  }

  add(name: string, isNamed: boolean): void {
    const bytes = this.disk.bytes(name);
    if (bytes === undefined) throw failure("missing-file", `${name}: no such file`);
    const file = this.open(name, bytes, false);
    if (file) this.familyOf(file, [name]);
    else if (isNamed) this.passedOver.push(name);
  }

  /** Of the #base and #include lines. */
  flawsOf(kind: Flaw["kind"]): (Flaw & { file: string })[] {
    return this.includeFlaws.filter((flaw) => flaw.kind === kind);
  }

  private open(name: string, bytes: Uint8Array, isIncluded: boolean): DataFile | undefined {
    const read = (asIncluded: boolean) =>
      this.cache.get(`data ${asIncluded}`, name, bytes, () => DataFile.read({ name, bytes }, this.options, asIncluded));
    const file = this.named(name) ?? read(false) ?? (isIncluded ? read(true) : undefined);
    if (file) this.byPath.set(absolute(name), file);
    return file;
  }

  private familyOf(file: DataFile, chain: string[]): DataFile[] {
    const known = this.families.get(file);
    if (known) return known;
    const members = new Set([file]);
    for (const node of file.roots) {
      if (node.kind !== "directive") continue;
      for (const member of this.include(file, node, chain)) members.add(member);
    }
    const family = [...members];
    this.families.set(file, family);
    return family;
  }

  private include(file: DataFile, node: Node, chain: string[]): DataFile[] {
    const directive = { name: directiveName(node.key ?? "") ?? "#base", path: node.value ?? "", at: node.valueStart };
    const written = pathBeside(file.file, directive.path);
    const name = findOnDisk(written, file.file) ?? written;
    let kind: Flaw["kind"] = "cyclic-base";
    try {
      checkChain(file, directive, name, chain);
      kind = "missing-base";
      const bytes = this.disk.bytes(name);
      if (bytes === undefined) throw missingInclude(file, directive, name, chain);
      const included = this.open(name, bytes, true);
      return included ? this.familyOf(included, [...chain, name]) : [];
    } catch (thrown) {
      this.includeFlaws.push({ ...flawOf(kind, thrown), file: file.file, at: directive.at });
      return [];
    }
  }
}
