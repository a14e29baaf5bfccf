// The addon's Lua, as far as its interface has to do with it.
import type { Write } from "../../lua/facts";
import type { Script } from "../../lua/script";
import { pathOf } from "../../lua/values";
import { remembered } from "../../remembered";
import type { Scripts } from "../../scripts";
import { Program } from "../flow/program";
import { type AddonSource, keptWhileSame, readCached } from "../source";
import type { Word } from "../span";
import { stemOf } from "../unbuilt";
import { type Unread, readUnread, scanUnread } from "../unread";
import { codeOf } from "./code";

const NAMES_FILE = /:\/\/|\.xml$|\/layout\//i;
const NAMES_TOKEN = /^#[a-z_]/i;
/** `GetSpecialValueFor` takes the keys of an ability so. */
const NAMES_ABILITY_KEY = /^#Ability[A-Z]/;
const MAY_NAME_EITHER = /["']#[a-z_]|(file|s2r):\/\/|\.xml["']/i;

type Strings = Pick<Unread, "strings" | "shapes">;

/** The strings of a script that name a token or a file of the interface. Few scripts have any. */
function interfaceStringsIn(text: string, path: string): Strings {
  if (!MAY_NAME_EITHER.test(text)) return { strings: [], shapes: [] };
  const { strings, shapes } = scanUnread(text, path);
  return {
    strings: strings.filter((word) => word.isValue && (NAMES_FILE.test(word.text) || NAMES_TOKEN.test(word.text))),
    shapes,
  };
}

/** Every name and string in it. */
const namesIn = remembered(({ globalsRead, variables, fieldsRead, strings }: Script) => {
  return new Set([...[...globalsRead, ...variables].map(({ name }) => name), ...fieldsRead, ...strings.keys()]);
});

function programOf(scripts: Scripts, all: Script[]): Program {
  return new Program({
    defining: (name) =>
      [...new Set([...scripts.having("globalsSet", name), ...scripts.having("fieldsSet", name)])].map(codeOf),
    mentioning: (name) => all.filter((script) => namesIn(script).has(name)).map(codeOf),
    shareGlobals: () => true,
  });
}

/** The Lua is parsed only when its program is asked for, which `play` never does. */
export class Server {
  private readonly strings: Strings[];
  private readonly unbuilt: Unread[];
  private parsed?: Program;

  /** `sources` are the paths of the TypeScript that the Lua may be made from. */
  constructor(
    private readonly source: AddonSource,
    sources: string[],
  ) {
    const paths = source.addon.files.luaScripts();
    const built = new Set(paths.map(stemOf));
    this.unbuilt = sources
      .filter((path) => /\.(tsx?|lua)$/i.test(path) && !built.has(stemOf(path)))
      .map((path) => readUnread(source, path));
    this.strings = paths.map((path) =>
      readCached(source, "interface strings", path, (text) => interfaceStringsIn(text, path)),
    );
  }

  get program(): Program {
    const { scripts } = this.source;
    const all = [...scripts.all.values()];
    return (this.parsed ??= keptWhileSame(this.source, "server program", all, () => programOf(scripts, all)));
  }

  /** TypeScript that is not built, and scripts that do not parse. */
  get unread(): Unread[] {
    const broken = [...this.source.scripts.all.values()].filter(({ syntaxError }) => syntaxError);
    return [...this.unbuilt, ...broken.map(({ path }) => readUnread(this.source, path))];
  }

  /** Whether the game loads the script. A source that is not built is taken to run. */
  runs(path: string): boolean {
    const { all, reachable } = this.source.scripts;
    const script = all.get(path.toLowerCase());
    return script === undefined || reachable.has(script);
  }

  /** Whether a script has it as a string or as a key. */
  hasWord(word: string): boolean {
    const { scripts } = this.source;
    return scripts.union("strings").has(word) || scripts.union("fieldsSet").has(word);
  }

  /** Whether a script that runs sets the method on one of the engine's objects, or on its class, and also sets `field`. */
  setsBeside(field: string, object: string, method: string): boolean {
    const { scripts } = this.source;
    const isOfObject = ({ base, name }: Write) =>
      name === method && base && [object, `C${object}`].includes(pathOf(base));
    return scripts
      .having("fieldsSet", method)
      .some((script) => scripts.reachable.has(script) && script.fieldsSet.has(field) && script.writes.some(isOfObject));
  }

  readsField(name: string): boolean {
    return this.source.scripts.union("fieldsRead").has(name);
  }

  /** What the scripts give `DynamicHud_Create`, or send for the interface to load. */
  fileNames(): Strings {
    const all = [...this.strings, ...this.unbuilt];
    return {
      strings: all.flatMap(({ strings }) => strings).filter(({ text }) => NAMES_FILE.test(text)),
      shapes: all.flatMap(({ shapes }) => shapes),
    };
  }

  /** The whole strings that start with `#` in the scripts that run. */
  tokens(): Word[] {
    return this.strings
      .flatMap(({ strings }) => strings)
      .filter(({ text, span }) => NAMES_TOKEN.test(text) && !NAMES_ABILITY_KEY.test(text) && this.runs(span.path));
  }
}
