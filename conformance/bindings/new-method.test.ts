import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compileAgainst, hasToolchain, output, python } from "../../test/support/bindings.ts";
import { writeFiles } from "../../test/support/files.ts";
import { copyOfTree, TSX, typeCheck } from "../../test/support/specs.ts";

const SLOW = 600_000;

const SPEC_METHOD = `
      shout:
        doc: The word, loudly.
        parameters: { word: encoded string }
        returns: encoded string
        effect: pure
      suggest:
`;
const ENGINE_METHOD = "\n  shout(word: string): string { return `${word.toUpperCase()}!`; }\n  suggest(";

const CALLERS = {
  "callers.mjs": `
    import { Speller } from "spellwright";
    import * as c from "spellwright/flat";
    import * as aspell from "spellwright/pythonic";
    console.log(Speller.open().unwrap().shout("hey"));
    console.log(c.aspell_speller_shout(c.to_aspell_speller(c.new_aspell_speller(c.new_aspell_config())), "hey"));
    console.log(new aspell.Speller().shout("hey"));`,
  "caller.c": `
    #include <aspell.h>
    #include <stdio.h>
    int main(void) { puts(aspell_speller_shout(to_aspell_speller(new_aspell_speller(new_aspell_config())), "hey", -1)); }`,
  "caller.cc": `
    #include <cstdio>
    #include <spellwright.hpp>
    int main() { std::puts(spellwright::Speller(spellwright::Config()).shout("hey").c_str()); }`,
};

function edit(tree: string, path: string, from: string, to: string) {
  const text = readFileSync(join(tree, path), "utf8");
  expect(text).toContain(from);
  writeFiles(tree, { [path]: text.replace(from, () => to) });
}

test.skipIf(!hasToolchain)(
  "a method added to the spec needs only the engine's to be callable everywhere",
  { timeout: SLOW },
  () => {
    const sources = ["cli", "engine", "entry", "generator", "installer", "runtime", "scripts", "spec"];
    const tree = copyOfTree(...sources, "dist/english", "dist/kernel.js", "LICENSE", "NOTICE.md");
    const node = (...args: string[]) => output(process.execPath, args, { cwd: tree });

    edit(tree, "spec/speller.yaml", "\n      suggest:\n", SPEC_METHOD);
    node(TSX, "generator/main.ts", "generate", "--runtime", "runtime");
    const checked = ["engine/engine.ts", "generated"];
    expect(typeCheck(tree, checked)).toEqual({
      passes: false,
      complaints: expect.stringContaining("Property 'shout' is missing"),
    });
    edit(tree, "engine/speller.ts", "\n  suggest(", ENGINE_METHOD);
    expect(typeCheck(tree, checked)).toEqual({ passes: true, complaints: "" });

    const prefix = join(tree, "prefix");
    node(TSX, "scripts/build/main.ts", "library", "programs");
    node("dist/cli.cjs", "build-bindings", "--prefix", prefix);
    writeFiles(tree, CALLERS);
    const answers = [
      node("callers.mjs"),
      ...["caller.c", "caller.cc"].map((source) =>
        output(compileAgainst(prefix, join(tree, source), join(tree, "caller")), []),
      ),
      ...["aspell", "spellwright"].map((name) =>
        python(prefix, ["-c", `import ${name}; print(${name}.Speller().shout("hey"))`]),
      ),
    ];
    expect(answers.join("")).toBe("HEY!\n".repeat(7));
  },
);
