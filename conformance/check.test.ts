/** The full-screen checker, and lint's colours, in a real terminal. */
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { available } from "../scripts/peers.ts";
import { CLI, spellwright } from "../test/support/command.ts";
import { atHome, type Files, scratchFolder, writeFiles } from "../test/support/files.ts";
import { Tmux } from "./tmux.ts";

const TEXT = "A wrod and teh wrod.\nThen Zorp, teh Zorp and zorp.\n";
const OURS = [process.execPath, CLI];
const ABORT_QUESTION = "Are you sure you want to abort (y/n)?";

interface Options {
  readonly files?: Files;
  readonly program?: readonly string[];
  /** Shell commands to run first. */
  readonly first?: string;
}

/** Starts a command, and waits for it to ask about the first word. */
async function start(
  args: string[],
  { files = { "a.txt": TEXT }, program = OURS, first = "" }: Options = {},
) {
  const folder = scratchFolder(files);
  const script = `${first}
    echo earlier output; before=$(stty -g)
    "$0" "$@"; status=$?
    [ "$(stty -g)" = "$before" ] && echo "status $status, modes restored"`;
  const terminal = new Tmux(folder, script, [...program, ...args]);
  await terminal.sees("Ignore all");
  const bytesOf = (name: string) => fs.readFileSync(join(folder, name));
  return {
    folder,
    terminal,
    bytesOf,
    textOf: (name: string) => bytesOf(name).toString(),
    /** The checker's process. */
    pid() {
      const shell = terminal.send("display-message", "-p", "#{pane_pid}").trim();
      return Number(fs.readFileSync(`/proc/${shell}/task/${shell}/children`, "utf8"));
    },
    async ends(status = 0) {
      const screen = await terminal.sees(`status ${status}, modes restored`);
      expect(terminal.send("display-message", "-p", "#{alternate_on} #{wrap_flag} #{cursor_flag}")).toBe(
        "0 1 1\n",
      );
      expect(screen).toContain("earlier output");
      return screen.replaceAll("\n", "");
    },
  };
}

function personal(extension: string): string[] {
  const path = atHome(`.aspell.en.${extension}`);
  return fs.existsSync(path) ? fs.readFileSync(path, "utf8").split("\n").slice(1, -1).sort() : [];
}

describe.runIf(available("tmux", "aspell", "aspell-en"))(
  "the same keys leave the same files as in Aspell",
  () => {
    test.each([
      ["aspell", "i i r word Enter x"],
      ["aspell", "Space Enter R the Enter I l X"],
      ["aspell", "R word Enter R the Enter a A"],
      ["aspell", "r wrodd Enter r word Enter I I L"],
      ["aspell", "r word Enter b n B y"],
      ["ispell", "Space A R word Enter I U"],
      ["ispell", "e word Enter E the Enter u u"],
      ["ispell", "r word Enter a i X"],
      ["ispell", "R word Enter q n Q y"],
    ])("%s: %s", async (keymap, keys) => {
      const outcomes = [];
      for (const program of [["aspell"], OURS]) {
        process.env.HOME = scratchFolder();
        const { terminal, ends, folder, bytesOf } = await start(["-c", "a.txt", `--keymapping=${keymap}`], {
          program,
        });
        terminal.press(...keys.split(" "));
        await ends();
        const files = fs.readdirSync(folder).map((name) => [name, bytesOf(name).toString("latin1")]);
        outcomes.push({ files, words: personal("pws") });
      }
      expect(outcomes[1]).toEqual(outcomes[0]);
    });
  },
);

