import { globSync } from "tinyglobby";
import { describe, test } from "vitest";
import { cases } from "./support/harness";

for (const file of globSync("**/*.core.ts", { cwd: "test" }).sort()) {
  await import(/* @vite-ignore */ `./${file}`);
  const own = cases.splice(0);
  describe(file, () => own.forEach(([name, body]) => test(name, body)));
}
