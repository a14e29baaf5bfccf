// Keeps the names from @moddota/dota-data, so that users need not install it and all it depends on.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { DotaData } from "../src/addon/package";

interface Declaration {
  kind?: string;
  name: string;
  value?: number;
  available?: string;
  extend?: string;
  instance?: string;
  members?: Declaration[];
}

const read = (file: string) => createRequire(import.meta.url)(`@moddota/dota-data/files/${file}`) as Declaration[];
const isServerFunction = ({ kind, available }: Declaration) => kind === "function" && available !== "client";
const nameOf = ({ name }: Declaration) => name;
const flatten = (declarations: Declaration[]) =>
  declarations.flatMap((declaration) => declaration.members ?? [declaration]);

export function buildDotaData(): void {
  const api = read("vscripts/api.json");
  const classes = api.filter(({ kind }) => kind === "class");
  const constants = Object.fromEntries(
    flatten(read("vscripts/enums.json")).map(({ name, value }) => [name, value ?? 0]),
  );
  const data: DotaData & { source: string } = {
    source: "@moddota/dota-data, Apache-2.0",
    constants,
    kvConstants: flatten(read("engine-enums.json"))
      .map(nameOf)
      .filter((name) => name.startsWith("DOTA_") && !(name in constants)),
    functions: api.filter(isServerFunction).map(nameOf),
    classes: Object.fromEntries(
      classes.map(({ name, extend, instance, members = [] }) => [
        name,
        { base: extend, instance, methods: members.filter(isServerFunction).map(nameOf) },
      ]),
    ),
  };
  writeFileSync("dist/dota.json", JSON.stringify(data));
}
