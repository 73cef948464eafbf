import { DocumentChecker } from "../../generated/typescript/index.ts";
import { UTF8 } from "../../runtime/text/encoding.ts";
import type { Invocation } from "../invocation.ts";

export function list(invocation: Invocation): void {
  invocation.expectArguments(0, 0, "list < FILE");
  const { output } = invocation;
  const speller = invocation.openSpeller();
  const checker = DocumentChecker.create(speller).unwrap();
  const input = invocation.input(speller);
  for (const piece of output.encoding === UTF8 ? input.piecesOrUtf8() : input.pieces()) {
    if (typeof piece !== "string") output.bytes(checker.listUtf8(piece));
    else {
      output.write(checker.list(piece));
      output.flush();
    }
  }
}
