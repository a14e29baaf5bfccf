// The mistakes that are seeded. A site is found by its text alone, so that what `check` cannot follow is drawn too.

export type FileKind = "xml" | "js" | "css" | "lua" | "addoninfo";

export interface Kind {
  name: string;
  in: FileKind;
  /** Its last group is the text that is spoilt. The fields that are sent take more than a pattern to find. */
  site: RegExp | "sent field";
  /** Any of these counts, if it is new and in the file, or for two sides anywhere. */
  rules: string[];
  /** Without it, a name is given a slip of the hand or is replaced by another, half and half. */
  spoil?: (text: string) => string;
  /** Whether the mistake may be reported on the other side. */
  isOfTwoSides?: true;
  /** Whether the site's group `name` must be the listener of an event that the other side names. */
  isListener?: true;
}

const removed = () => "";
const EVENTS = { rules: ["unheard-event", "unsent-event"], isOfTwoSides: true } as const satisfies Partial<Kind>;

// A function, and the first field that it takes of its last parameter.
const FIRST_FIELD_IN_LUA =
  /function (?:\w+[:.])?(?<name>\w+)\s*\((?:\s*\w+\s*,)?\s*(?<event>\w+)\s*\)(?:(?!function)[^]){0,600}?\b\k<event>\.(\w+)\b(?!\s*=[^=])/dg;
const FIRST_FIELD_IN_JAVASCRIPT =
  /function (?<name>\w+)\s*\(\s*(?<event>\w+)\s*\)(?:(?!function)[^]){0,600}?\b\k<event>\.(\w+)\b(?!\s*=[^=])/dg;

export const KINDS: Kind[] = [
  { name: "a lost end tag", in: "xml", site: /(<\/(?:Panel|Button)>)/dg, rules: ["xml-syntax"], spoil: removed },
  { name: "an include", in: "xml", site: /<include src="file:[^"]*\/(\w+)\.(?:js|css)"/dg, rules: ["missing-include"] },
  { name: "a layout", in: "xml", site: /layoutfile="file:[^"]*\/(\w+)\.xml"/dg, rules: ["missing-include"] },
  { name: "a snippet", in: "js", site: /BLoadLayoutSnippet\(\s*["'](\w+)["']\s*\)/dg, rules: ["missing-snippet"] },
  { name: "an image", in: "xml", site: /src="file:[^"]*\/custom_game\/[^"]*?(\w+)\.png"/dg, rules: ["missing-image"] },
  { name: "a handler", in: "xml", site: / on(?:activate|load)="(?!DOTA|UI)(\w+)\(/dg, rules: ["unknown-handler"] },
  { name: "a panel's type", in: "xml", site: /<([A-Z]\w+) [^<>]*\/>/dg, rules: ["unknown-panel-type"] },
  { name: "a lost bracket", in: "js", site: /\w\([^()\n"'`/]*(\));/dg, rules: ["js-syntax"], spoil: removed },
  { name: "a function's name", in: "js", site: /^[ \t]*([A-Z]\w+)\(.*\);/dgm, rules: ["js-unknown-global"] },
  {
    name: "a member",
    in: "js",
    site: /(?<![\w.])(?:Game|GameUI|Players|Entities|Abilities)\.(\w+)\(/dg,
    rules: ["js-unknown-member"],
  },
  { name: "an id", in: "js", site: /\$\(\s*["']#(\w+)["']\s*\)/dg, rules: ["unknown-panel-id"] },
  { name: "a lost brace", in: "css", site: /^(\})/dgm, rules: ["css-syntax"], spoil: removed },
  { name: "a property", in: "css", site: /^\s+([a-z-]{4,}): .*;/dgm, rules: ["css-unknown-property"] },
  { name: "a colour or define", in: "css", site: /^\s+[a-z-]*color: *([a-z]\w+) *;/dgim, rules: ["css-unknown-value"] },
  { name: "an import", in: "css", site: /@import url\("file:[^"]*\/(\w+)\.css"/dg, rules: ["missing-include"] },
  {
    name: "an event to the server",
    in: "js",
    site: /SendCustomGameEventToServer\w*\(\s*["'](\w+)["']\s*,/dg,
    ...EVENTS,
  },
  { name: "a listener in Lua", in: "lua", site: /:RegisterListener\(\s*["'](\w+)["']\s*,/dg, ...EVENTS },
  { name: "an event to players", in: "lua", site: /:Send_ServerTo\w+\([^"'\n]*["'](\w+)["']\s*,/dg, ...EVENTS },
  { name: "a listener in JavaScript", in: "js", site: /GameEvents\.Subscribe\w*\(\s*["'](\w+)["']\s*,/dg, ...EVENTS },
  { name: "a field that Lua reads", in: "lua", site: FIRST_FIELD_IN_LUA, rules: ["unsent-field"], isListener: true },
  {
    name: "a field that JavaScript reads",
    in: "js",
    site: FIRST_FIELD_IN_JAVASCRIPT,
    rules: ["unsent-field"],
    isListener: true,
  },
  { name: "a net table", in: "js", site: /CustomNetTables\.\w+\(\s*["'](\w+)["']/dg, rules: ["unknown-net-table"] },
  {
    name: "a net table's key",
    in: "js",
    site: /CustomNetTables\.GetTableValue\([^,()]*,\s*["'](\w+)["']\s*\)/dg,
    rules: ["unwritten-net-table"],
  },
  { name: "a token in a layout", in: "xml", site: / text="#(\w+)"/dg, rules: ["missing-token"] },
  { name: "a token in a script", in: "js", site: /\$\.Localize\(\s*["']#(\w+)["']\s*\)/dg, rules: ["missing-token"] },
  { name: "a map", in: "addoninfo", site: /^\s*"?maps"?[\s=[]*"(\w+)/dgim, rules: ["unknown-map"] },
  { name: "a field that Lua sends", in: "lua", site: "sent field", rules: ["unsent-field"], isOfTwoSides: true },
  { name: "a field that JavaScript sends", in: "js", site: "sent field", rules: ["unsent-field"], isOfTwoSides: true },
];
