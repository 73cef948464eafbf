import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasToolchain, PREFIX, python } from "../support/bindings.ts";
import { run } from "../support/command.ts";

describe.skipIf(!hasToolchain)("the Python packages", () => {
  test.each(["DropIn", "OwnStyle"])("pass their own cases: %s", (group) => {
    const env = { PYTHONPATH: join(PREFIX, "python") };
    const { stderr } = run("python3", ["-B", join(import.meta.dirname, "python_cases.py"), group], { env });
    expect(stderr).toMatch(/^\.+\n-+\nRan \d+ tests in .*\n\nOK\n$/);
  });

  test("raise the module's own error when there is no Node", () => {
    const program =
      "import aspell\ntry: aspell.Speller()\nexcept aspell.AspellModuleError as error: print(error)";
    expect(python(PREFIX, ["-c", program], { env: { SPELLWRIGHT_NODE: "/no/node" } })).toContain(
      'could not be run as "/no/node"',
    );
  });
});
