/**
 * For each language, the program that writes each case's value as a literal, and prints how the engine sees it:
 * as it is, after `echo`, and after `bounce`. The first shows that it went in right, and so the others that it came out right.
 */
import type { Model } from "../../../generator/model/model.ts";
import { pascalCase } from "../../../generator/targets/words.ts";
import { cppProgram, cProgram } from "./languages/c.ts";
import { csharpProgram } from "./languages/csharp.ts";
import { goProgram } from "./languages/go.ts";
import { javaProgram } from "./languages/java.ts";
import { type Case, lines } from "./languages/notation.ts";
import { pythonProgram } from "./languages/python.ts";
import { rustProgram } from "./languages/rust.ts";
import { flatProgram, typescriptProgram } from "./languages/typescript.ts";
import { show } from "./show.ts";
import { type Random, randomValue } from "./spec.ts";

export function casesOf(model: Model, random: Random): Case[] {
  return model.classes[0].methods.flatMap(({ name: title, returns: type }): Case[] => {
    const [verb, name] = title.split(" ");
    const reflect = model.interfaces[0].methods.find((method) => method.name === `reflect ${name}`);
    return verb === "echo" && type ? [{ name, type, value: randomValue(type, random), reflect }] : [];
  });
}

/** What each program prints. */
export function transcriptOf(cases: readonly Case[]): string {
  return cases.map(({ value, reflect }) => `${show(value)}\n`.repeat(reflect ? 3 : 2)).join("");
}

/** With `later`, it has those functions too. */
export function engineText(cases: readonly Case[], later: readonly string[] = []): string {
  const each = (make: (name: string, hasMirror: boolean) => string | false): string =>
    lines(cases, ({ name, reflect }) => make(pascalCase(name), reflect !== undefined));
  return `import { bindEngine } from "./generated/typescript/binding.ts";
import { copied, shown } from "./show.ts";
bindEngine({
  ${later.map((name) => `${name}: () => {},`).join("\n")}
  Token: { create: (label) => ({ label: () => label, ${each((n) => `echo${n}: copied,`)} }) },
  ${each((n) => `show${n}: shown,`)}
  ${each((n, hasMirror) => hasMirror && `bounce${n}: (mirror, value) => mirror.reflect${n}(value),`)}
});`;
}

export const PROGRAMS: Record<string, (cases: readonly Case[], model: Model) => string> = {
  "main.ts": typescriptProgram,
  "flat.ts": flatProgram,
  "main.py": pythonProgram,
  "main.c": cProgram,
  "main.cc": cppProgram,
  "main.go": goProgram,
  "main.rs": rustProgram,
  "Main.java": javaProgram,
  "main.cs": csharpProgram,
};
