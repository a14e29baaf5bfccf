import { posix } from "node:path";
import { textOf } from "../../addon/lua/values";
import { reportValue, walk } from "../entries";
import { UNITS } from "../examples";
import type { Problem, Rule } from "../rule";

/** By a KV key, or by the kind that PrecacheResource is told. */
const OF_KEYS = new Map([
  ["model", ".vmdl"],
  ["modelname", ".vmdl"],
  ["particle", ".vpcf"],
  ["effect", ".vpcf"],
  ["effectname", ".vpcf"],
  ["statuseffectname", ".vpcf"],
  ["projectilemodel", ".vpcf"],
  ["soundfile", ".vsndevts"],
  ["gamesoundsfile", ".vsndevts"],
  ["voicefile", ".vsndevts"],
]);
const OF_FUNCTIONS = new Map([
  ["CreateParticle", ".vpcf"],
  ["CreateParticleForPlayer", ".vpcf"],
  ["CreateParticleForTeam", ".vpcf"],
  ["SetRangedProjectileName", ".vpcf"],
  ["SetModel", ".vmdl"],
  ["SetOriginalModel", ".vmdl"],
  ["PrecacheModel", ".vmdl"],
]);

/** A name with no folder or no extension may be of another kind, as a sound's is. */
function mismatchOf(what: string, path: string, wanted: string | undefined): Pick<Problem, "message"> | undefined {
  const extension = posix.extname(path.trim()).toLowerCase();
  if (wanted === undefined || !/[\\/]/.test(path) || extension === "" || extension === wanted) return undefined;
  // The engine takes the compiled file's name too, and Dota's own items still name models of the older engine.
  if (extension === `${wanted}_c` || (extension === ".mdl" && wanted === ".vmdl")) return undefined;
  return { message: `${what} needs a ${wanted} file, but this is a ${extension}` };
}

export const wrongExtension: Rule = {
  name: "wrong-extension",
  level: "warning",
  manual: {
    harm: `A model, a particle or a sound file is named where another kind belongs, so it is not loaded.
      Players see an error model or a red cross, or hear nothing.`,
    example: { [UNITS]: `"DOTAUnits" { "npc_wolf" { "Model" "models/wolf.vpcf" } }` },
    fix: "Correct the extension, or in a `precache` block the key.",
  },
  checkDefinitions(addon, report) {
    for (const [, definition] of [...addon.customAbilities(), ...addon.customUnits()]) {
      walk(definition, (entry) => {
        if (typeof entry.value !== "string") return;
        const mismatch = mismatchOf(entry.key, entry.value, OF_KEYS.get(entry.key.toLowerCase()));
        if (mismatch) reportValue(report, entry, mismatch);
      });
    }
  },
  checkScript({ script }, report) {
    for (const [name, wanted] of OF_FUNCTIONS) {
      for (const { args } of script.callsByName.get(name) ?? []) {
        const mismatch = mismatchOf(name, textOf(args.at(0)) ?? "", wanted);
        if (mismatch) report({ at: args[0].at, ...mismatch });
      }
    }
    for (const { args, texts } of script.callsByName.get("PrecacheResource") ?? []) {
      const [kind = "", path = ""] = texts;
      const mismatch = mismatchOf(`PrecacheResource of a ${kind}`, path, OF_KEYS.get(kind));
      if (mismatch) report({ at: args[1].at, ...mismatch });
    }
  },
};
