/** The `spellwright-bindgen` command, which `npm run generate` runs too. */
import { type Flag, FLAGS } from "../installer/request.ts";
import { messageOf } from "../runtime/error.ts";
import { didYouMean } from "../runtime/text/nearest.ts";
import { buildBindingsCommand } from "./commands/build-bindings.ts";
import { generateCommand } from "./commands/generate.ts";
import { importCommand } from "./commands/import.ts";
import { initCommand } from "./commands/init.ts";

const HELP_COLUMN = 22;

function usageOf({ name, value = "", help }: Flag): string {
  const flag = `    --${name} ${value}`;
  return `${flag.length < HELP_COLUMN ? flag.padEnd(HELP_COLUMN) : `${flag}\n${" ".repeat(HELP_COLUMN)}`}${help}`;
}

const USAGE = `Usage: spellwright-bindgen COMMAND

  init [NAME]         write a small spec, engine and test in this npm project
  import FILE.d.ts    draft a spec and an engine from a JavaScript library's types
    --name NAME       the new library's name (the package's)
    --from MODULE     what the engine imports (the file's package, or the JavaScript beside it)
  generate            write the code for every language
    --check           write nothing; fail if the output is stale or the released interface is broken
    --watch           regenerate whenever the spec changes
    --release         also record today's interface in the spec's interface.lock
    --major           with --release: record it though it breaks what was released
  build-bindings      generate, and build the library for every other language
${FLAGS.map(usageOf).join("\n")}
    --engine FILE     the file that calls bindEngine (engine.ts)
    --external NAME   ship that npm package as it is, in place of bundling it

  --spec FOLDER       where the spec is (spec)
  --out FOLDER        where the generated code goes (generated)
  --runtime FOLDER    import the runtime from there, in place of a copy in the output`;

const COMMANDS = new Map([
  ["init", initCommand],
  ["import", importCommand],
  ["generate", generateCommand],
  ["build-bindings", buildBindingsCommand],
]);

async function main(args: string[]): Promise<void> {
  if (args.includes("--help") || args.includes("-h")) return console.log(USAGE);
  if (args.length === 0) throw new Error(USAGE);
  const [name, ...rest] = args[0].startsWith("-") ? ["generate", ...args] : args;
  const command = COMMANDS.get(name);
  if (!command)
    throw new Error(`Unknown command "${name}". ${didYouMean(name, COMMANDS.keys()) || "Try --help."}`);
  await command(rest);
}

await main(process.argv.slice(2)).catch((thrown: unknown) => {
  console.error(messageOf(thrown));
  process.exitCode = 1;
});
