/** The commands that show what the filters are, and what they do. */
import {
  DocumentChecker,
  listFilters,
  listModes,
  type StringPair,
} from "../../generated/typescript/index.ts";
import type { Invocation } from "../invocation.ts";

const NAME_WIDTH = 14;

export function filter(invocation: Invocation): void {
  invocation.expectArguments(0, 0, "filter < FILE");
  const speller = invocation.openSpeller();
  const checker = DocumentChecker.create(speller).unwrap();
  for (const piece of invocation.input(speller).pieces()) {
    invocation.output.write(checker.filtered(piece));
    invocation.output.flush();
  }
}

function print({ output }: Invocation, described: readonly StringPair[]): void {
  for (const { key, value } of described) output.line(`${key.padEnd(NAME_WIDTH)} ${value}`);
}

export function filters(invocation: Invocation): void {
  invocation.expectArguments(0, 0, "dump filters");
  print(invocation, listFilters(invocation.config).unwrap());
}

export function modes(invocation: Invocation): void {
  invocation.expectArguments(0, 0, "dump modes");
  print(invocation, listModes(invocation.config).unwrap());
}
