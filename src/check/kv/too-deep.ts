import { UNITS } from "../examples";
import type { Rule } from "../rule";

const ENGINE_DEPTH = 100;

export const tooDeep: Rule = {
  name: "too-deep",
  level: "error",
  manual: {
    harm: `The engine stops reading at ${ENGINE_DEPTH} levels of blocks.`,
    example: { [UNITS]: '"a" {'.repeat(ENGINE_DEPTH + 1) + "}".repeat(ENGINE_DEPTH + 1) },
    exampleInWords: `${ENGINE_DEPTH + 1} blocks, each inside the last.`,
    fix: "Flatten the data.",
  },
  checkFile(file, report) {
    for (const flaw of file.flawsOf("too-deep")) report(flaw);
    file.walkKv((node, parents) => {
      if (!node.children || parents.length !== ENGINE_DEPTH) return;
      report({ at: node.start, message: `the engine reads no deeper than ${ENGINE_DEPTH} levels` });
    });
  },
};
