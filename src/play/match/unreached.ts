// Our players skip steps that real ones take. So a nil is in doubt if the lines that would have set it have never run.
import type { AddonFiles } from "../../addon/files";
import type { Coverage } from "../../game/lua/coverage";
import type { Call } from "../../game/lua/traceback";
import { type Sighting, identityOf, unsupported } from "../witness";
import { type Variable, functionStart, variablesBehind } from "./nil-sources";

const OF_A_NIL = /^(?!attempt to call|.*on a client).*(\bnil\b|'for' .* must be a number)/;
/** An error that comes with every tick is judged anew only so often, in seconds. */
const VERDICT_SECONDS = 10;

type Place = Required<Pick<Call, "file" | "line">>;

function setterPattern({ name, isField }: Variable): RegExp {
  const toSomething = "\\s*=(?!=|\\s*nil\\b)";
  // A line that ends in a comma is a field of a table that is written out.
  return new RegExp(isField ? `\\.${name}${toSomething}` : `^\\s*(_G\\.)?${name}${toSomething}(?!.*,\\s*$)`);
}

export class UnreachedSetters {
  private readonly texts = new Map<string, string[]>();
  private readonly setters = new Map<string, Place[]>();
  private readonly verdicts = new Map<string, { until: number; reason?: string }>();
  private scripts?: string[];

  constructor(
    private readonly files: AddonFiles,
    private readonly coverage: Coverage,
  ) {}

  judge(sighting: Sighting): Sighting {
    if (sighting.rule !== "script-error" || !OF_A_NIL.test(sighting.message)) return sighting;
    const identity = identityOf(sighting);
    let verdict = this.verdicts.get(identity);
    if (verdict === undefined || verdict.until <= sighting.time) {
      const reason = this.reasonFor(sighting);
      verdict = { reason, until: reason === undefined ? Infinity : sighting.time + VERDICT_SECONDS };
      this.verdicts.set(identity, verdict);
    }
    return verdict.reason === undefined ? sighting : unsupported(sighting, verdict.reason);
  }

  private reasonFor({ message, calls }: Sighting): string | undefined {
    const places = calls.filter((call): call is Place => call.file?.endsWith(".lua") === true);
    const [failing] = places;
    const frames = places.map(({ file, line }) => ({ lines: this.linesOf(file), line }));
    for (const variable of variablesBehind(message, frames)) {
      const setters = this.settersOf(variable);
      if (setters.some(({ file, line }) => this.coverage.hasRun(file, line))) continue;
      // A script that nothing has required is missed in any match, as is a variable that its function reads before it sets it.
      const setter = setters.find((each) => this.coverage.hasLoaded(each.file) && !this.shareFunction(each, failing));
      if (setter !== undefined)
        return `${variable.name} is set at ${setter.file}:${setter.line}, which this match has not reached`;
    }
    return undefined;
  }

  private shareFunction(one: Place, other: Place): boolean {
    const lines = this.linesOf(one.file);
    return one.file === other.file && functionStart(lines, one.line) === functionStart(lines, other.line);
  }

  private settersOf(variable: Variable): Place[] {
    const pattern = setterPattern(variable);
    this.scripts ??= this.files.luaScripts();
    const setters =
      this.setters.get(pattern.source) ??
      this.scripts.flatMap((file) =>
        this.linesOf(file).flatMap((text, index) =>
          text.includes(variable.name) && pattern.test(text) ? [{ file, line: index + 1 }] : [],
        ),
      );
    this.setters.set(pattern.source, setters);
    return setters;
  }

  /** Without comments. */
  private linesOf(file: string): string[] {
    const lines =
      this.texts.get(file) ??
      (this.files.text(file) ?? "")
        .replace(/--\[(=*)\[[^]*?\]\1\]|--.*/g, (comment) => comment.replace(/.+/g, ""))
        .split("\n");
    this.texts.set(file, lines);
    return lines;
  }
}
