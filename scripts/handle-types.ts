// Gives the handles in tests their methods, so that an editor completes `player.hero.`.
import type { DotaApi, ValueKind } from "../src/addon/api";

const HANDLES = {
  UnitHandle: ["CDOTA_BaseNPC_Hero", "CDOTA_BaseNPC_Creature"],
  AbilityHandle: ["CDOTA_Item", "CDOTA_Ability_DataDriven"],
};

const PLAIN: Partial<Record<ValueKind, string>> = {
  number: "number",
  enum: "number",
  string: "string",
  boolean: "boolean",
};

/** Every parameter is optional and loose, because a test's own calls are lenient. */
export function handleTypes({ classes }: DotaApi): string {
  const withBases = (name: string | undefined): string[] =>
    name === undefined ? [] : [...withBases(classes[name].base), name];
  const interfaces = Object.entries(HANDLES).map(([handle, names]) => {
    const methods = new Map(names.flatMap(withBases).flatMap((name) => Object.entries(classes[name].methods)));
    const members = Array.from(methods, ([name, { parameters, returns }]) => {
      const list = parameters.map(
        (kind, index) => `${kind === "enum" || kind === "function" ? "value" : kind}${index + 1}?: any`,
      );
      return `  ${name}(${[...list, "...rest: any[]"].join(", ")}): ${PLAIN[returns] ?? "any"};\n`;
    });
    return `export interface ${handle} {\n${members.join("")}}\n`;
  });
  return interfaces.join("");
}
