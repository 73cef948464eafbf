import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Config, type Options, Speller } from "../../../entry/index.ts";
import { KEYS } from "../../../generated/typescript/keys.ts";
import { ROOT } from "../../../scripts/shared.ts";
import { atHome, scratchFolder, writeFiles } from "../../support/files.ts";

afterEach(() => void vi.unstubAllEnvs());

/** A config that has read a file with these lines, and what came of reading it. */
function reading(lines: string | Uint8Array) {
  const path = join(
    scratchFolder({ conf: typeof lines === "string" ? lines.replaceAll("; ", "\n") : lines }),
    "conf",
  );
  const config = Config.create();
  return { config, path, error: config.readFile(path).error };
}

function valueOf(config: Config, key: string) {
  return config.keyInfo(key).unwrap().type === "list"
    ? config.retrieveList(key).unwrap()
    : config.retrieve(key).unwrap();
}

test.each<[string, string, string | string[]]>([
  ["ignore-case", "ignore-case", "true"],
  ["enable-ignore-case", "ignore-case", "true"],
  ["dont-save-repl", "save-repl", "false"],
  ["disable-save-repl", "save-repl", "false"],
  ["ignore 4; reset-ignore", "ignore", "1"],
  ["ignore 4; ignore <default>", "ignore", "1"],
  ["  IGNORE\t04  # a comment", "ignore", "4"],
  ["personal a\\#b\\ ", "personal", "a#b "],
  ["add-variety a; add-variety b; add-variety a", "variety", ["a", "b"]],
  ["add-variety a; variety b", "variety", ["b"]],
  ["lset-variety a:b\\:c::d; rem-variety a; remove-variety d", "variety", ["b:c"]],
  ["lset-variety a b:ab:a c; rem-variety a; add-variety a b", "variety", ["ab", "a b"]],
  ["add-sug-split-char _", "sug-split-char", [" ", "-", "_"]],
  ["clear-sug-split-char; add-sug-split-char _", "sug-split-char", ["_"]],
  ["clear-sug-split-char; reset-sug-split-char", "sug-split-char", [" ", "-"]],
  ["lang pt_PT", "master", "pt_PT"],
  ["home-dir /h; lang de_CH", "personal-path", "/h/.aspell.de.pws"],
  ["home-dir /h; personal ./mine", "personal-path", "./mine"],
  ["prefix /opt", "dict-dir", "/opt/lib/aspell"],
])("after %j, %s is %j", (lines, key, value) => {
  const { config, error } = reading(lines);
  expect([error, valueOf(config, key)]).toEqual([undefined, value]);
});

test.each([
  ["ignor 2", "unknown_key", 'Did you mean "ignore"?'],
  ["constructor 2", "unknown_key", "constructor"],
  ["ignore -1", "bad_value", "a positive integer"],
  ["ignore 99999999999", "bad_value", "a positive integer"],
  ["ignore-case yes", "bad_value", '"true" or "false"'],
  ["sug-mode quick", "bad_value", "ultra, fast"],
  ["dont-lang", "key_not_bool", "lang"],
  ["add-lang de", "key_not_list", "lang"],
  ["reset-lang de", "no_value_reset", "lang"],
  ["dont-warn false", "no_value_disable", "warn"],
  ["clear-variety a", "no_value_clear", "variety"],
])("the line %j is the error %s, and its file changes nothing", (line, code, message) => {
  const { config, path, error } = reading(`camel-case; ${line}`);
  expect(error).toMatchObject({ code, message: expect.stringContaining(message), file: { path, line: 2 } });
  expect(config.have("camel-case")).toBe(false);
});

test.each<[object, string]>([
  [{ ignore: true }, "key_not_bool"],
  [{ lang: 1 }, "key_not_int"],
  [{ ignore: 1.5 }, "bad_value"],
  [{ lang: ["en"] }, "key_not_list"],
  [{ variety: [1] }, "bad_value"],
  [{ lang: null }, "bad_value"],
  [{ runTogther: true }, "unknown_key"],
])("the options %j are the error %s", (options, code) => {
  expect(Config.create().apply(options as Options).error?.code).toBe(code);
});

