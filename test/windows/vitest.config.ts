// These tests run Windows' Node under Wine, which is slow to set up, so they are apart from `npm test`.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/windows/*.test.ts"],
    globalSetup: ["test/windows/set-up.ts"],
    testTimeout: 300_000,
  },
});
