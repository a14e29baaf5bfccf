import { panoramaDescription } from "../../addon/panorama/description";
import type { FileReference } from "../../addon/panorama/loading";
import type { Panorama } from "../../addon/panorama/panorama";
import type { Declaration, Styles, ValueWord } from "../../addon/panorama/styles";
import { KEYWORDS, allProperties, isDotaStylesDefine } from "../../addon/panorama/valve";
import { didYouMean, nearMiss } from "../nearest";
import type { Rule } from "../rule";
import { withStyles } from "./examples";
import { type ReportAt, inPanorama } from "./reporting";

/** Their values are names of fonts, sounds, animations and properties. */
const HOLDS_ANY_NAME = /^(font(-family)?|sound.*|animation(-name)?|transition(-property)?|-s2-mix-blend-mode)$/i;
const HOLDS_ONLY_COLOURS = /(^|-)color$/i;
const COLOUR_FUNCTIONS = ["from", "to", "color-stop"];
const HEX_COLOUR = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

const hasUnknownDefines = ({ flaw, definesBesideFlaw }: Styles) =>
  flaw !== undefined && /\.css$/i.test(flaw.span.path) && definesBesideFlaw === undefined;

/** Whether a style sheet is loaded whose defines cannot be read. Those of Valve's `dotastyles` are known. */
function hasUnreadSheets({ references, styles }: Panorama): (path: string) => boolean {
  const unread = references.filter(
    ({ target }) => /\.css$/i.test(target.name) && target.status !== "own" && target.status !== "missing",
  );
  const includers = new Set(
    unread.filter(({ target }) => !/\/dotastyles\.css$/i.test(target.name)).map(({ address }) => address.span.path),
  );
  // What a file imports, or what is included beside it, counts for it too.
  for (let size = 0; size < includers.size;) {
    size = includers.size;
    for (const { address, target } of references) {
      if (target.status !== "own" || !/\.css$/i.test(target.name)) continue;
      if (includers.has(address.span.path)) includers.add(target.path);
      if (includers.has(target.path) && /\.css$/i.test(address.span.path)) includers.add(address.span.path);
    }
  }
  const isAnyUnknown = styles.some(hasUnknownDefines);
  return (path) => isAnyUnknown || includers.has(path);
}

class ValueCheck {
  private readonly defines: string[];
  private readonly colours = [...panoramaDescription().colours, "transparent", "none"];
  private readonly knownColours: Set<string>;
  private readonly known: Set<string>;
  private readonly areOwnSheetsRead: boolean;
  private readonly addition?: string;
  private readonly mayHaveOtherDefines: (path: string) => boolean;

  constructor(
    panorama: Panorama,
    private readonly report: ReportAt,
  ) {
    this.defines = panorama.styles.flatMap(
      ({ defines, definesBesideFlaw }) => definesBesideFlaw ?? defines.map(({ property }) => property.text),
    );
    this.knownColours = new Set([...this.defines, ...this.colours].map((word) => word.toLowerCase()));
    this.known = new Set([...this.knownColours, ...KEYWORDS]);
    const isUnread = ({ target }: FileReference) =>
      /\.css$/i.test(target.name) && (target.status === "unbuilt" || target.status === "compiled");
    this.areOwnSheetsRead = !panorama.references.some(isUnread) && !panorama.styles.some(hasUnknownDefines);
    this.addition = panorama.styles.some(({ flaw }) => flaw) ? "beside-broken-sheet" : undefined;
    this.mayHaveOtherDefines = hasUnreadSheets(panorama);
  }

  check({ property, words }: Declaration): void {
    for (const word of HOLDS_ANY_NAME.test(property.text) ? [] : words) {
      const isColour = word.inFunction
        ? COLOUR_FUNCTIONS.includes(word.inFunction)
        : HOLDS_ONLY_COLOURS.test(property.text);
      this.checkHex(word);
      if (/^[a-z_][\w-]*$/i.test(word.text)) this.checkName(word, isColour);
    }
  }

  checkHex({ text, span }: ValueWord): void {
    if (text.startsWith("#") && !HEX_COLOUR.test(text))
      this.report(span, `${text} is no colour: it needs 3, 4, 6 or 8 hexadecimal digits`);
  }

  private checkName({ text, span }: ValueWord, isColour: boolean): void {
    if ((isColour ? this.knownColours : this.known).has(text.toLowerCase())) return;
    if (isDotaStylesDefine(text) && !nearMiss(text, this.defines.filter(isDotaStylesDefine))) return;
    const candidates = [...this.defines, ...this.colours, ...(isColour ? [] : KEYWORDS)];
    // Valve's defines have capitals or say what they are, and some are near a colour's name.
    const isUnlikeValves = isColour && this.areOwnSheetsRead && !/[A-Z]|colou?r|gradient|dota|text|bg/.test(text);
    if (
      !isUnlikeValves &&
      this.mayHaveOtherDefines(span.path) &&
      !nearMiss(text, /[A-Z]/.test(text) ? this.defines : candidates)
    )
      return;
    const slip = HEX_COLOUR.test(`#${text}`) ? { written: text, meant: [`#${text}`] } : didYouMean(text, candidates);
    this.report(
      span,
      `${text} is no ${isColour ? "colour" : "value of Panorama's"}, and no @define has that name`,
      slip,
      { addition: this.addition },
    );
  }
}

export const cssUnknownValue: Rule = {
  name: "css-unknown-value",
  level: "warning",
  additions: ["beside-broken-sheet"],
  manual: {
    harm: "The declaration has no effect, so the panel keeps another colour or size.",
    example: withStyles("#Gold {\n  color: goldish;\n}"),
    fix: "Correct the colour or the name, or add `@define goldish: #e4ae39;`.",
  },
  checkAddon: inPanorama((panorama, report) => {
    const properties = new Set(allProperties());
    const values = new ValueCheck(panorama, report);
    for (const { declarations, defines } of panorama.styles) {
      for (const declaration of declarations) {
        if (properties.has(declaration.property.text.toLowerCase())) values.check(declaration);
      }
      for (const word of defines.flatMap(({ words }) => words)) values.checkHex(word);
    }
  }),
};
