// Which of the errors in an ability's trial are that ability's.
import type { Addon } from "../../addon/addon";
import { afterFailedStart } from "../aftermath";
import type { Sighting } from "../witness";
import type { Family } from "./family";

/** The lines of the KV file that define an ability. */
function linesDefining(addon: Addon, name: string): { file?: string; line: number; lastLine: number } {
  const { entries } = addon.own(
    addon.own("npc_abilities_custom").entry(name) ? "npc_abilities_custom" : "npc_items_custom",
  );
  const { file, at = 0 } = entries.findLast(({ key }) => key === name) ?? {};
  const text = addon.files.text(file ?? "") ?? "";
  const next = entries.find((entry) => entry.file === file && (entry.at ?? 0) > at)?.at;
  const lineAt = (offset: number | undefined) => text.slice(0, offset).split("\n").length;
  return { file, line: lineAt(at), lastLine: lineAt(next) };
}

export class Blame {
  readonly definition: ReturnType<typeof linesDefining>;
  private readonly scripts: Set<string>;

  constructor(
    private readonly addon: Addon,
    family: Family,
    name: string,
    private readonly hasLoaded: boolean,
  ) {
    this.scripts = family.scriptsOf(name);
    this.definition = linesDefining(addon, name);
  }

  /** Whether the ability's scripts or its KV had a part in it. */
  involves({ calls }: Sighting): boolean {
    const { definition, scripts } = this;
    return calls.some(
      ({ file = "", line }) =>
        scripts.has(file) || (file === definition.file && line >= definition.line && line <= definition.lastLine),
    );
  }

  /** Nothing for one that is not this ability's: other abilities have their own trials, and the game mode has the match. */
  judge(sighting: Sighting): Sighting | undefined {
    if (sighting.calls.length > 0 && !this.involves(sighting)) return undefined;
    return this.hasLoaded ? sighting : afterFailedStart(sighting, this.addon.files);
  }
}
