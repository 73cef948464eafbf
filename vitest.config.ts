import { defineConfig } from "vitest/config";

// Where this is set, each new Node takes longer to read the certificates than most tests run, and none needs them.
Reflect.deleteProperty(process.env, "NODE_EXTRA_CA_CERTS");

const COMMON = { setupFiles: ["test/support/setup.ts"], testTimeout: 120_000, hookTimeout: 240_000 };

/** Loading and warming up the engine or the generator takes longer than most files' tests do, so these files share their workers. */
const SHARING = "test/{bindings,cli,engine,entry,generator}/**/*.test.ts";
/** A filter that is registered stays so for the life of its process. */
const REGISTERING = "test/engine/filters/custom/custom-kind.test.ts";

export default defineConfig({
  test: {
    globalSetup: ["test/support/global-setup.ts"],
    maxWorkers: "100%",
    projects: [
      { test: { ...COMMON, name: "shared", include: [SHARING], exclude: [REGISTERING], isolate: false } },
      {
        test: {
          ...COMMON,
          name: "isolated",
          include: [
            "test/*.test.ts",
            "test/!(bindings|cli|engine|entry|generator)/**/*.test.ts",
            REGISTERING,
          ],
        },
      },
    ],
  },
});
