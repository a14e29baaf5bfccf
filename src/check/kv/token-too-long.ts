import type { Node } from "../../kv/tree";
import { UNITS } from "../examples";
import type { ProblemInFile, Rule } from "../rule";

/** The engine's buffer for a token; the last byte ends the string. */
const TOKEN_BUFFER = 4096;

function isLocalisation(file: string, parents: Node[]): boolean {
  return (
    /^lang$/i.test(parents[0]?.key ?? "") ||
    /^tokens$/i.test(parents.at(-1)?.key ?? "") ||
    /(^|[\\/])addon_\w+\.txt$/i.test(file)
  );
}

export const tokenTooLong: Rule = {
  name: "token-too-long",
  level: "error",
  manual: {
    harm: "The engine cuts a key or a value at 4,096 bytes. In a localisation this is only a warning, since Dota's own has longer texts.",
    example: { [UNITS]: `"DOTAUnits" { "npc_wolf" { "Story" "${"x".repeat(TOKEN_BUFFER)}" } }` },
    exampleInWords: "A value of 4,096 letters.",
    fix: "Split the text over several keys.",
  },
  checkFile(file, report) {
    const problemOf = (token: string, at: number, parents: Node[]): ProblemInFile | undefined => {
      const size = token.length * 3 < TOKEN_BUFFER ? 0 : Buffer.byteLength(token);
      if (size < TOKEN_BUFFER) return undefined;
      const what = `this text of ${size} bytes at ${TOKEN_BUFFER}`;
      if (isLocalisation(file.file, parents)) return { at, message: `the engine may cut ${what}`, severity: "warning" };
      return { at, message: `the engine cuts ${what}` };
    };
    file.walkKv(({ kind, key = "", value = "", start, valueStart }, parents) => {
      if (kind === "comment") return;
      const [ofKey, ofValue] = [problemOf(key, start, parents), problemOf(value, valueStart, parents)];
      if (ofKey) report(ofKey);
      if (ofValue) report(ofValue);
    });
  },
};