describe.runIf(available("tmux"))("check", () => {
  test("each digit takes the suggestion that the menu shows for it", async () => {
    const { terminal, ends, textOf } = await start(["-c", "a.txt"], {
      files: { "a.txt": "wrod ".repeat(10) },
    });
    let expected = "";
    for (const [index, digit] of [..."1234567890"].entries()) {
      const screen = await terminal.sees(new RegExp(`\\(${index + 1} of 10\\)[^]*\\n\\?`));
      expected += `${new RegExp(`(?:^|  )${digit}\\) (\\S+(?: \\S+)?)`, "m").exec(screen)?.[1]} `;
      terminal.press(digit);
    }
    await ends();
    expect(textOf("a.txt")).toBe(expected);
  });

  test.each([
    ["aspell", "R word Enter a I u U BSpace u"],
    ["ispell", "E word Enter I A z Z BSpace z"],
  ])("undo takes back replacing, adding and ignoring, with %s's keys", async (keymap, keys) => {
    const { terminal, ends, folder, textOf } = await start(["-c", "a.txt", `--keymapping=${keymap}`]);
    terminal.press(...keys.split(" "));
    expect(await terminal.sees("There is nothing to undo.")).toContain(TEXT);
    terminal.press("Space");
    await terminal.sees("teh  (2 of 7)");
    terminal.press("x");
    await ends();
    expect([textOf("a.txt"), fs.readdirSync(folder), personal("pws"), personal("prepl")]).toEqual([
      TEXT,
      ["a.txt"],
      [],
      [],
    ]);
  });

  test("a replacement is offered first at the next place, and in the next run", async () => {
    const { terminal, ends } = await start(["-c", "a.txt"]);
    terminal.press("r", "zebra", "Enter", "i");
    await terminal.sees(/\(3 of 7\).*\n1\) zebra/);
    terminal.press("x");
    await ends();
    expect(spellwright(["-a"], { input: "wrod\n" }).stdout).toMatch(/^& wrod \d+ 0: zebra,/m);
  });

  test("the replacement can be edited, given as a suggestion's number, or given up", async () => {
    const { terminal, ends, textOf } = await start(["-c", "a.txt", "-x"], {
      files: { "a.txt": "wrod definately teh" },
    });
    terminal.press("r", "junk", "C-c", "r", "Enter", "r", "Tab", "Left", "BSpace", "Home", "Right", "o");
    await terminal.sees("With: word");
    terminal.press("Enter", "r", "1", "Enter", "r", "junk");
    // The menu also shows before "r" is read, and a key that follows Escape at once is that key with Alt.
    await terminal.sees(/\(3 of 3\)[^]*With: junk/);
    terminal.press("Escape");
    await terminal.sees(/\(3 of 3\)[^]*\n\?/);
    terminal.press("x");
    await ends();
    expect(textOf("a.txt")).toBe("word definitely teh");
  });

  test("pasted text is not taken for commands", async () => {
    const { terminal, ends, textOf } = await start(["-c", "a.txt"]);
    terminal.send("set-buffer", "a1 exit", ";", "paste-buffer", "-p");
    terminal.press("r");
    await terminal.sees("With:");
    terminal.send("set-buffer", "word", ";", "paste-buffer", "-p");
    terminal.press("Enter", "x");
    await ends();
    expect([textOf("a.txt"), personal("pws")]).toEqual([TEXT.replace("wrod", "word"), []]);
  });

  test("the word stays marked and the menu whole through resizing, among wide characters", async () => {
    const text = `${"日本語 ".repeat(300)}wrod \x1b[2J ${"語 ".repeat(300)}`;
    const { terminal } = await start(["-c", "a.txt"], { files: { "a.txt": text } });
    for (const [columns, rows] of [
      [31, 16],
      [120, 40],
    ]) {
      terminal.send("resize-window", "-x", `${columns}`, "-y", `${rows}`);
      const screen = await terminal.sees(
        new RegExp(`^.{${Math.floor(columns / 2)}}I\\) Ignore all\\n(.+\\n){4}\\?\\n$`, "m"),
      );
      expect(screen.replaceAll("\n", "")).toMatch(/wrod ?\\x1b\[2J/);
      await terminal.sees("\x1b[7mwrod\x1b[", true);
    }
  });

  test("a terminal that can only scroll gets the word between stars", async () => {
    const { terminal, textOf } = await start(["-c", "a.txt"], { first: "export TERM=dumb" });
    await terminal.sees("A *wrod* and");
    terminal.press("r", "word", "Enter");
    await terminal.sees("A word and *teh*");
    terminal.press("x");
    await terminal.sees("status 0, modes restored");
    expect(textOf("a.txt")).toBe(TEXT.replace("wrod", "word"));
  });

  test.each([
    ["a.txt", (word: string) => Buffer.concat([Buffer.from(`\ufeff😀\r\n${word}\r\n\r`), Buffer.of(0xff)])],
    ["b.txt", (word: string) => Buffer.from(`\ufeff😀 ${word}\r\n`, "utf16le")],
    ["c.txt", (word: string) => Buffer.from(`\xab ${word} \xbb\r`, "latin1")],
  ])("every untouched byte of %s is kept, and the backup has them all", async (name, fileWith) => {
    const { terminal, ends, bytesOf } = await start(["-c", name], { files: { [name]: fileWith("wrod") } });
    terminal.press("r", "naïvve", "Enter", "i");
    await ends();
    expect([bytesOf(name), bytesOf(`${name}.bak`)]).toEqual([fileWith("naïvve"), fileWith("wrod")]);
  });

  test("a replacement that the file's encoding lacks is refused", async () => {
    const { terminal } = await start(["-c", "a.txt", "--encoding=iso-8859-1"]);
    terminal.press("r", "語", "Enter");
    expect(await terminal.sees('The file is in iso-8859-1, which can not hold "語".')).toContain(TEXT);
  });

  test("the mode comes from the file's name, and a replacement is written as the format needs", async () => {
    const files = { "a.html": '<p class="wrod">caff&eacute;x wrod</p>\n' };
    const { terminal, ends, textOf } = await start(["-c", "a.html"], { files });
    terminal.press("r", "this & that", "Enter", "i");
    await ends();
    expect(textOf("a.html")).toBe('<p class="wrod">this &amp; that wrod</p>\n');
  });

  test("words that a comment lists are passed over", async () => {
    const files = { "a.md": "Zorp and a wrod.\n\n<!-- spellwright:ignore zorp -->\n" };
    const { terminal, ends } = await start(["-c", "a.md"], { files });
    await terminal.sees("wrod  (1 of 1)");
    terminal.press("i");
    await ends();
  });

  test("a link stays a link, and its file keeps its mode", async () => {
    const first = "chmod 751 a.txt; ln -s a.txt link";
    const { terminal, ends, folder, textOf } = await start(["-c", "link", "--dont-backup"], { first });
    terminal.press("R", "word", "Enter", "i", "x");
    await ends();
    expect(textOf("a.txt")).toBe(TEXT.replaceAll("wrod", "word"));
    expect(fs.readlinkSync(join(folder, "link"))).toBe("a.txt");
    expect([fs.statSync(join(folder, "a.txt")).mode & 0o777, fs.readdirSync(folder)]).toEqual([
      0o751,
      ["a.txt", "link"],
    ]);
  });

  test("ispell checks each of its files in turn", async () => {
    const { terminal, ends, textOf } = await start(["ispell", "a", "b"], { files: { a: "wrod", b: "teh" } });
    terminal.press("r", "word", "Enter");
    await terminal.sees("b:1");
    terminal.press("r", "the", "Enter");
    await ends();
    expect([textOf("a"), textOf("b")]).toEqual(["word", "the"]);
  });

  test("Ctrl-Z gives the terminal back until the job is resumed", async () => {
    const terminal = new Tmux(scratchFolder({ "a.txt": TEXT }), 'set -m; "$0" "$@"; echo paused; read; fg', [
      ...OURS,
      "-c",
      "a.txt",
    ]);
    await terminal.sees("Ignore all");
    terminal.press("i", "C-z");
    expect(await terminal.sees("paused")).not.toContain("Ignore all");
    terminal.press("Enter");
    await terminal.sees("teh  (2 of 7)");
  });
});

