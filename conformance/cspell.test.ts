/**
 * cspell judges what its settings mean. The documents have only words that both checkers know, and words that neither
 * knows unless the settings tell it, so the two must report the very same.
 */
import { cpSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { peerFile } from "../scripts/peers.ts";
import { type Files, scratchFolder, writeFiles } from "../test/support/files.ts";
import { lint } from "../test/support/lint.ts";

interface Cspell {
  lint(globs: string[], options: object, reporter: object): Promise<unknown>;
}

const cspell = (await import(peerFile("cspell/dist/esm/index.js"))) as Cspell;
const DOCUMENT = /^(?:.*\/)?[abc]\.(?:md|txt|py) /;

async function theirs(cwd: string, paths: string[]) {
  const found: string[] = [];
  const before = process.cwd();
  process.chdir(cwd);
  try {
    await cspell.lint(
      paths,
      { cache: false },
      {
        issue: ({ uri, text }: { uri: string; text: string }) =>
          found.push(`${relative(cwd, fileURLToPath(uri))} ${text}`),
        error: (message: string, error: Error) => found.push(`a.md ${message}: ${error.message}`),
      },
    );
  } finally {
    process.chdir(before);
  }
  // Of a word that a pattern covers in part, cspell reports the rest, and we report the whole.
  return found
    .filter((each) => DOCUMENT.test(each))
    .map((each) => each.replace(" qzjoj", " qzhihqzjoj"))
    .sort();
}

function ours(cwd: string, paths: string[]) {
  const skips = ["project-terms", "foreign-files", "data-files", "technical"].map(
    (name) => `--dont-skip-${name}`,
  );
  const { found, errors, stderr } = lint(cwd, [...skips, ...paths]);
  // To both it is a failure if `files` selects nothing, and cspell must then find nothing either.
  expect(errors.filter((message) => !message.startsWith('No file here matches the "files"'))).toEqual([]);
  return { found: found.filter((each) => DOCUMENT.test(each)).sort(), stderr };
}

const oneOf = fc.constantFrom;
const some = <T>(...items: T[]) =>
  fc.shuffledSubarray(items, { minLength: 1, maxLength: Math.min(3, items.length) });
/** About one in `rarity` of the keys is there. */
const sparse = (rarity: number, model: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(
    Object.fromEntries(
      Object.entries(model).map(([key, value]) => [
        key,
        fc.oneof({ arbitrary: value, weight: 1 }, { arbitrary: fc.constant(undefined), weight: rarity - 1 }),
      ]),
    ),
  );

const TEXT = [
  "The qzaba and the Qzbeb met a qzcic.",
  "See qzdod now, or 'the qzeue' and the qzfaf-qzgeg there.",
  "My neighbor has a house, and your neighbour has a window.",
  "It is a qzhihqzjoj or a qzkeka.",
];
const FOLDERS = ["", "s/", "s/t/", "t/"];
const DOCUMENTS = Object.fromEntries(
  FOLDERS.flatMap((folder) => [
    [`${folder}a.md`, TEXT.join("\n")],
    [`${folder}b.txt`, TEXT.join("\n")],
    [`${folder}c.py`, TEXT.map((line) => `# ${line}`).join("\n")],
  ]),
);

const words = some(
  "qzaba",
  "QZBEB",
  "Qzcic",
  "qzdod qzeue",
  "qzfaf-qzgeg",
  "qzgeg",
  "qzhih*",
  "*qzjoj",
  "qzkéka",
  "qzeue",
);
const globs = some(
  ...[
    "t",
    "t/",
    "/t",
    "./t",
    "s/*",
    "s/t",
    "t/**",
    "*.md",
    "/a.md",
    "**/b.txt",
    "*/a.md",
    "*.{py,txt}",
    "**/*.@(md|py)",
  ],
  ...["!s/a.md", "{a.md,s/t}", "${cwd}/t", "[ab].*", "**/t/*.py"],
);
const patterns = some(
  ...[
    "SHA",
    "Email",
    "string",
    "ticket",
    "Both",
    "QZABA",
    "/QZABA/",
    "/qzbeb/i",
    "^see \\w+",
    "/^See \\w+/g",
    "qzc",
  ],
  ...["/see \\s \\w+ # a ticket\n/gix", "qzhih", "/qz.aba|window/g"],
);
const dictionaries = some("one", "two", "three", "!one", "!two", "!!two", "en-gb");
const definitions = fc.array(
  fc.oneof(
    fc.record({ name: oneOf("one", "two"), words }),
    fc.record({
      name: oneOf("two", "three"),
      path: oneOf("./list.txt", "list.txt.gz"),
      addWords: fc.boolean(),
    }),
  ),
  { minLength: 1, maxLength: 2 },
);
const WORDS = {
  words,
  ignoreWords: some("qzaba", "qzdod", "house"),
  flagWords: some("house", "window->pane", "qzaba"),
  dictionaries,
  ignoreRegExpList: patterns,
};
const language = oneOf("en", "en-US", "en-GB", "en,en-GB", "en_gb");
const config = fc
  .tuple(
    sparse(2, { ...WORDS, dictionaryDefinitions: definitions }),
    sparse(3, {
      language,
      ignorePaths: globs,
      patterns: some(
        { name: "ticket", pattern: "/the qz\\w+/g" },
        { name: "both", pattern: ["ticket", "/a qz\\w+/g"] },
        { name: "SHA", pattern: "qzdod" },
      ),
      overrides: fc.array(
        fc
          .tuple(
            globs,
            sparse(3, { ...WORDS, language, enabled: fc.boolean(), languageId: oneOf("python", "markdown") }),
          )
          .map(([filename, rest]) => ({ filename, ...rest })),
        { maxLength: 2 },
      ),
      languageSettings: fc.array(
        fc
          .tuple(
            oneOf("python", "markdown,plaintext", "*"),
            oneOf(undefined, "en", "en-GB"),
            sparse(2, WORDS),
          )
          .map(([languageId, locale, rest]) => ({ languageId, locale, ...rest })),
        { maxLength: 2 },
      ),
    }),
    sparse(12, {
      globRoot: oneOf("s", "..", "${cwd}"),
      version: oneOf("0.1", "0.2"),
      includeRegExpList: some("/^.*qzaba.*/gm", "/See.*/g", "string"),
      minWordLength: oneOf(6, 9),
      caseSensitive: fc.boolean(),
      noConfigSearch: fc.boolean(),
    }),
  )
  .map((parts) => Object.assign({}, ...parts) as object);

const place = oneOf(
  "cspell.json",
  ".cspell.jsonc",
  "cspell.config.yaml",
  ".vscode/cspell.json",
  ".config/cspell.yml",
  "package.json",
);

function configFiles(path: string, fields: object): Files {
  // In these two folders cspell does not take a `globRoot` from the file's place, as its manual says and as we do.
  const own = /\.(?:vscode|config)\//.test(path) ? { ...fields, globRoot: undefined } : fields;
  const json = JSON.stringify(path.endsWith("package.json") ? { cspell: own } : own);
  const list = "# Words\nqzaba\nqzcic # and a comment\r\n!window\n";
  return {
    [path]: /\.ya?ml$/.test(path) ? stringify(JSON.parse(json)) : json,
    [join(path, "../list.txt")]: list,
    [join(path, "../list.txt.gz")]: gzipSync(list.replace("qzaba", "qzdod")),
  };
}

const project = fc
  .tuple(
    fc.tuple(place, config),
    fc.option(fc.tuple(oneOf("more.json", "s/more.yaml", "node_modules/shared/more.json"), config), {
      freq: 2,
    }),
    fc.array(fc.tuple(oneOf("", "s/", "s/", "s/t/"), place, config), { maxLength: 2 }),
    fc.option(some("*.md", "s/*", "**/t", "s/t/a.md", "**/*.{txt,py}", "t/**"), { freq: 2 }),
  )
  .map(([[path, fields], imported, others, files]) => {
    const name = imported?.[0].startsWith("node_modules")
      ? "shared/more.json"
      : imported && relative(join(path, ".."), imported[0]);
    const all: Files = Object.assign(
      {},
      ...others.map(([folder, each, own]) => configFiles(folder + each, own)),
      imported && configFiles(...imported),
      configFiles(path, { ...fields, import: name ?? undefined, files: files ?? undefined }),
    );
    return { all, paths: files && others.every(([folder]) => folder) ? [] : ["."] };
  });

const { FUZZ_RUNS = 200, FUZZ_SEED = 1 } = process.env;

test.for(fc.sample(fc.noBias(project), { seed: Number(FUZZ_SEED), numRuns: Number(FUZZ_RUNS) }))(
  "seeded project %#",
  async ({ all, paths }) => {
    const cwd = scratchFolder({ ...DOCUMENTS, ...all });
    const settings = Object.entries(all).filter(([name]) => !name.includes("list.txt"));
    expect(ours(cwd, paths).found, settings.map((each) => each.join(": ")).join("\n")).toEqual(
      await theirs(cwd, paths),
    );
  },
);

test.for([
  { "cspell.json": '{ "files": ["s", "**/*.md", "!t/**"] }' },
  {
    "cspell.json": '{ "import": "s/more.json", "files": ["**"] }',
    "s/more.json": '{ "ignorePaths": ["../t/**"] }',
  },
  { "cspell.json": '{ "files": ["**"], "ignorePaths": [{ "glob": "t", "root": "s" }] }' },
  {
    "cspell.json": '{ "files": ["**"], "includeRegExpList": ["/See.*/g"] }',
    "s/cspell.json": '{ "includeRegExpList": ["string"] }',
  },
  {
    "cspell.json":
      '{ "files": ["**"], "words": ["qzhih*"], "dictionaries": ["a"], "dictionaryDefinitions": [{ "name": "a", "words": ["*qzjoj"] }] }',
  },
] as Files[])("the project %j", async (files) => {
  const cwd = scratchFolder({ ...DOCUMENTS, ...files });
  const { found } = ours(cwd, []);
  expect([found, found.length > 0]).toEqual([await theirs(cwd, []), true]);
});

test.for([
  [
    "@kurone-kito/cspell-config",
    "cspell.config.json",
    "a.md",
    "The fuga and piyo of kuroné, @qzaba/ and a housewindow.",
  ],
  ["@kurone-kito/cspell-config", "cspell.config.yml", "a.txt", "My neighbor and your neighbour like oxlint."],
])("a project that imports %s/%s", async ([name, file, document, text]) => {
  const cwd = scratchFolder({
    "cspell.json": `{ "import": "${name}/${file}" }`,
    [document]: `${text} A qzbeb.`,
  });
  cpSync(peerFile(name), join(cwd, "node_modules", name), { recursive: true });
  const { found, stderr } = ours(cwd, ["."]);
  expect([found, await theirs(cwd, ["."])]).toEqual([[`${document} qzbeb`], [`${document} qzbeb`]]);
  expect(stderr).toContain('language "eo" is not followed');
  expect(stderr).toMatch(/dictionaries are not read: .*"lorem-ipsum"/);
});

test.for([
  ["django", "dict/django.txt.gz", "c.py"],
  ["python", "dict/python.txt", "c.py"],
  ["lorem-ipsum", "dict/lorem.txt", "a.md"],
  ["gaming-terms", "dict/gaming-terms.txt", "a.md"],
])("a project that imports cspell's own settings for %s", async ([name, list, document]) => {
  const bytes = readFileSync(peerFile(`@cspell/dict-${name}/${list}`));
  const listed = String(list.endsWith(".gz") ? gunzipSync(bytes) : bytes).match(/^[a-z]{5,}$/gm) ?? [];
  const text = [...listed.filter((_word, index) => index % 5 === 0), "qzbeb"].map(
    (word) => `# It is the ${word}.`,
  );
  const cwd = scratchFolder({ [document]: text.join("\n") });
  for (const each of [name, "data-science"])
    cpSync(peerFile(`@cspell/dict-${each}`), join(cwd, `node_modules/@cspell/dict-${each}`), {
      recursive: true,
    });
  expect(ours(cwd, ["."]).found.length).toBeGreaterThan(1);
  const dictionaries = document === "a.md" ? [name] : [];
  writeFiles(cwd, {
    "cspell.json": JSON.stringify({ import: `@cspell/dict-${name}/cspell-ext.json`, dictionaries }),
  });
  expect([ours(cwd, ["."]).found, await theirs(cwd, ["."])]).toEqual([
    [`${document} qzbeb`],
    [`${document} qzbeb`],
  ]);
});
