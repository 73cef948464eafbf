import { DocumentChecker } from "../../generated/typescript/index.ts";
import type { Invocation } from "../invocation.ts";

export function list(invocation: Invocation): void {
  invocation.expectArguments(0, 0, "list < FILE");
  const { output } = invocation;
  const speller = invocation.openSpeller();
  const checker = DocumentChecker.create(speller).unwrap();
  for (const piece of invocation.input(speller).pieces()) {
    output.write(checker.list(piece));
    output.flush();
  }
}
