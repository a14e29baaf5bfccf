// The places in an addon's scripts that give a field or a global its value.
import type { AddonFiles } from "../../addon/files";
import type { LuaFunction, Value, Write } from "../../addon/lua/facts";
import { type Script, readScript } from "../../addon/lua/script";
import { classOfSelf, outermost, partsOf, pathOf, spell } from "../../addon/lua/values";
import { locator } from "../../text/position";
import { remembering } from "../remembering";

export interface Setter {
  file: string;
  line: number;
  /** The line at which its function begins; 0 at the script's top level. */
  functionLine: number;
  /** A `constructor` writes a new table out, with that key. */
  kind: "global" | "field" | "constructor";
  /** For a field: the name before its dot, and what that name was given. */
  receiver?: string;
  /** For a field of `self`: the method that it stands in. */
  method?: { className: string; name: string; line: number };
}

const lineAt = ({ text }: Script, offset: number) => locator(text)(offset).line;

function placeOf(script: Script, at: number, within: LuaFunction) {
  const functionLine = within === script.main ? 0 : lineAt(script, within.at);
  return { file: script.path, line: lineAt(script, at), functionLine };
}

/** Not so `count = nil` or `count = count + 1`. */
function canBeFirstValue({ name, value }: Write): boolean {
  if (value?.kind !== "operation") return value?.kind !== "nil";
  const parts = partsOf(value);
  const isItself = (part: Value) => (part.kind === "field" || part.kind === "global") && part.name === name;
  return !parts.some(isItself) || parts.some((part) => part.kind === "operation" && part.operator === "or");
}

function setterOf(script: Script, { at, base, isShared, context }: Write): Setter {
  const place = placeOf(script, at, context.within);
  if (base === undefined || isShared) return { ...place, kind: "global" };
  const className = classOfSelf(base);
  if (className === undefined) return { ...place, kind: "field", receiver: `${pathOf(base)} ${spell(base)}` };
  const { name = "", at: start } = outermost(context);
  return { ...place, kind: "field", method: { className, name, line: lineAt(script, start) } };
}

function settersIn(script: Script, name: string): Setter[] {
  const writes = script.writes.filter((write) => write.name === name && canBeFirstValue(write));
  const keys = script.tables.flatMap(({ fields }) => fields.filter((field) => field.name === name));
  const functionAround = (at: number) =>
    script.functions.findLast((each) => each.at <= at && at < each.end) ?? script.main;
  return [
    ...writes.map((write) => setterOf(script, write)),
    ...keys.map(({ at }): Setter => ({ ...placeOf(script, at, functionAround(at)), kind: "constructor" })),
  ];
}

export class Setters {
  readonly textOf = remembering((file) => this.files.text(file) ?? "");
  readonly scriptOf = remembering((file) => readScript(file, this.textOf(file)));
  private readonly settersIn = remembering((file) => remembering((name) => settersIn(this.scriptOf(file), name)));
  /** Parsing is slow, so the text says which scripts are worth it. */
  private readonly mayBeSetIn = remembering((name) => {
    const setting = /^\w+$/.test(name) ? new RegExp(`\\b${name}["'\\]\\s]*[=,]|function [\\w.: ]*\\b${name}\\b`) : /=/;
    this.scripts ??= this.files.luaScripts();
    return this.scripts.filter((file) => this.textOf(file).includes(name) && setting.test(this.textOf(file)));
  });
  private scripts?: string[];

  constructor(private readonly files: AddonFiles) {}

  /** Those of the script `first` come first. */
  *of(name: string, first: string): Iterable<Setter> {
    const files = this.mayBeSetIn(name);
    if (files.includes(first)) yield* this.settersIn(first)(name);
    for (const file of files) if (file !== first) yield* this.settersIn(file)(name);
  }
}
