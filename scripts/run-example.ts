// Runs examples/main.lua on fengari, which needs nothing but Node.
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { runOnFengari } from "./plain-fengari";

const given = process.argv.at(2);
const file = given === undefined ? "examples/npc_abilities_custom.txt" : resolve(process.env.INIT_CWD ?? ".", given);
mkdirSync(".cache", { recursive: true });
try {
  process.stdout.write(runOnFengari("examples/main.lua", [file, ".cache/example-save.kv"]));
} catch (thrown) {
  console.error((thrown as Error).message);
  process.exitCode = 1;
}
