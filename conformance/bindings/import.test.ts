/** `import` drafts a spec and an engine that work as they are, and says what it left out. */
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasToolchain } from "../../test/support/bindings.ts";
import { writeFiles } from "../../test/support/files.ts";
import { program } from "../../test/support/languages.ts";
import { typeCheck } from "../../test/support/specs.ts";
import { bindgen, buildLibrary, projectFolder, runTypeScript } from "./library.ts";

const DECLARATIONS = `export declare const MAX_SIZE = 3;
export interface Options { mode?: "loud" | "1.x"; pad_with?: string; when?: Date }
/** Holds words. */
export declare class Shelf {
  constructor(name: string);
  readonly name: string;
  note: string | null;
  static of(words: readonly string[]): Shelf;
  words(): Generator<string>;
  private secret(): void;
}
export declare function shout(text: string, options?: Options): Promise<string>;
export declare function keep(words: string[], test: (word: string) => boolean): Record<string, number>;
export declare function today(): Date;
export declare function MAXSize(): RegExp;
export declare function $(): Map<string, string>;
`;

const LIBRARY = `export const MAX_SIZE = 3;
export class Shelf {
  note = null; all = [];
  constructor(name) { this.name = name; }
  static of(words) { return Object.assign(new Shelf("some"), { all: words }); }
  *words() { yield* this.all; }
}
export async function shout(text, options) {
  const { mode, pad_with } = { mode: "loud", pad_with: "!", ...options };
  if (!text) throw new Error("Nothing to shout.");
  return [text, pad_with, mode].join("");
}
export const keep = (words, test) => Object.fromEntries(words.filter((word) => test(word)).map((word) => [word, word.length]));
`;

const CALLER = `import words
shelf = words.shelf_of(["a", "bb"])
print(words.MAX_SIZE, shelf.name, shelf.note, list(shelf.words()), words.Shelf("own").name)
print(words.shout_sync("a"), words.shout_sync("a", mode="1.x", pad_with="?"), words.keep(["a", "bb"], lambda word: word != "a"))
try: words.shout_sync("")
except words.FailedError as error: print(error)`;

describe.skipIf(!hasToolchain)("a small library", () => {
  const folder = projectFolder();

  test("is called from Python with no edit, and what was left out is listed", () => {
    writeFiles(folder, { "lib/words.d.ts": DECLARATIONS, "lib/words.js": LIBRARY });
    const draft = () => bindgen(folder, "import", "lib/words.d.ts", "--name", "words");
    const { stdout } = draft();
    expect(draft()).toMatchObject({ status: 1, stderr: expect.stringContaining("engine.ts") });
    expect(stdout.match(/^ {2}[^:]+/gm)?.map((line) => line.trim())).toEqual([
      "words options.when",
      "today",
      "max size",
      "the",
    ]);
    expect(program(buildLibrary(folder, "words"), "main.py", CALLER)()).toBe(
      "3 some None ['a', 'bb'] own\na!loud a?1.x {'bb': 2.0}\nNothing to shout.\n",
    );
  });
});

describe.each([
  ["yaml/dist/index.d.ts", 'console.log(JSON.stringify(api.parse("a: 1").unwrap()))', '{"a":1}\n'],
  ["prettier/index.d.ts", 'console.log((await api.format("a{}", { parser: "css" })).unwrap())', "a {\n}\n\n"],
])("the draft from %s", (path, call, printed) => {
  const folder = projectFolder();

  test("passes tsc, and calls the library", () => {
    const cwd = writeFiles(join(folder, "new"), { "main.ts": `import * as api from "./index.ts";\n${call}` });
    expect(bindgen(cwd, "import", `../node_modules/${path}`, "--name", "kit")).toMatchObject({
      status: 0,
      stderr: "",
    });
    expect(typeCheck(folder, ["new/main.ts"]).complaints).toBe("");
    expect(runTypeScript(cwd, "main.ts")).toBe(printed);
  });
});
