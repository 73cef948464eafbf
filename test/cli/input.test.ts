import { expect, test } from "vitest";
import { findEncoding } from "../../runtime/text/encoding.ts";
import { spellwright } from "../support/command.ts";
import { atHome, scratchFolder, writeFiles } from "../support/files.ts";

const TEXT = "It wasn’t a cafée.\r\nA wrod\r\n";
const REPORT = "cafée\nwrod\n";

function saved(text: string, encoding: string) {
  return findEncoding(encoding)?.encode(text) ?? expect.unreachable();
}

test.for(["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"])(
  "a byte-order mark announces %s",
  (encoding) => {
    expect(spellwright(["list"], { input: saved(`\ufeff${TEXT}`, encoding) })).toMatchObject({
      stdout: REPORT,
      stderr: "",
    });
  },
);

test("what is not UTF-8 is read in the legacy encoding, with one warning however long it is", () => {
  const { stdout, stderr } = spellwright(["list"], { input: saved(TEXT.repeat(9000), "cp1252") });
  expect(stdout).toBe(REPORT.repeat(9000));
  expect(stderr).toMatch(/^Warning: The input is not UTF-8, and is read as cp1252\..*\n$/);
});

test("one damaged byte does not turn UTF-8 into something else, and is warned of", () => {
  const { stdout, stderr } = spellwright(["list"], { input: saved(`${TEXT}${TEXT} \udcff`, "utf-8") });
  expect(stdout).toBe(REPORT.repeat(2));
  expect(stderr).toContain("a few bytes that are not UTF-8");
});

test("UTF-8 and a legacy encoding may take turns in a long input", () => {
  const parts = ["utf-8", "cp1252", "utf-8"].map((encoding) =>
    saved(`${TEXT.repeat(9)}${" \n".repeat(70_000)}`, encoding),
  );
  expect(spellwright(["list"], { input: Buffer.concat(parts) }).stdout).toBe(REPORT.repeat(27));
});

test.for(["utf-8", "utf-16le"])("a character of %s may lie across two reads", (encoding) => {
  const input = saved(`\ufeff${"😀éééée ".repeat(30_000)}`, encoding);
  expect(spellwright(["list"], { input })).toMatchObject({ stdout: "éééée\n".repeat(30_000), stderr: "" });
});

test("output is in the given encoding, or else the locale's", () => {
  const expected = Buffer.from(REPORT, "latin1");
  expect(spellwright(["list", "--encoding=cp1252"], { input: saved(TEXT, "cp1252") }).bytes).toEqual(
    expected,
  );
  expect(spellwright(["list"], { input: TEXT, env: { LANG: "en_US.ISO-8859-1" } }).bytes).toEqual(expected);
});

test.for(["\n", "\r\n", "\r"])("%j ends a line for the filters", (end) => {
  expect(spellwright(["list", "-t"], { input: ["% qqz", "$zzq", "", "wrod"].join(end) }).stdout).toBe(
    "wrod\n",
  );
});

test("a stray zero byte does not make a document binary", () => {
  expect(spellwright(["list"], { input: `${TEXT}\0` }).stdout).toBe(REPORT);
});

test("binary input is named as such", () => {
  const input = Uint8Array.of(0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0, 0);
  expect(spellwright(["list"], { input })).toMatchObject({
    status: 1,
    stderr: "Error: The input is binary, not text.\n",
  });
});

test("the pipe's offsets are exact through entities, in characters and in bytes", () => {
  const offsetOf = (...options: string[]) =>
    /^# wr&#111;d (\d+)$/m.exec(
      spellwright(["-a", "-H", "--dont-suggest", ...options], { input: "^é &quot;wr&#111;d\n" }).stdout,
    )?.[1];
  expect([offsetOf(), offsetOf("--byte-offsets")]).toEqual(["9", "10"]);
});

test.for([
  ["words.txt", "cafée\r"],
  [".aspell.en.pws", "personal_ws-1.1 en 1 utf-8\rcafée\r"],
])("%s is read as people save it", ([name, text]) => {
  const args = ["list", "--lang=en", ...(name === "words.txt" ? [`--add-wordlists=${atHome(name)}`] : [])];
  writeFiles(atHome(), { [name]: saved(`\ufeff${text}`, "utf-16le") });
  expect(spellwright(args, { input: TEXT })).toMatchObject({ stdout: "wrod\n", stderr: "" });
  writeFiles(atHome(), { [name]: saved(text, "cp1252") });
  const { stdout, stderr } = spellwright(args, { input: TEXT });
  expect(stdout).toBe("wrod\n");
  expect(stderr).toMatch(
    new RegExp(`^Warning: The file ".*${name}" is not UTF-8, and is read as (cp1252|iso-8859-1).*\n$`),
  );
});

test("the encoding none is the dictionary's own, for what is read and what is written", () => {
  const cwd = scratchFolder({ "qaa.aff": "SET KOI8-R\n", "qaa.dic": saved("1\nдом\n", "koi8-r") });
  writeFiles(atHome(), { ".aspell.conf": "encoding none\n" });
  const { bytes, stderr } = spellwright(["-d", "./qaa.dic", "list"], {
    cwd,
    input: saved("дом домм", "koi8-r"),
  });
  expect([bytes, stderr]).toEqual([Buffer.from(saved("домм\n", "koi8-r")), ""]);
});

test("a configuration file that is not UTF-8 is read in its language's legacy encoding", () => {
  writeFiles(atHome(), { ".aspell.conf": saved("personal слова\r\nlang ru\r\n", "cp1251") });
  const { stdout, stderr } = spellwright(["config", "personal"]);
  expect(stdout).toBe("слова\n");
  expect(stderr).toMatch(/^Warning: The file ".*" is not UTF-8, and is read as cp1251.*\n$/);
});
