// Which of the errors in an ability's trial are that ability's. Ours is a made-up fight, so the doubtful ones are `unsupported`.
import type { Addon } from "../../addon/addon";
import { afterFailedStart } from "../aftermath";
import { type Sighting, unsupported } from "../witness";
import type { Family } from "./family";

const NIL_FIELD = /attempt to (?:index|perform arithmetic on|concatenate) a nil value \(field '(\w+)'\)/;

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
    private readonly family: Family,
    private readonly name: string,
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
    const { calls, message, rule } = sighting;
    if (calls.length > 0 && !this.involves(sighting)) return undefined;
    if (rule !== "script-error" || message.includes("on a client")) return sighting;
    if (!this.hasLoaded) return afterFailedStart(sighting, this.addon.files);
    const field = NIL_FIELD.exec(message)?.[1];
    const setter = field === undefined ? undefined : this.family.otherSetterOf(field, this.name);
    return setter === undefined
      ? sighting
      : unsupported(sighting, `it needs the field ${field}, which ${setter} sets at another time`);
  }
}
