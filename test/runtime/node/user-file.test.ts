import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { appendToFile, saveFile } from "../../../runtime/node/user-file.ts";
import { ROOT } from "../../../scripts/shared.ts";
import { run } from "../../support/command.ts";
import { scratchFolder } from "../../support/files.ts";

function linkedPair(contents: string) {
  const folder = scratchFolder({ file: contents });
  const [file, link] = ["file", "link"].map((name) => join(folder, name));
  fs.linkSync(file, link);
  return [file, link];
}

test.each(["", "new", "a longer text"])("a file with two names has %j under both", (text) => {
  const [file, link] = linkedPair("old text");
  saveFile(file, Buffer.from(text));
  expect(fs.readFileSync(link, "utf8")).toBe(text);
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
