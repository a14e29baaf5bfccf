import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

const built = (file: string) => fileURLToPath(new URL(`dist/${file}`, import.meta.url));

// These tests start Node hundreds of times and use no TLS; reading extra certificates would triple each start.
delete process.env.NODE_EXTRA_CA_CERTS;

/** The Lua cases run while their files load, which vitest does not count. Begun last, they would leave a core idle. */
class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }: TestSpecification) => (/(fengari|luajit)\.test/.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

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
    include: mode === "soak" ? ["test/soak/*.test.ts", "test/{node,luajit}.test.ts"] : ["test/**/*.test.ts"],
    exclude: mode === "soak" ? [] : ["test/package/**", "test/soak/**", "test/windows/**"],
    sequence: { sequencer: SlowFirst },
    env: { DOTAKV_TEST_SCALE: mode === "soak" ? "1" : "0.2" },
    maxWorkers: "100%",
    globalSetup: ["test/support/skips.ts", "test/support/compile.ts"],
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
