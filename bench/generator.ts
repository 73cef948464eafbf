/** How generating grows with a spec, and what `json` and an asynchronous call cost. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../scripts/shared.ts";
import { duration, report, runOnce, workPath } from "./measure.ts";

const BINDGEN = [
  process.execPath,
  join(ROOT, "node_modules/tsx/dist/cli.mjs"),
  join(ROOT, "generator/main.ts"),
];

const SPEC = `library: { name: kit }
functions:
  hold: { parameters: { text: string }, effect: mutates }
  held: { returns: json, effect: reads }
  ping: { async: true, effect: reads }
`;

const ENGINE = `import { bindEngine } from "./generated/typescript/binding.ts";
let value = null;
bindEngine({ hold: (text) => void (value = JSON.parse(text)), held: () => value, ping: async () => {} });
`;

function project(files: Readonly<Record<string, string>>): string {
  const folder = workPath("library");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, "spec"), { recursive: true });
  for (const [path, text] of Object.entries(files)) writeFileSync(join(folder, path), text);
  return folder;
}

function generating(count: number): void {
  const method = (index: number): string =>
    `      m${index}: { parameters: { text: string, size: int }, returns: list of int, effect: reads }\n`;
  const spec = `library: { name: kit }\nclasses:\n  big:\n    methods:\n${Array.from({ length: count }, (_, index) => method(index)).join("")}`;
  const { seconds } = runOnce({ command: [...BINDGEN, "generate"], cwd: project({ "spec/kit.yaml": spec }) });
  report(`generating a class of ${count} methods`, duration(seconds));
}

/** Each program prints the seconds of our call, of its language's parser on the same value, and of an empty async call. */
function calling(): void {
  const records = Array.from({ length: 20_000 }, (_, id) => ({
    id,
    name: `item ${id}`,
    tags: ["a", "é"],
    share: id / 7,
    done: id % 2 === 0,
  }));
  const driver = (file: string): string => join(ROOT, "bench/programs", file);
  const cwd = project({
    "spec/kit.yaml": SPEC,
    "engine.ts": ENGINE,
    "value.json": JSON.stringify(records),
    "main.go": readFileSync(driver("json-cost.go"), "utf8"),
    "go.mod": "module program\n\ngo 1.19\n\nrequire kit v0.0.0\n\nreplace kit => ./out/go\n",
  });
  runOnce({ command: [...BINDGEN, "build-bindings", "--prefix", "out"], cwd });
  const commands = { Python: ["python3", driver("json-cost.py")], Go: ["go", "run", "-buildvcs=false", "."] };
  for (const [language, command] of Object.entries(commands)) {
    const [ours, theirs, ping] = runOnce({ command, cwd, env: { PYTHONPATH: "out/python" } })
      .output.trim()
      .split(" ")
      .map(Number);
    report(
      `2 MB of json to ${language}`,
      `${duration(ours)}: ${(ours / theirs).toFixed(2)}× its own parser's time`,
    );
    report(`an empty async call from ${language}`, duration(ping));
  }
}

export function generator(): void {
  [500, 1000, 2000].forEach(generating);
  calling();
}
