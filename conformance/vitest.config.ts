import { defineConfig } from "vitest/config";
import { ROOT } from "../scripts/shared.ts";

export default defineConfig({
  test: {
    root: ROOT,
    include: ["conformance/**/*.test.ts"],
    globalSetup: ["test/support/global-setup.ts"],
    setupFiles: ["test/support/setup.ts"],
    maxWorkers: "100%",
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
