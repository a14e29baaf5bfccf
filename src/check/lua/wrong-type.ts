import { isUncounted } from "../../addon/arity";
import { addTo } from "../../addon/groups";
import { type TypeName, apiTypes } from "../../addon/lua/api-types";
import type { Engine } from "../../addon/lua/engine";
import type { Call, Value } from "../../addon/lua/facts";
import type { TypedScript } from "../../addon/lua/typed-script";
import { resolve } from "../../addon/lua/values";
import { remembered } from "../../addon/remembered";
import type { Script } from "../../addon/scripts";
import { biteWith } from "../examples";
import type { ProblemInFile, Rule } from "../rule";
import { mayBeOwn } from "./own-functions";

type Kind = "number" | "string" | "boolean" | "vector" | "handle" | "table" | "function" | "nil";

const NOUNS: Record<Kind, string> = {
  number: "a number",
  string: "a string",
  boolean: "true or false",
  vector: "a vector",
  handle: "a handle",
  table: "a table",
  function: "a function",
  nil: "nil",
};

/** What surely cannot stand for each kind. The engine converts between numbers, booleans and text, and takes nil for most handles. */
const REFUSED: Partial<Record<Kind, Kind[]>> = {
  number: ["nil", "vector", "handle", "table", "function"],
  string: ["vector", "handle", "table", "function"],
  boolean: ["vector", "table", "function"],
  vector: ["nil", "number", "string", "boolean", "handle", "function"],
  handle: ["string", "vector", "function"],
};

function kindOf(engine: Engine, type: TypeName | undefined): Kind | undefined {
  const name = type?.replace("?", "");
  if (name === undefined) return undefined;
  if (name === "Vector") return "vector";
  if (name.endsWith("[]")) return "table";
  if (engine.isClass(name)) return name === "Uint64" ? undefined : "handle";
  if (Object.hasOwn(engine.api.enums, name)) return "number";
  return Object.hasOwn(NOUNS, name) ? (name as Kind) : undefined;
}

/** Words such as "a number, but gets nil", where the value does not fit. */
function mismatchOf(typed: TypedScript, wanted: TypeName | undefined, value: Value): string | undefined {
  const { engine } = typed;
  const wantedKind = kindOf(engine, wanted);
  if (wanted === undefined || wantedKind === undefined) return undefined;
  const given = typed.typeOf(value);
  const givenKind = kindOf(engine, given);
  if (givenKind === undefined || (givenKind === "nil" && wanted.endsWith("?"))) return undefined;
  return REFUSED[wantedKind]?.includes(givenKind) ? `${NOUNS[wantedKind]}, but gets ${NOUNS[givenKind]}` : undefined;
}

/** The names of the fields that are put in each table after it is made. */
const laterWritesIn = remembered(({ writes }: Script) => {
  const names = new Map<Value, (string | undefined)[]>();
  for (const { base, name } of writes) if (base) addTo(names, resolve(base), name);
  return names;
});

/** A table that is written out in the call, or in a local. */
function problemsOfRecord(typed: TypedScript, call: Call, record: TypeName, value: Value): ProblemInFile[] {
  const table = resolve(value);
  const fields = apiTypes().records[record];
  if (fields === undefined || table.kind !== "table") return [];
  const problems: ProblemInFile[] = [];
  const writtenLater = laterWritesIn(typed.script).get(table) ?? [];
  for (const [name, type] of Object.entries(fields)) {
    if (writtenLater.includes(name) || writtenLater.includes(undefined)) continue;
    const field = table.fields.findLast((each) => each.name === name);
    const mismatch = field && mismatchOf(typed, type, field.value);
    if (mismatch) problems.push({ at: field.at, message: `${name} of ${call.name} needs ${mismatch}` });
    if (!field && record === "ApplyDamageOptions" && !type?.endsWith("?")) {
      problems.push({ at: call.at, message: `the table of ${call.name} has no ${name}` });
    }
  }
  return problems;
}

function problemsOfCall(typed: TypedScript, call: Call): ProblemInFile[] {
  const { name, style, args } = call;
  const keys = style === "global" ? [name] : typed.methodsCalledBy(call).map(({ owner }) => `${owner}:${name}`);
  const choices = keys
    .map((key) => apiTypes().functions[key]?.parameters ?? [])
    .filter(({ length }) => length === args.length);
  if (choices.length === 0 || isUncounted(name)) return [];
  const problems: ProblemInFile[] = [];
  for (const [index, value] of args.entries()) {
    const mismatches = choices.map((parameters) => mismatchOf(typed, parameters[index], value));
    if (mismatches.every(Boolean))
      problems.push({ at: value.at, message: `argument ${index + 1} of ${name} needs ${mismatches[0]}` });
    if (choices.length === 1) problems.push(...problemsOfRecord(typed, call, choices[0][index], value));
  }
  return problems;
}

const wrongCallsIn = remembered((typed: TypedScript) => {
  const wrong = typed.script.calls.map((call) => ({
    call,
    problems: call.args.length > 0 ? problemsOfCall(typed, call) : [],
  }));
  return wrong.filter(({ problems }) => problems.length > 0);
});

export const wrongType: Rule = {
  name: "wrong-type",
  level: "warning",
  manual: {
    harm: `The engine gets nil or a value of another kind where it needs a number, a text, a vector or a handle: as an argument,
      in a table such as \`ApplyDamage\`'s, or as what a callback returns. The call fails, or the value counts as nothing.`,
    example: biteWith(`bite = class({})

        function bite:OnSpellStart()
          self:GetCaster():SetAbsOrigin(self:GetCursorTarget())
        end`),
    fix: "Give it the kind of value that the message names, here `:GetAbsOrigin()` of the target.",
  },
  checkScript(typed, report) {
    for (const callback of typed.script.functions) {
      const wanted = apiTypes().functions[typed.callbackOf(callback) ?? ""]?.returns;
      for (const value of wanted ? callback.returns : []) {
        const mismatch = value.kind === "nil" ? undefined : mismatchOf(typed, `${wanted}?`, value);
        if (mismatch) report({ at: value.at, message: `from ${callback.name} the engine needs ${mismatch}` });
      }
    }
  },
  checkAddon(subject, report) {
    for (const [{ path }, typed] of subject.program.typed) {
      for (const { call, problems } of wrongCallsIn(typed)) {
        if (mayBeOwn(subject, typed, call)) continue;
        for (const problem of problems) report({ file: path, ...problem });
      }
    }
  },
};
