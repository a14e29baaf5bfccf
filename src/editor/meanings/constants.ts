// Every constant that KV or Lua may name, and what is known of each.
import { dotaApi } from "../../addon/api";
import { CONSTANT_MEANINGS } from "./constant-meanings";

const MEANINGS = new Map(
  Object.entries(CONSTANT_MEANINGS).flatMap(([prefix, family]) =>
    Object.entries(family).map(([rest, meaning]) => [prefix + rest, meaning] as const),
  ),
);

let everyName: string[] | undefined;
let enumOf: Map<string, string> | undefined;

export function constantsLike(pattern: RegExp): string[] {
  everyName ??= [...new Set([...MEANINGS.keys(), ...Object.keys(dotaApi().constants), ...dotaApi().kvConstants])];
  return everyName.filter((name) => pattern.test(name) && !/_(LAST|COUNT|MAX|INVALID)$/.test(name));
}

/** Markdown, or nothing for a name that is no constant. */
export function meaningOfConstant(name: string): string | undefined {
  const { constants, enums, kvConstants, modifierFunctions } = dotaApi();
  // KV puts DOTA_ before the types of ability, and scripts do not.
  const sentences = [MEANINGS.get(name) ?? MEANINGS.get(`DOTA_${name}`)];
  if (Object.hasOwn(modifierFunctions, name)) {
    const how = name.startsWith("MODIFIER_EVENT_") ? "hears of it in" : "gives it from";
    sentences.push(`A Lua modifier that declares it ${how} \`${modifierFunctions[name]}\`.`);
  }
  if (Object.hasOwn(constants, name)) {
    enumOf ??= new Map(Object.entries(enums).flatMap(([family, members]) => members.map((member) => [member, family])));
    const family = enumOf.get(name);
    sentences.push(`Its value is ${constants[name]}${family === undefined ? "" : `, in \`${family}\``}.`);
  } else if (kvConstants.includes(name)) sentences.push("Only KV files know it.");
  return sentences.filter((sentence) => sentence !== undefined).join(" ") || undefined;
}
