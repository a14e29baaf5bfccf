import { resolve } from "node:path";
import { readFile } from "#host/files";
import { checkChain, findOnDisk, missingInclude, pathBeside } from "../../kv/includes";
import { directiveName } from "../../kv/scanner";
import { isBinary } from "../../kv3/parse";
import { isBinaryKv } from "../../text/sniff";
import { isSave, kindOfFile } from "../../addon/file-kinds";
import { type InputFile, type InputOptions, readKeepingBytes } from "../../addon/input-file";
import { checkDuplicatesAcross, checkDuplicatesWithin } from "./duplicates";
import { checkEntries } from "./entries";
import { checkKv3 } from "./kv3";
import { checkSave } from "./saves";
import { CheckedFile } from "./file";
import type { Finding } from "../report/finding";

/** Checks each file once, however often it is named or included. */
export class Checker {
  private readonly files = new Map<string, CheckedFile>();
  private readonly families = new Map<CheckedFile, CheckedFile[]>();

  constructor(private readonly options: InputOptions) {}

  get fileCount(): number {
    return this.files.size;
  }

  /** A file that the user has named outright is never passed over in silence. */
  add(input: InputFile, isNamed: boolean): void {
    const file = this.open(input, false);
    if (file) this.familyOf(file, [input.name]);
    if (file || !isNamed) return;
    const passed = new CheckedFile({ text: "", file: input.name });
    passed.report("passed-over", 0, "this is neither text KV nor text KV3, so it was not checked");
    this.files.set(resolve(input.name), passed);
  }

  findings(): Finding[] {
    return [...this.files.values()].flatMap((file) =>
      file.findings.sort((a, b) => a.line - b.line || a.column - b.column),
    );
  }

  private open(input: InputFile, isIncluded: boolean): CheckedFile | undefined {
    const path = resolve(input.name);
    if (this.files.has(path) || isBinary(input.bytes) || isBinaryKv(input.bytes)) return this.files.get(path);
    let file = new CheckedFile({ text: "", file: input.name });
    try {
      const { source, notUtf8 } = readKeepingBytes(input, this.options);
      const kind = kindOfFile(input.name, source.text);
      if (kind === "other" && !isIncluded) return undefined;
      file = new CheckedFile(source);
      if (notUtf8) file.reportFailure("not-utf8", notUtf8);
      if (kind === "kv3") checkKv3(file);
      else if (isSave(source.text)) checkSave(file);
      else {
        file.parseKv();
        checkEntries(file);
        if (!file.isBroken) checkDuplicatesWithin(file);
      }
    } catch (thrown) {
      file.reportFailure("syntax", thrown);
    }
    this.files.set(path, file);
    return file;
  }

  /** The file and all that it includes, from the one that wins to the one that loses. */
  private familyOf(file: CheckedFile, chain: string[]): CheckedFile[] {
    const known = this.families.get(file);
    if (known) return known;
    const members = new Set([file]);
    for (const node of file.roots.filter(({ kind }) => kind === "directive")) {
      const directive = { name: directiveName(node.key ?? "") ?? "#base", path: node.value ?? "", at: node.valueStart };
      const named = pathBeside(file.source.file, directive.path);
      const name = findOnDisk(named, file.source.file) ?? named;
      let rule: "cyclic-base" | "missing-base" = "cyclic-base";
      try {
        checkChain(file.source, directive, name, chain);
        rule = "missing-base";
        const bytes = readFile(name);
        if (!bytes) throw missingInclude(file.source, directive, name, chain);
        const included = this.open({ name, bytes }, true);
        for (const member of included ? this.familyOf(included, [...chain, name]) : []) members.add(member);
      } catch (thrown) {
        file.reportFailure(rule, thrown, directive.at);
      }
    }
    const family = [...members];
    this.families.set(file, family);
    const roots = family.flatMap((member) => {
      const node = member.isBroken ? undefined : member.roots.find(({ kind }) => kind === "block");
      return node ? [{ file: member, node }] : [];
    });
    if (roots.length > 1) checkDuplicatesAcross(roots);
    return family;
  }
}
