import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const built = (file: string) => fileURLToPath(new URL(`dist/${file}`, import.meta.url));

export default defineConfig(({ mode }) => ({
  // The tests run against what is shipped.
  resolve: {
    alias: [
      { find: /^dotakv$/, replacement: built("index.mjs") },
      { find: /^#host\/(.*)/, replacement: built("../src/host/$1.node.ts") },
      { find: "dotakv/testing", replacement: built("testing.mjs") },
      { find: "#runtime", replacement: built("../test/support/runtime.node.ts") },
    ],
  },
  test: {
    include: [mode === "soak" ? "test/soak/*.test.ts" : "test/**/*.test.ts"],
    exclude: mode === "soak" ? [] : ["test/package/**", "test/soak/**"],
    // No test changes a module or a global, and a new process for each file costs a tenth of the run.
    isolate: false,
    maxWorkers: "100%",
    globalSetup: ["test/support/skips.ts", "test/support/compile.ts"],
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
