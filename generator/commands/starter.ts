/** The files that a new library starts with. */
import { lockText } from "../lock/file.ts";

export const STARTER_SPEC = "spec/library.yaml";

function spec(name: string): string {
  return `library:
  name: ${JSON.stringify(name)}
  doc: Greets people.

errors:
  nameless: { message: There is nobody to greet. }

classes:
  greeter:
    doc: Greets people, and remembers whom.
    constructors:
      create:
        doc: A greeter with its own greeting.
        parameters:
          greeting: { type: string, default: Hello }
        effect: reads
    methods:
      greet:
        doc: The greeting for one person.
        parameters: { name: string }
        returns: string
        posib err: true
        effect: mutates
      counts:
        doc: How often each person has been greeted.
        returns: map of int
        effect: reads
`;
}

const ENGINE = `/** All of the library's behavior. The compiler holds it to the spec. */
import { bindEngine } from "./generated/typescript/binding.ts";
import type * as contract from "./generated/typescript/contract.ts";
import { errors } from "./generated/typescript/errors.ts";

class Greeter implements contract.Greeter {
  private readonly greeted = new Map<string, number>();

  constructor(private readonly greeting: string) {}

  greet(name: string): string {
    if (name === "") throw errors.nameless();
    this.greeted.set(name, (this.greeted.get(name) ?? 0) + 1);
    return \`\${this.greeting}, \${name}!\`;
  }

  counts(): Record<string, number> {
    return Object.fromEntries(this.greeted);
  }
}

bindEngine({
  Greeter: { create: (greeting) => new Greeter(greeting) },
});
`;

const INDEX = `/** The library's TypeScript API. */
import "./engine.ts";

export * from "./generated/typescript/index.ts";
`;

const TEST = `import assert from "node:assert/strict";
import { test } from "node:test";
import { Greeter } from "../index.ts";

test("greets, and counts", () => {
  const greeter = Greeter.create();
  assert.equal(greeter.greet("world").unwrap(), "Hello, world!");
  assert.deepEqual(greeter.counts(), { world: 1 });
});

test("fails for nobody", () => {
  assert.equal(Greeter.create().greet("").error?.code, "nameless");
});
`;

const TSCONFIG = `{
  "compilerOptions": {
    "target": "ES2022",
    "lib": ["ES2023", "ESNext.Disposable", "DOM"],
    "module": "NodeNext",
    "types": ["node"],
    "strict": true,
    "allowImportingTsExtensions": true,
    "skipLibCheck": true,
    "noEmit": true
  },
  "include": ["*.ts", "generated", "test"]
}
`;

/** What any new library has. Its lock has no release yet, and says that nothing is repeated unasked. */
export function projectFiles(specText: string): Record<string, string> {
  return {
    [STARTER_SPEC]: `# yaml-language-server: $schema=../generated/schema/spec.schema.json\n${specText}`,
    "spec/interface.lock": lockText({ repeatsOnlyOnRequest: true }),
    "index.ts": INDEX,
    "tsconfig.json": TSCONFIG,
  };
}

export function starterFiles(name: string): Record<string, string> {
  return { ...projectFiles(spec(name)), "engine.ts": ENGINE, "test/library.test.ts": TEST };
}
