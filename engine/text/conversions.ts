import { literally } from "./unicode.ts";

export type Replacement = readonly [from: string, to: string];

/**
 * A function that applies an ICONV or OCONV table in one pass, the longest match first. An underscore
 * at either end of a pattern ties it to that end of the word.
 */
export function converter(table: readonly Replacement[]): (word: string) => string {
  if (table.length === 0) return (word) => word;
  const rules = table
    .map(([from, to]) => {
      const [, atStart, text, atEnd] = /^(_(?=.))?(.+?)(_)?$/s.exec(from) ?? [];
      return { text: text.replaceAll("_", " "), atStart, atEnd, to: to.replaceAll("_", " ") };
    })
    .sort(
      (a, b) =>
        b.text.length - a.text.length ||
        Number(Boolean(b.atStart ?? b.atEnd)) - Number(Boolean(a.atStart ?? a.atEnd)),
    );
  const byText = new Map<string, typeof rules>();
  for (const rule of rules) byText.set(rule.text, [...(byText.get(rule.text) ?? []), rule]);
  const pattern = new RegExp(
    rules
      .map(({ text, atStart, atEnd }) => `${atStart ? "^" : ""}${literally(text)}${atEnd ? "$" : ""}`)
      .join("|"),
    "g",
  );
  return (word) =>
    word.replace(pattern, (text: string, at: number) => {
      const fits = byText
        .get(text)
        ?.find(
          ({ atStart, atEnd }) => (!atStart || at === 0) && (!atEnd || at + text.length === word.length),
        );
      return fits?.to ?? text;
    });
}