describe.runIf(available("tmux"))("nothing is lost", () => {
  const CORRECTED = TEXT.replace("wrod", "word");

  async function afterOneCorrection(options?: Options) {
    const started = await start(["-c", "a.txt"], options);
    started.terminal.press("r", "word", "Enter");
    await started.terminal.sees("teh  (2 of 7)");
    return started;
  }

  test("Ctrl-C asks first, and aborting leaves the file but keeps the added words", async () => {
    const { terminal, ends, folder, textOf } = await afterOneCorrection();
    terminal.press("a", "C-c");
    await terminal.sees(ABORT_QUESTION);
    terminal.press("y");
    await ends();
    expect([textOf("a.txt"), fs.readdirSync(folder), personal("pws"), personal("prepl")]).toEqual([
      TEXT,
      ["a.txt"],
      ["teh"],
      [],
    ]);
  });

  test.each([
    ["SIGTERM", 143],
    ["SIGHUP", 129],
  ] as const)("%s leaves the file, and a copy with the corrections", async (signal, status) => {
    const { pid, ends, textOf } = await afterOneCorrection();
    process.kill(pid(), signal);
    expect(await ends(status)).toContain('The corrected text is in "a.txt.corrected".');
    expect([textOf("a.txt"), textOf("a.txt.corrected")]).toEqual([TEXT, CORRECTED]);
  });

  test("so does closing the terminal", async () => {
    const { terminal, textOf } = await afterOneCorrection();
    terminal.send("new-window", "-d", "cat", ";", "kill-pane");
    await expect.poll(() => personal("prepl"), { timeout: 30_000 }).toEqual(["wrod word"]);
    expect([textOf("a.txt"), textOf("a.txt.corrected")]).toEqual([TEXT, CORRECTED]);
  });

  test("a file that another program has changed stays as that left it", async () => {
    const { terminal, ends, folder, textOf } = await afterOneCorrection();
    writeFiles(folder, { "a.txt": "newer" });
    terminal.press("x");
    expect(await ends(1)).toContain("was changed by another program");
    expect([textOf("a.txt"), textOf("a.txt.corrected")]).toEqual(["newer", CORRECTED]);
  });

  test("when there is no room to write, the file is whole and the corrections are listed", async () => {
    const long = TEXT + "and more ".repeat(500);
    const { terminal, ends, folder, textOf } = await afterOneCorrection({
      files: { "a.txt": long },
      first: "ulimit -f 2",
    });
    terminal.press("x");
    expect(await ends(1)).toContain("a.txt:1:3: wrod -> word");
    expect([textOf("a.txt"), fs.readdirSync(folder)]).toEqual([long, ["a.txt"]]);
  });
});

describe.runIf(available("tmux"))("lint on a terminal", () => {
  test.each([
    ["NO_COLOR=", true],
    ["NO_COLOR=1", false],
    ["NO_COLOR= TERM=dumb", false],
  ])("with %j colour is %s", async (setting, isColoured) => {
    const terminal = new Tmux(scratchFolder({ "a.txt": TEXT }), `${setting} "$0" "$@"`, [...OURS, "lint"]);
    expect((await terminal.sees("Checked 1 file", true)).includes("\x1b[31mwrod")).toBe(isColoured);
  });
});
