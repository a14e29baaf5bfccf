import { textsIn } from "../../addon/block";
import { clientFunctionsOf, isOpenToClients } from "../../addon/lua/client";
import { type Call, Guard, type LuaFunction } from "../../addon/lua/facts";
import type { TypedScript } from "../../addon/lua/typed-script";
import { remembered } from "../../addon/remembered";
import { CLIENT_ENTRY_SCRIPTS, type Script } from "../../addon/scripts";
import { biteWith } from "../examples";
import type { Rule } from "../rule";
import type { Subject } from "../subject";

/** The description has them for the server alone, but working addons call them on clients. */
const ON_CLIENTS_TOO = new Set(["IsInToolsMode"]);

interface Suspect {
  call: Call;
  /** The global or the method that a client would lack. */
  name: string;
  isGlobal: boolean;
  /** Whether it is the engine's, and not the addon's. */
  isEngines: boolean;
  callback: LuaFunction;
}

function suspectOf(typed: TypedScript, call: Call, callback: LuaFunction): Suspect | undefined {
  const { engine, script } = typed;
  const { style, base, name } = call;
  const global = style === "global" ? name : base?.kind === "global" ? base.name : undefined;
  if (global !== undefined && !script.globalsSet.has(global)) {
    const isEngines = engine.globals.has(global);
    if (!isEngines || engine.serverGlobals.has(global))
      return { call, name: global, isGlobal: true, isEngines, callback };
  }
  if (style !== "colon" || engine.mayHave("Vector", name) || engine.mayHave("string", name)) return undefined;
  const methods = typed.methodsCalledBy(call);
  if (methods.some(({ signature }) => signature.side !== "server")) return undefined;
  return { call, name, isGlobal: false, isEngines: methods.length > 0, callback };
}

const suspectsIn = remembered((typed: TypedScript) => {
  const suspects: Suspect[] = [];
  for (const [{ calls }, callback] of clientFunctionsOf(typed)) {
    for (const call of calls) {
      const suspect =
        isOpenToClients(call.context) && !ON_CLIENTS_TOO.has(call.name) ? suspectOf(typed, call, callback) : undefined;
      if (suspect) suspects.push(suspect);
    }
  }
  return suspects;
});

const luaScriptFilesOf = remembered((addon: Subject["addon"]) => {
  const scripted = addon.customAbilities().filter(([, ability]) => /_lua$/.test(ability.text("BaseClass") ?? ""));
  return scripted.flatMap(([, ability]) => textsIn(ability, /^ScriptFile$/i));
});

/** The scripts that a client surely loads, and the modifiers that it links. */
function onClients({ addon, scripts }: Subject): { loaded: Set<Script>; linked: Set<string | undefined> } {
  const loaded = new Set(
    [...CLIENT_ENTRY_SCRIPTS, ...luaScriptFilesOf(addon)].flatMap((name) => scripts.named(name) ?? []),
  );
  const linked = new Set<string | undefined>();
  for (const script of loaded) {
    for (const { name, call } of script.loads) {
      const other = isOpenToClients(call.context) ? scripts.named(name) : undefined;
      if (other) loaded.add(other);
      if (other && call.name === "LinkLuaModifier") linked.add(call.texts[0]);
    }
  }
  return { loaded, linked };
}

function mayRunOnClients({ addon, scripts }: Subject): Set<Script> {
  return scripts.from([...CLIENT_ENTRY_SCRIPTS, ...luaScriptFilesOf(addon)], true);
}

const unguardedWritesOf = remembered(({ writes, tables }: Script) => {
  const open = writes.filter(({ context }) => (context.guards & Guard.Server) === 0);
  return new Set([...open, ...tables.flatMap(({ fields }) => fields)].map(({ name }) => name));
});

function isLackedByClients(subject: Subject, { name, isGlobal, isEngines }: Suspect): boolean {
  const definers = subject.scripts.having(isGlobal ? "globalsSet" : "fieldsSet", name);
  // What nothing defines is a finding of another rule.
  if (definers.length === 0) return isEngines;
  return !definers.some(
    (each) => subject.once(mayRunOnClients).has(each) && (each.syntaxError ?? unguardedWritesOf(each).has(name)),
  );
}

export const serverOnly: Rule = {
  name: "server-only",
  level: "warning",
  manual: {
    harm: `Clients run cast filters, a modifier's \`OnCreated\` and \`OnDestroy\`, and whatever the HUD shows. Their Lua lacks most of the engine's functions,
      and all that only your game mode loads. The call fails there, so the HUD is wrong or the cast is refused.`,
    example: biteWith(`bite = class({})

        function bite:CastFilterResultTarget(target)
          if target:FindModifierByName("modifier_fed") then return UF_FAIL_CUSTOM end
          return UF_SUCCESS
        end`),
    fix: "Use a function that both sides have, here `HasModifier`, or put the code behind `if IsServer() then`.",
  },
  checkAddon(subject, report) {
    const { loaded, linked } = onClients(subject);
    for (const [script, typed] of subject.program.typed) {
      for (const suspect of loaded.has(script) ? suspectsIn(typed) : []) {
        const { owner = "", name: callback } = suspect.callback;
        if ((typed.roles.get(owner) === "modifier" && !linked.has(owner)) || !isLackedByClients(subject, suspect))
          continue;
        const message = `clients run ${owner}:${callback} too, and have no ${suspect.name}`;
        report({
          file: script.path,
          at: suspect.call.at,
          message,
          cause: `${script.path} ${suspect.call.context.within.at}`,
        });
      }
    }
  },
};