test("a file reads the same from Windows, in UTF-16, or from an old Mac", () => {
  for (const bytes of [
    Buffer.from("\ufeffpersonal é\r\n"),
    Buffer.from("\ufeffpersonal é\r\n", "utf16le"),
    Buffer.from("#\rpersonal é\r", "latin1"),
  ])
    expect(valueOf(reading(bytes).config, "personal")).toBe("é");
});

test("arguments count over ASPELL_CONF, that over the user's file, and that over the system's", () => {
  const conf = join(
    scratchFolder({
      conf: "limit 1\nignore 1\nrun-together-min 1\nrun-together-limit 1\nadd-variety system",
    }),
    "conf",
  );
  writeFiles(atHome(), {
    ".aspell.conf": "ignore 2\nrun-together-min 2\nrun-together-limit 2\nadd-variety user",
  });
  vi.stubEnv("ASPELL_CONF", "run-together-min 3; run-together-limit 3; add-variety variable");
  const config = Config.create();
  config.apply({ conf, runTogetherLimit: 4, addVariety: ["argument"] }).unwrap();
  config.readSettings().unwrap();
  const keys = ["limit", "ignore", "run-together-min", "run-together-limit", "variety"];
  expect(keys.flatMap((key) => valueOf(config, key))).toEqual([
    "1",
    "2",
    "3",
    "4",
    "system",
    "user",
    "variable",
    "argument",
  ]);
});

test.each([
  [{ LANG: "C" }, "en_US", "UTF-8"],
  [{ LANG: "de_AT.ISO-8859-15@euro" }, "de_AT", "ISO-8859-15"],
  [{ LANG: "de_DE.UTF-8", LC_MESSAGES: "fr_FR" }, "fr_FR", "UTF-8"],
  [{ LC_ALL: "POSIX", LC_MESSAGES: "fr_FR" }, "en_US", "UTF-8"],
])("the locale %j means %s in %s", (locale, lang, encoding) => {
  for (const [name, value] of Object.entries(locale)) vi.stubEnv(name, value);
  expect(["lang", "encoding"].map((key) => valueOf(Config.create(), key))).toEqual([lang, encoding]);
});

describe("a live speller", () => {
  test("follows a change at once, and keeps its session", () => {
    const speller = Speller.open().unwrap();
    speller.addToSession("zorp").unwrap();
    expect(speller.check("zorphouse")).toBe(false);
    speller.config().replace("run-together").unwrap();
    expect(speller.check("zorphouse")).toBe(true);
  });

  test("is left as it was by a change that fails", () => {
    const speller = Speller.open().unwrap();
    expect(speller.config().apply({ ignoreCase: true, lang: "qzz" }).error?.code).toBe(
      "no_wordlist_for_lang",
    );
    expect([speller.check("house"), speller.check("london")]).toEqual([true, false]);
  });
});

describe("no key is silently ignored", () => {
  const source = ["engine", "cli"]
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" }).map((name) =>
        join(ROOT, folder, name),
      ),
    )
    .filter((path) => path.endsWith(".ts"))
    .map((path) => readFileSync(path, "utf8"))
    .join("");

  test("each is read by the code or by another's default, or allows only one value", () => {
    const referred = new Set(
      KEYS.flatMap((key) => key.default.join().match(/(?<=[<^/])[a-z-]+(?=[>^/:])/g) ?? []),
    );
    const unread = KEYS.filter(
      ({ name, inert, choices, section }) =>
        !inert &&
        choices?.length !== 1 &&
        !referred.has(name) &&
        !source.includes(`"${name}"`) &&
        !section.endsWith(" filter"),
    );
    expect(unread.map(({ name }) => name)).toEqual([]);
  });

  test.each(KEYS.filter(({ inert }) => inert))("setting $name says that it has no effect", ({ name }) => {
    const config = Config.create();
    config.replace(name, "true").unwrap();
    expect(config.warnings()).toEqual([expect.stringContaining(`"${name}" has no effect`)]);
  });
});

test("a relative XDG_CACHE_HOME is ignored", () => {
  const folders = ["/caches", "caches"].map((folder) => {
    vi.stubEnv("XDG_CACHE_HOME", folder);
    return Config.create().retrieve("cache-dir").unwrap();
  });
  expect(folders).toEqual(["/caches/spellwright", atHome(".cache/spellwright")]);
});
