import { DocumentCursor, Linter, type Options, Review, Speller } from "../../../entry/index.ts";

export function reviewOf(text: string, options: Options = {}, path = "a.md") {
  const speller = Speller.open({ lang: "en_US", ...options }).unwrap();
  const cursor = DocumentCursor.forFile(speller, path, text).unwrap();
  cursor.setText(text);
  return { cursor, review: Review.create(Linter.create(speller), cursor).unwrap() };
}

export function found(text: string, options?: Options, path?: string) {
  return reviewOf(text, options, path)
    .review.findings()
    .map(({ word }) => word)
    .join(" ");
}

export function fixed(text: string, path?: string) {
  const { review } = reviewOf(text, {}, path);
  const fixes = review.findings().flatMap((finding) => review.fix(finding) ?? []);
  return fixes.reduceRight(
    (all, fix) => all.slice(0, fix.offset) + fix.text + all.slice(fix.offset + fix.length),
    text,
  );
}
