import type { Options } from "../../../entry/index.ts";
import { checkerFor } from "../../support/documents.ts";

/** `text` with its first misspelling replaced, as `check` would do it. */
export function corrected(text: string, replacement: string, options: Options) {
  const checker = checkerFor({ encoding: "utf-8", ...options });
  const [{ offset, length }] = checker.check(text);
  return text.slice(0, offset) + checker.encodeAt(replacement, offset) + text.slice(offset + length);
}
