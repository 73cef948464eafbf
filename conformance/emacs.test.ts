/** Real Emacs, in batch, with our `aspell` as its spell checker. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { installCommands } from "../cli/aspell-commands.ts";
import { available } from "../scripts/peers.ts";
import { ROOT } from "../scripts/shared.ts";
import { CLI, run } from "../test/support/command.ts";
import { atHome, scratchFolder } from "../test/support/files.ts";

const PLAIN = "Thé “first” wrod is here.\n* A naïvve line, isn't it?\n# Plain definately ends.\n";
const PLAIN_WRONG = ["Thé", "wrod", "naïvve", "definately"];
const LATEX = String.raw`\documentclass{article}
\begin{document}
\section{A naïvve start}\label{sec:qzx}
See \cite{knuthh} for this wrod, and \emph{définately} more.
\end{document}
`;
const LATEX_WRONG = ["naïvve", "wrod", "définately"];

interface Options {
  readonly program?: string;
  /** Lisp to evaluate before the file is opened. */
  readonly setup?: string;
  readonly conf?: string;
}

/** Opens a file, and gives the value of `form`, a call of a function of emacs.el. */
function emacs(
  name: string,
  text: string,
  form: string,
  { program = "aspell", setup = "nil", conf }: Options = {},
) {
  const folder = scratchFolder({ [name]: text });
  installCommands(folder, CLI);
  const { status, stdout, stderr } = run(
    "emacs",
    [
      ...["--batch", "--quick", "--load", join(ROOT, "conformance/emacs.el")],
      ...["--eval", `(setq ispell-program-name "${join(folder, "bin", program)}")`, "--eval", setup],
      ...[name, "--eval", `(princ (json-encode ${form}))`],
    ],
    { cwd: folder, env: { ASPELL_CONF: conf } },
  );
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout) as unknown;
}

describe.runIf(available("emacs-nox", "aspell", "aspell-en"))("Emacs", () => {
  describe.each([
    ["a.txt", PLAIN, PLAIN_WRONG],
    ["a.tex", LATEX, LATEX_WRONG],
  ])("%s", (name, text, wrong) => {
    test("flyspell-buffer marks the misspellings, asking a word at a time", () => {
      expect(emacs(name, text, "(flyspell-marks)")).toEqual(wrong);
    });

    test("flyspell-buffer marks the same ones from a list, as it does for a large buffer", () => {
      expect(emacs(name, text, "(flyspell-marks)", { setup: "(setq flyspell-large-region 1)" })).toEqual(
        wrong,
      );
    });

    test("ispell-region stops at each, corrects one, and saves a personal word", () => {
      const keys = wrong.map((word) => ({ wrod: "0", naïvve: "i" })[word] ?? " ").join("");
      expect(emacs(name, text, `(ispell-answering "${keys}")`)).toEqual({
        asked: wrong,
        text: text.replace("wrod", "word"),
      });
      expect(readFileSync(atHome(".aspell.en.pws"), "utf8").split("\n").slice(1)).toEqual(["naïvve", ""]);
      expect(run("aspell", ["list"], { input: "naïvve wrod" }).stdout).toBe("wrod\n");
      expect(emacs(name, text, "(flyspell-marks)")).toEqual(wrong.filter((word) => word !== "naïvve"));
    });
  });

  test("it works through our ispell", () => {
    expect(emacs("a.txt", PLAIN, "(flyspell-marks)", { program: "ispell" })).toEqual(PLAIN_WRONG);
  });

  test("a dictionary can be chosen by name where Aspell's data files are not installed", () => {
    const options = { setup: '(setq ispell-dictionary "en_US")', conf: `prefix ${scratchFolder()}` };
    expect(emacs("a.txt", PLAIN, "(flyspell-marks)", options)).toEqual(PLAIN_WRONG);
  });

  test.each(["1000", "1"])("a setting that earns a warning does not upset it (large region %s)", (size) => {
    const options = { setup: `(setq flyspell-large-region ${size})`, conf: "ignore-accents true" };
    expect(emacs("a.txt", PLAIN, "(flyspell-marks)", options)).toEqual(PLAIN_WRONG);
  });
});
