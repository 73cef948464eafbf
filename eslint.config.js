import js from "@eslint/js";
import tseslint from "typescript-eslint";

/** Imports run one way. Each folder, and what it must not reach into. */
const LAYERS = {
  runtime: ["**/cli/**", "**/engine/**", "**/entry/**", "**/generated/**", "**/generator/**"],
  installer: ["**/cli/**", "**/engine/**", "**/entry/**", "**/generated/**", "**/generator/**"],
  generator: ["**/cli/**", "**/engine/**", "**/entry/**", "**/generated/**"],
  engine: [
    "node:*",
    "**/runtime/node/**",
    "**/cli/**",
    "**/entry/**",
    "**/generator/**",
    "**/typescript/api.ts",
  ],
  cli: ["**/engine/**", "**/generator/**", "**/typescript/contract.ts"],
};

export default tseslint.config(
  { ignores: ["**/dist", "examples/*/generated", ".cache"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      // The type checker does this, and knows each platform's globals.
      "no-undef": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      "@typescript-eslint/no-invalid-void-type": "off",
    },
  },
  {
    files: ["**/*.ts"],
    ignores: ["test/**", "conformance/**/*.test.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  // AssemblyScript has integers of 64 bits.
  { files: ["kernel/**"], rules: { "no-loss-of-precision": "off" } },
  { files: ["generated/**"], rules: { "@typescript-eslint/no-empty-object-type": "off" } },
  ...Object.entries(LAYERS).map(([folder, patterns]) => ({
    files: [`${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  })),
);
