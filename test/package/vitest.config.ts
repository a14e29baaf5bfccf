// These tests install from the npm registry, so they are apart from `npm test`.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { fileParallelism: false, include: ["test/package/*.test.ts"], testTimeout: 600_000, hookTimeout: 600_000 },
});
