import { describe, expect, test } from "vitest";
import { parseVersion, plainName, readMetadata } from "../../installer/metadata.ts";
import { type Files, scratchFolder } from "../support/files.ts";

function read(manifest: object, files: Files = {}) {
  const folder = scratchFolder({ "package.json": JSON.stringify(manifest), ...files });
  return readMetadata(folder, { name: "kit", doc: "A kit\nof parts.\n" });
}

test("the spec stands in for a package.json that is not there", () => {
  expect(readMetadata(scratchFolder(), { name: "kit", doc: "A kit\nof parts.\n" })).toEqual({
    name: "kit",
    version: "0.0.0",
    description: "A kit of parts.",
    authors: [],
    keywords: [],
    readme: { text: "# kit\n\nA kit of parts.\n", extension: ".md" },
    settings: {},
  });
});

test("people are strings or objects, and the author comes first", () => {
  const contributors = [
    { name: "Zoë", web: "example.org" },
    "<c@example.org>",
    "",
    { url: "https://example.org" },
  ];
  expect(read({ contributors, author: "A. Uthor <a@example.org> (https://example.org/a)" }).authors).toEqual([
    { name: "A. Uthor", email: "a@example.org", url: "https://example.org/a" },
    { name: "Zoë", url: "https://example.org/" },
    { email: "c@example.org" },
  ]);
  expect(read({ author: ["A", "B"] }).authors).toEqual([{ name: "A" }, { name: "B" }]);
});

test.each([
  ["acme/kit", "https://github.com/acme/kit"],
  ["github:acme/kit.js#main", "https://github.com/acme/kit.js"],
  ["gitlab:acme/group/kit", "https://gitlab.com/acme/group/kit"],
  ["bitbucket:acme/kit", "https://bitbucket.org/acme/kit"],
  ["gist:11081aaa281", "https://gist.github.com/11081aaa281"],
  ["git@example.org:acme/kit.git", "https://example.org/acme/kit"],
  ["git+ssh://git@example.org:2222/acme/kit.git", "https://example.org/acme/kit"],
  ["git+ssh://git@example.org:acme/kit.git", "https://example.org/acme/kit"],
  ["git://example.org/acme/kit.git", "https://example.org/acme/kit"],
  ["git+https://user:secret@example.org/acme/kit.git/", "https://example.org/acme/kit"],
  ["example.org/acme/kit", "https://example.org/acme/kit"],
  ["file:///srv/kit", undefined],
  ["../kit", undefined],
])("the repository %s is at %s", (url, address) => {
  expect(read({ repository: url }).repository).toBe(address);
  expect(read({ repository: { type: "git", url, directory: "./packages/kit/" } })).toMatchObject({
    repository: address,
    repositoryFolder: "packages/kit",
  });
});

test.each([
  [{ license: "(MIT OR Apache-2.0)" }, "(MIT OR Apache-2.0)", undefined],
  [{ license: { type: "ISC" } }, "ISC", undefined],
  [{ licenses: [{ type: "MIT" }, { type: "ISC" }] }, "MIT OR ISC", undefined],
  [{ license: "UNLICENSED" }, undefined, undefined],
  [{ license: "SEE LICENSE IN ./terms.txt" }, undefined, "terms.txt"],
])("%j is the license %s, in the file %s", (manifest, license, licenseFile) => {
  expect(read(manifest)).toMatchObject({ license, licenseFile });
});

test("each text is one line that every format can hold", () => {
  const manifest = {
    description: ' "Ünï"\r\nName: b\0\u2028\ud800 ',
    keywords: "a b,\nc",
    bugs: { email: "a@example.org" },
  };
  expect(read(manifest)).toMatchObject({
    description: '"Ünï" Name: b \ufffd',
    keywords: ["a b", "c"],
    bugs: undefined,
  });
});

test("a README in Markdown is preferred, and an empty one is none", () => {
  expect(read({}, { README: "a", "readme.markdown": "b" }).readme).toEqual({ text: "b", extension: ".md" });
  expect(read({}, { README: "a" }).readme).toEqual({ text: "a", extension: ".txt" });
  expect(read({}, { "README.md": "\n" }).readme.text).toBe("# kit\n\nA kit of parts.\n");
});

test.each([
  ["\ufeff# Größe\r\n", "utf8"],
  ["\ufeff# Größe\r\n", "utf16le"],
  ["# Größe\n", "latin1"],
] as const)("the README %j in %s reads like a clean one", (text, encoding) => {
  expect(read({}, { "README.md": Buffer.from(text, encoding) }).readme.text).toBe("# Größe\n");
});

test.each([
  [{ author: 5 }, '"author" must be a string'],
  [{ repository: { url: [] } }, '"repository.url" must be a string'],
  [{ bindgen: [] }, '"bindgen" must be an object'],
  [{ bindgen: { goImportPath: true } }, '"bindgen.goImportPath" must be a string'],
])("%j is refused", (manifest, message) => {
  expect(() => read(manifest)).toThrow(`package.json: ${message}.`);
});

describe("for other ecosystems", () => {
  test("a scope becomes the start of the name", () => {
    expect(plainName(read({ name: "@acme/yaml.kit" }))).toBe("acme-yaml-kit");
  });

  test("only a semantic version has parts", () => {
    expect(parseVersion("1.2.3-beta.1+a.b")).toEqual({ numbers: "1.2.3", prerelease: "beta.1" });
    expect(["1.2", "01.2.3", "1.2.3-", "1.2.3-01", "1.2.3/.."].filter(parseVersion)).toEqual([]);
  });
});
