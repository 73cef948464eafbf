/** The language server under two real clients: open, edit, see the underline, apply the fix, add a word. */
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { available } from "../../scripts/peers.ts";
import { CLI, run } from "../../test/support/command.ts";
import { scratchFolder } from "../../test/support/files.ts";

const here = (name: string) => join(import.meta.dirname, name);

test.runIf(available("neovim", "elpa-eglot")).for([
  ["nvim", "--headless", "--clean", "a.md", "-c", `luafile ${here("neovim.lua")}`, "-c", "qall!"],
  ["emacs", "--batch", "--load", here("eglot.el"), "a.md", "--funcall", "spellwright-session"],
])("%s", ([program, ...args]) => {
  const [cwd, bin] = [
    scratchFolder({ "a.md": "«So» 😀 with Zorblat and `qzx`, a wrod.\n" }),
    scratchFolder(),
  ];
  symlinkSync(CLI, join(bin, "spellwright"));
  const { stdout, stderr } = run(program, args, { cwd, env: { PATH: `${bin}:${process.env.PATH}` } });
  expect(stdout, stderr).toBe("Zorblat wrod (2)\nZorblat wrod pice (3)\nZorblat wrod (2)\nwrod (1)\n");
  expect(readFileSync(join(cwd, "a.md"), "utf8")).toBe(
    "«So» 😀 with Zorblat and `qzx`, a wrod. A piece of cake.\n",
  );
  expect(readFileSync(join(cwd, ".spellwright.words"), "utf8")).toBe("Zorblat\n");
});
