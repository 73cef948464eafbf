import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { appendToFile, saveFile } from "../../../runtime/node/user-file.ts";
import { ROOT } from "../../../scripts/shared.ts";
import { run } from "../../support/command.ts";
import { scratchFolder } from "../../support/files.ts";

vi.mock("node:fs", { spy: true });

function linkedPair(contents: string) {
  const folder = scratchFolder({ file: contents });
  const [file, link] = ["file", "link"].map((name) => join(folder, name));
  fs.linkSync(file, link);
  return [file, link];
}

test.each(["", "new", "a longer text"])("a file with two names has %j under both", (text) => {
  const [file, link] = linkedPair("old text");
  saveFile(file, Buffer.from(text));
  expect([fs.readFileSync(link, "utf8"), fs.readdirSync(dirname(file))]).toEqual([text, ["file", "link"]]);
});

test("a file whose name is as long as can be is saved", () => {
  const name = "語".repeat(85);
  const file = join(scratchFolder({ [name]: "old" }), name);
  saveFile(file, Buffer.from("new"));
  expect(fs.readFileSync(file, "utf8")).toBe("new");
});

describe("when a write in place fails part way", () => {
  /** The writes of these numbers, from 1, put down one byte and fail. The first write is that of the copy. */
  function failing(...numbers: number[]) {
    let count = 0;
    const write = vi.mocked(fs.writeFileSync).mockImplementation((descriptor, bytes) => {
      const fails = numbers.includes(++count);
      fs.writeSync(Number(descriptor), fails ? Buffer.from("?") : (bytes as Uint8Array));
      if (fails) throw new Error("EIO: i/o error, write");
    });
    onTestFinished(() => void write.mockReset());
  }

  test.each([
    ["the new text", [2]],
    ["the copy, in every folder", [1, 2, 3]],
  ])("for %s, the file is as it was and no copy is left", (_what, numbers) => {
    const [file] = linkedPair("old text");
    failing(...numbers);
    expect(() => saveFile(file, Buffer.from("new"))).toThrow("EIO");
    expect([fs.readFileSync(file, "utf8"), fs.readdirSync(dirname(file))]).toEqual([
      "old text",
      ["file", "link"],
    ]);
  });

  test("and can not be undone, the error names a copy of the old text", () => {
    const [file] = linkedPair("old text");
    failing(2, 3);
    expect(() => saveFile(file, Buffer.from("new"))).toThrow(`What it had before is in "${file}.original".`);
    expect(fs.readFileSync(`${file}.original`, "utf8")).toBe("old text");
  });
});

test.skipIf(process.platform === "win32").each(["saveFile", "appendToFile"])(
  "%s in place leaves the old bytes as they were when there is no room for the new",
  (name) => {
    const [file] = linkedPair("old text");
    const script = `import { ${name} as write } from "./runtime/node/user-file.ts";
      process.on("SIGXFSZ", () => {});
      try { write(process.argv[1], Buffer.alloc(1 << 22)); } catch ({ code }) { console.log(code); }`;
    const node = [process.execPath, "--import=tsx", "--input-type=module", "-e", script, file];
    const { stdout } = run("sh", ["-c", 'ulimit -f 1024; exec "$@"', "sh", ...node], { cwd: ROOT });
    expect([stdout, fs.readFileSync(file, "utf8")]).toEqual(["EFBIG\n", "old text"]);
  },
);

test.skipIf(process.platform === "win32")("nothing is made beside a device", () => {
  const folder = scratchFolder();
  appendToFile(join(folder, "companion"), Buffer.from("word"), "/dev/null");
  expect(fs.readdirSync(folder)).toEqual([]);
});
