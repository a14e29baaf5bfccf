import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

export default defineConfig(
  { ignores: ["dist", "lua-out", ".cache", "**/*.generated.ts", "editors/vscode/build"] },
  { files: ["addon-template/**/*.js"], languageOptions: { globals: { console: "readonly", process: "readonly" } } },
  js.configs.recommended,
  tseslint.configs.strict,
  // `this: void` tells TypeScriptToLua to call with a dot.
  {
    rules: {
      // Prettier wraps code, but neither strings nor comments.
      "max-len": ["error", 160],
      "@typescript-eslint/no-invalid-void-type": ["error", { allowAsThisParameter: true }],
      "@typescript-eslint/no-extraneous-class": ["error", { allowEmpty: true }],
    },
  },
  {
    files: ["src/**/*.{ts,tsx}", "scripts/**/*.ts", "bench/**/*.ts", "editors/vscode/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: {
        project: [
          "tsconfig.json",
          "tsconfig.lua.json",
          "src/report/page/tsconfig.json",
          "editors/vscode/tsconfig.json",
        ],
      },
    },
    rules: {
      // A Failure is an Error in Node and a table in Lua.
      "@typescript-eslint/only-throw-error": "off",
      "@typescript-eslint/prefer-promise-reject-errors": "off",
      // Character codes are compared with the Char enum, which both compilers inline.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
    },
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["src/cli/colors.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        { name: "picocolors", message: "Use src/cli/colors.ts, which paints only a terminal." },
      ],
    },
  },
);
