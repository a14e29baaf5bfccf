import type { Addon } from "../addon/addon";
import type { Disk } from "../addon/disk";
import type { FileCache } from "../addon/file-cache";
import { Program } from "../addon/lua/program";
import { Scripts } from "../addon/scripts";

/** One addon as it is during one check: all that a rule may read. */
export class Subject {
  readonly scripts: Scripts;
  readonly program: Program;
  private readonly shared = new Map<unknown, unknown>();

  constructor(
    /** The folder that holds `scripts/`, as the user named it. */
    readonly folder: string,
    readonly addon: Addon,
    /** For files outside that folder, unsaved ones included. */
    readonly disk: Disk,
    /** It outlives the check. Keep in it whatever depends on one file's text alone. */
    readonly cache: FileCache,
  ) {
    this.scripts = new Scripts(addon, cache);
    this.program = new Program(addon, this.scripts);
  }

  /** Calls `workOut` once in a check, however many rules ask for it. */
  once<Value>(workOut: (subject: Subject) => Value): Value {
    if (!this.shared.has(workOut)) this.shared.set(workOut, workOut(this));
    return this.shared.get(workOut) as Value;
  }
}
