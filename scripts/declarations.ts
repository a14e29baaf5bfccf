// Reads the declaration files of ModDota's packages.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";

const require = createRequire(import.meta.url);

function statementsIn(path: string): readonly ts.Statement[] {
  const file = require.resolve(path);
  return ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true).statements;
}

export const luaDeclarations = (name: string) => statementsIn(`@moddota/dota-lua-types/types/${name}.generated.d.ts`);

export const panoramaDeclarations = (name: string) => statementsIn(`@moddota/panorama-types/types/${name}.d.ts`);
