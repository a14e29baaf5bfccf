// A place where a file names something.

export type NameKind =
  /** Items too. */
  | "ability"
  /** Heroes too. */
  | "unit"
  | "modifier"
  | "special"
  /** A Lua file, named as `require` and ScriptFile name it. */
  | "script"
  /** A file by its path from the one that names it, as in #base. */
  | "neighbour"
  /** A file by its path from the addon's folder, as in LoadKeyValues. */
  | "file"
  /** A global function, as RunScript names it. */
  | "function"
  | "token"
  | "event"
  | "net-table"
  | "panel-id"
  | "snippet"
  /** A word whose place does not say what it is. It means the ability, unit or modifier of that name, if there is one. */
  | "word";

/** Offsets into a file's text. */
export interface Extent {
  start: number;
  end: number;
}

/** An ability, as far as one file can tell which. */
export type Owner =
  | { of: "ability"; name: string }
  /** Of the ability that this Lua class is; or, if it is a modifier, of whichever gave it. */
  | { of: "class"; name: string }
  /** Of whichever ability that talent changes. */
  | { of: "talent"; name: string }
  /** Of whichever ability runs the script. */
  | { of: "script" }
  | { of: "unknown" };

/** Its extent is that of the name alone, without quotes or marks. While it is being typed, the name may be empty. */
export interface Mention extends Extent {
  /** Absolute, with forward slashes. */
  file: string;
  kind: NameKind;
  name: string;
  /** A `link` is LinkLuaModifier's first argument, and a `class` the Lua global that the engine finds by the name. */
  role: "definition" | "link" | "class" | "use";
  /** Of a special value, whose it is; of a modifier, who gives it here; of anything else in KV, in whose block it is. */
  owner?: Owner;
  /** Of a word, whether it is data, and not a name in a script's own code. */
  isString?: boolean;
}

export const covers = ({ start, end }: Extent, offset: number): boolean => start <= offset && offset <= end;

export const isSameName = (one: string, other: string): boolean =>
  one.length === other.length && one.toLowerCase() === other.toLowerCase();
