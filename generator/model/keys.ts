import type { Diagnostics, Word } from "../diagnostics.ts";
import type { FileSyntax, KeySyntax } from "../syntax/grammar.ts";
import type { Key } from "./model.ts";
import { reportCycles, Scope } from "./scope.ts";

const IMPLICIT_DEFAULTS = { string: [""], int: ["0"], bool: ["false"], list: [] };

/** The keys that a default names: `<a>`, `<a/b>`, `<a^b>` and `<a:text>`, but not `<$VARIABLE|text>`. */
function references({ text, at }: Word): Word[] {
  return [...text.matchAll(/<([^$>][^>:]*)[^>]*>/g)].flatMap(([, inner]) =>
    inner.split(/[/^]/).map((name) => ({ text: name, at })),
  );
}

function checkDefault(key: KeySyntax, diagnostics: Diagnostics): void {
  const [first, second] = key.default ?? [];
  if (!first || key.type === "list") return;
  if (second) diagnostics.report(second.at, "Only a list has several defaults.");
  if (key.type === "int" && !/^\d+$/.test(first.text))
    diagnostics.report(first.at, "Expected a whole number.");
  if (key.type === "bool" && !/^(true|false)$/.test(first.text))
    diagnostics.report(first.at, "Expected true or false.");
  if (key.choices && !key.choices.includes(first.text)) diagnostics.unknown("choice", first, key.choices);
}

export function buildKeys(files: readonly FileSyntax[], diagnostics: Diagnostics): Key[] {
  const scope = new Scope<KeySyntax>("configuration key", diagnostics);
  const letters = new Scope<KeySyntax>("short option", diagnostics);
  const keys = files.flatMap((file) =>
    (file.keys ?? [])
      .filter((key) => scope.declare(key.name, key))
      .map((key): Key => {
        checkDefault(key, diagnostics);
        for (const letter of [key.short, key["short off"]]) if (letter) letters.declare(letter, key);
        return {
          name: key.name.text,
          at: key.name.at,
          type: key.type,
          default: key.default?.map(({ text }) => text) ?? IMPLICIT_DEFAULTS[key.type],
          help: key.help,
          section: key.section ?? file.group.text,
          choices: key.choices,
          short: key.short?.text,
          shortOff: key["short off"]?.text,
          hidden: key.hidden,
          common: key.common,
          inert: key.inert,
        };
      }),
  );
  const referred = (key: KeySyntax): KeySyntax[] =>
    (key.default ?? []).flatMap(references).flatMap((name) => scope.find(name) ?? []);
  reportCycles(scope.values(), referred, ({ name }) => name, "defaults", diagnostics);
  return keys;
}

/** What callers may pass as `options`, by hyphenated name. A list key gives three: to set, to add and to remove. */
export function optionsOf(keys: readonly Key[]): { name: string; key: Key; doc: string }[] {
  return keys
    .filter((key) => !key.inert && !key.hidden)
    .flatMap((key) => {
      const { name, type, help } = key;
      const usual = key.default.join(", ");
      const doc = `${help.charAt(0).toUpperCase()}${help.slice(1)}.${usual && type !== "list" ? ` Default: \`${usual}\`.` : ""}`;
      const changes = [
        { name: `add-${name}`, key, doc: `Items to add to the key \`${name}\`.` },
        { name: `rem-${name}`, key, doc: `Items to remove from the key \`${name}\`.` },
      ];
      return [{ name, key, doc }, ...(type === "list" ? changes : [])];
    });
}
