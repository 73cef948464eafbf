import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { catalogCharset } from "../../cli/catalog-charset.ts";
import { encodingNamed } from "../../cli/invocation.ts";
import { scratchFolder } from "../support/files.ts";
import { lint } from "../support/lint.ts";

const header = (charset: string) =>
  `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=${charset}\\n"\n`;
const catalog = (charset: string, text: string, encoding = charset) =>
  encodingNamed(encoding).encode(`${header(charset)}\nmsgid "a"\nmsgstr "${text}"\n`);

test.each([
  [`# A title\r\n#, fuzzy\r\n\r\n${header("KOI8-R").replaceAll("\n", "\r\n")}`, "KOI8-R"],
  [header('ISO-"\n"8859-2'), "ISO-8859-2"],
  [header("CHARSET"), undefined],
  [`A manual that shows one:\n${header("KOI8-R")}`, undefined],
  ['msgid ""\nmsgstr ""\n\nmsgid "a"\nmsgstr "charset=KOI8-R"\n', undefined],
  ["# msgstr", undefined],
])("the charset of %j is %s", (text, charset) => {
  expect(catalogCharset(Buffer.from(text))).toBe(charset);
});

test("a catalog is read and saved in its charset, unless the user names another", () => {
  const cwd = scratchFolder({ "a.po": catalog("ISO-8859-2", "We met Wałęsa, and will recieve the letter.") });
  expect(lint(cwd, ["--fix"])).toMatchObject({
    found: ["a.po Wałęsa"],
    stderr: expect.not.stringContaining("Warning"),
  });
  expect(readFileSync(join(cwd, "a.po"))).toEqual(
    Buffer.from(catalog("ISO-8859-2", "We met Wałęsa, and will receive the letter.")),
  );
  const mislabeled = scratchFolder({ "a.po": catalog("ISO-8859-2", "We met Wałęsa.", "utf-8") });
  expect(lint(mislabeled, ["--encoding=utf-8"]).found).toEqual(["a.po Wałęsa"]);
});

test("a catalog in a charset that we lack gets a warning in a folder, and is an error if it is named", () => {
  const cwd = scratchFolder({
    "a.po": catalog("EUC-JP", "¤¢ wrod", "latin1"),
    "ascii.po": catalog("EUC-JP", "A wrod.", "latin1"),
  });
  const message = expect.stringContaining('"a.po" is in EUC-JP, which can not be read');
  expect(lint(cwd)).toMatchObject({ found: ["ascii.po wrod"], errors: [], stderr: message });
  expect(lint(cwd, ["a.po"])).toMatchObject({ status: 2, errors: [message] });
});
