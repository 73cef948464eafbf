/** Git judges our patches, and which files a walk finds. The inputs are drawn from a fixed seed. */
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { encodingNamed } from "../cli/invocation.ts";
import { available } from "../scripts/peers.ts";
import { CLI, run, spellwright } from "../test/support/command.ts";
import { type Files, scratchFolder, writeFiles } from "../test/support/files.ts";
import { git } from "../test/support/git.ts";
import { lint } from "../test/support/lint.ts";

const hasGit = available("git", "python3");
const oneOf = fc.constantFrom;

describe.runIf(hasGit)("git apply makes of --diff what --fix makes", () => {
  const SLIPS = ["We will recieve the letter.", "It occured to me in the café.", "We saw the the letter."];
  const OTHERS = [
    ...[
      "",
      "",
      "  ",
      "The line is plain.",
      "This is the one that we have.\t",
      "\f",
      "-- a/b",
      "++ b",
      "@@ -1 +1 @@",
    ],
    ...[
      "::error::made up",
      "  ::warning::too",
      "Use ##[group] here.",
      "##vso[task.complete]",
      "\x1b[31mred\x1b[0m",
    ],
    ...["\u2067דן\u2069", "a\r::error::b", "😀", "\\ No newline at end of file"],
  ];
  const NAMES = [
    "a",
    "a b",
    "é",
    "語",
    'q"uote',
    "back\\slash",
    "tab\tbed",
    "new\nline",
    "\x1b[2J",
    "##[x]",
    "::a",
    "-a",
  ];
  const FOLDERS = ["", "docs/", "docs/docs/", "a/", "b/", "b/b/", "my  docs /", "x 2020-01-01 00:00:00/"];
  const ENCODINGS = ["utf-8", "utf-8", "utf-8", "latin1", "utf-16le", "utf-16be", "utf-32le"];

  const line = fc.oneof(
    oneOf(...SLIPS),
    oneOf(...OTHERS),
    oneOf(...OTHERS.slice(0, 5)),
    oneOf(...OTHERS).map((start) => `${start} ${SLIPS[0]}`),
  );
  const contents = fc
    .tuple(
      fc.array(line, { minLength: 1, maxLength: 20, size: "max" }),
      oneOf("\n", "\n", "\n", "\r\n", "\r"),
      fc.boolean(),
      oneOf(...ENCODINGS),
      fc.boolean(),
    )
    .map(([lines, end, isEnded, name, isMarked]) => {
      const encoding = encodingNamed(name);
      const mark = encoding.width > 1 || (isMarked && name === "utf-8") ? "\ufeff" : "";
      return encoding.encode(mark + lines.join(end) + (isEnded ? end : ""));
    });
  const file = fc.tuple(oneOf(...FOLDERS), oneOf(...NAMES), contents);

  test.for([
    { from: "", init: [] },
    { from: "docs", init: [] },
    { from: "b", init: [] },
    { from: "", init: ["--object-format=sha256"] },
    { from: "", init: [], attributes: "* text=auto" },
    { from: "", init: undefined },
  ])("for 400 files: %j", ({ from, init, attributes }) => {
    const seed = Buffer.from(JSON.stringify([from, init, attributes])).reduce((sum, byte) => sum + byte);
    const drawn = fc.sample(fc.noBias(file), { seed, numRuns: 400 });
    const files: Files = Object.fromEntries(
      drawn.map(([folder, name, bytes], index) => [join(from, `${folder}${name}${index}.md`), bytes]),
    );
    const [patched, fixed] = [scratchFolder(files), scratchFolder()];
    if (init) git(patched, "init", ...init);
    if (attributes) writeFiles(patched, { ".git/info/attributes": attributes });
    cpSync(patched, fixed, { recursive: true });
    const args = ["lint", "--dont-skip-project-terms", "--dont-skip-data-files", "--dont-skip-foreign-files"];
    spellwright([...args, "--fix"], { cwd: join(fixed, from) });
    const { bytes, stdout, stderr, status } = spellwright([...args, "--diff"], { cwd: join(patched, from) });
    expect(status, stderr).toBe(1);
    expect((stdout + stderr).match(/^\s*::.*|##(?:vso)?\[|[^\P{Cc}\t\f\r\n]|\r(?!\n)/gmu)).toBeNull();
    const applied = run("git", ["apply", "--whitespace=nowarn"], { cwd: join(patched, from), input: bytes });
    expect([applied.status, applied.stderr]).toEqual([0, ""]);

    const leftOut = new Set(
      Array.from(stderr.matchAll(/(\d+)\.md: Not in the patch/g), ([, index]) => Number(index)),
    );
    let changed = 0;
    Object.entries(files).forEach(([name, old], index) => {
      const [actual, wanted] = [patched, fixed].map((folder) => readFileSync(join(folder, name)));
      if (leftOut.has(index)) expect(Buffer.from(old).includes("\r\n"), name).toBe(true);
      expect(actual.toString("latin1"), name).toBe(
        (leftOut.has(index) ? Buffer.from(old) : wanted).toString("latin1"),
      );
      changed += Number(!actual.equals(Buffer.from(old)));
    });
    expect(changed).toBeGreaterThan(200);
  });

  test("and a terminal is shown text, with escapes", () => {
    const cwd = scratchFolder({
      "a.md": Buffer.from("\ufeffA \x1b[2J title.\r\nWe recieve it.\r\n", "utf16le"),
    });
    const inTerminal = "import pty, sys; pty.spawn(sys.argv[1:])";
    const { stdout } = run("python3", ["-c", inTerminal, process.execPath, CLI, "lint", "--diff"], { cwd });
    expect(stdout).toContain("A \\x1b[2J title.\r\n-We recieve it.\r\n+We receive it.\r\n");
  });

  test.for([
    ["UTF-16LE-BOM", "utf-16le", "\ufeff"],
    ["ISO-8859-1", "latin1", ""],
  ])("for a file whose working-tree-encoding is %s", ([attribute, name, mark]) => {
    const bytesOf = (word: string) =>
      Buffer.from(encodingNamed(name).encode(`${mark}We ${word} it in the café.\r\n`));
    const cwd = scratchFolder({
      "a.md": bytesOf("recieve"),
      ".gitattributes": `*.md working-tree-encoding=${attribute}`,
    });
    git(cwd, "init");
    const input = spellwright(["lint", "--diff"], { cwd }).bytes;
    expect(run("git", ["apply", "--whitespace=nowarn"], { cwd, input }).stderr).toBe("");
    expect(readFileSync(join(cwd, "a.md"))).toEqual(bytesOf("receive"));
  });
});

describe.runIf(hasGit)("a walk finds the files that Git does not ignore", () => {
  const FOLDERS = ["", "x/", "x/y/", "y/", "Icon/"];
  const DOCUMENTS = FOLDERS.flatMap((folder) =>
    ["a.md", "b.txt", "c d.md", "#e.md"].map((name) => folder + name),
  );
  const PATTERNS = [
    ...[
      "*.md",
      "!a.md",
      "/a.md",
      "x/",
      "!x/",
      "y",
      "/y",
      "x/*",
      "x/**",
      "!x/y",
      "**/y/*.txt",
      "b.*",
      "!*.txt",
      "*",
      "!*/",
    ],
    ...[
      "c d.md ",
      "c\\ d.md",
      "#e.md",
      "\\#e.md",
      "[ab].*",
      "[!a].md",
      "?.md",
      "A.md",
      "Icon\r\r",
      "x/**/a.md",
      "a.md/",
    ],
  ];
  const rules = fc
    .tuple(fc.array(oneOf(...PATTERNS), { maxLength: 3 }), oneOf("\n", "\r\n"))
    .map(([lines, end]) => lines.join(end));
  const INNER = ["nested", "module", "tree"];

  /** Git lists a repository within another as one entry. */
  function listed(cwd: string): string[] {
    const names = git(cwd, "ls-files", "-z", "--others", "--cached", "--exclude-standard").split("\0");
    return names.flatMap((name) => {
      const inner = INNER.find((each) => each === name.replace(/\/$/, ""));
      if (inner) return listed(join(cwd, inner)).map((each) => `${inner}/${each}`);
      return /\.(?:md|txt)$/.test(name) ? name : [];
    });
  }

  test("in a repository that holds another, a submodule and a worktree", () => {
    const [top, origin] = [scratchFolder(), scratchFolder()];
    for (const cwd of [top, origin]) {
      git(cwd, "init");
      git(cwd, "commit", "--allow-empty", "--message=Start");
    }
    git(top, "worktree", "add", "tree");
    git(top, "-c", "protocol.file.allow=always", "submodule", "add", origin, "module");
    rmSync(join(top, ".gitmodules"));
    git(top, "init", "nested");
    const tops = ["", ...INNER.map((name) => `${name}/`)];
    writeFiles(
      top,
      Object.fromEntries(tops.flatMap((each) => DOCUMENTS.map((name) => [each + name, "A wrod."]))),
    );
    const ruleFiles = [
      ...[".git", "nested/.git", ".git/modules/module"].map((folder) => `${folder}/info/exclude`),
      ...tops.flatMap((each) => ["", "x/"].map((folder) => `${each}${folder}.gitignore`)),
    ];
    const found = (cwd: string, ...args: string[]) =>
      lint(cwd, ["--dont-skip-project-terms", ...args])
        .misspellings.map(({ file }) => file)
        .sort();
    for (const texts of fc.sample(fc.noBias(fc.tuple(...ruleFiles.map(() => rules))), {
      seed: 1,
      numRuns: 30,
    })) {
      // Git never ignores a submodule, since it is tracked.
      const files = Object.fromEntries(ruleFiles.map((name, index) => [name, texts[index]]));
      writeFiles(top, { ...files, ".gitignore": `${files[".gitignore"]}\n!/module` });
      const [wanted, message] = [listed(top).sort(), JSON.stringify(files)];
      expect(found(top), message).toEqual(wanted);
      const tree = join(top, "tree");
      expect(found(tree), message).toEqual(listed(tree).sort());
      expect(found(tree, "--force-exclude", "--", ...DOCUMENTS), message).toEqual(listed(tree).sort());
    }
  });
});
